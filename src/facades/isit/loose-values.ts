// isit looks into strings and boxed values. None of these throws, whatever the value.
import { attempt } from '../../support/attempt.js';
import { readField } from '../../support/field.js';
import { isInstance } from '../../support/instance.js';
import { hasProperties, type Properties } from '../../support/properties.js';

/** Rules most objects out at once: the engine is quick to test against a class that is a constant. */
function mayBeBoxed(value: object): boolean {
  try {
    return value instanceof Number || value instanceof String || value instanceof Boolean || !(value instanceof Object);
  } catch {
    return false;
  }
}

/** The primitive in a boxed number, string or boolean. Any other value stays as it is. */
export function unbox(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !mayBeBoxed(value)) return value;
  return unboxSlowly(value);
}

function unboxSlowly(value: object): unknown {
  const Class = [Number, String, Boolean].find((candidate) => isInstance(value, candidate));
  return Class ? attempt(() => value.valueOf()) : value;
}

export function unboxedType(value: unknown): string {
  return typeof unbox(value);
}

/** `Number(value)`, or `NaN` where that throws. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? Number(value) : (attempt(() => Number(value)) ?? NaN);
}

/** `String(value)`, unless that throws. */
export function textIn(value: unknown): string | undefined {
  return typeof value === 'string' ? value : attempt(() => String(value));
}

/** Zero has a sign here, and its reciprocal shows it. */
export function hasPlusSign(number: number): boolean {
  return number > 0 || 1 / number > 0;
}

/** A plain object is measured by its keys, and any other value by its `length` or else its `size`. */
export function hasNothingInIt(value: unknown, isPlain: boolean): boolean {
  try {
    const sized = value as Properties; // a nil value throws, and so fails
    if (isPlain) return Object.keys(sized).length === 0;
    const isPolluted = 'length' in Object.prototype || 'size' in Object.prototype;
    if (!isPolluted) return (sized.length ?? sized.size) === 0;
    return hasProperties(value) ? (readField(value, 'length') ?? readField(value, 'size')) === 0 : value === '';
  } catch {
    return false;
  }
}

import { badArgument } from '../../support/describe.js';
import { declareWord } from '../../support/word-facts.js';
import { typeOfBound } from '../shared/bound.js';
import type { Like } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';

/** A number as it is printed: 19.99 is 1999 × 10⁻². */
function toDecimal(number: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = String(number).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(`${whole}${fraction}`), Number(exponent ?? 0) - fraction.length];
}

/**
 * A finite number that is a whole multiple of `step`, as both print, with no tolerance. With a bigint there, a bigint.
 *
 * @example
 * isMultipleOf(19.99, 0.01); // true
 * isMultipleOf(0.1 + 0.2, 0.1); // false
 */
export function isMultipleOf<Value, Step extends number | bigint>(
  value: Value,
  step: Step,
): value is Refine<Value, Like<Step>, 'multipleOf'> {
  if (typeof step === 'bigint') {
    if (step <= 0) throw badArgument('multipleOf: the step', 'above 0', step);
    return typeof value === 'bigint' && value % step === 0n;
  }
  if (!Number.isFinite(step) || step <= 0) throw badArgument('multipleOf: the step', 'a finite number above 0', step);
  if (typeof value !== 'number' || !Number.isFinite(value)) return false;
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  const [digits, exponent] = toDecimal(value);
  const [stepDigits, stepExponent] = toDecimal(step);
  const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
  return (exponent > stepExponent ? (digits * scale) % stepDigits : digits % (stepDigits * scale)) === 0n;
}
declareWord(isMultipleOf, { name: 'multipleOf', type: typeOfBound });

import { isArray } from '../../predicates/collection/array.js';
import { recogniseJson5 } from './json5/recognise.js';
import { isRegExp } from '../../predicates/object/regexp.js';
import { isBooleanString } from '../../predicates/string/boolean-string.js';
import { attempt } from '../../support/attempt.js';
import { builtInKind } from '../../support/built-ins.js';
import { requireString } from '../../support/describe.js';
import type { SpecificType } from './types.js';

// prettier-ignore
const SPECIFIC_TYPES = [
  'string', 'number', 'boolean', 'array', 'object', 'function', 'symbol', 'null', 'undefined', 'regexp',
];

/** The value's own type. A class instance is an `object`; a built-in such as a Map is `unknown`. */
export function ownType(value: unknown): SpecificType | 'unknown' {
  const type = typeof value;
  if (type !== 'object') return type === 'bigint' || value !== value ? 'unknown' : type;
  if (value === null) return 'null';
  if (isArray(value)) return 'array';
  if (isRegExp(value)) return 'regexp';
  return attempt(() => builtInKind(value as object)) === 'Object' ? 'object' : 'unknown'; // its typeof says so
}

/** The type that a string spells, if the value is a string that spells one. */
export function spelledType(value: unknown): SpecificType | undefined {
  if (typeof value !== 'string') return undefined;
  if (value === 'null' || value === 'undefined') return value;
  if (isBooleanString(value)) return 'boolean';
  return value.trim() && !Number.isNaN(Number(value)) ? 'number' : recogniseJson5(value)?.type;
}

export function requireTypeName(expected: unknown, names: readonly string[] = SPECIFIC_TYPES): void {
  requireString('The expected type', expected);
  if (!names.includes(expected)) {
    throw new TypeError(`Unknown type "${expected}". The types are: ${names.join(' ')}`);
  }
}

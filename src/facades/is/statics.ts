import { isRecord } from '../../support/properties.js';
import { representationOf } from './dialect.js';
import { isOff, type Options } from './options.js';
import { ownType, requireTypeName, spelledType } from './type-of.js';

const TYPEOF_NAMES = ['bigint', 'boolean', 'function', 'number', 'object', 'string', 'symbol', 'undefined'];

export function type(value: unknown, expected?: unknown, options?: Options): string | boolean {
  if (isRecord(expected) && !options) return type(value, undefined, expected);
  const readsStrings = !isOff(options, 'string');
  const spelled = readsStrings ? spelledType(value) : undefined;
  // As for the word `number`, `NaN` is a number only where strings are not read.
  const own = typeof value === 'number' && !readsStrings ? 'number' : ownType(value);
  if (expected === undefined) return spelled ?? own;
  requireTypeName(expected);
  return own === expected || spelled === expected;
}

export function hasTypeof(value: unknown, expected: unknown): boolean {
  requireTypeName(expected, TYPEOF_NAMES);
  return typeof value === expected;
}

export function representation(value: unknown, expected?: unknown): string | boolean {
  const actual = representationOf(value);
  return expected === undefined ? actual : actual === expected;
}

import { isRecord } from '../../predicates/support/properties.js';
import { representationOf } from './dialect.js';
import { ownType, requireTypeName, spelledType } from './type-of.js';
import type { IsOptions } from './types.js';

export function type(value: unknown, expected?: unknown, options?: IsOptions | null): string | boolean {
  if (isRecord(expected) && !options) return type(value, undefined, expected);
  const spelled = options?.string === false ? undefined : spelledType(value);
  if (expected === undefined) return spelled ?? ownType(value);
  requireTypeName(expected);
  return ownType(value) === expected || spelled === expected;
}

export function typeOf(value: unknown, expected: unknown): boolean {
  requireTypeName(expected, 'bigint boolean function number object string symbol undefined');
  return typeof value === expected;
}

export function representation(value: unknown, expected?: unknown): string | boolean {
  const actual = representationOf(value);
  return expected === undefined ? actual : actual === expected;
}

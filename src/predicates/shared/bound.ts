// What the four comparisons share. A bound decides the type of value that it is compared with.
import { badArgument } from '../../support/describe.js';
import type { ValueType } from '../../support/word-facts.js';
import { isValidDate } from '../object/valid-date.js';

export type Bound = number | bigint | Date;

export function typeOfBound(bound: unknown): ValueType {
  if (typeof bound === 'object') return 'date';
  return typeof bound === 'bigint' ? 'bigint' : 'number';
}

function compare<T extends number | bigint>(value: T, bound: T): number {
  if (value === bound) return 0;
  return value > bound ? 1 : value < bound ? -1 : NaN;
}

/** Negative below the bound, 0 on it and positive above. A value of another type gives NaN, which fails every comparison. */
export function compareWithBound(word: string, value: unknown, bound: Bound): number {
  if (typeof bound === 'number' && !Number.isNaN(bound)) return typeof value === 'number' ? compare(value, bound) : NaN;
  if (typeof bound === 'bigint') return typeof value === 'bigint' ? compare(value, bound) : NaN;
  if (isValidDate(bound)) return isValidDate(value) ? value.getTime() - bound.getTime() : NaN;
  throw badArgument(`${word}: the bound`, 'a number, a bigint or a Date', bound);
}

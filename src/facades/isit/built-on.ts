import { isIterable } from '../../predicates/collection/iterable.js';
import { isFloat } from '../../predicates/number/float.js';
import { isInfinite } from '../../predicates/number/infinite.js';
import { attempt, holds } from '../../support/attempt.js';
import { isInstance } from '../../support/instance.js';
import { hasNothingInIt, hasPlusSign } from './loose-values.js';

/** Asks the instance whether a value passes one of its tests, overridden or not. */
type Is = (word: string) => boolean;

const toNumber = (value: unknown): number => attempt(() => Number(value)) ?? NaN;

const isWhiteSpace = (value: unknown): boolean => holds(() => String(value).trim() === '');

const spells = (value: unknown, is: Is, text: string): boolean =>
  (typeof value === 'boolean' || isInstance(value, Boolean) || is('stringish')) &&
  holds(() => String(value).toLowerCase() === text);

const integer = (value: unknown, is: Is): boolean => is('numeric') && Number.isInteger(toNumber(value));

/**
 * How isit's tests are built on one another. An instance of `isit/x` uses these, so that an override reaches the
 * tests above it. Without overrides they agree with the dialect, which is written for speed.
 */
export const BUILT_ON: Readonly<Record<string, (value: unknown, is: Is) => boolean>> = {
  objectbased: (_, is) => is('object') || is('function'),
  scalar: (_, is) => !is('nil') && !is('objectbased'),
  primitive: (_, is) => is('nil') || is('scalar'),
  iterable: (value, is) => !is('nil') && isIterable(value),
  stringish: (value, is) => is('string') || isInstance(value, String),
  number: (value, is) => typeof value === 'number' && !is('nan'),
  numberish: (value, is) => is('number') || (isInstance(value, Number) && !is('nan')),
  numeric: (value, is) =>
    is('numberish') || (is('stringish') && !isWhiteSpace(value) && !Number.isNaN(toNumber(value))),
  finite: (value, is) => is('numeric') && Number.isFinite(toNumber(value)),
  infinity: (value, is) => is('numeric') && isInfinite(toNumber(value)),
  integer,
  int: integer,
  float: (value, is) => is('finite') && isFloat(toNumber(value)),
  positive: (value, is) => is('numeric') && hasPlusSign(toNumber(value)),
  negative: (value, is) => is('numeric') && hasPlusSign(-toNumber(value)),
  true: (value, is) => spells(value, is, 'true'),
  false: (value, is) => spells(value, is, 'false'),
  boolish: (value, is) => is('bool') || spells(value, is, 'true') || spells(value, is, 'false'),
  truthy: (value, is) => !!value && !is('false'),
  falsey: (value, is) => !value || is('false'),
  empty: (value, is) => is('nil') || is('nan') || (!is('function') && hasNothingInIt(value, is('plain'))),
  blank: (value, is) => is('empty') || (is('stringish') && isWhiteSpace(value)),
};

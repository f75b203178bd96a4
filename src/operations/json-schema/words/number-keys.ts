import { casesOf } from '../algebra/cases.js';
import { withStrictestBounds } from '../algebra/merge.js';
import { oneOfValues, union } from '../algebra/union.js';
import { hasOnly, withoutNotes, type Schema } from '../schema.js';
import { string } from './forms.js';

/** A range of up to this many integers is written out. */
const MAX_LISTED = 100;

const POSITIVE_INTEGER = '[1-9][0-9]*';
const POSITIVE_NUMBER = '(?:[1-9][0-9]*|(?:0|[1-9][0-9]*)\\.[0-9]*[1-9])';

function isInside(number: number, schema: Schema): boolean {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, exclusiveMaximum = Infinity } = schema;
  return number >= minimum && number > exclusiveMinimum && number <= maximum && number < exclusiveMaximum;
}

function spellRange(range: Schema): Schema | undefined {
  const low = range.minimum ?? range.exclusiveMinimum ?? -Infinity;
  const high = range.maximum ?? range.exclusiveMaximum ?? Infinity;
  if (range.type === 'integer' && high - low <= MAX_LISTED) {
    const integers = Array.from({ length: Math.ceil(high - low) + 2 }, (_, index) => Math.floor(low) + index);
    return oneOfValues(integers.filter((integer) => isInside(integer, range)).map(String));
  }
  // A pattern can tell the sign of a number, but not its size.
  const isSign = (bound: number): boolean => bound === 0 || (range.type === 'integer' && Math.abs(bound) === 1);
  const hasNegatives = low <= Number.MIN_SAFE_INTEGER;
  const hasPositives = high >= Number.MAX_SAFE_INTEGER;
  const endsAtSign = (bound: number, first: number): boolean =>
    isSign(bound) && isInside(first, range) && !isInside(-first, range);
  if (!(hasNegatives || endsAtSign(low, 1)) || !(hasPositives || endsAtSign(high, -1))) return undefined;
  const sign = hasNegatives ? (hasPositives ? '-?' : '-') : '';
  const others = sign + (range.type === 'integer' ? POSITIVE_INTEGER : POSITIVE_NUMBER);
  return string({ pattern: isInside(0, range) ? `^(?:0|${others})$` : `^${others}$` });
}

function spellCase(numbers: Schema): Schema | undefined {
  if (numbers.enum && hasOnly(numbers, 'type', 'enum')) return oneOfValues(numbers.enum.map(String));
  const isRange = hasOnly(numbers, 'type', 'minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum');
  return isRange ? spellRange(withStrictestBounds(numbers)) : undefined;
}

/** The keys that spell these numbers, if a list or a pattern can tell them. */
export function numberKeysForm(numbers: Schema): Schema | undefined {
  const cases = casesOf(withoutNotes(numbers)).map((piece) => spellCase(withoutNotes(piece)));
  return cases.every((keys) => keys !== undefined) ? union(cases) : undefined;
}

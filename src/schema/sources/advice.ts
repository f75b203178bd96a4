// What to write in place of a word that is for another type than the rules beside it.
import { childrenOf, reach } from '../../rules/children.js';
import type { Rule, WordRule } from '../../rules/rule.js';
import { sortsOf, type Sort, type Sorts } from '../nodes/sorts.js';

/** For each built-in, the words that say the same of another sort of value. `$0` and `$1` are its parameters. */
type Counterparts = Readonly<Record<string, string>>;

const OF_BIGINTS: Counterparts = {
  atLeast: 'atLeast($0n)',
  atMost: 'atMost($0n)',
  greaterThan: 'greaterThan($0n)',
  lessThan: 'lessThan($0n)',
  inRange: 'atLeast($0n) atMost($1n)',
  multipleOf: 'multipleOf($0n)',
  positive: 'greaterThan(0n)',
  negative: 'lessThan(0n)',
  nonNegative: 'atLeast(0n)',
  zero: 'equal(0n)',
  equal: 'equal($0n)',
  even: 'multipleOf(2n)',
  odd: 'non-multipleOf(2n)',
};
const SIZES: Counterparts = {
  minLength: 'minSize($0)',
  maxLength: 'maxSize($0)',
  lengthInRange: 'minSize($0) maxSize($1)',
};
const LENGTHS: Counterparts = {
  minSize: 'minLength($0)',
  maxSize: 'maxLength($0)',
  atLeast: 'minLength($0)',
  atMost: 'maxLength($0)',
  inRange: 'lengthInRange($0, $1)',
};

const COUNTERPARTS: readonly (readonly [Sort, subject: string, Counterparts])[] = [
  ['bigint', 'a bigint', OF_BIGINTS],
  ['keyed', 'the keys of an object', SIZES],
  ['set', 'a Set', SIZES],
  ['map', 'a Map', SIZES],
  ['otherBuiltIn', 'a file or binary data', { maxLength: 'maxBytes($0)', maxSize: 'maxBytes($0)' }],
  ['array', 'the length of an array', LENGTHS],
  ['string', 'the length of a string', LENGTHS],
  ['string', 'a number in a string', { integer: 'integerString', number: 'numericString' }],
];

/** The rules that test the very value that these do. A lazy rule is not built for it. */
function rulesBehind(rules: readonly Rule[]): Rule[] {
  return reach(rules, (rule) => (rule.kind === 'lazy' || rule.kind === 'not' ? [] : childrenOf(rule).delegates));
}

export const wordsBehind = (rules: readonly Rule[]): WordRule[] =>
  rulesBehind(rules).filter((rule) => rule.kind === 'word');

/** The word among these rules for a string that spells a number, if there is one. */
export function numberTextIn(rules: readonly Rule[]): string | undefined {
  const names = wordsBehind(rules).map(({ facts }) => facts?.name);
  return ['integerString', 'numericString'].find((name) => names.includes(name));
}

/** It goes by the parameters that an issue shows, as the others may be secrets. */
function counterpartOf({ facts, params, shownParams = params }: WordRule, counterparts: Counterparts): string[] {
  const name = facts?.name ?? '';
  if (!Object.hasOwn(counterparts, name) || !shownParams.every(Number.isSafeInteger)) return [];
  return [String(counterparts[name]).replace(/\$(\d)/g, (_, index: string) => String(params[Number(index)]))];
}

/** The shortest way to negate these words: `lessThan(0n)` gives `atLeast(0n)`. */
function negated(words: string): string {
  if (words.includes(' ')) return `not('${words}')`;
  if (words.startsWith('lessThan')) return words.replace('lessThan', 'atLeast');
  if (words.startsWith('greaterThan')) return words.replace('greaterThan', 'atMost');
  return `non-${words}`.replace('non-non-', '');
}

/** What to write in place of the `misfits`, or of their negation, for a value that passes the `others` and is of these `sorts`. */
export function adviceFor(
  misfits: readonly Rule[],
  others: readonly Rule[],
  sorts: Sorts,
  isNegated = false,
): string | undefined {
  const numberText = numberTextIn(others);
  if (numberText && misfits.some((rule) => sortsOf(rule).every((sort) => sort === 'number'))) {
    return `To test the number in a string, write transform('${numberText}', Number, outputRule)`;
  }
  const words = wordsBehind(misfits);
  for (const [sort, subject, counterparts] of COUNTERPARTS) {
    const written = sorts.includes(sort) ? words.flatMap((word) => counterpartOf(word, counterparts)).join(' ') : '';
    if (written) return `For ${subject}, write ${isNegated ? negated(written) : written}`;
  }
  return undefined;
}

/** A test beside a transform was most likely meant for its result. */
export function adviceAfterTransform(rules: readonly Rule[]): string | undefined {
  return rulesBehind(rules).some(({ kind }) => kind === 'transform')
    ? 'Each tests the input. To test the result of a transform, write transform(rule, fn, outputRule)'
    : undefined;
}

// Refuses rules that a user has joined although no value can pass them all, such as `'string integer'`.
import { childrenOf, reach } from '../../rules/children.js';
import type { Rule, WordRule } from '../../rules/rule.js';
import { commonSorts, sortsOf, type Sort, type Sorts } from '../nodes/sorts.js';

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

function counterpartOf({ facts, params }: WordRule, counterparts: Counterparts): string[] {
  const name = facts?.name ?? '';
  if (!Object.hasOwn(counterparts, name) || !params.every(Number.isSafeInteger)) return [];
  return [String(counterparts[name]).replace(/\$(\d)/g, (_, index: string) => String(params[Number(index)]))];
}

/** What to write in place of the words in `rules`, for a value of one of these sorts. */
function adviceFor(sorts: Sorts, rules: readonly Rule[]): string | undefined {
  const words = rulesBehind(rules).filter((rule) => rule.kind === 'word');
  for (const [sort, subject, counterparts] of COUNTERPARTS) {
    const written = sorts.includes(sort) ? words.flatMap((word) => counterpartOf(word, counterparts)) : [];
    if (written.length > 0) return `For ${subject}, write ${written.join(' ')}`;
  }
  return undefined;
}

function contradiction(earlier: readonly Rule[], earlierSorts: Sorts, member: Rule): TypeError {
  const advice = rulesBehind(earlier).some(({ kind }) => kind === 'transform')
    ? 'Each tests the input. To test the result of a transform, write transform(rule, fn, outputRule)'
    : (adviceFor(earlierSorts, [member]) ?? adviceFor(sortsOf(member), earlier));
  const both = `${earlier.map(({ expected }) => expected).join(' & ')} and ${member.expected}`;
  return new TypeError(`No value can pass both ${both}. ${advice ?? 'To take either, join them with | or anyOf'}`);
}

/** Throws if the types of these rules show that no value can pass them all. */
export function refuseContradiction([first, ...others]: readonly Rule[]): void {
  if (!first) return;
  let sorts = sortsOf(first);
  for (const [index, member] of others.entries()) {
    const common = commonSorts(sorts, sortsOf(member));
    if (common.length === 0) throw contradiction([first, ...others.slice(0, index)], sorts, member);
    sorts = common;
  }
}

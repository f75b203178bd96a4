// The members of an `allOf` that have no one right output together. Each message shows what to write.
import { childrenOf, reach } from '../../../rules/children.js';
import { converts, isAsync } from '../../../rules/facts.js';
import { isReplacer, restOf, rulesOfValue } from '../../../rules/of-value.js';
import type { AllRule, Rule } from '../../../rules/rule.js';
import { isAnything } from '../../../schema/nodes/anything.js';
import { MAX_COMBINATIONS } from '../../shared/joins.js';
import { defaultsOf, hasReplacer, isLeaf } from '../analysis/structure.js';
import { namesClass } from './classes.js';
import { hasTooManyCombinations } from './combinations.js';
import { meetingsOf, type Meeting } from './meetings.js';
import { flatten } from './members.js';
import { haveSameTraits, isSameRule, standsIn } from './same-rule.js';

const NAMES: { readonly [Kind in Rule['kind']]?: string } = {
  transform: 'a transform',
  fallback: 'a fallback',
  standard: "another library's schema",
};

const TEST_AFTER_TRANSFORM =
  'In allOf, a later member would test the input of a transform, and not its result. Write transform(rule, fn, outputRule) to test the result, or transform(allOf(rule, other), fn) to test the input';
const TWO_TRANSFORMS =
  'Two members of allOf transform the same value. To run them in turn, write transform(transform(rule, first), second)';
const TWO_DEFAULTS =
  'Two members of allOf give one value different defaults. Keep one, and write optional(rule) in the other member';
const CONVERTED_KEYS =
  'In allOf, a record whose keys are converted or tested async stands beside an object, whose fields could mean the keys before or after that. Write transform(record, (value) => value, object)';
const REFINED_TRANSFORM =
  'In allOf, one member refines a value that another converts, so its test could mean the value before or after that. Write refine(allOf(rule, other), test) to test the result';
const CONVERTED_INSTANCE =
  "In allOf, a class stands beside an object that converts its fields, as a default, a transform or another library's schema may, and a parser cannot build an instance. Write transform(allOf(Class, fields), fn) with fields that only test, or leave the class out";
const TOO_MANY_COMBINATIONS = `The unions in an allOf have more than ${MAX_COMBINATIONS} combinations. Write fewer unions, or state a choice between fields with refine`;

function besideReplacer(replacer: Rule, other: Rule): string {
  const advice = {
    transform:
      'Write transform(allOf(rule, other), fn) to join them before it runs, or transform(rule, fn, outputRule) to parse its result',
    fallback: 'Write fallback(allOf(rule, other), value)',
    standard: 'Give it a field of its own, or write transform(schema, (value) => value, other) to parse its result',
  };
  const kind = replacer.kind === 'transform' || replacer.kind === 'fallback' ? replacer.kind : 'standard';
  const rival = NAMES[other.kind] ?? `the ${other.kind === 'array' || other.kind === 'tuple' ? 'array' : other.kind}`;
  return `In allOf, ${NAMES[kind]} gives the whole of a value, so it cannot be joined with ${rival} of another member. ${advice[kind]}`;
}

function defaultBesideReplacer(replacer: Rule): string {
  return `In allOf, one member has a default for a value that ${NAMES[replacer.kind]} in another member gives. Write withDefault(allOf(rule, other), value)`;
}

/** Whether `rule` is one that the transform's own input must pass anyway, as `'string'` is for `transform('string', fn)`. */
function isInputRuleOf(transform: Rule, rule: Rule): boolean {
  if (transform.kind !== 'transform') return false;
  const required = reach([transform.inner], (outer) =>
    ['any', 'not', 'fallback', 'transform'].includes(outer.kind) ? [] : childrenOf(outer).delegates,
  );
  return required.some((inner) => isSameRule(inner, rule));
}

function isHarmless([one, other]: Meeting): boolean {
  if ([one, other].every((rule) => !converts(rule) && !isAsync(rule)) || isAnything(one) || isAnything(other))
    return true;
  return isInputRuleOf(one, other) || isInputRuleOf(other, one);
}

function faultOfDefault(rule: Rule, other: Rule): string | undefined {
  if (rule.kind !== 'default') return undefined;
  const meetings = meetingsOf([rule, other], (meeting) => !rulesOfValue(other).includes(meeting[1]));
  const replacer = meetings.map((meeting) => meeting[1]).find((inner) => isReplacer(inner) && !standsIn(rule, inner));
  if (replacer) return defaultBesideReplacer(replacer);
  const rivals = defaultsOf(other);
  return rivals.every((rival) => haveSameTraits(rule, rival)) ? undefined : TWO_DEFAULTS;
}

function faultOfRefinement(rule: Rule, other: Rule): string | undefined {
  if (rule.kind !== 'refine' || standsIn(other, rule)) return undefined;
  // One that only tests may stand before a transform of the whole value, as any test may.
  if (isLeaf(rule) && !childrenOf(other).pieces) return undefined;
  const meetings = meetingsOf([rule.inner, other], (meeting) => !hasReplacer(meeting[1]));
  const isConverted = ([refined, rival]: Meeting): boolean =>
    childrenOf(refined).delegates.length === 0 && (isReplacer(rival) || isLeaf(refined));
  return meetings.some(isConverted) ? REFINED_TRANSFORM : undefined;
}

function faultOfKeys(rule: Rule, other: Rule): string | undefined {
  const key = restOf(rule)?.key;
  return key && other.kind === 'object' && (converts(key) || isAsync(key)) ? CONVERTED_KEYS : undefined;
}

function faultOfClass(rule: Rule, other: Rule): string | undefined {
  return namesClass(rule) && other.kind === 'object' && converts(other) ? CONVERTED_INSTANCE : undefined;
}

function faultOfReplacer(rule: Rule, other: Rule): string | undefined {
  if (!isReplacer(rule) || !(isReplacer(other) || childrenOf(other).pieces)) return undefined;
  return rule.kind === 'transform' && other.kind === 'transform' ? TWO_TRANSFORMS : besideReplacer(rule, other);
}

function faultOf([one, other]: Meeting): string | undefined {
  const isTest =
    isLeaf(other) && (other.kind === 'not' || childrenOf(other).delegates.length === 0 || other.kind === 'refine');
  if (one.kind === 'transform' && isTest) return TEST_AFTER_TRANSFORM;
  const finders = [faultOfReplacer, faultOfDefault, faultOfKeys, faultOfClass, faultOfRefinement];
  return finders.map((find) => find(one, other) ?? find(other, one)).find(Boolean);
}

/** Gives what is wrong with an `allOf`, for a `TypeError`. It builds lazy rules. */
export function findFaultInJoin(rule: AllRule): string | undefined {
  if (isLeaf(rule)) return undefined;
  // These are as they were written, because a test that stands before a transform may stand after it too.
  const { members } = rule;
  if (hasTooManyCombinations(flatten(members))) return TOO_MANY_COMBINATIONS;
  const pairs = members.flatMap((one, index) => members.slice(index + 1).map((other): Meeting => [one, other]));
  return pairs
    .flatMap((pair) => meetingsOf(pair, isHarmless))
    .map(faultOf)
    .find(Boolean);
}

// The joins that a parser must refuse, by the table in the manual. It imports nothing of the package.
import { isDeepStrictEqual as isSame } from 'node:util';
import { REPLACERS, ruleAt } from './conversions-oracle.js';

const TYPES = ['string', 'number', 'object', 'array', 'undefined'];
const THIN = ['optional', 'lazy', 'message'];
const WRAPPERS = [...THIN, 'default', 'refine'];

const isReplacer = ({ type }) => REPLACERS.includes(type);
const isContainer = ({ type }) => ['object', 'record', 'array'].includes(type);

function typesOf(rule) {
  if (rule.type === 'word') return TYPES.includes(rule.word) ? [rule.word] : TYPES;
  if (rule.type === 'fallback' || rule.type === 'standard') return TYPES;
  if (rule.type === 'any') return rule.members.flatMap(typesOf);
  if (rule.type === 'all')
    return TYPES.filter((type) => rule.members.every((member) => typesOf(member).includes(type)));
  if (rule.type === 'optional' || rule.type === 'default') return [...typesOf(rule.inner), 'undefined'];
  return rule.inner ? typesOf(rule.inner) : [rule.type === 'array' ? 'array' : 'object'];
}

const shareType = (one, other) => typesOf(one).some((type) => typesOf(other).includes(type));

/** Lists the rules directly inside one. Another library's schema shows none. */
function partsOf({ type, inner, members = [], fields = [], rest, item }) {
  return type === 'standard'
    ? []
    : [inner, rest, item, ...members, ...fields.map(([, field]) => field)].filter(Boolean);
}

export const contains = (rule, matches) => matches(rule) || partsOf(rule).some((part) => contains(part, matches));

/** Lists a rule, and those that it hands its value on to. */
const opened = (rule) => [rule, ...(isReplacer(rule) || isContainer(rule) ? [] : partsOf(rule).flatMap(opened))];

/** Lists the rules that a value is sure to have been given, if it has passed `rule`. */
const required = (rule) => [
  rule,
  ...(rule.type === 'all' || WRAPPERS.includes(rule.type) ? partsOf(rule).flatMap(required) : []),
];

const isInputRule = (transform, rule) =>
  transform.type === 'transform' && required(transform.inner).some((one) => isSame(one, rule));

const isExempt = (one, other) =>
  isSame(one, other) ||
  !shareType(one, other) ||
  [one, other].some(({ word }) => word === 'unknown') ||
  isInputRule(one, other) ||
  isInputRule(other, one);

/** Lists the pairs of rules that two containers have for one piece. `c` stands for the keys that no field names. */
const pairsOfPieces = (one, other) =>
  ['a', 'b', 'c'].map((key) => [ruleAt(one, key), ruleAt(other, key)]).filter((pair) => pair.every(Boolean));

const askedDefaults = (rule) =>
  rule.type === 'default'
    ? [rule]
    : rule.type === 'optional' || isContainer(rule)
      ? []
      : partsOf(rule).flatMap(askedDefaults);

function clashesWithDefault(rule, other) {
  if (rule.type !== 'default') return false;
  const isRival = (inner) => isReplacer(inner) && !isSame(inner, rule.inner) && shareType(inner, rule);
  return opened(other).some(isRival) || askedDefaults(other).some(({ value }) => !isSame(value, rule.value));
}

/** Whether `other` replaces a value that `refined` describes, or a piece of it. */
function replacesPartOf(refined, other) {
  if (isSame(refined, other) || !shareType(refined, other) || !contains(other, isReplacer)) return false;
  if (opened(refined).length > 1) return partsOf(refined).some((part) => replacesPartOf(part, other));
  if (refined.type === 'word' || isReplacer(other)) return true;
  if (isReplacer(refined)) return false;
  if (!isContainer(other)) return partsOf(other).some((part) => replacesPartOf(refined, part));
  return pairsOfPieces(refined, other).some((pair) => replacesPartOf(...pair));
}

const builds = (rule) =>
  contains(rule, (inner) => isContainer(inner) || isReplacer(inner) || ['default', 'lazy'].includes(inner.type));

function clashesInAnyOrder(rule, other) {
  if (isReplacer(rule)) return isReplacer(other) || isContainer(other);
  if (rule.type === 'record') return rule.convertsKeys && other.type === 'object';
  if (rule.type === 'refine')
    return (
      (builds(rule) || isContainer(other)) &&
      !opened(other).some((one) => isSame(one, rule)) &&
      replacesPartOf(rule.inner, other)
    );
  return clashesWithDefault(rule, other);
}

function clashes(one, other) {
  if (isExempt(one, other)) return false;
  if (THIN.includes(one.type)) return clashes(one.inner, other);
  if (THIN.includes(other.type)) return clashes(one, other.inner);
  if (clashesInAnyOrder(one, other) || clashesInAnyOrder(other, one)) return true;
  if (one.type === 'transform' && (other.type === 'word' || (other.type === 'refine' && !builds(other)))) return true;
  if (WRAPPERS.includes(one.type)) return clashes(one.inner, other);
  if (WRAPPERS.includes(other.type) && builds(other)) return clashes(one, other.inner);
  if (other.members && opened(other).some((inner) => isSame(inner, one)))
    return other.members.some((member) => clashes(one, member));
  if (one.members) return one.members.some((member) => clashes(member, other));
  if (other.members) return other.members.some((member) => clashes(one, member));
  return isContainer(one) && isContainer(other) && pairsOfPieces(one, other).some((pair) => clashes(...pair));
}

/** Whether it has a join that no value passes, or a default that is never asked. A clash there does no harm either way. */
export const hasDeadPart = (root) =>
  contains(root, (rule) => rule.type === 'all' && typesOf(rule).every((type) => type === 'undefined')) ||
  contains(root, (rule) => rule.type === 'optional' && askedDefaults(rule.inner).length > 0);

export const mustBeRefused = (root) =>
  contains(
    root,
    (rule) =>
      rule.type === 'all' &&
      rule.members.some((one, index, members) => members.slice(index + 1).some((other) => clashes(one, other))),
  );

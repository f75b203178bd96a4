// What the manual says of a parser, done the slow and obvious way, on descriptions. It shares no code with the package.
import { isDeepStrictEqual } from 'node:util';
import { createEvaluator, isField, pathsRefusedBy, piecesOf, withoutMissingEnd } from '../support/naive-evaluator.js';
import { converts, isPlain, rulesIn, SUBSTITUTE, UNKNOWN } from '../support/schema-descriptions.js';

export const REFUSED = Symbol('refused');

const CONTAINERS = ['object', 'record', 'array', 'tuple', 'set', 'map'];
const REPLACERS = ['transform', 'decode', 'fallback'];
const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
const unlessRefused = (items, build) => (items.includes(REFUSED) ? REFUSED : build(items));

export function createNaiveParser(root, unknownKeys) {
  const { passes } = createEvaluator(root);

  /** Whether a rule builds nothing, and so only tests. */
  const isTest = (rule) =>
    !converts(rule, root) &&
    !rulesIn(rule, root, ({ type }) => type === 'not').some(({ type }) => CONTAINERS.includes(type));

  /** Lists the rules that a value must pass, without those that only stand for others. */
  function open(rule) {
    if (rule.type === 'self') return open(root);
    if (rule.type === 'all') return rule.members.flatMap(open);
    return ['lazy', 'message', 'annotate'].includes(rule.type) ? open(rule.inner) : [rule];
  }

  /** Lists all the rules that may be given the very same value. */
  const rulesOfValue = (rule) => rulesIn(rule, root, ({ type }) => type === 'not' || CONTAINERS.includes(type));

  const mayBeObject = (rule) => rulesOfValue(rule).some(({ type }) => type === 'object' || type === 'record');

  function parseObject(rules, value, isShared) {
    const isOther = (rule, key) => rule.type === 'record' || !isField(rule, key);
    const rulesAt = (key) =>
      rules.flatMap((rule) => {
        if (!isOther(rule, key)) return [Object.fromEntries(rule.fields)[key]];
        const rest = rule.rest ?? rule.item;
        return !rest ? [] : Object.hasOwn(value, key) ? [rest] : [{ type: 'optional', inner: rest }];
      });
    const allows = (rule, key) => !isOther(rule, key) || (!rule.isExact && passes(key, rule.key ?? UNKNOWN));
    if (!isPlain(value) || !rules.every((rule) => Object.keys(value).every((key) => allows(rule, key)))) return REFUSED;

    const keys = new Set([...rules.flatMap(({ fields = [] }) => fields.map(([key]) => key)), ...Object.keys(value)]);
    const entries = [...keys].flatMap((key) => {
      if (rulesAt(key).length === 0 && unknownKeys !== 'keep')
        return unknownKeys === 'refuse' && !isShared ? [REFUSED] : [];
      const field = parse(rulesAt(key), own(value, key));
      if (field === REFUSED) return [REFUSED];
      return field !== undefined || Object.hasOwn(value, key) ? [[key, field]] : [];
    });
    return unlessRefused(entries, Object.fromEntries);
  }

  function parseList(rules, value) {
    if (!rules.every((rule) => piecesOf(rule, value))) return REFUSED;
    const longest = Math.max(value.length, ...rules.map(({ items = [] }) => items.length));
    const room = Math.min(...rules.map(({ items, rest }) => (items && !rest ? items.length : Infinity)));
    const rulesAt = (index) =>
      rules.map(({ items = [], item, rest = item }) => {
        return items[index] ?? (index < value.length ? rest : { type: 'optional', inner: rest });
      });
    const items = Array.from({ length: Math.min(longest, room) }, (_, index) => parse(rulesAt(index), value[index]));
    return unlessRefused(items, () => withoutMissingEnd(items, value.length));
  }

  function parseMap(rules, value) {
    const [keys, items] = [rules.map(({ key }) => key), rules.map(({ item }) => item)];
    const pair = ([key, item]) => unlessRefused([parse(keys, key), parse(items, item)], (entry) => entry);
    const map = unlessRefused([...value].map(pair), (entries) => new Map(entries));
    return map.size === value.size ? map : REFUSED;
  }

  function parseContainers(rules, value, isShared) {
    const areAll = (...types) => rules.every(({ type }) => types.includes(type));
    if (areAll('object', 'record')) return parseObject(rules, value, isShared);
    if (areAll('array', 'tuple')) return parseList(rules, value);
    if (areAll('map') && value instanceof Map) return parseMap(rules, value);
    if (!areAll('set') || !(value instanceof Set)) return REFUSED;
    const items = rules.map(({ item }) => item);
    return unlessRefused(
      [...value].map((member) => parse(items, member)),
      (members) => new Set(members),
    );
  }

  /** The first alternative that passes gives the output, and later objects add the keys that they name. */
  function parseUnion(union, beside, value, isShared) {
    const isReplaced = (rule) => rulesOfValue(rule).some(({ type }) => REPLACERS.includes(type));
    const tradesKeys = (member) => beside(member).some(mayBeObject) && !beside(member).some(isReplaced);
    const names = (member, key) =>
      rulesOfValue(member).some((rule) => rule.type === 'record' || (rule.fields && isField(rule, key)));
    for (const [index, member] of union.members.entries()) {
      const first = parse(beside(member), value, isShared || tradesKeys(member));
      if (first === REFUSED) continue;
      if (first === value || !isPlain(first) || !tradesKeys(member)) return first;
      const added = union.members
        .slice(index + 1)
        .filter(tradesKeys)
        .flatMap((later) => {
          const output = parse(beside(later), value, true);
          if (!isPlain(output) || output === value) return [];
          const isSent = ([key, field]) =>
            Object.hasOwn(value, key) && (value[key] !== undefined || field === undefined);
          return Object.entries(output).filter((entry) => isSent(entry) && names(later, entry[0]));
        });
      const output = { ...Object.fromEntries(added.reverse()), ...first };
      const hasAllKeys = Object.keys(value).every((key) => Object.hasOwn(output, key));
      if (hasAllKeys || unknownKeys !== 'refuse' || isShared) return output;
    }
    return REFUSED;
  }

  function replace(rule, value) {
    const parsed = parse([rule.inner], value);
    if (rule.type === 'fallback') return parsed === REFUSED ? SUBSTITUTE : parsed;
    if (parsed === REFUSED || pathsRefusedBy(rule, parsed).length > 0) return REFUSED;
    return parse([rule.output ?? UNKNOWN], parsed);
  }

  /** Parses by rules that each build the value. */
  function build(rules, value, isShared) {
    const find = (...types) => rules.find(({ type }) => types.includes(type));
    const inPlaceOf = (rule, ...others) => rules.flatMap((one) => (one === rule ? others : [one]));

    const refined = find('refine', 'review');
    if (refined) {
      const output = parse(inPlaceOf(refined, refined.inner), value, isShared);
      return output === REFUSED || pathsRefusedBy(refined, output).length > 0 ? REFUSED : output;
    }
    const filling = find('withDefault');
    if (filling) {
      if (value === undefined && !rules.every((rule) => passes(value, rule))) return REFUSED;
      return parse(inPlaceOf(filling, { type: 'nullable', inner: filling.inner }), value ?? null, isShared);
    }
    const nil = find('nullable') ?? (value === undefined && find('any') ? undefined : find('optional'));
    if (nil) {
      const isNil = value === (nil.type === 'optional' ? undefined : null);
      return parse(isNil ? inPlaceOf(nil) : inPlaceOf(nil, nil.inner), value, isShared);
    }
    const union = find('any');
    if (union) return parseUnion(union, (member) => inPlaceOf(union, member), value, isShared);
    const replacer = find(...REPLACERS);
    if (!replacer) return parseContainers(rules, value, isShared);
    return rules.every((rule) => rule === replacer || passes(value, rule)) ? replace(replacer, value) : REFUSED;
  }

  /** Parses a value by all of these rules. With `isShared`, a union will see to the keys that none of them names. */
  function parse(given, value, isShared = false) {
    const rules = [...new Set(given.flatMap(open))];
    const [tests, builders] = [rules.filter(isTest), rules.filter((rule) => !isTest(rule))];
    if (!tests.every((test) => passes(value, test))) return REFUSED;
    const output = builders.length > 0 ? build(builders, value, isShared) : value;
    if (output === REFUSED || isDeepStrictEqual(output, value) || tests.every((test) => passes(output, test)))
      return output;
    const isTransform = ({ type }) => type === 'transform' || type === 'decode';
    return builders.flatMap(rulesOfValue).some(isTransform) && value !== undefined ? output : REFUSED;
  }

  return (value) => parse([root], value);
}

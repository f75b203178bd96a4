// What the manual says of schemas, done the slow and obvious way, on descriptions. It shares no code with the package.
import { converts, isPlain, objectionsTo, refinement, SUBSTITUTE, UNKNOWN } from './schema-descriptions.js';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const NOTHING = { type: 'oneOf', literals: [] };

function fieldOf(object, key) {
  if (Object.hasOwn(object, key)) return object[key];
  return key === '__proto__' || object[key] === Object.prototype[key] ? undefined : object[key];
}

export const isField = (rule, key) => rule.fields.some(([known]) => known === key);

/** Whether an item at the end of a tuple may be left out. A lazy rule is not built to find out. */
function mayBeMissing({ type, inner, members }) {
  if (['optional', 'withDefault', 'fallback'].includes(type)) return true;
  if (members) return type === 'all' ? members.every(mayBeMissing) : members.some(mayBeMissing);
  return type !== 'lazy' && type !== 'not' && !!inner && mayBeMissing(inner);
}

function piecesOfEntries(entries, keyRule, itemRule) {
  return entries.flatMap(([key, item], index) => {
    const place = typeof key === 'string' ? key : index;
    return [
      [place, { type: 'message', inner: keyRule, isKey: true }, key],
      [place, itemRule, item],
    ];
  });
}

/** A container's pieces as `[key, rule, value]`, or `undefined` if the value has another shape. */
export function piecesOf(rule, value) {
  switch (rule.type) {
    case 'object': {
      const showsNoField = isObject(value) && rule.fields.every(([key]) => fieldOf(value, key) === undefined);
      if (showsNoField && !isPlain(value)) return undefined;
      const readsKeys =
        rule.isExact || (rule.key && rule.key.source !== 'string') || (rule.rest && rule.rest !== UNKNOWN);
      if (!(readsKeys ? isPlain : isObject)(value)) return undefined;
      const others = readsKeys ? Object.entries(value).filter(([key]) => !isField(rule, key)) : [];
      return [
        ...rule.fields.map(([key, field]) => [key, field, fieldOf(value, key)]),
        ...piecesOfEntries(others, rule.key ?? UNKNOWN, rule.rest ?? NOTHING),
      ];
    }
    case 'array':
      return Array.isArray(value) ? value.map((item, index) => [index, rule.item, item]) : undefined;
    case 'tuple': {
      if (!Array.isArray(value) || !rule.items.slice(value.length).every(mayBeMissing)) return undefined;
      if (value.length > rule.items.length && !rule.rest) return undefined;
      const length = Math.max(value.length, rule.items.length);
      return Array.from({ length }, (_, index) => [index, rule.items[index] ?? rule.rest, value[index]]);
    }
    case 'set':
      return value instanceof Set ? [...value].map((item, index) => [index, rule.item, item]) : undefined;
    default: {
      const entries =
        rule.type === 'map' ? value instanceof Map && [...value] : isPlain(value) && Object.entries(value);
      return entries ? piecesOfEntries(entries, rule.key, rule.item) : undefined;
    }
  }
}

/** The paths at which the function of a rule refuses a parsed value. */
export function pathsRefusedBy({ type }, parsed) {
  if (type === 'review') return objectionsTo(parsed);
  return type === 'transform' || refinement(parsed) ? [] : [[]];
}

/** A tuple that came with `length` items gets no more, unless a default stands among them. */
export const withoutMissingEnd = (items, length) =>
  items.slice(0, Math.max(length, items.findLastIndex((item) => item !== undefined) + 1));

export function createEvaluator(root) {
  /** What a function gets in a check, for a value that has passed: it has its defaults and fallbacks, and all its keys. */
  function converted(rule, value) {
    if (!converts(rule, root)) return value;
    const pieces = () =>
      piecesOf(rule, value)
        .filter(([, inner]) => !inner.isKey)
        .map(([key, inner, piece]) => [key, converted(inner, piece)]);
    switch (rule.type) {
      case 'self':
        return converted(root, value);
      case 'object':
        return { ...value, ...Object.fromEntries(pieces().filter(([, field]) => field !== undefined)) };
      case 'array':
      case 'tuple':
        return withoutMissingEnd(
          pieces().map(([, item]) => item),
          value.length,
        );
      case 'any':
        return converted(
          rule.members.find((member) => passes(member, value)),
          value,
        );
      case 'optional':
        return value === undefined ? value : converted(rule.inner, value);
      case 'nullable':
        return value === null ? value : converted(rule.inner, value);
      case 'withDefault':
        return value === undefined || value === null ? null : converted(rule.inner, value);
      case 'fallback':
        return passes(rule.inner, value) ? converted(rule.inner, value) : SUBSTITUTE;
      default:
        return converted(rule.output ?? UNKNOWN, converted(rule.inner, value));
    }
  }

  function passes(rule, value) {
    switch (rule.type) {
      case 'leaf':
        return rule.holds(value);
      case 'oneOf':
        return rule.literals.includes(value);
      case 'self':
        return passes(root, value);
      case 'all':
        return rule.members.every((member) => passes(member, value));
      case 'any':
        return rule.members.some((member) => passes(member, value));
      case 'not':
        return !passes(rule.inner, value);
      case 'optional':
        return value === undefined || passes(rule.inner, value);
      case 'nullable':
        return value === null || passes(rule.inner, value);
      case 'withDefault':
        return value === undefined || value === null || passes(rule.inner, value);
      case 'fallback':
        return true;
      case 'refine':
      case 'review':
      case 'decode':
      case 'transform': {
        if (!passes(rule.inner, value)) return false;
        if (rule.type === 'transform' && !rule.output) return true;
        const parsed = converted(rule.inner, value);
        return pathsRefusedBy(rule, parsed).length === 0 && passes(rule.output ?? UNKNOWN, parsed);
      }
      default:
        if (rule.inner) return passes(rule.inner, value);
        return piecesOf(rule, value)?.every(([, inner, piece]) => passes(inner, piece)) ?? false;
    }
  }

  /** The keys under which a union that was generated without a tag may have one by chance. */
  function literalKeysOf(rule) {
    if (rule.type === 'self') return literalKeysOf(root);
    if (rule.type === 'object')
      return rule.fields.filter(([, field]) => !field.fields && !field.item).map(([key]) => key);
    return (rule.members ?? (rule.inner ? [rule.inner] : [])).flatMap(literalKeysOf);
  }

  /**
   * Whether `paths` are a right report for a value that fails. There is just one, except where a union has no tag:
   * that may speak of any one alternative, or of the whole.
   */
  function isReport(rule, value, paths) {
    const areOnly = (expected) => JSON.stringify(paths) === JSON.stringify(expected);
    const isOnly = (...path) => areOnly([path]);
    switch (rule.type) {
      case 'leaf':
      case 'oneOf':
      case 'not':
      case 'message':
        return isOnly();
      case 'self':
        return isReport(root, value, paths);
      case 'all':
        return isReport(
          rule.members.find((member) => !passes(member, value)),
          value,
          paths,
        );
      case 'any': {
        if (!rule.tag) {
          const byChance = rule.members.flatMap(literalKeysOf);
          return (
            isOnly() ||
            byChance.some((key) => isOnly(key)) ||
            rule.members.some((member) => isReport(member, value, paths))
          );
        }
        if (!isObject(value)) return isOnly();
        const tagOf = (member) => Object.fromEntries(member.fields)[rule.tag];
        const meant = rule.members.find((member) => passes(tagOf(member), value[rule.tag]));
        return meant ? isReport(meant, value, paths) : isOnly(rule.tag);
      }
      default: {
        if (rule.inner && !passes(rule.inner, value)) return isReport(rule.inner, value, paths);
        if (rule.inner) {
          const parsed = converted(rule.inner, value);
          const refused = pathsRefusedBy(rule, parsed);
          return refused.length > 0 ? areOnly(refused) : isReport(rule.output, parsed, paths);
        }
        const failing = piecesOf(rule, value)?.filter(([, inner, piece]) => !passes(inner, piece));
        if (!failing) return isOnly();
        const left = [...paths];
        const takesItsPaths = ([key, inner, piece]) => {
          const count = inner.isKey ? 1 : left.filter((path) => path[0] === key).length;
          const own = left.splice(0, count);
          return (
            own.every((path) => path[0] === key) &&
            isReport(
              inner,
              piece,
              own.map((path) => path.slice(1)),
            )
          );
        };
        return failing.every(takesItsPaths) && left.length === 0;
      }
    }
  }

  return {
    passes: (value, rule = root) => passes(rule, value),
    isReport: (value, paths) => isReport(root, value, paths),
  };
}

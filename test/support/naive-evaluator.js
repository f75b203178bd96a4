// What the manual says of schemas, done the slow and obvious way, on descriptions. It shares no code with the package.
import { refinement } from './schema-descriptions.js';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isKeyed = (value) => isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
const NOTHING = { type: 'oneOf', literals: [] };

function fieldOf(object, key) {
  if (Object.hasOwn(object, key)) return object[key];
  return key === '__proto__' || object[key] === Object.prototype[key] ? undefined : object[key];
}

/** A container's pieces as `[key, rule, value]`, or `undefined` if the value has another shape. */
function piecesOf(rule, value) {
  switch (rule.type) {
    case 'object': {
      const showsNoField = isObject(value) && rule.fields.every(([key]) => fieldOf(value, key) === undefined);
      if (showsNoField && !isKeyed(value)) return undefined;
      if (!(rule.isExact ? isKeyed : isObject)(value)) return undefined;
      const extra = rule.isExact
        ? Object.keys(value).filter((key) => rule.fields.every(([known]) => known !== key))
        : [];
      return [...rule.fields, ...extra.map((key) => [key, NOTHING])].map(([key, field]) => [
        key,
        field,
        fieldOf(value, key),
      ]);
    }
    case 'array':
      return Array.isArray(value) ? value.map((item, index) => [index, rule.item, item]) : undefined;
    case 'tuple':
      if (!Array.isArray(value) || value.length !== rule.items.length) return undefined;
      return value.map((item, index) => [index, rule.items[index], item]);
    case 'set':
      return value instanceof Set ? [...value].map((item, index) => [index, rule.item, item]) : undefined;
    default: {
      const entries =
        rule.type === 'map' ? value instanceof Map && [...value] : isKeyed(value) && Object.entries(value);
      if (!entries) return undefined;
      return entries.flatMap(([key, item], index) => {
        const place = typeof key === 'string' ? key : index;
        return [
          [place, { type: 'message', inner: rule.key, isKey: true }, key],
          [place, rule.item, item],
        ];
      });
    }
  }
}

export function createEvaluator(root) {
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
      case 'refine':
        return passes(rule.inner, value) && refinement(value);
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
    const isOnly = (...path) => JSON.stringify(paths) === JSON.stringify([path]);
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
        if (rule.inner) return passes(rule.inner, value) ? isOnly() : isReport(rule.inner, value, paths);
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

  return { passes: (value) => passes(root, value), isReport: (value, paths) => isReport(root, value, paths) };
}

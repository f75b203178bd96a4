// What the manual says of a parser, done the slow and obvious way, on descriptions. It shares no code with the package.
import { createEvaluator } from '../support/naive-evaluator.js';
import { refinement } from '../support/schema-descriptions.js';

export const REFUSED = Symbol('refused');

const isPlain = (value) =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
const own = (object, key) => (isPlain(object) && Object.hasOwn(object, key) ? object[key] : undefined);
const unlessRefused = (items, build) => (items.includes(REFUSED) ? REFUSED : build(items));

function merge(earlier, later, input) {
  if (Object.is(later, input)) return earlier;
  if (Object.is(earlier, input)) return later;
  if (isPlain(earlier) && isPlain(later)) {
    const shared = Object.keys(later).filter((key) => Object.hasOwn(earlier, key));
    const merged = shared.map((key) => [key, merge(earlier[key], later[key], own(input, key))]);
    return { ...earlier, ...later, ...Object.fromEntries(merged) };
  }
  const Class = [Array, Set, Map].find((Class) => earlier instanceof Class && later instanceof Class);
  if (!Class || [...earlier].length !== [...later].length) return later;
  const items = [...later].map((item, index) => merge([...earlier][index], item, [...input][index]));
  return Class === Array ? items : new Class(items);
}

function addKeys(first, later, input) {
  if (first === input || !isPlain(first) || !isPlain(later) || later === input) return first;
  const isSent = ([key, field]) => Object.hasOwn(input, key) && (input[key] !== undefined || field === undefined);
  return { ...Object.fromEntries(Object.entries(later).filter(isSent)), ...first };
}

/** `rule` with the whole schema in the place of each `self`. */
function unroll(rule, root) {
  if (rule.type === 'self') return lazily(() => unroll(root, root));
  const inside = (inner) => inner && unroll(inner, root);
  const { inner, item, key, items, members, fields } = rule;
  return {
    ...rule,
    ...{ inner: inside(inner), item: inside(item), key: inside(key) },
    ...{ items: items?.map(inside), members: members?.map(inside) },
    fields: fields?.map(([name, field]) => [name, inside(field)]),
  };
}

const lazily = (get) => Object.defineProperty({ type: 'lazy' }, 'inner', { get });

export function createNaiveParser(root, unknownKeys) {
  function parseObject({ fields, isExact }, value) {
    if (!isPlain(value)) return REFUSED;
    const others = Object.entries(value).filter(([key]) => fields.every(([known]) => known !== key));
    if (others.length > 0 && (isExact || unknownKeys === 'refuse')) return REFUSED;
    const parsed = fields.map(([key, field]) => [key, parse(field, own(value, key))]);
    const present = parsed.filter(([key, field]) => field !== undefined || Object.hasOwn(value, key));
    if (parsed.some(([, field]) => field === REFUSED)) return REFUSED;
    return Object.fromEntries([...present, ...(unknownKeys === 'keep' ? others : [])]);
  }

  function parseEntries(rule, entries, build) {
    const pair = ([key, item]) => unlessRefused([parse(rule.key, key), parse(rule.item, item)], (entry) => entry);
    return unlessRefused(entries.map(pair), build);
  }

  function parse(rule, value) {
    const same = (items) => items;
    const parseItem = (item, index) => parse(rule.item ?? rule.items[index], item);
    switch (rule.type) {
      case 'leaf':
      case 'oneOf':
      case 'not':
        return createEvaluator(unroll(rule, root)).passes(value) ? value : REFUSED;
      case 'self':
        return parse(root, value);
      case 'object':
        return parseObject(rule, value);
      case 'array':
      case 'tuple':
        if (!Array.isArray(value) || (rule.items && rule.items.length !== value.length)) return REFUSED;
        return unlessRefused(value.map(parseItem), same);
      case 'set':
        return value instanceof Set ? unlessRefused([...value].map(parseItem), (items) => new Set(items)) : REFUSED;
      case 'record':
        return isPlain(value) ? parseEntries(rule, Object.entries(value), Object.fromEntries) : REFUSED;
      case 'map':
        return value instanceof Map ? parseEntries(rule, [...value], (entries) => new Map(entries)) : REFUSED;
      case 'all': {
        const outputs = rule.members.map((member) => parse(member, value));
        return unlessRefused(outputs, () => outputs.reduce((earlier, later) => merge(earlier, later, value)));
      }
      case 'any': {
        const outputs = rule.members.map((member) => parse(member, value)).filter((output) => output !== REFUSED);
        return outputs.length > 0 ? outputs.reduce((first, later) => addKeys(first, later, value)) : REFUSED;
      }
      case 'optional':
        return value === undefined ? value : parse(rule.inner, value);
      case 'nullable':
        return value === null ? value : parse(rule.inner, value);
      case 'withDefault':
        return value === undefined || value === null ? null : parse(rule.inner, value);
      case 'refine': {
        const output = parse(rule.inner, value);
        return output !== REFUSED && refinement(output) ? output : REFUSED;
      }
      default:
        return parse(rule.inner, value);
    }
  }

  return (value) => parse(root, value);
}

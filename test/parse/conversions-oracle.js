// Joins that are full of conversions, as plain data, and what the manual asks of each. It imports nothing of the package.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';

const KEYS = ['a', 'b'];
const DEFAULT_OBJECT = { a: 0, b: 0 };
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

const WORDS = {
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  defined: (value) => value !== undefined,
  unknown: () => true,
};

/** A `transform`, and another library's `standard` schema, give `sealed(name)` for what passes their `inner` rule. */
export const sealed = (name) => ({ sealed: name });

export const REPLACERS = ['transform', 'fallback', 'standard'];

export function joins() {
  const node = (type, parts) => fc.record({ type: fc.constant(type), ...parts }, { noNullPrototype: true });
  const word = (...words) => node('word', { word: fc.constantFrom(...words) });
  const name = fc.constantFrom('f', 'f', 'g');
  const pair = (type, member) => node(type, { members: fc.array(member, { minLength: 2, maxLength: 3 }) });
  const number = fc.oneof(word('number'), node('transform', { inner: word('number'), name }));
  const fieldsOf = (field) =>
    fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), field), { selector: ([key]) => key, maxLength: 2 });
  const objectOf = (field) => node('object', { fields: fieldsOf(field) });

  function rules(depth) {
    const leaf = word('string', 'number', 'number', 'number', 'defined', 'unknown');
    const withDefault = fc.oneof(
      node('default', { inner: number, value: fc.constantFrom(0, 0, -1) }),
      node('default', { inner: objectOf(number), value: fc.constant(DEFAULT_OBJECT) }),
    );
    if (depth === 0) return fc.oneof(leaf, leaf, number, withDefault);
    const inner = rules(depth - 1);
    const object = objectOf(inner);
    const others = fc.oneof(
      node('record', { item: inner, convertsKeys: fc.constantFrom(false, false, true) }),
      node('object', { fields: fieldsOf(inner), rest: inner }),
      node('array', { item: inner }),
      node('any', { members: fc.tuple(object, object) }),
    );
    const replacer = fc.oneof(...['transform', ...REPLACERS].map((type) => node(type, { inner, name })));
    const wrapper = fc.oneof(...['optional', 'lazy', 'message', 'refine'].map((type) => node(type, { inner })));
    return fc.oneof(inner, object, object, others, replacer, wrapper, pair('any', inner), pair('all', inner));
  }

  const mostlyMissing = fc.oneof(rules(0), node('optional', { inner: rules(1) }));
  // The same rule in two members, as it is or with something around it, is what `allOf(S, partial(S))` has.
  const repeated = fc
    .tuple(rules(2), fc.constantFrom('optional', 'lazy', 'message'), fc.boolean())
    .map(([inner, type, isFirst]) => ({
      type: 'all',
      members: [inner, { type, inner }][isFirst ? 'slice' : 'reverse'](),
    }));
  return fc.oneof(
    ...[rules(2), rules(3), objectOf(rules(1)), objectOf(mostlyMissing)].map((member) => pair('all', member)),
    repeated,
  );
}

/** A value that is likely to pass, with more keys than any one rule names. */
export function valueFor(rule, random) {
  const pick = (list) => list[random() % list.length];
  const blend = (one, other) => {
    if (Array.isArray(one) && Array.isArray(other)) return one.map((item, index) => blend(item, other[index]));
    if (!isObject(one) || !isObject(other)) return typeof other === 'object' ? other : (one ?? other);
    return { ...other, ...Object.fromEntries(Object.keys(one).map((key) => [key, blend(one[key], other[key])])) };
  };
  const make = (inner) => valueFor(inner, random);
  const present = (entries) => Object.fromEntries(entries.filter(([, field]) => field !== undefined));
  if (random() % 25 === 0) return pick([true, 'x', 1]);
  switch (rule.type) {
    case 'word':
      return { string: 'x', number: 1 }[rule.word] ?? pick([1, 1, 'x', { a: 1, secret: 1 }]);
    case 'default':
    case 'optional':
      return random() % 3 ? make(rule.inner) : undefined;
    case 'array':
      return Array.from({ length: random() % 3 }, () => make(rule.item));
    case 'record':
      return present(random() % 3 ? [[pick([...KEYS, 'c']), make(rule.item)]] : []);
    case 'object': {
      const others = random() % 3 ? [] : [[pick([...KEYS, 'secret']), rule.rest ? make(rule.rest) : 1]];
      return present([...others, ...rule.fields.map(([key, field]) => [key, make(field)])]);
    }
    case 'all':
    case 'any':
      return [pick(rule.members), ...rule.members.filter(() => rule.type === 'all' || random() % 2)]
        .map(make)
        .reduce(blend);
    default:
      return make(rule.inner);
  }
}

/** Gives the rule that a container has for a key or an index. */
export const ruleAt = ({ fields = [], rest, item }, key) => Object.fromEntries(fields)[key] ?? rest ?? item;

/** Lists a container's pieces as `[key, rule]`, or gives `undefined` if the value has another shape. */
function piecesOf(rule, value) {
  if (!(rule.type === 'array' ? Array.isArray : isObject)(value)) return undefined;
  const keys = new Set([...(rule.fields ?? []).map(([key]) => key), ...Object.keys(value)]);
  return [...keys].map((key) => [key, ruleAt(rule, key)]).filter(([, inner]) => inner);
}

export function passes(rule, value) {
  if (rule.type === 'word') return WORDS[rule.word](value);
  if (rule.type === 'fallback' || (value === undefined && ['default', 'optional'].includes(rule.type))) return true;
  if (rule.members) return rule.members[rule.type === 'all' ? 'every' : 'some']((member) => passes(member, value));
  if (rule.inner) return passes(rule.inner, value);
  return piecesOf(rule, value)?.every(([key, inner]) => passes(inner, value[key])) ?? false;
}

/**
 * Lists the places that a rule names in a value that passes it. One has the `result` that a replacer gives there, or
 * `isFilled` where a default stands in. Of a union's later alternatives, only the names of their own keys count.
 */
export function placesIn(rule, value, path = []) {
  if (rule.type === 'optional' && value === undefined) return [];
  if (rule.type === 'default' && value === undefined)
    return [{ path, isFilled: true }, ...placesIn(rule.inner, rule.value, path)];
  if (rule.type === 'fallback' && passes(rule.inner, value)) return placesIn(rule.inner, value, path);
  if (REPLACERS.includes(rule.type)) return [{ path, result: sealed(rule.name), isFilled: value === undefined }];
  if (rule.type === 'all') return rule.members.flatMap((member) => placesIn(member, value, path));
  if (rule.type === 'any')
    return placesIn(
      rule.members.find((member) => passes(member, value)),
      value,
      path,
    );
  if (rule.inner) return placesIn(rule.inner, value, path);
  if (rule.type === 'word') return [{ path }];
  return [{ path }, ...piecesOf(rule, value).flatMap(([key, inner]) => placesIn(inner, value[key], [...path, key]))];
}

/**
 * Lists the places at which a transform may be called, once for each call. Each alternative of a union may have its
 * own, but members of a join that have the same transform share one. A value that fails a transform's rule has none.
 */
export function allowedCalls(rule, value, path = '') {
  // Another member's default goes through the rule inside `optional`.
  if (value === undefined && rule.type === 'optional') return allowedCalls(rule.inner, DEFAULT_OBJECT, path);
  if (value === undefined && rule.type === 'default') return allowedCalls(rule.inner, rule.value, path);
  if (rule.type === 'word' || rule.type === 'standard') return [];
  if (rule.members) {
    const lists = rule.members.map((member) => allowedCalls(member, value, path));
    if (rule.type === 'any') return lists.flat().map((call) => ({ ...call, isInUnion: true }));
    const isNew = (call, calls) => call.isInUnion || !calls.some((other) => isDeepStrictEqual(other, call));
    return lists.reduce((calls, more) => [...calls, ...more.filter((call) => isNew(call, calls))]);
  }
  if (!rule.inner)
    return (piecesOf(rule, value) ?? []).flatMap(([key, inner]) => allowedCalls(inner, value[key], `${path}.${key}`));
  const isCalled = rule.type === 'transform' && passes(rule.inner, value);
  return [...allowedCalls(rule.inner, value, path), ...(isCalled ? [{ path, rule }] : [])];
}

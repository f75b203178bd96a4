// Small schemas that overlap a lot, as plain data, and what the three laws ask of each. It imports nothing of the package.
import fc from 'fast-check';

const KEYS = ['a', 'b', 'c'];
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

export const WORDS = {
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  defined: (value) => value !== undefined,
  'hasKey("b")': (value) => isObject(value) && 'b' in value,
};

/** What each kind of transform gives, whatever it gets. No input looks like these. */
export const RESULTS = { object: () => ({ sealed: true }), text: () => 'sealed' };

export function schemas({ withTransforms }) {
  const { rule } = fc.letrec((tie) => {
    const node = (type, parts) => fc.record({ type: fc.constant(type), ...parts });
    const word = node('word', { word: fc.constantFrom('string', 'number', 'number', 'defined', 'hasKey("b")') });
    const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie('field')), {
      selector: ([key]) => key,
      maxLength: 2,
    });
    const object = node('object', { fields });
    const members = fc.array(fc.oneof(object, object, tie('rule')), { minLength: 2, maxLength: 3 });
    const transform = node('transform', { inner: tie('rule'), result: fc.constantFrom(...Object.keys(RESULTS)) });
    const branches = [object, node('all', { members }), node('any', { members }), node('array', { item: tie('rule') })];
    return {
      rule: fc.oneof({ maxDepth: 3 }, word, ...branches, ...(withTransforms ? [transform] : [])),
      field: fc.oneof(tie('rule'), tie('rule'), node('optional', { inner: tie('rule') }), node('default', {})),
    };
  });
  return rule;
}

/** A value that is likely to pass, with more keys than any one rule names. */
export function valueFor(rule, random) {
  const pick = (list) => list[random() % list.length];
  const blend = (one, other) => {
    if (!isObject(one) || !isObject(other)) return isObject(other) ? other : one;
    const shared = Object.keys(other).filter((key) => key in one);
    return { ...one, ...other, ...Object.fromEntries(shared.map((key) => [key, blend(one[key], other[key])])) };
  };
  switch (rule.type) {
    case 'word':
      return { string: 'x', number: 1, defined: pick(['x', 1, { a: 1, c: 'x' }]) }[rule.word] ?? { b: 1 };
    case 'default':
      return pick([1, undefined]);
    case 'optional':
      return random() % 3 ? valueFor(rule.inner, random) : undefined;
    case 'transform':
      return valueFor(rule.inner, random);
    case 'array':
      return Array.from({ length: random() % 3 }, () => valueFor(rule.item, random));
    case 'object': {
      const fields = rule.fields.map(([key, field]) => [key, valueFor(field, random)]);
      const others = random() % 3 ? [] : [[pick([...KEYS, 'secret']), pick([1, 'x'])]];
      return Object.fromEntries([...others, ...fields.filter(([, field]) => field !== undefined)]);
    }
    default: {
      const meant = rule.members.filter(() => rule.type === 'all' || random() % 3);
      return meant.map((member) => valueFor(member, random)).reduce(blend, valueFor(pick(rule.members), random));
    }
  }
}

export function passes(rule, value) {
  switch (rule.type) {
    case 'word':
      return WORDS[rule.word](value);
    case 'default':
      return value === undefined || typeof value === 'number';
    case 'optional':
      return value === undefined || passes(rule.inner, value);
    case 'transform':
      return passes(rule.inner, value);
    case 'array':
      return Array.isArray(value) && value.every((item) => passes(rule.item, item));
    case 'object':
      return isObject(value) && rule.fields.every(([key, field]) => passes(field, value[key]));
    case 'all':
      return rule.members.every((member) => passes(member, value));
    case 'any':
      return rule.members.some((member) => passes(member, value));
  }
}

/** The places that a rule names in a value that passes it. One with a `result` is that of a transform. */
export function placesIn(rule, value, path = []) {
  if (value === undefined) return [];
  switch (rule.type) {
    case 'optional':
      return placesIn(rule.inner, value, path);
    case 'transform':
      return [{ path, result: RESULTS[rule.result]() }];
    case 'array':
      return [{ path }, ...value.flatMap((item, index) => placesIn(rule.item, item, [...path, index]))];
    case 'object':
      return [{ path }, ...rule.fields.flatMap(([key, field]) => placesIn(field, value[key], [...path, key]))];
    case 'all':
      return rule.members.flatMap((member) => placesIn(member, value, path));
    case 'any': {
      const [first, ...later] = rule.members.filter((member) => passes(member, value));
      const atThisLevel = later
        .flatMap((member) => placesIn(member, value, path))
        .filter((place) => place.path.length === path.length + 1);
      return [...placesIn(first, value, path), ...atThisLevel.map((place) => ({ path: place.path }))];
    }
    default:
      return [{ path }];
  }
}

/** Whether the same alternatives of each union pass two values. One that failed for a dropped key may pass the output. */
export function picksTheSame(rule, one, other) {
  if (one === undefined || other === undefined) return true;
  switch (rule.type) {
    case 'optional':
      return picksTheSame(rule.inner, one, other);
    case 'array':
      return one.every((item, index) => picksTheSame(rule.item, item, other[index]));
    case 'object':
      return rule.fields.every(([key, field]) => picksTheSame(field, one[key], other[key]));
    case 'all':
    case 'any':
      return rule.members.every(
        (member) =>
          passes(member, one) === passes(member, other) && (!passes(member, one) || picksTheSame(member, one, other)),
      );
    default:
      return true;
  }
}

const partsOf = (rule) =>
  rule.members ?? rule.fields?.map(([, field]) => field) ?? [rule.inner ?? rule.item ?? []].flat();
const contains = (rule, matches) => matches(rule) || partsOf(rule).some((part) => contains(part, matches));

/** An `allOf` gives an issue if a member needs a key that was dropped, or refuses another member's default. */
export const mayRefuseOutput = (root) =>
  contains(
    root,
    (rule) => rule.type === 'all' && contains(rule, ({ type, word }) => type === 'default' || word === 'hasKey("b")'),
  );

/** A parser then goes on to the next alternative, which `passes` cannot foresee. */
export const hasSuchAlternative = (root) => contains(root, (rule) => rule.type === 'any' && mayRefuseOutput(rule));

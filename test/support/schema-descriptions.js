// Random schemas as plain data, and values for them. Nothing here imports the package, so an oracle may read them.
import fc from 'fast-check';

const isText = (value) => typeof value === 'string';

/** `source` is the rule as a user writes it, and `holds` is its meaning, written by hand. */
const JSON_LEAVES = [
  { source: 'string', holds: isText, samples: ['', 'a'] },
  { source: 'boolean', holds: (value) => value === true || value === false, samples: [true, false] },
  { source: Number, holds: (value) => typeof value === 'number' && !Number.isNaN(value), samples: [0, 1.5] },
  { source: 'null', holds: (value) => value === null, samples: [null], isLiteral: true },
  { source: 'non-empty string', holds: (value) => isText(value) && value !== '', samples: ['a', 'bc'] },
  {
    source: 'positive integer | nil',
    holds: (value) => value === null || value === undefined || (Number.isInteger(value) && value > 0),
    samples: [1, 7, null],
  },
  {
    source: 'integer inRange(1, 9)',
    holds: (value) => [1, 2, 3, 4, 5, 6, 7, 8, 9].includes(value),
    samples: [1, 9, 10],
  },
  { source: 'string maxLength(1)', holds: (value) => isText(value) && [...value].length < 2, samples: ['', 'a', 'ab'] },
  { source: /^a/, holds: (value) => isText(value) && value[0] === 'a', samples: ['a', 'ab', 'ba'] },
];

const OTHER_LEAVES = [
  { source: Date, holds: (value) => value instanceof Date, samples: [new Date(0)] },
  { source: 'undefined', holds: (value) => value === undefined, samples: [undefined], isLiteral: true },
  {
    source: (value) => value === 'a' || value === 1,
    holds: (value) => value === 'a' || value === 1,
    samples: ['a', 1],
  },
];

const KEYS = ['a', 'b', 'constructor', '__proto__'];
const TAGS = ['x', 'y', 0, true];
const JSON_STRAYS = [null, true, 0, 1, -1, 1.5, '', 'a', 'x', [], [1], {}, { a: 1 }, { kind: 'x' }];
const OTHER_STRAYS = [undefined, NaN, -0, 1n, new Date(0), new Map(), new Set([1]), () => {}, Object.create(null)];

const CONTAINERS = ['object', 'array', 'tuple', 'record', 'set', 'map'];

/** Whether a field with this rule is sure to be no tag. */
const isNoTag = (rule) =>
  CONTAINERS.includes(rule.type) || (rule.type === 'leaf' && !rule.isLiteral) || rule.type === 'self';

/** `self` stands for the whole schema. It is only ever inside a container, so that it gets a smaller value. */
function withoutBareSelf(rule) {
  if (rule.type === 'self') return { type: 'array', item: rule };
  if (rule.members) return { ...rule, members: rule.members.map(withoutBareSelf) };
  return rule.inner ? { ...rule, inner: withoutBareSelf(rule.inner) } : rule;
}

/**
 * With `json`, there are only rules about JSON values that have a form in JSON Schema.
 * `without` lists more types of node to leave out.
 */
export function descriptions({ json = false, without = [] } = {}) {
  const excluded = json ? ['set', 'map', 'refine', ...without] : without;
  const leaves = (json ? JSON_LEAVES : [...JSON_LEAVES, ...OTHER_LEAVES]).map((leaf) => ({ type: 'leaf', ...leaf }));
  const [string] = leaves;
  const { rule } = fc.letrec((tie) => {
    const node = (type, parts = {}) => [
      type,
      fc.record({ type: fc.constant(type), ...parts }, { noNullPrototype: true }),
    ];
    const some = (minLength) => fc.array(tie('rule'), { minLength, maxLength: 3 });
    const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie('rule')), {
      selector: ([key]) => key,
      maxLength: 3,
    });
    const tagged = fc
      .uniqueArray(fc.tuple(fc.constantFrom(...TAGS), fields, fc.nat(3), fc.boolean()), {
        selector: ([tag]) => tag,
        minLength: 2,
        maxLength: 3,
      })
      .map((alternatives) => ({
        type: 'any',
        tag: 'kind',
        members: alternatives.map(([tag, others, position, isExact]) => {
          const list = others.map(([key, field]) => [key, isNoTag(field) ? field : string]);
          list.splice(position, 0, ['kind', { type: 'oneOf', literals: [tag] }]);
          return { type: 'object', fields: list, isExact };
        }),
      }));
    const allowed = (nodes) => nodes.filter(([type]) => !excluded.includes(type)).map(([, arbitrary]) => arbitrary);
    const literals = fc.uniqueArray(fc.constantFrom(1, 'a', 'b', null, false), { minLength: 1, maxLength: 3 });
    const ends = allowed([
      ['leaf', fc.constantFrom(...leaves)],
      ['leaf', fc.constantFrom(...leaves)],
      node('oneOf', { literals }),
      node('self'),
    ]);
    const wrappers = [
      'optional',
      'nullable',
      'not',
      'lazy',
      'message',
      'annotate',
      'refine',
      'withDefault',
      'transform',
    ];
    const branches = allowed([
      node('object', { fields, isExact: fc.constant(false) }),
      node('object', { fields, isExact: fc.boolean() }),
      node('array', { item: tie('rule') }),
      node('tuple', { items: some(0) }),
      node('record', { key: fc.constantFrom(string, leaves[7]), item: tie('rule') }),
      node('set', { item: tie('rule') }),
      node('map', { key: tie('rule'), item: tie('rule') }),
      node('all', { members: some(1) }),
      node('any', { members: some(2) }),
      node('any', { members: some(2) }),
      ['any', tagged],
      ['any', tagged],
      ['wrapper', fc.oneof(...allowed(wrappers.map((type) => node(type, { inner: tie('rule') }))))],
      ['wrapper', fc.oneof(...allowed(wrappers.map((type) => node(type, { inner: tie('rule') }))))],
    ]);
    return { rule: fc.oneof({ maxDepth: 3 }, fc.oneof(...ends), { arbitrary: fc.oneof(...branches), weight: 3 }) };
  });
  return rule.map(withoutBareSelf);
}

/** What every generated refinement asks of a value. */
export const refinement = (value) => value?.a !== 1 && value !== 1;

/** A value for `root` that mostly passes, and now and then is wrong somewhere inside. `random` gives whole numbers. */
export function valueFor(root, random, { json = false, strays = [] } = {}) {
  const pick = (list) => list[random() % list.length];
  const stray = () => pick(json ? JSON_STRAYS : [...JSON_STRAYS, ...OTHER_STRAYS, ...strays]);
  const make = (rule, depth) => {
    if (random() % 12 === 0 || depth > 6) return stray();
    const inside = (inner) => make(inner, depth + 1);
    const few = (item) => Array.from({ length: depth > 3 ? 0 : random() % 3 }, item);
    const present = (entries) =>
      Object.fromEntries(entries.filter(([, field]) => field !== undefined || (!json && random() % 2)));
    const whole = (value) => (json ? (value ?? null) : value);
    switch (rule.type) {
      case 'leaf':
        return pick(rule.samples);
      case 'oneOf':
        return pick(rule.literals);
      case 'self':
        return make(root, depth);
      case 'object': {
        const entries = rule.fields.map(([key, field]) => [key, inside(field)]);
        if (random() % 6 === 0) entries.push(['extra', stray()]);
        if (random() % 12 === 0) entries.shift();
        return present(random() % 2 ? entries : entries.reverse());
      }
      case 'array':
        return few(() => whole(inside(rule.item)));
      case 'tuple':
        return rule.items.map((item) => whole(inside(item)));
      case 'record':
        return present(few(() => [pick(KEYS), inside(rule.item)]));
      case 'set':
        return new Set(few(() => inside(rule.item)));
      case 'map':
        return new Map(few(() => [inside(rule.key), inside(rule.item)]));
      case 'all':
      case 'any':
        return make(pick(rule.members), depth);
      case 'optional':
      case 'withDefault':
        return random() % 3 ? make(rule.inner, depth) : undefined;
      case 'nullable':
        return random() % 3 ? make(rule.inner, depth) : null;
      default:
        return make(rule.inner, depth);
    }
  };
  const value = make(root, 0);
  return json ? (value ?? null) : value;
}

// Random schemas as plain data, and values for them. Nothing here imports the package, so an oracle may read them.
import fc from 'fast-check';

const isText = (value) => typeof value === 'string';

export const isPlain = (value) =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

function sizeOf(value) {
  if (value instanceof Set || value instanceof Map) return value.size;
  return isPlain(value) ? Object.keys(value).length : NaN;
}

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

const SIZES = [
  { source: 'minSize(1)', holds: (value) => sizeOf(value) >= 1, samples: [{}, { a: 1 }, { b: 'a' }] },
  { source: 'maxSize(1)', holds: (value) => sizeOf(value) <= 1, samples: [{}, { a: 1 }, { a: 1, b: 'a' }] },
].map((leaf) => ({ type: 'leaf', isAboutMembers: true, ...leaf }));

const OTHER_LEAVES = [
  { source: Date, holds: (value) => value instanceof Date, samples: [new Date(0)] },
  { source: 'undefined', holds: (value) => value === undefined, samples: [undefined], isLiteral: true },
  {
    source: (value) => value === 'a' || value === 1,
    holds: (value) => value === 'a' || value === 1,
    samples: ['a', 1],
  },
];

export const UNKNOWN = { type: 'leaf', source: 'unknown', holds: () => true, samples: [1, 'a', { a: 1 }] };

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
  if (rule.output) return { ...rule, inner: withoutBareSelf(rule.inner), output: withoutBareSelf(rule.output) };
  return rule.inner ? { ...rule, inner: withoutBareSelf(rule.inner) } : rule;
}

/** Lists a rule and all the rules inside it. It goes on from `self` to the `root`, and stops where `isEnd` says so. */
export function rulesIn(rule, root, isEnd = () => false) {
  const found = new Set([rule]);
  for (const outer of found) {
    if (isEnd(outer)) continue;
    const { type, inner, output, key, item, rest, items = [], members = [], fields = [] } = outer;
    const parts = [inner, output, key, item, rest, ...items, ...members, ...fields.map(([, field]) => field)];
    for (const part of type === 'self' ? [root] : parts) if (part) found.add(part);
  }
  return [...found];
}

const parsedRulesIn = (rule, root) => rulesIn(rule, root, ({ type }) => type === 'not');

export const converts = (rule, root) =>
  parsedRulesIn(rule, root).some(({ type }) => ['withDefault', 'transform', 'decode', 'fallback'].includes(type));

/** Whether a check would have to give a function what only a parser can convert. That is a `TypeError`. */
function needsParser(root) {
  const isBeyondChecks = (rule) => ['record', 'set', 'map', 'all'].includes(rule.type) && converts(rule, root);
  return rulesIn(root, root)
    .filter(({ type, output }) => output || USER_TESTS.includes(type))
    .some(({ inner }) => parsedRulesIn(inner, root).some(isBeyondChecks));
}

/** The nodes whose verdict depends on a function that reads the value. `output` is a transform with an output rule. */
export const USER_TESTS = ['refine', 'review', 'decode', 'output'];

/**
 * With `json`, there are only rules about JSON values that have a form in JSON Schema. `json: 'values'` asks for no such
 * form. `without` lists more types of node to leave out.
 */
export function descriptions({ json = false, without = [] } = {}) {
  const excluded = [...without, ...(json ? ['set', 'map'] : []), ...(json === true ? USER_TESTS : [])];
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
    const sizes = allowed([['size', fc.constantFrom(...SIZES)]]);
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
      'review',
      'decode',
      'fallback',
    ];
    const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    // An output rule that is like the inner rule passes more often than one that has nothing to do with it.
    const withOutput = fc
      .tuple(fc.constantFrom('transform', 'decode'), tie('rule'), maybe(tie('rule')))
      .map(([type, inner, output = inner]) => ({ type, inner, output }));
    const wrapper = fc.oneof(
      ...allowed([...wrappers.map((type) => node(type, { inner: tie('rule') })), ['output', withOutput]]),
    );
    const lastItems = allowed(['optional', 'withDefault'].map((type) => node(type, { inner: tie('rule') })));
    const shortItems = fc
      .tuple(fc.array(tie('rule'), { maxLength: 1 }), fc.array(fc.oneof(...lastItems), { maxLength: 2 }))
      .map((parts) => parts.flat());
    const key = fc.constantFrom(string, leaves[7]);
    const otherKey = excluded.includes('record') ? fc.constant(undefined) : maybe(key);
    const loose = (name, [type, arbitrary]) => [excluded.includes(type) ? type : name, arbitrary];
    const objects = allowed([
      node('object', { fields, isExact: fc.constant(false) }),
      node('object', { fields, isExact: fc.boolean() }),
      node('record', { key, item: tie('rule') }),
      loose('loose', node('object', { fields, rest: fc.oneof(fc.constant(UNKNOWN), tie('rule')), key: otherKey })),
    ]);
    const lists = allowed([
      node('array', { item: tie('rule') }),
      node('tuple', { items: some(0) }),
      loose('loose', node('tuple', { items: shortItems, rest: maybe(tie('rule')) })),
    ]);
    const sets = allowed([node('set', { item: tie('rule') })]);
    const maps = allowed([node('map', { key: tie('rule'), item: tie('rule') })]);
    // Members of one sort have pieces in common, which members that are picked freely seldom have.
    const alike = (sort) => fc.array(fc.oneof(...sort), { minLength: 2, maxLength: 3 });
    const [, choice] = node('any', { members: alike(objects) });
    const joins = [[...objects, choice, ...sizes], [...objects, choice], lists, [...sets, ...maps, ...sizes]];
    const branches = allowed([
      ...[...objects, ...lists, ...sets, ...maps].map((container) => ['container', container]),
      node('all', { members: some(1) }),
      node('all', { members: fc.oneof(...joins.filter((sort) => sort.length > 0).map(alike)) }),
      node('any', { members: some(2) }),
      node('any', { members: some(2) }),
      ['any', tagged],
      ['any', tagged],
      ...Array(4).fill(['wrapper', wrapper]),
    ]);
    return { rule: fc.oneof({ maxDepth: 3 }, fc.oneof(...ends), { arbitrary: fc.oneof(...branches), weight: 3 }) };
  });
  return rule.map(withoutBareSelf).filter((root) => !needsParser(root));
}

/** What every generated refinement asks of a value. The function of a `decode` throws on the values that fail it. */
export const refinement = (value) => value?.a !== 1 && value !== 1;

/** The paths of what every generated review has against a value. */
export const objectionsTo = (value) => [...(refinement(value) ? [] : [[]]), ...(value?.b === 'a' ? [['b']] : [])];

/** What every generated fallback gives. */
export const SUBSTITUTE = 'a';

/** Gives one value for the members of an `allOf`, from a value for each. It never looks into `strays`, which may throw. */
function blend(one, other, strays) {
  if (strays.includes(one) || strays.includes(other)) return one;
  if (Array.isArray(one) && Array.isArray(other)) return one.map((item, index) => blend(item, other[index], strays));
  if (!isPlain(one) || !isPlain(other)) return one;
  const entries = Object.entries(one).map(([key, field]) => [
    key,
    Object.hasOwn(other, key) ? blend(field, other[key], strays) : field,
  ]);
  return { ...other, ...Object.fromEntries(entries) };
}

/** A value for `root` that mostly passes, and now and then is wrong somewhere inside. `random` gives whole numbers. */
export function valueFor(root, random, { json = false, strays = [] } = {}) {
  const pick = (list) => list[random() % list.length];
  const stray = () => pick(json ? JSON_STRAYS : [...JSON_STRAYS, ...OTHER_STRAYS, ...strays]);
  // A recursive schema may branch at each level, and its values must stay below the limit on issues.
  let piecesLeft = 60;
  const make = (rule, depth) => {
    if (random() % 12 === 0 || depth > 6 || piecesLeft-- <= 0) return stray();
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
        if (rule.rest) entries.unshift(...few(() => [pick(['c', 'd', 'other']), inside(rule.rest)]));
        if (random() % 6 === 0) entries.push(['extra', stray()]);
        if (random() % 12 === 0) entries.shift();
        return present(random() % 2 ? entries : entries.reverse());
      }
      case 'array':
        return few(() => whole(inside(rule.item)));
      case 'tuple': {
        const items = [...rule.items.map(inside), ...(rule.rest ? few(() => inside(rule.rest)) : [])];
        while (items.length > 0 && random() % 8 < (items.at(-1) === undefined ? 6 : 1)) items.pop();
        return items.map(whole);
      }
      case 'record':
        return present(few(() => [pick(KEYS), inside(rule.item)]));
      case 'set':
        return new Set(few(() => inside(rule.item)));
      case 'map':
        return new Map(few(() => [inside(rule.key), inside(rule.item)]));
      case 'all':
      case 'any': {
        const others = rule.tag ? [] : rule.members.filter(() => rule.type === 'all' || random() % 4 === 0);
        return [pick(rule.members), ...others]
          .map((member) => make(member, depth))
          .reduce((one, other) => blend(one, other, strays));
      }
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

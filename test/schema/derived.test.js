import {
  allOf,
  annotate,
  anyOf,
  arrayOf,
  createKit,
  exact,
  extend,
  lazy,
  message,
  nullable,
  omit,
  oneOf,
  optional,
  partial,
  pick,
  refine,
  required,
  schema,
  transform,
  withDefault,
} from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { errorOf, expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

const fields = { id: 'integer', name: 'string', note: optional('string') };

describe.each([
  ['an object of rules', fields, true],
  ['a check', schema(fields), true],
  ['an exact check', exact(fields), false],
  ['a word', createKit({ user: exact(fields) }).schema('user'), false],
  ['an annotated check', annotate(exact(fields), { title: 'User' }), false],
])('from %s', (_, User, isOpen) => {
  it.each([
    [
      'extend',
      extend(User, { id: 'string', age: 'integer' }),
      { id: '', name: '', age: 1 },
      [
        { id: 1, name: '', age: 1 },
        { id: '', name: '' },
        { id: '', age: 1 },
      ],
    ],
    ['pick', pick(User, 'id', 'note'), { id: 1 }, [{}, { id: 1, note: 1 }]],
    ['omit', omit(User, 'id'), { name: '' }, [{}, { name: '', note: 1 }]],
    ['partial', partial(User), {}, [{ id: '' }, { id: null }, null]],
    ['required', required(User), { id: 1, name: '', note: '' }, [{ id: 1, name: '' }]],
  ])('%s changes the fields, and keeps exactness', (_, check, passing, failing) => {
    expectVerdicts(check, [passing], failing);
    expect(check({ ...passing, other: 1 })).toBe(isOpen);
  });
});

it('leaves its source as it was, and a replaced field in its place', () => {
  const User = schema(fields);
  expect(
    extend(User, { age: 'integer', id: 'string' })
      .issues({})
      .map(({ path }) => path[0]),
  ).toEqual(['id', 'name', 'age']);
  expect(User({ id: 1, name: '' })).toBe(true);
});

it('keeps the wording of its source', () => {
  expect(messagesOf(pick(message(fields, 'no user'), 'id'), { id: '' })).toEqual(['no user']);
  expect(
    messagesOf(
      omit(
        message(fields, ({ code }) => code),
        'id',
      ),
      {},
    ),
  ).toEqual(['name: missing']);
});

it('takes numbers and symbols for keys', () => {
  const key = Symbol('key');
  expectVerdicts(
    pick({ 1: 'null', [key]: 'null', a: 'null' }, 1, key),
    [{ 1: null, [key]: null }],
    [{ 1: null }, { [key]: null }],
  );
});

it('refuses what is no object, and a key that it does not have', () => {
  for (const [name, derive] of Object.entries({ pick, omit, partial, required, extend: (base) => extend(base, {}) })) {
    for (const base of ['object', optional(fields), anyOf(fields, 'null'), lazy(() => fields)]) {
      expectRefusal(() => derive(base), `${name} takes an object of rules, or the schema of one`);
    }
  }
  expectRefusal(() => pick(fields, 'id', 'nmae'), 'pick: the schema has no field "nmae"');
  expectRefusal(() => omit(fields, ['id']), 'omit: the schema has no field ["id"]');
  expectRefusal(() => extend(fields, 'string'), 'extend takes the new fields as an object of rules');
});

describe('required', () => {
  const anything = () => true;
  it.each([
    'string | undefined',
    'string | nil',
    'non-number',
    anything,
    createKit({ anything }).schema('anything'),
    createKit({ maybe: optional('string') }).schema('maybe'),
    oneOf('a', undefined),
    allOf(anything, 'non-number'),
    lazy(() => optional('string')),
    withDefault('string', 'a'),
    optional(optional('string')),
    nullable(optional('string')),
    transform(annotate(withDefault('string', 'a'), {}), String),
  ])('refuses a missing field that used to pass (%#)', (a) => {
    expect(schema({ a })({})).toBe(true);
    expectVerdicts(required({ a }), [{ a: 'a' }], [{}, { a: undefined }]);
  });

  it('keeps null, and the usual messages', () => {
    const Row = required({
      a: 'string | nil',
      b: optional(nullable({ c: 'string' })),
      d: 'non-empty string',
      e: oneOf(1),
    });
    expect(Row({ a: null, b: null, d: 'a', e: 1 })).toBe(true);
    expect(messagesOf(Row, { a: 1, b: {} })).toEqual([
      'a: expected string | nil, got number',
      'b.c: expected string, got undefined',
      'd: expected non-empty string, got undefined',
      'e: expected 1, got undefined',
    ]);
  });
});

describe('refine', () => {
  const form = { name: 'non-empty string', password: 'string', again: 'string' };
  const match = ({ password, again }) => password === again;
  const options = { path: 'again', message: 'passwords differ' };
  const Signup = refine(form, match, options);

  it('runs once the schema passes, and reports at its path', () => {
    expectVerdicts(
      Signup,
      [{ name: 'a', password: 'x', again: 'x' }],
      [null, { name: 'a', password: 'x', again: 'y' }],
    );
    expect(Signup.issues({ name: 'a', password: 'x', again: 'y' })).toEqual([
      {
        path: ['again'],
        expected: 'a value that passes match()',
        received: 'string',
        message: 'again: passwords differ',
        code: 'refine',
        params: [],
        custom: true,
      },
    ]);
    expect(messagesOf(Signup, { name: '', password: 'x', again: 'y' })).toEqual([
      'name: expected non-empty string, got string',
    ]);
  });

  it('runs once the fields that it needs pass', () => {
    const test = vi.fn(match);
    const Early = refine(annotate(form, {}), test, { ...options, needs: ['password', 'again'] });
    expect(Early.issues({ password: 'x', again: 1 }).map(({ path }) => path)).toEqual([['name'], ['again']]);
    expect(messagesOf(Early, null)).toEqual(['expected object, got null']);
    expect(test).not.toHaveBeenCalled();
    expect(messagesOf(Early, { name: '', password: 'x', again: 'y' })).toEqual([
      'name: expected non-empty string, got string',
      'again: passwords differ',
    ]);
    expect(Early.issues({ name: '', password: 'x', again: 'x' })).toHaveLength(1);
    const Twice = refine(Early, () => false, { needs: [], message: 'never' });
    expect(Twice.issues({ name: '', password: 'x', again: 'y' }).map(({ path }) => path)).toEqual([
      ['name'],
      ['again'],
      [],
    ]);
  });

  it('reports on the whole without a path, and deep down with several keys', () => {
    expect(
      messagesOf(
        refine({}, () => 0),
        {},
      ),
    ).toEqual(['expected a value that passes its refinement, got object']);
    const Order = arrayOf(refine({}, () => false, { path: ['lines', 0] }));
    expect(messagesOf(Order, [{ lines: [1] }])).toEqual([
      '[0].lines[0]: expected a value that passes its refinement, got number',
    ]);
  });

  it('survives extend and exact, and is never dropped', () => {
    const differing = { name: 'a', password: 'x', again: 'y' };
    expect(messagesOf(extend(Signup, { age: 'nil' }), differing)).toEqual(['again: passwords differ']);
    expect(messagesOf(exact(Signup), differing)).toEqual(['again: passwords differ']);
    expectRefusal(
      () => extend(annotate(Signup, {}), { again: 'nil' }),
      'extend cannot replace the field "again": a refinement may rely on it',
    );
    expectRefusal(() => extend({}, Signup), 'extend takes the new fields as an object of rules');
    for (const [name, derive] of Object.entries({ pick, omit, partial, required })) {
      expectRefusal(
        () => derive(message(Signup, 'no')),
        `${name} would lose the schema's refinement: call ${name} first, and refine its result`,
      );
    }
  });

  it.each([
    [['match'], 'The predicate "test" must be a function, got string'],
    [[async () => true], 'The predicate "test" must not be async or a generator'],
    [[match, 'differ'], 'The options must be an object, got string'],
    [[match, { message: 1 }], '"message" must be a string, got number'],
    [[match, { path: ['a', null] }], '"path" must be a key or an array of keys, got array'],
    [[match, { needs: 'again' }], '"needs" must be an array of keys, got string'],
    [[match, { needs: ['agian'] }], 'refine: the schema has no field "agian"'],
  ])('refuses bad arguments (%#)', (args, text) => expectRefusal(() => refine(form, ...args), text));

  it('takes any rule, but needs only for an object', () => {
    expectVerdicts(
      refine(arrayOf('odd'), (list) => list[0] === 1),
      [[1]],
      [[3], null],
    );
    expectRefusal(
      () => refine('array', match, { needs: [] }),
      'refine takes "needs" only with an object of rules, or the schema of one',
    );
  });
});

describe('as checks', () => {
  it('annotate and transform are their rule, and withDefault is optional', () => {
    const [convert, fallback] = [vi.fn(), vi.fn()];
    const Row = schema({
      a: annotate('odd', { title: 'A' }),
      b: transform('odd', convert),
      c: withDefault('odd', fallback),
    });
    const row = Object.freeze({ a: 1, b: 1 });
    expect(Row.assert(row)).toBe(row);
    expect(messagesOf(Row, { c: 2 })).toEqual([
      'a: expected odd, got undefined',
      'b: expected odd, got undefined',
      'c: expected odd, got number',
    ]);
    expect([convert.mock.calls, fallback.mock.calls]).toEqual([[], []]);
  });

  it('a default must pass its rule, which may be one that is not built yet', () => {
    expectRefusal(
      () => withDefault({ port: 'integer', host: 'string' }, { port: '80' }),
      'The default must pass its rule: port: expected integer, got string; host: expected string, got undefined',
    );
    const Node = schema({ next: withDefault(nullable(lazy(() => Node)), { next: null }) });
    expect(Node({})).toBe(true);
  });

  it('refuse bad arguments', () => {
    expectRefusal(() => transform('string', 'trim'), 'The second argument of transform must be a function, got string');
    expect(errorOf(() => transform('string', String, 'strnig')).message).toMatch(/^\[2]: Unknown word/);
    expectRefusal(() => annotate('string', 'a name'), 'The annotations must be an object, got string');
    expectRefusal(
      () => annotate('string', { titel: '' }),
      'Unknown annotation "titel". The annotations are: id, title, description, examples, deprecated, format, readOnly, writeOnly, jsonSchema, meta',
    );
    const kinds = {
      title: 'a string',
      description: 'a string',
      examples: 'an array',
      deprecated: 'a boolean',
      jsonSchema: 'an object',
    };
    for (const [name, kind] of Object.entries(kinds))
      expectRefusal(() => annotate('string', { [name]: 1 }), `"${name}" must be ${kind}, got number`);
  });
});

describe('a schema under a word or a description', () => {
  const kit = createKit({ pair: schema({ low: 'number', high: 'number' }) });

  it('lets refine find the fields that it needs', () => {
    const Pair = kit.refine('pair', ({ low }) => low > 0, { needs: ['low'], path: 'low', message: 'too low' });
    expect(messagesOf(Pair, { low: 0 })).toEqual(['high: expected number, got undefined', 'low: too low']);
  });

  it('keeps its description in exact, and loses it with its fields', () => {
    const Titled = annotate({ id: 'integer' }, { title: 'User' });
    const derived = [exact(Titled), pick(Titled, 'id'), partial(Titled), extend(Titled, {})];
    expect(derived.map((check) => toJsonSchema(check).title)).toEqual(['User', undefined, undefined, undefined]);
  });
});

describe('partial', () => {
  const Size = withDefault('integer', 1);
  const kit = createKit({ size: Size, count: schema('positive integer') });

  it('leaves no default for a JSON Schema to promise, under a word or a wrapper', () => {
    const Patch = kit.partial({ bare: Size, word: 'size', titled: annotate(Size, { title: 'Size' }) });
    expect(toJsonSchema(Patch).properties).toEqual({
      bare: { type: 'integer' },
      word: { type: 'integer' },
      titled: { type: 'integer', title: 'Size' },
    });
  });

  it('keeps the name of a word without a default', () => {
    expect(messagesOf(kit.partial({ n: 'count' }), { n: '' })).toEqual(['n: expected count, got string']);
  });

  it('lets a nullable field be missing too', () => {
    expectVerdicts(partial({ n: nullable('integer') }), [{}, { n: null }, { n: 1 }], [{ n: '' }]);
  });
});

describe('what required says of a missing field', () => {
  const kit = createKit({ user: schema({ id: 'integer' }), port: (value) => value > 0 });

  it.each([
    ['a built-in', 'integer', 'integer'],
    ["a user's word", 'port', 'port'],
    ['a negation', kit.not('nil'), 'not nil'],
    ['a lazy rule', lazy(() => 'integer'), 'integer'],
    ['alternatives', 'integer | string', 'integer | string'],
    ['a word for a schema', 'user', 'user'],
    ['a class', Date, 'Date'],
    ['a RegExp', /a/, 'a string that matches /a/'],
    ['an object', { id: 'integer' }, 'object'],
    ['an array', kit.arrayOf('nil'), 'array'],
    ['a tuple', kit.tupleOf('nil'), 'array of length 1'],
    ['a record', kit.recordOf('string', 'nil'), 'object'],
    ['a Set', kit.setOf('nil'), 'Set'],
    ['a Map', kit.mapOf('nil', 'nil'), 'Map'],
    ['a described rule', annotate(optional('integer'), {}), 'integer'],
  ])('is the usual message for %s', (_, rule, expected) => {
    const Required = kit.required({ field: kit.optional(rule) });
    const text = `expected ${expected}, got undefined`;
    expect(messagesOf(Required, {})).toEqual([`field: ${text}`]);
    for (const options of [{}, { from: 'text' }]) {
      expect(parser(Required, options)['~standard'].validate({}).issues).toMatchObject([{ message: text }]);
    }
  });

  it("is the rule's own message, if it has one", () => {
    const Required = required({ field: optional(lazy(() => message('integer', 'enter a number'))) });
    expect(messagesOf(Required, {})).toEqual(['field: enter a number']);
  });

  it('is "defined" where a predicate throws on undefined', () => {
    const Required = required({ field: optional((text) => text.length > 0) });
    expect(messagesOf(Required, {})).toEqual(['field: expected defined, got undefined']);
    expect(parser(Required).safeParse({}).issues).toMatchObject([{ expected: 'defined' }]);
  });

  it('is "defined" where the rule itself passes undefined, and any other failure is still the rule\'s', () => {
    const Required = required({ field: anyOf('nil', { id: 'integer' }) });
    expect(messagesOf(Required, {})).toEqual(['field: expected defined, got undefined']);
    expect(messagesOf(Required, { field: {} })).toEqual(['field.id: expected integer, got undefined']);
  });
});

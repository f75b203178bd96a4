import { createKit, isx, isInRange, isString, pwn } from 'typekit';
import {
  allOf,
  anyOf,
  arrayOf,
  exact,
  lazy,
  mapOf,
  message,
  not,
  nullable,
  oneOf,
  optional,
  recordOf,
  schema,
  setOf,
  tupleOf,
} from 'typekit/schema';
import { describe, expect, it, vi } from 'vitest';
import { foreign, sample } from '../support/realms.js';
import { errorOf, expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

const shape = anyOf({ kind: oneOf('circle'), radius: 'number' }, { kind: oneOf('square'), side: 'number' }, 'null');
function Legacy() {}
Legacy.prototype.method = () => {};

// A check, values that pass it, and values that fail it with their messages.
it.each([
  [
    'an object',
    schema({ a: 'string' }),
    [{ a: '', b: 1 }, { b: 1, a: '' }, foreign('{ a: "" }')],
    [
      [null, 'expected object, got null'],
      [[], 'expected object, got array'],
      [{}, 'a: expected string, got undefined'],
    ],
  ],
  ['a class', schema(Date), [new Date(), foreign('new Date')], [[0, 'expected Date, got number']]],
  ['an ES5 class', schema(Legacy), [new Legacy()], [[{}, 'expected Legacy, got object']]],
  [
    'a wrapper class',
    tupleOf(String, Number, Boolean, BigInt, Symbol),
    [['', 0, false, 0n, Symbol()]],
    [[[Object(''), NaN, false, 0n, Symbol()], '[0]: expected string, got String', '[1]: expected number, got NaN']],
  ],
  ['a built-in', schema(isString), [''], [[1, 'expected string, got number']]],
  ['a named predicate', schema(function Adult(age) { return age >= 18; }), [18], [[17, 'expected a value that passes Adult(), got number']]], // prettier-ignore
  [
    'an anonymous predicate',
    schema((value) => value),
    [1],
    [[0, 'expected a value that passes its predicate, got number']],
  ],
  [
    'optional',
    optional({ a: 'string' }),
    [undefined],
    [
      [null, 'expected object, got null'],
      [{}, 'a: expected string, got undefined'],
    ],
  ],
  ['nullable', nullable('string'), [null, ''], [[undefined, 'expected string, got undefined']]],
  ['oneOf', oneOf('a', NaN, 1n, null), ['a', NaN, 1n, null], [['b', 'expected "a" | NaN | 1n | null, got string']]],
  [
    'arrayOf',
    arrayOf('string'),
    [[], ['']],
    [
      [{ length: 0 }, 'expected array, got object'],
      [new Array(1), '[0]: expected string, got undefined'],
      [['', 1, 2], '[1]: expected string, got number', '[2]: expected string, got number'],
    ],
  ],
  [
    'tupleOf',
    tupleOf('string', 'nil'),
    [['', null]],
    [
      [[''], 'expected array of length 2, got array'],
      [['', null, null], 'expected array of length 2, got array'],
    ],
  ],
  [
    'recordOf',
    recordOf('integerString', 'boolean'),
    [{}, { 1: true, [Symbol()]: 1 }, Object.create({ a: 1 })],
    [
      [[], 'expected object, got array'],
      [{ a: 1 }, 'a: expected integerString as a key, got string', 'a: expected boolean, got number'],
    ],
  ],
  [
    'setOf',
    setOf('odd'),
    [new Set([1]), foreign('new Set')],
    [
      [[1], 'expected Set, got array'],
      [new Set([1, 2]), '[1]: expected odd, got number'],
    ],
  ],
  [
    'mapOf',
    mapOf('string', 'odd'),
    [new Map([['a', 1]])],
    [
      [{}, 'expected Map, got object'],
      [
        new Map([
          ['a', 2],
          [{}, 1],
        ]),
        'a: expected odd, got number',
        '[1]: expected string as a key, got object',
      ],
    ],
  ],
  [
    'allOf',
    allOf('string', (text) => text.startsWith('a'), isx.curry.lengthInRange(1, 2)),
    ['ab'],
    [
      [1, 'expected string, got number'],
      ['abc', 'expected lengthInRange(1, 2), got string'],
    ],
  ],
  [
    'anyOf',
    anyOf(
      'string',
      lazy(() => arrayOf('string')),
    ),
    ['', ['']],
    [
      [1, 'expected string | array, got number'],
      [[1], '[0]: expected string, got number'],
    ],
  ],
  [
    'anyOf objects',
    shape,
    [null, { kind: 'square', side: 1 }],
    [
      [1, 'expected object | null, got number'],
      [{ kind: 'square' }, 'side: expected number, got undefined'],
      [{ kind: 'line', side: 1, radius: 1 }, 'kind: expected "circle" | "square", got string'],
    ],
  ],
  ['not', not(optional('string')), [1], [['', 'expected not string | undefined, got string']]],
  [
    'exact',
    exact(schema({ a: 'nil' })),
    [{}, { a: null, [Symbol()]: 1 }],
    [
      [1, 'expected object, got number'],
      [{ a: 1, b: 1 }, 'a: expected nil, got number', 'b: expected no such key, got number'],
    ],
  ],
  [
    'message',
    schema({ user: message({ a: 'string' }, 'who are you?') }),
    [{ user: { a: '' } }],
    [[{ user: {} }, 'user: who are you?']],
  ],
])('checks and explains %s', (_, check, accepted, rejected) => {
  expectVerdicts(
    check,
    accepted,
    rejected.map(([value]) => value),
  );
  for (const [value, ...messages] of rejected) expect(messagesOf(check, value)).toEqual(messages);
});

it('gives each failure as data, and lists them one to a line', () => {
  const User = schema({ name: 'non-empty string', tags: arrayOf('string') });
  const error = errorOf(() => User.assert({ name: '', tags: ['a', 'b', 3] }));
  expect(error.issues[1]).toEqual({
    path: ['tags', 2],
    code: 'string',
    params: [],
    expected: 'string',
    received: 'number',
    message: 'tags[2]: expected string, got number',
  });
  expect(error.message).toBe('name: expected non-empty string, got string\ntags[2]: expected string, got number');
});

describe('fields', () => {
  it("tells another realm's Object.prototype from any other end of a chain", () => {
    const admin = schema({ admin: 'boolean' });
    const heirOf = (members) => Object.create(Object.assign(Object.create(null), { admin: true }, members));
    const lookAlikes = [{}, { constructor: Object }, { constructor: function Object() {} }].map(heirOf);
    const heirOfFunction = foreign('Function.prototype.admin = true, Object.create(Function.prototype)');
    const polluted = ['{}', 'new (class User {})()'].map((code) => foreign(`Object.prototype.admin = true, ${code}`));
    expectVerdicts(admin, [...lookAlikes, heirOfFunction], polluted);
  });

  it("reads a class's getter, and nothing from Object.prototype", () => {
    expect(schema({ size: 'zero' })(new Map())).toBe(true);
    expect(schema({ a: 'zero' })(Object.create({ a: 0 }))).toBe(true);
    const missing = schema({ constructor: 'undefined', ['__proto__']: 'undefined', toString: 'undefined' });
    expectVerdicts(missing, [{}, foreign('{}')], [JSON.parse('{"__proto__":1}'), { constructor: 1 }]);
    expect(schema({ admin: 'boolean' })(foreign('Object.prototype.admin = true, {}'))).toBe(false);
    expect(messagesOf(exact({}), JSON.parse('{"__proto__":1}'))).toEqual([
      '__proto__: expected no such key, got number',
    ]);
  });

  it('fails on data that throws, without throwing', () => {
    const unreadable = Object.defineProperty([], 0, { get: () => JSON.parse('') });
    expect(messagesOf(schema({ length: not('nil') }), sample('a throwing getter'))).toEqual([
      'length: expected not nil, got a getter that throws',
    ]);
    expect(messagesOf(arrayOf(not('nil')), unreadable)).toEqual(['[0]: expected not nil, got a getter that throws']);
    const checks = [
      schema({ a: not('string') }),
      exact({}),
      recordOf('string', 'nil'),
      arrayOf('nil'),
      tupleOf(),
      setOf('nil'),
      mapOf('nil', 'nil'),
    ];
    for (const check of checks) expectVerdicts(check, [], [sample('a revoked Proxy'), sample('throwing traps')]);
    expect(setOf('nil')(Object.create(Set.prototype))).toBe(false);
  });

  it("lets a predicate's exception through every combinator", () => {
    const boom = new RangeError('boom');
    const faulty = () => { throw boom; }; // prettier-ignore
    const cases = [
      [schema({ a: faulty }), { a: 1 }],
      [schema({ a: faulty }), {}],
      [arrayOf(faulty), [1]],
      [setOf(faulty), new Set([1])],
      [mapOf(faulty, faulty), new Map([[1, 1]])],
      [recordOf(faulty, faulty), { a: 1 }],
      [lazy(() => faulty), 1],
    ];
    for (const [check, value] of cases) expect(errorOf(() => check(value))).toBe(boom);
  });

  it('stops at the first failure, and changes nothing', () => {
    const later = vi.fn();
    const value = Object.freeze({ a: Object.freeze([1]), b: 1 });
    expect(schema({ a: arrayOf('string'), b: later })(value)).toBe(false);
    expect(later).not.toHaveBeenCalled();
    expect(schema({ a: arrayOf('odd'), c: optional('string') }).assert(value)).toBe(value);
  });
});

it('refuses a malformed rule when it is built, and says where', () => {
  const endless = {};
  endless.self = endless;
  const noRule = 'A rule must be an expression, a function or a plain object of rules, got';
  expectRefusal(
    () => schema({ user: { id: 'interger' } }),
    'user.id: Unknown word "interger". Did you mean "integer"?',
  );
  expectRefusal(() => schema({ tags: ['string'] }), `tags: ${noRule} array`);
  expectRefusal(() => tupleOf('string', 5), `[1]: ${noRule} number`);
  expectRefusal(() => optional(), `${noRule} undefined`);
  expectRefusal(() => schema({ id: async () => true }), 'id: The predicate "id" must not be async or a generator');
  expectRefusal(() => schema({ age: isInRange }), 'age: The predicate takes parameters: give them with curry');
  expectRefusal(() => schema(endless), 'self: A rule contains itself: use lazy');
  expectRefusal(() => exact('object'), 'exact takes an object of rules, or the schema of one');
  expectRefusal(() => oneOf(['a', 'b']), 'Each argument of oneOf must be a primitive, got array');
  expectRefusal(() => lazy('string'), 'The argument of lazy must be a function, got string');
  expectRefusal(() => message('string'), 'The message must be a string, got undefined');
  for (const [name, combinator] of Object.entries({ oneOf, allOf, anyOf }))
    expectRefusal(combinator, `${name} needs at least one argument`);
});

it('refuses an argument too many, which would go unchecked', () => {
  const advice = 'Join rules with allOf or anyOf';
  expectRefusal(() => arrayOf('string', 'number'), `Too many arguments: expected 1, got 2. ${advice}`);
  expectRefusal(() => arrayOf('string', 3), `Too many arguments: expected 1, got 2. ${advice}`);
  expectRefusal(() => mapOf('string', 'number', 'nil'), `Too many arguments: expected 2, got 3. ${advice}`);
  expect(['string', 'number'].map(schema).map((check) => check(1))).toEqual([false, true]);
});

it("takes a facade's own function as the word that it is", () => {
  expect(schema({ a: pwn.not.nil }).issues({})[0].message).toBe('a: expected not nil, got undefined');
  const kit = createKit({ seven: (value) => value === 7, above: (value, low) => value > low });
  expect(schema({ a: kit.isx.seven }).issues({ a: 1 })[0].message).toBe('a: expected seven, got number');
  for (const rule of [kit.isx.above, kit.pwn.not.above, isx.not.inRange]) {
    expectRefusal(() => schema({ a: rule }), 'a: The predicate takes parameters: give them with curry');
  }
});

it("refuses a built-in's wrong parameters when it is curried", () => {
  expectRefusal(() => isx.curry.inRange('1', 9), 'inRange: each bound must be a number, got string');
  expectRefusal(() => isx.curry.matches('a'), 'matches: the pattern must be a RegExp, got string');
  expectRefusal(() => isx.curry.hasKeys(['a', null]), 'hasKey: the key must be a property key, got null');
  const spy = vi.fn((value, low) => value > low);
  createKit({ above: spy }).isx.curry.above(1);
  pwn.curry.inArray([1], spy);
  expect(spy).not.toHaveBeenCalled();
});

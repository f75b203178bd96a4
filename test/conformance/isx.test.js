import { arrayOf, createKit, schema } from 'typekit';
import isx, * as named from 'typekit/isx';
import * as numbers from 'typekit/isx/number';
import * as objects from 'typekit/isx/object';
import * as strings from 'typekit/isx/string';
import { describe, expect, it, vi } from 'vitest';
import { foreign, sample } from '../support/realms.js';
import { expectCalls, expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

const SPELLINGS = { nan: 'isNaN', finite: 'isFiniteNumber', bigint: 'isBigInt', regexp: 'isRegExp' };
const errors = (...args) => isx.match(...args).errors;
const fieldTest = (rule) => (value) => isx.match({ value }, { value: rule }).valid;

/** Each row holds for the static call, the fluent call and the named export. */
function checks(rows) {
  it.each(rows)('%s', (word, accepted, rejected) => {
    const exported = named[SPELLINGS[word] ?? `is${word[0].toUpperCase()}${word.slice(1)}`];
    for (const test of [isx[word], (value) => isx(value)[word](), exported]) expectVerdicts(test, accepted, rejected);
  });
}

describe('documented', () => {
  checks([
    ['string', ['hello'], [1]],
    ['number', [123, 42], [NaN]],
    ['boolean', [false], [0]],
    ['symbol', [Symbol()], ['a']],
    ['bigint', [1n], [1]],
    ['primitive', [1, null], [{}, () => {}]],
    ['integer', [10], [1.5]],
    ['float', [1.5], [1]],
    ['odd', [3], [4]],
    ['even', [4], [3]],
    ['nan', [NaN], ['a']],
    ['positive', [1], [0]],
    ['negative', [-1], [0]],
    ['finite', [1], [Infinity]],
    ['infinite', [Infinity], [1]],
    ['safeInteger', [42], [2 ** 53]],
    ['zero', [0], [1]],
    ['object', [{}, []], [null, () => {}]],
    ['plainObject', [{}, Object.create(null)], [new (class {})()]],
    ['array', [[1, 2, 3]], [{}]],
    ['map', [new Map()], [new Set()]],
    ['set', [new Set()], [new Map()]],
    ['date', [new Date()], [0]],
    ['regexp', [/a/], ['a']],
    ['error', [new TypeError()], [{}]],
    ['promise', [Promise.resolve()], [{}]],
    ['iterable', [[], 'a'], [{}]],
    ['function', [() => {}], [{}]],
    ['asyncFunction', [async () => {}], [() => {}]],
    ['generatorFunction', [function* () {}], [() => {}]],
    ['nil', [null, undefined], [0]],
    ['null', [null], [undefined]],
    ['undefined', [undefined], [null]],
    ['defined', [null], [undefined]],
    ['truthy', [1], [0]],
    ['falsy', [0], [1]],
    ['empty', [[], '', {}, new Map()], [[1, 2]]],
    ['notEmpty', [[1, 2]], [[]]],
  ]);

  it('names the type', () => {
    const values = ['hello', 42, NaN, [], {}, new Date(), new Map(), null];
    expect(values.map(isx.type).join(' ')).toBe('string number nan array object date map null');
    expect(isx([]).type()).toBe('array');
  });

  it('checks keys and deep equality', () => {
    expectCalls(
      isx.hasKey,
      [[{ key: 1 }, 'key']],
      [
        [Object.create({ key: 1 }), 'key'],
        [null, 'key'],
      ],
    );
    expectCalls(isx.hasKeys, [[{ a: 1, b: 2 }, ['a', 'b']]], [[{ a: 1 }, ['a', 'b']]]);
    expectCalls(
      isx.deepEqual,
      [
        [
          { a: 1, b: [2, 3] },
          { a: 1, b: [2, 3] },
        ],
        [new Date('2024'), new Date('2024')],
        [NaN, NaN],
      ],
      [[new Date(0), new Date(1)]],
    );
  });

  it('asserts', () => {
    expect(isx.assert.string('hello')).toBe('hello');
    expectRefusal(() => isx.assert.string(42), 'expected string, got number');
    expectRefusal(() => isx.assert.integer(1.5), 'expected integer, got number');
  });

  it('matches type names, classes, validators and nested schemas', () => {
    expect(isx.match({ id: 1, name: 'a', active: true }, { id: 'number', name: 'string', active: 'boolean' })).toEqual({
      valid: true,
      errors: [],
    });
    expect(errors({ user: { id: 1, name: 'a' } }, { user: { id: 'number', name: 'string' } }, { deep: true })).toEqual(
      [],
    );
    expectVerdicts(fieldTest(Date), [new Date(), foreign('new Date')], [0]);
    expectVerdicts(
      fieldTest((age) => age >= 18),
      [25],
      [17],
    );
  });

  it('makes a validator', () => {
    const validateUser = isx.schema({ id: 'number', name: 'string' });
    expect(validateUser({ id: 1, name: 'Alice' })).toEqual({ valid: true, errors: [] });
    expect(validateUser({ id: 'oops' })).toEqual({
      valid: false,
      errors: ['"id": expected number, got string', '"name": expected string, got undefined'],
    });
  });

  it('extends every way to call it, a validator that was made earlier too', () => {
    const validate = isx.schema({ field: 'email' });
    isx.extend('email', (value) => typeof value === 'string' && /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(value));
    const tests = [isx.email, (value) => isx(value).email(), fieldTest('email'), (field) => validate({ field }).valid];
    for (const test of tests) expectVerdicts(test, ['a@example.com'], ['bad']);
    expect(isx.assert.email('a@example.com')).toBe('a@example.com');
  });

  it('stops at the first failure in strict mode', () => {
    const later = vi.fn();
    expect(isx.strict(true)).toBe(isx);
    expect(errors({}, { a: 'string', b: later })).toHaveLength(1);
    expect(later).not.toHaveBeenCalled();
    isx.strict(false);
    expect(errors({}, { a: 'string', b: later })).toHaveLength(2);
    expect(errors({}, { a: 'string', b: later }, { strict: true })).toHaveLength(1);
  });

  it('has sub-paths', () => {
    expect([numbers.isOdd, numbers.isEven, objects.isPlainObject, objects.isDate, strings.isString]).toEqual([
      isx.odd,
      isx.even,
      isx.plainObject,
      isx.date,
      isx.string,
    ]);
    expect([named.typeOf, named.deepEqual, named.match, named.schema, named.hasKey, named.hasKeys]).toEqual([
      isx.type,
      isx.deepEqual,
      isx.match,
      isx.schema,
      isx.hasKey,
      isx.hasKeys,
    ]);
  });
});

describe('kept', () => {
  checks([
    ['weakMap', [new WeakMap()], [new Map()]],
    ['weakSet', [new WeakSet()], [new Set()]],
    ['date', [], [new Date(NaN)]],
    ['promise', [{ then() {} }], [{ then: 1 }]],
    ['empty', [null, undefined, new Date(), new (class {})()], [0, false, () => {}, new Set([1])]],
    ['integer', [], [Infinity]],
    ['float', [], [Infinity]],
  ]);

  it('names built-in tags', () => {
    const values = [
      new WeakMap(),
      Promise.resolve(),
      new TypeError(),
      Buffer.alloc(1),
      new (class Foo {})(),
      Object('a'),
      Object(1),
      Math,
      sample('arguments'),
      new URL('a:b'),
    ];
    expect(values.map(isx.type).join(' ')).toBe(
      'weakmap promise error uint8array object string number math arguments url',
    );
    expect(['a key that says Map', 'a getter that says Map', 'a class named Map'].map(sample).map(isx.type)).toEqual([
      'object',
      'object',
      'object',
    ]);
  });

  it('lets extend replace a built-in, in isx alone', () => {
    const kit = createKit();
    kit.isx.extend('string', (value) => value === 1);
    expect([
      kit.isx.string(1),
      kit.isx(1).not.string(),
      kit.isx.match({ a: 1 }, { a: 'string' }).valid,
      kit.pwn.string(1),
    ]).toEqual([true, false, true, false]);
    expectRefusal(() => isx.extend('broken', 'a'), 'The predicate "broken" must be a function, got string');
  });

  it('words its errors as the original does', () => {
    const shape = { id: 'number', age: (age) => age > 0, at: Date, user: { home: { zip: 'string' } } };
    expect(errors({ id: '1', user: { home: { zip: NaN } } }, shape, { deep: true })).toEqual([
      '"id": expected number, got string',
      '"age": failed custom validator',
      '"at": expected instance of Date',
      'user.home."zip": expected string, got nan',
    ]);
  });

  it('takes wrapper classes for primitives, and other rules for literals', () => {
    for (const value of ['a', 1, false, 1n])
      expectVerdicts(fieldTest(value.constructor), [value, Object(value)], [null]);
    expectVerdicts(fieldTest(5), [5], ['5']);
    expectVerdicts(fieldTest({ id: 'number' }), [{ id: 'number' }], [{ id: 1 }]);
    expect(errors({ a: [1] }, { a: [1], b: null }, { deep: true })).toEqual([
      '"b": expected a value equal to null, got undefined',
    ]);
  });

  it('finds every field of null undefined', () => {
    expect(errors(null, { a: 'undefined', b: 'string' })).toEqual(['"b": expected string, got undefined']);
  });
});

describe('fixed', () => {
  it('takes a string for an expression, in which a type name keeps its meaning', () => {
    expectVerdicts(fieldTest('object'), [{}, new (class {})()], [[], new Date()]);
    expectVerdicts(fieldTest('positive integer | weakmap'), [1, new WeakMap()], [0]);
    expectVerdicts(fieldTest('date'), [new Date(NaN)], []);
    expectVerdicts(fieldTest('map iterator'), [new Map().keys()], [new Map()]);
    for (const typo of ['strnig', 'non-strnig', 'string | strnig', 'string |', 'constructor'])
      expectVerdicts(fieldTest(typo), [], ['a']);
  });

  it('calls a validator written with function, and still passes its instances', () => {
    function Adult(age) {
      return age >= 18;
    }
    expectVerdicts(fieldTest(Adult), [20, new Adult()], [17]);
  });

  it('nests a validator or a check', () => {
    const user = isx.schema({ id: 'number' });
    expect(errors({ user: { id: 'a' }, tags: [1] }, { user, tags: arrayOf('string') })).toEqual([
      'user."id": expected number, got string',
      'tags."0": expected string, got number',
    ]);
    expect(messagesOf(schema({ user }), { user: { id: 'a' } })).toEqual(['user.id: expected number, got string']);
  });

  it('ignores only prototypes and symbol keys in deepEqual', () => {
    const [left, right] = [{}, {}].map((object) => Object.assign(object, { self: object }));
    expectCalls(
      isx.deepEqual,
      [
        [left, right],
        [
          new (class {
            a = 1;
          })(),
          { a: 1 },
        ],
        [{ [Symbol()]: 1 }, {}],
        [new Set([new (class {})()]), new Set([{}])],
      ],
      [
        [{}, []],
        [() => {}, () => {}],
        [new Date(), {}],
        [new Set([1]), new Set([2])],
        [new Error('a'), new Error('b')],
      ],
    );
  });

  it('passes arguments on', () => {
    expect([isx({ a: 1 }).hasKey('a'), isx({ a: 1 }).not.hasKey('b'), isx.assert.deepEqual(1, 1)]).toEqual([
      true,
      true,
      1,
    ]);
  });

  it('refuses a malformed schema', () => {
    const endless = {};
    endless.self = endless;
    expectRefusal(() => isx.match({}, null), 'The schema must be an object, got null');
    expectRefusal(() => isx.schema(endless, { deep: true }), 'The schema contains itself');
    expectRefusal(() => isx.schema({ a: async () => true }), 'The predicate "a" must not be async or a generator');
  });
});

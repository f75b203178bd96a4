import { define } from 'typekit';
import isit from 'typekit/isit';
import extend from 'typekit/isit/x';
import { describe, expect, it } from 'vitest';
import { foreign, localSamples, sample } from '../support/realms.js';
import { expectCalls, expectRefusal, expectVerdicts } from '../support/verdicts.js';

const box = Object;
const generator = function* () {};

/** Each row holds for the expression, the curried call and the member. */
function words(rows) {
  it.each(rows)('%s', (names, accepted, rejected) => {
    for (const name of names.split(' ')) {
      for (const test of [(value) => isit(name, value), isit(name), isit[name]])
        expectVerdicts(test, accepted, rejected);
    }
  });
}

describe('documented', () => {
  it('needs every test to pass, and negates one with non- or !', () => {
    expectCalls(
      isit,
      [
        ['non-empty array', [1, 2, 3]],
        ['empty map', new Map()],
        ['positive integer', 1],
        ['array !empty', [1, 2, 3]],
        ['empty non-array', ''],
      ],
      [
        ['non-empty array', []],
        ['positive integer', 1.5],
      ],
    );
    expectVerdicts(isit('non-array object'), [{}], [[]]);
  });

  const empties = [undefined, null, NaN, '', {}, [], new Map(), new Set()];
  const filled = [0, false, () => {}, new Error()];
  const typedArrays = [
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
  ];

  words([
    ['undefined undef', [undefined], [null]],
    ['null', [null], [undefined]],
    ['nil', [undefined, null], [0]],
    ['primitive', [undefined, null, true, 1, 'a', Symbol()], [{}, () => {}]],
    ['scalar', [true, 1, 'a', Symbol()], [undefined, null, {}, () => {}]],
    ['boolean bool', [true, false], ['true', 'false', box(true), box(false)]],
    ['boolish', [true, false, 'true', 'false', box(true), box(false)], [1]],
    ['true', [true, box(true), 'true'], ['false', 1, 'test', []]],
    ['truthy', [true, box(true), 'true', 1, 'test', []], ['false']],
    ['false', [false, box(false), 'false'], [0, '']],
    ['falsey', [false, box(false), 'false', 0, ''], [1]],
    ['empty', empties, [...filled, ' ']],
    ['blank', [...empties, ' \n'], filled],
    ['function', [function () {}, () => {}, generator], [{}]],
    ['generator', [generator], [function () {}, () => {}]],
    ['number', [0, 1.23], [box(1), '1', '1e3', NaN]],
    ['numberish', [0, 1.23, box(1)], ['1', '1e3', NaN]],
    ['numeric', [0, 1.23, box(1), '1', '1e3'], [NaN]],
    ['positive', [Infinity, 123.45, 0], [-0, -123.45, -Infinity]],
    ['negative', [-0, -123.45, -Infinity], [Infinity, 123.45, 0]],
    ['object', [{}, new Date(), []], [() => {}]],
    ['objectbased', [{}, () => {}], [null]],
    ['plain', [{}], [new Date(), []]],
    ['array', [[]], [new Date(), {}]],
    ['arguments args', [sample('arguments')], [[]]],
    ['buffer', [Buffer.alloc(1)], [new Uint8Array(1)]],
    ['collection', [new Map(), new Set(), new WeakMap(), new WeakSet()], [[]]],
    ['iterable', ['a', [], new Set()], [{}, null]],
    ['typedarray', typedArrays.map((Class) => new Class(1)), [[], sample('a DataView')]],
    ['string', ['', 'test'], [box('test')]],
    ['stringish', ['', 'test', box('test')], [1]],
    ['symbol', [Symbol()], ['a']],
  ]);

  it.each(['a', 'an'])('tests classes with %s', (article) => {
    expectCalls(
      isit[article],
      [
        [Date, new Date()],
        ['date', new Date()],
        [Error, new Error()],
        ['error', new Error()],
        [Error, new TypeError()],
        [[TypeError, ReferenceError], new TypeError()],
        ['TypeError ReferenceError', new TypeError()],
        [Date, foreign('new Date')],
      ],
      [
        [Date, {}],
        ['TypeError ReferenceError', new Error()],
        [String, 'a'],
        [[], {}],
        ['', new (class {})()],
      ],
    );
  });

  it('adds tests to an instance of isit/x alone', () => {
    const own = extend({ zero: (value) => value === 0, lucky: (value, unused) => value === 7 && !unused });
    expectCalls(
      own,
      [
        ['negative zero', -0],
        ['non-zero integer', 1],
        ['lucky', 7],
      ],
      [['zero', 1]],
    );
    expectCalls((facade) => facade('lucky', 7), [[own]], [[isit], [extend()]]);
    expect(own.not.lucky(7)).toBe(false);
  });
});

describe('kept', () => {
  it('takes a list of tests, refuses all for an empty one, and curries by count', () => {
    expectCalls(
      isit,
      [
        [['non-empty', 'array'], [1]],
        ['nil', undefined],
      ],
      [
        [['empty', 'array'], [1]],
        ['', {}],
        [' ', new (class {})()],
        [[], 1],
      ],
    );
    expect(isit(['non-empty', 'array'])([1])).toBe(true);
  });

  words([
    ['numeric', ['0x10', 'Infinity', box('1')], ['1px', 1n, [1]]],
    ['integer int', ['0x10', '5', box(5), 5], ['Infinity', '1.5']],
    ['float', ['1.5', box(1.5)], ['1', Infinity]],
    ['finite', ['0x10', box(1)], ['Infinity']],
    ['infinity', ['Infinity', box(-Infinity)], ['1', NaN]],
    ['positive', ['0', 'Infinity', box(1)], ['-0']],
    ['negative', ['-1', '-0', box(-1)], ['0']],
    ['nan', [NaN, box(NaN)], ['a', box(1)]],
    ['true', ['TRUE', box('True')], [' true']],
    ['false boolish', ['FALSE'], ['no', ['false']]],
    [
      'empty',
      [
        new (class {
          length = 0;
        })(),
        new (class {
          size = 0;
        })(),
        Buffer.alloc(0),
      ],
      [new Date(), new (class {})(), function () {}],
    ],
  ]);

  it('negates a built-in class by its name in lower case', () => {
    // A new context has the language's own globals, and no others.
    const isClass = (name) => /^[A-Z]/.test(name) && globalThis[name]?.prototype;
    const ofLanguage = foreign('Object.getOwnPropertyNames(globalThis)').filter(isClass);
    const ofWeb = 'AbortSignal Blob EventTarget FormData Headers HTMLElement ReadableStream URL URLSearchParams'.split(
      ' ',
    );
    expect(ofLanguage).toContain('TypeError');
    for (const name of [...ofLanguage, ...ofWeb]) expect(isit(`non-${name.toLowerCase()}`, null), name).toBe(true);
    expectVerdicts(isit('non-typeerror'), [1, new Error()], [new TypeError()]);
    expectVerdicts(isit('!uint8Clampedarray'), [new Uint8Array()], [new Uint8ClampedArray()]);
  });

  it.each(['typeeror', 'int64array', 'plainobject', 'weaksets'])('refuses to negate %s, which is no class', (word) => {
    expect(() => isit(`non-${word}`, 1)).toThrow(`Unknown word "${word}"`);
  });

  it('takes any other word for a class name', () => {
    class Animal {}
    class Dog extends Animal {}
    expectCalls(
      isit,
      [
        ['dog', new Dog()],
        ['ANIMAL', new Dog()],
        ['Object', new Dog()],
        ['non-Strnig', 'a'],
        ['Map', foreign('new Map')],
      ],
      [
        ['dog', new Animal()],
        ['String', 'a'],
        ['dog', { constructor: Dog }],
      ],
    );
  });

  it('gives the same answers when an override changes nothing', () => {
    const own = extend({ string: isit.string });
    const values = [
      ...localSamples.map(({ value }) => value),
      ...[NaN, 0, 1.5, '', ' ', '1', 'TRUE', 'false', true].map(box),
    ];
    for (const word of Object.keys(isit.not).filter((name) => isit[name].length < 2))
      expect(values.map(own[word]), word).toEqual(values.map(isit[word]));
  });

  it('takes an override into the tests that are built on it', () => {
    const own = extend({ string: Array.isArray, nan: (value) => value === 13, nil: (value) => value === 'none' });
    expectCalls(
      own,
      [
        ['stringish', []],
        ['numeric', ['1']],
        ['empty', 13],
      ],
      [
        ['stringish', 'a'],
        ['number', 13],
        ['iterable', 'none'],
      ],
    );
    expect(extend({ object: () => true }).primitive(1)).toBe(false);
    expect(extend({ pair(value) { return this.array(value); } })('pair', [])).toBe(true); // prettier-ignore
    expect(isit.stringish([])).toBe(false);
  });
});

describe('fixed', () => {
  words([
    ['numeric integer finite positive', ['1'], ['', ' \t', box('')]],
    ['truthy', [1], [0, '', null, undefined]],
    ['empty', [Object.create(null)], [{ length: 0, a: 1 }, { size: 0 }]],
    ['plain', [Object.create(null), { constructor: 1 }, foreign('{}')], [Object.create({})]],
    ['typedarray', [new BigInt64Array(1), new BigUint64Array(1)], []],
    ['generator', [async function* () {}], [async () => {}]],
    ['primitive scalar', [1n], []],
  ]);

  it.each(['name', 'length', 'prototype', 'constructor', '__proto__', 'not', 'a'])(
    'takes %s for a class name',
    (word) => {
      expectVerdicts(isit(word), [new { [word]: class {} }[word]()], [{}, 'text']);
    },
  );

  it('refuses what is no test', () => {
    expectRefusal(() => isit(Date, 1), 'The tests must be a string or an array of strings, got function');
    expectRefusal(() => isit([Symbol()]), 'The tests must be a string or an array of strings, got symbol');
    expectRefusal(() => isit.a({}, 1), 'The class must be a class, a name or a list of them, got object');
    expectRefusal(() => extend(5), 'The tests must be an object, got number');
    expectRefusal(() => extend({ zero: 0 }), 'The predicate "zero" must be a function, got number');
  });
});

describe('added', () => {
  it('accepts by class name or by the catalog', () => {
    expectVerdicts(isit('promise'), [Promise.resolve(), new (class Promise {})()], [{ then() {} }]);
    expectVerdicts(isit('odd'), [3], [2]);
    expectVerdicts(isit('string|positive integer | nil'), ['a', 1, null], [-1]);
  });

  it("prefers a user's definition to a class name", () => {
    const dog = new (class Puppy {})();
    const isPuppy = isit('puppy');
    expect(isPuppy(dog)).toBe(true);
    define('puppy', (value) => value === 'woof');
    expectVerdicts(isPuppy, ['woof'], [dog]);
  });
});

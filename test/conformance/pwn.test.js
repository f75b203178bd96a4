import { createKit } from 'typekit';
import pwn from 'typekit/pwn';
import { describe, expect, it, vi } from 'vitest';
import { foreign, sample } from '../support/realms.js';
import { expectCalls, expectRefusal, expectVerdicts } from '../support/verdicts.js';

const box = Object;
const { MAX_SAFE_INTEGER: MAX, MIN_SAFE_INTEGER: MIN } = Number;
const infinities = [Infinity, -Infinity];
const named = (name) => new { [name]: class {} }[name]();

/** Each row holds for the predicate and, reversed, for its negation. */
function predicates(assertAll, rows) {
  it.each(rows)('%s', (name, accepted, rejected) => {
    assertAll(pwn[name], accepted, rejected);
    assertAll(pwn.not[name], rejected, accepted);
  });
}

describe('documented', () => {
  predicates(expectVerdicts, [
    ['null', [null], [undefined]],
    ['undefined', [undefined], [null]],
    ['exist', [0], [null, undefined]],
    ['nil', [null, undefined], [0]],
    ['number', [0, NaN, ...infinities], ['0', box(0)]],
    [
      'numeral',
      [' 0xFF ', '1e1', '1.1E-1', '-1', '1.1', box(1), box('-1.1')],
      [
        null,
        undefined,
        true,
        false,
        Symbol(0),
        Symbol.for(0),
        { valueOf: () => 0 },
        [0],
        () => 0,
        '',
        'one',
        '1px',
        NaN,
        ...infinities,
      ],
    ],
    ['nan', [NaN], [0, box(NaN), ...infinities, 'one']],
    ['odd', [1], [2, '1', '2', box(1), box(2), NaN, ...infinities]],
    ['even', [2], [1, '1', '2', box(1), box(2), NaN, ...infinities]],
    ['finite', [0], ['0', NaN, ...infinities]],
    ['infinite', infinities, [0, '0', NaN]],
    ['integer', [0, MAX, MIN, MAX + 1, MIN - 1], ['0', box(0), 0.1, NaN, ...infinities]],
    ['safeInteger', [0, MAX, MIN], ['0', box(0), 0.1, NaN, ...infinities, MAX + 1, MIN - 1]],
    ['string', ['lipsum'], [box('lipsum')]],
    ['emptyString', ['', ' ', '\f\n\r\t', '\u0009\u000A\u000B\u000C\u000D\u0020'], ['lipsum']],
    ['boolean', [true, false], [1, 0, box(true), box(false)]],
    [
      'object',
      [box(0), box(''), box(true), {}, [], function () {}],
      [null, undefined, 0, '', true, Symbol(), Symbol.for('is')],
    ],
    [
      'emptyObject',
      [{}, Object.create({ foo: 'bar' }), Object.defineProperty({}, 'foo', { value: 'bar' }), { [Symbol()]: 0 }],
      [{ foo: 'bar' }],
    ],
    ['array', [[]], ['', { length: 1, 0: 'script' }, function () {}]],
    ['arrayLikeObject', [[], { length: 1, 0: 'script' }], ['', function () {}]],
    [
      'primitive',
      [null, undefined, 0, '', true, Symbol(), Symbol.for('is')],
      [box(0), box(''), box(true), {}, [], function () {}],
    ],
    ['date', [new Date()], [0]],
    ['error', [new Error(), new TypeError()], [{}]],
    ['function', [function () {}, () => null, new Function()], [{}]],
    ['map', [new Map()], [{}]],
    ['regexp', [/^/, new RegExp()], ['^']],
    ['set', [new Set()], [[]]],
    ['symbol', [Symbol(), Symbol.for('is')], ['is']],
  ]);

  const deep = { foo: { bar: { baz: 0 } } };
  const pkg = { name: '@pwn/is', access: 'public' };
  const list = [1, 2, 3];
  const nested = () => [1, { foo: [2, [3, 4]], bar: { baz: 5 } }];

  predicates(expectCalls, [
    [
      'substring',
      [
        ['ps', 'lipsum'],
        [['ps'], 'lipsum'],
        ['ps', 'lipsum', 2],
        ['ps', 'lipsum', 3.14],
        ['ps', 'lipsum', -4],
      ],
      [
        ['sp', 'lipsum'],
        ['ps', ['lipsum']],
        ['ps', 'lipsum', 3],
        ['ps', 'lipsum', 6],
        ['ps', 'lipsum', -7],
      ],
    ],
    [
      'prefix',
      [
        ['lip', 'lipsum'],
        [['lip'], 'lipsum'],
      ],
      [
        ['sum', 'lipsum'],
        ['lip', ['lipsum']],
      ],
    ],
    [
      'suffix',
      [
        ['sum', 'lipsum'],
        [['sum'], 'lipsum'],
      ],
      [
        ['lip', 'lipsum'],
        ['sum', ['lipsum']],
      ],
    ],
    [
      'propertyDefined',
      [
        [Object.create({ foo: 'bar' }), 'foo'],
        [deep, 'foo'],
        [deep, 'foo.bar'],
        [deep, 'foo.bar.baz'],
        [{ foo: { bar: 0 } }, 'foo.bar'],
      ],
      [
        [deep, 'foo.qux.baz'],
        [deep, 'foo.bar.baz.qux'],
      ],
    ],
    [
      'conforms',
      [
        [pkg, { name: pwn.exist }],
        [pkg, { name: (value, key, context) => pwn.exist(value) && context.access === 'public' }],
        [pkg, { name: pwn.string, access: pwn.string }, true],
      ],
      [
        [pkg, { description: pwn.string }],
        [pkg, { name: (value) => pwn.string(value) && value.length >= 3 }, true],
      ],
    ],
    [
      'inArray',
      [
        [2, list],
        [2, list, 1],
        [2, list, -2],
        [[2], [1, [2], 3], 0, pwn.deepEqual],
        [[2], [1, [2], 3], pwn.deepEqual],
        [2, list, (value, member) => value === member],
      ],
      [
        [4, list],
        [2, list, 2],
        [2, list, 3],
        [2, list, -4],
        [[2], [1, [2], 3]],
      ],
    ],
    [
      'sameType',
      [
        [0, 0],
        [0, NaN],
      ],
      [
        [0, '0'],
        [0, box(0)],
        [[], {}],
      ],
    ],
    [
      'equal',
      [
        [0, 0],
        [+0, -0],
        [NaN, NaN],
      ],
      [
        [null, undefined],
        [0, '0'],
        [[], []],
        [
          [1, [2, 3]],
          [1, [2, 3]],
        ],
      ],
    ],
    [
      'deepEqual',
      [
        [0, 0],
        [+0, -0],
        [NaN, NaN],
        [
          [1, [2, 3]],
          [1, [2, 3]],
        ],
        [nested(), nested()],
        [Object.create({ foo: 1 }), Object.create({ foo: 2 })],
      ],
      [
        [null, undefined],
        [0, '0'],
      ],
    ],
  ]);

  it("takes a bundle, even with the catalog's names", () => {
    const { pwn, isx } = createKit();
    pwn.use((util, is) => {
      util.addPredicate('positive', (value) => is.number(value) && value >= 0);
      util.addPredicate('negative', (value) => is.number(value) && value < 0);
      util.addPredicate('prime', (value) => [2, 3, 5, 7].includes(value));
    });
    expect([
      pwn.positive(+1),
      pwn.not.positive(-1),
      pwn.negative(-1),
      pwn.not.negative(+1),
      pwn.prime(7),
    ]).not.toContain(false);
    expect([pwn.positive(0), isx.positive(0)]).toEqual([true, false]);
  });
});

describe('kept', () => {
  const add = (name, predicate) => pwn.use((util) => util.addPredicate(name, predicate));

  it('refuses only what the original refuses', () => {
    add('my-name', function () { return this === pwn; }); // prettier-ignore
    expect([pwn['my-name'](), pwn.not['my-name']()]).toEqual([true, false]);
    expectRefusal(() => add('broken', 1), 'The predicate "broken" must be a function, got number');
    expectRefusal(() => add(1, Boolean), 'The name must be a string, got number');
    for (const name of ['not', 'use']) expectRefusal(() => add(name, Boolean), `The name "${name}" is reserved`);
    for (const name of ['nil', 'numeral', 'my-name'])
      expectRefusal(() => add(name, Boolean), `The predicate "${name}" is already defined`);
    expect(pwn.use('no bundle')).toBeUndefined();
  });

  it.each(['assert', 'curry', 'toString', '__proto__', 'then'])('takes %s for a name', (name) => {
    const { pwn } = createKit();
    pwn.use((util) => util.addPredicate(name, (value) => value === 1));
    expect([pwn[name](1), pwn.not[name](1), pwn.nil(null)]).toEqual([true, false, true]);
  });

  predicates(expectVerdicts, [
    ['date', [new Date(NaN)], []],
    ['emptyObject', [[], () => {}], [[1]]],
    ['emptyString', [box(' ')], [[]]],
  ]);

  predicates(expectCalls, [
    [
      'sameType',
      [
        [named('A'), named('A')],
        [{}, Object.create(null)],
        [{}, foreign('{}')],
      ],
      [
        [named('A'), named('B')],
        [null, {}],
      ],
    ],
    [
      'inArray',
      [
        [undefined, [undefined]],
        [1, { length: 1, 0: 1 }],
      ],
      [
        [undefined, new Array(1)],
        ['a', 'abc'],
      ],
    ],
    [
      'substring',
      [
        ['', 'a'],
        ['a', box('a')],
      ],
      [['', '']],
    ],
    [
      'prefix',
      [
        ['a', box('ab')],
        ['', ''],
      ],
      [],
    ],
    ['suffix', [['b', box('ab')]], []],
    [
      'conforms',
      [[{}, { a: 'no function' }]],
      [
        [Object.create({ a: 1 }), { a: () => true }],
        [null, {}],
        [{}, null],
      ],
    ],
    [
      'propertyDefined',
      [
        [[[0]], 0],
        [{ a: undefined }, ['a']],
      ],
      [['abc', 'length']],
    ],
    [
      'deepEqual',
      [
        [new Date(0), new Date(1)],
        [new Map([[1, 2]]), new Map()],
        [Object.create(null), {}],
        [{ [Symbol()]: 1 }, {}],
      ],
      [
        [named('A'), {}],
        [new Uint8Array([1]), new Uint8Array([2])],
      ],
    ],
  ]);

  it('gives a validator the value, its key and the object', () => {
    const validator = vi.fn();
    pwn.conforms({ a: 1 }, { a: validator });
    expect(validator.mock.calls).toEqual([[1, 'a', { a: 1 }]]);
  });
});

describe('fixed', () => {
  predicates(expectVerdicts, [
    ['odd', [-1], []],
    ['function', [async () => {}, function* () {}], []],
    ['primitive', [1n], []],
    ['arrayLikeObject', [{ length: 0 }, { length: MAX }], [{ length: -1 }, { length: MAX + 1 }]],
    ...[Map, Set, Date, RegExp, Error].map((Class) => [
      Class.name.toLowerCase(),
      [new (class extends Class {})()],
      [named(Class.name)],
    ]),
  ]);

  predicates(expectCalls, [
    [
      'deepEqual',
      [
        [1n, 1n],
        [sample('a cycle'), structuredClone(sample('a cycle'))],
      ],
      [
        [1n, 2n],
        [() => {}, () => {}],
      ],
    ],
    [
      'propertyDefined',
      [[{ a: { '': { b: 1 } } }, 'a..b']],
      [
        [{ a: {} }, 'a..b'],
        [{}, ''],
      ],
    ],
  ]);
});

it('refuses a misspelt validator in conforms, which would check nothing', () => {
  expect(() => pwn.conforms({ id: 5 }, { id: pwn.strnig })).toThrow(
    new TypeError('The validator for "id" is undefined'),
  );
});

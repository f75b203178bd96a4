import { createKit } from 'typekit';
import is from 'typekit/is';
import { describe, expect, it } from 'vitest';
import { foreign } from '../support/realms.js';
import { expectCalls, expectRefusal, expectVerdicts } from '../support/verdicts.js';

const string = { string: true };
const Something = class {};

/** Each row holds for the fluent call, its negation and the static call. */
function methods(rows) {
  it.each(rows)('%s(%j)', (name, params, accepted, rejected) => {
    expectVerdicts((value) => is(value)[name](...params), accepted, rejected);
    expectVerdicts((value) => is(value).not[name](...params), rejected, accepted);
    expectVerdicts((value) => is[name](value, ...params), accepted, rejected);
  });
}

describe('documented', () => {
  const child = Object.assign(Object.create({ one: 1 }), { tow: 2 });

  methods([
    ['array', [], [['A'], []], ['[1]']],
    ['array', [string], ['[1]', '[1, 2]'], ['{}', '[']],
    ['array', [{ empty: false }], [[0]], [[]]],
    ['array', [{ string: true, empty: false }], ['[0]'], ['[ ]']],
    ['boolean', [], [true], ['false']],
    ['boolean', [string], ['false', 'true'], ['yes']],
    ['empty', [], ['', [], {}], ['[]', ' ', [0], { a: 1 }]],
    ['empty', [string], ['[]', '{ /* none */ }', ''], ['[0]', 'text']],
    ['function', [], [function () {}, () => {}], [{}]],
    ['in', ['a b c'], ['b'], ['d']],
    ['in', [[1, 'a', true]], ['a'], ['b']],
    ['in', [child], ['one', 'tow'], ['three']],
    ['in', [child, { mode: 'own' }], ['tow'], ['one']],
    ['nan', [], ['a', NaN], ['1', null]],
    ['nan', [{ strict: true }], [NaN], ['a']],
    ['null', [], [null], ['null']],
    ['null', [string], ['null'], ['undefined']],
    ['number', [], [1], ['2']],
    ['number', [string], ['2'], ['two']],
    ['object', [], [{ a: 1 }, {}], ['{a: 1}', [], null]],
    ['object', [string], ['{a: 1}', '{"a": "1"}'], ['[]']],
    ['object', [{ empty: false }], [{ a: 1 }], [{}]],
    ['oftype', ['string'], ['value', '1'], [1]],
    ['oftype', ['boolean'], [true], ['true']],
    ['oftype', ['number', string], ['1', 1], ['a']],
    ['regexp', [], [/[a-z]/g, new RegExp(/0-9/, 'g')], ['/a/']],
    ['representation', ['[object Null]'], [null], [[12]]],
    ['representation', ['[object Boolean]'], [true], [1]],
    ['string', [], ['value', '', '{a: 1}'], [1]],
    ['string', [{ empty: false }], ['a'], ['']],
    ['symbol', [], [Symbol()], ['a']],
    ['undefined', [], [undefined], ['undefined']],
    ['undefined', [string], ['undefined'], ['null']],
  ]);

  it('keeps the value, and gives its representation', () => {
    expect(is(child).actual).toBe(child);
    expect(is().undefined()).toBe(true);
    expect([is('AB').representation(), is.representation(null)]).toEqual(['[object String]', '[object Null]']);
  });

  it('names the specific type', () => {
    const values = [[], '[]', {}, '{}', 1, '2', true, 'false', 'something', /[0-9]/g];
    expect(values.map((value) => is.type(value)).join(' ')).toBe(
      'array array object object number number boolean boolean string regexp',
    );
    expectCalls(
      is.type,
      [
        ['[1]', 'array'],
        ['{a: 1}', 'object'],
        ['{a: 1}', 'string'],
        [Symbol(), 'symbol'],
      ],
      [['a', 'array']],
    );
  });

  it('compares typeof', () => {
    expectCalls(
      is.typeOf,
      [
        [['a'], 'object'],
        [{ a: 0 }, 'object'],
        [null, 'object'],
        ['xyz', 'string'],
        [0, 'number'],
        [false, 'boolean'],
      ],
      [['0', 'number']],
    );
  });

  it('extends the wrapper', () => {
    is.extend({
      uppercase() {
        return this.actual.split('').every((letter) => letter.match(/[A-Z]/));
      },
    });
    expect([is('WORD').uppercase(), is('Word').uppercase(), is('Word').not.uppercase()]).toEqual([true, false, true]);
  });
});

describe('kept', () => {
  methods([
    ['object', [string], ["{a: 'b', /* c */ d: [1,],} // e"], ['{a}', '{a: 1} x']],
    ['number', [], [NaN], [1n]],
    [
      'in',
      [
        new (class {
          key = 1;
        })(),
      ],
      ['key'],
      ['other'],
    ],
    ['in', [new Map([['size', 1]])], [], ['size']],
    ['in', [new Set(['a'])], [], ['a']],
    ['eq', [[1, 'a']], [1, '1', 'a'], [2, Object.create(null)]],
    ['eq', [[1], { strict: true }], [1], ['1']],
  ]);

  it('is a constructor', () => {
    expect(new is(1).number()).toBe(true);
    expectVerdicts((value) => value instanceof is, [is(1), new is(1)], [{}]);
  });

  it('names what a string spells', () => {
    const values = [
      '0x10',
      'Infinity',
      'null',
      'undefined',
      'TRUE',
      'NaN',
      '',
      NaN,
      1n,
      new Map(),
      new Something(),
      foreign('{}'),
    ];
    expect(values.map((value) => is.type(value)).join(' ')).toBe(
      'number number null undefined string string string unknown unknown unknown object object',
    );
    expect([is.type('1', { string: false }), is.type('1', undefined, { string: false })]).toEqual(['string', 'string']);
    expect(is.type('1', 'number', { string: false })).toBe(false);
  });

  it('refuses a malformed argument', () => {
    for (const refused of [() => is.type(1, 'integer'), () => is(1).oftype('integer'), () => is.typeOf(1, 'integer')]) {
      expect(refused).toThrow(/^Unknown type "integer". The types are: .*number/);
    }
    expectRefusal(() => is.type(1, 5), 'The expected type must be a string, got number');
    expectRefusal(() => is(1).empty(), 'The value for empty must be a string, an array or an object, got number');
    expectRefusal(
      () => is(new Map()).not.empty(),
      'The value for empty must be a string, an array or an object, got Map',
    );
    expectRefusal(() => is(1).eq(1), 'The values for eq must be an array, got number');
  });

  it('gives a plugin the wrapper and its arguments', () => {
    is.extend({ longerThan(length) { return this.string() && this.actual.length > length; } }); // prettier-ignore
    expect([is('abc').longerThan(2), is('abc').not.longerThan(3), is(5).longerThan(0)]).toEqual([true, true, false]);
  });

  it('lets a plugin override a method, and build on the static one', () => {
    const kit = createKit();
    kit.is.extend({ array() { return kit.is.array(this.actual) && this.actual.length > 1; }, assert: () => true }); // prettier-ignore
    expect([kit.is([1]).array(), kit.is([1, 2]).array(), kit.isx([1]).array(), kit.is(1).assert()]).toEqual([
      false,
      true,
      true,
      true,
    ]);
  });

  it('adds none of the plugins when one is refused', () => {
    expectRefusal(
      () => is.extend({ fine: () => true, broken: 5 }),
      'The predicate "broken" must be a function, got number',
    );
    expectRefusal(() => is.extend({ fine: () => true, actual: () => true }), 'The name "actual" is reserved');
    expectRefusal(() => is.extend(null), 'The plugins must be an object, got null');
    expect(is.fine).toBeUndefined();
  });
});

describe('fixed', () => {
  methods([
    ['object', [], [Object.create(null)], [new Something()]],
    ['function', [], [async () => {}, function* () {}], []],
    ['number', [string], [], [new Date(), ' ', '']],
    ['nan', [], [Symbol(), Object.create(null)], [1n]],
    ['string', [{}], [''], []],
  ]);

  it('names async functions, and no Date a number', () => {
    expect([async () => {}, new Date(), ' '].map((value) => is.type(value))).toEqual(['function', 'unknown', 'string']);
  });
});

import { CheckError, createKit, isx, pwn, recordOf, schema } from 'typekit';
import { expect, it } from 'vitest';
import { foreign, sample } from '../support/realms.js';
import { errorOf, messagesOf } from '../support/verdicts.js';

const messageOf = (action) => errorOf(action).message;

it.each([
  ['NaN', NaN],
  ['null', null],
  ['undefined', undefined],
  ['string', 'secret'],
  ['bigint', 1n],
  ['function', class Secret {}],
  ['array', foreign('[]')],
  ['Date', foreign('new Date')],
  ['Money', new (class Money {})()],
  ['object', new (class {})()],
  [
    'object',
    new (class {
      static name = 5;
    })(),
  ],
  ['object', Object.create(null)],
  ['object', { constructor: { name: 'secret' } }],
])('names %s', (name, value) => {
  expect(messageOf(() => isx.assert.number(value))).toBe(`expected number, got ${name}`);
});

it('names the parameters of a curried check', () => {
  const anything = createKit().define('anything', () => false);
  const params = [
    'a"',
    1,
    1n,
    null,
    Symbol('s'),
    /a/g,
    Date,
    [() => {}][0],
    ['a', [1]],
    new Map(),
    sample('a revoked function'),
  ];
  expect(anything.curry(...params).issues(0)[0].expected).toBe(
    'anything("a\\"", 1, 1n, null, Symbol(s), /a/g, Date, function, ["a", array], Map, function)',
  );
});

it('keeps what may be secret out of a direct assertion', () => {
  expect(messageOf(() => isx.assert.inRange(0, 1, 9))).toBe('expected inRange(1, 9), got number');
  expect(messageOf(() => isx.assert.equal('typed', 'password'))).toBe('expected equal(string), got string');
  expect(messageOf(() => isx.assert.not.equal(1234, 1234))).toBe('expected not equal(number), got number');
  expect(messageOf(() => pwn.assert.inArray('typed', ['password']))).toBe('expected inArray(array), got string');
  expect(messageOf(() => [1].forEach(isx.assert.string))).toBe('expected string, got number');
});

it("knows another copy's CheckError by its mark, and nothing else for one", () => {
  class FormError extends CheckError {}
  const theirs = Object.assign(new TypeError(), { [Symbol.for('typekit.CheckError')]: true });
  const values = [new CheckError([]), new FormError([]), theirs, new TypeError(), { name: 'CheckError' }, null, 'a'];
  expect(values.map((value) => value instanceof CheckError)).toEqual([true, true, true, false, false, false, false]);
  expect(values.map((value) => value instanceof FormError)).toEqual([false, true, false, false, false, false, false]);
  expect(Symbol.for('typekit.CheckError') in new CheckError([])).toBe(true);
});

it('quotes a key that is no identifier, so that each issue has one line', () => {
  const value = { $a_1: { b: 1 }, 'a\nb': { 0: 1, '1a': 1, 'a-': 1 } };
  const error = errorOf(() => recordOf('string', recordOf('string', 'nil')).assert(value));
  expect(error).toBeInstanceOf(CheckError);
  expect(error.message.split('\n').map((line) => line.split(': ')[0])).toEqual([
    '$a_1.b',
    '["a\\nb"]["0"]',
    '["a\\nb"]["1a"]',
    '["a\\nb"]["a-"]',
  ]);
  expect(messagesOf(schema({ [Symbol.iterator]: 'function' }), {})).toEqual([
    '[Symbol(Symbol.iterator)]: expected function, got undefined',
  ]);
});

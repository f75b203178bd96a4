// The code and the parameters of an issue, and what no issue may show.
import * as t from 'typekit';
import { email } from 'typekit/formats';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { errorOf } from '../support/verdicts.js';

const { curry, isx, message, not, oneOf, pwn, refine, schema } = t;
const zones = Array.from({ length: 418 }, (_, index) => `Europe/City${index}`);

it.each([
  ['positive integer', 'abc', 'integer', []],
  ['positive integer', -1, 'positive', []],
  ['positive', 'abc', 'number', []],
  ['integer atLeast(18)', 17, 'atLeast', [18]],
  ['minLength(3) string', 5, 'string', []],
  ['atLeast(18) | nil', 'abc', 'number', []],
  ['atLeast(Infinity)', 1, 'atLeast', ['Infinity']],
  ['string', undefined, 'missing', []],
  [email, 5, 'string', []],
  [email, 'a', 'email', []],
  [/^a/u, 5, 'string', []],
  [/^a/u, 'b', 'matches', ['/^a/u']],
  [Map, 5, 'instanceOf', ['Map']],
  [oneOf(1n, undefined, null, NaN, 'a'), 5, 'oneOf', ['1', 'undefined', null, 'NaN', 'a']],
  [curry(t.isAtLeast, 5n), 4n, 'atLeast', ['5']],
  [curry(t.isAtLeast, 5n), 6, 'bigint', []],
  [curry(t.isLessThan, new Date(0)), new Date(1), 'lessThan', ['1970-01-01T00:00:00.000Z']],
  [curry(t.isEnumCase, { Secret: 1 }), 2, 'enumCase', ['object']],
  [curry(t.hasKeys, ['a', 'b']), {}, 'hasKeys', [['a', 'b']]],
  [oneOf(...zones), 'Mars', 'oneOf', [...zones.slice(0, 5), '…']],
])('gives %s on %o its code and parameters, in a check and in a parser', (rule, value, code, params) => {
  const check = schema({ a: rule });
  for (const issues of [check.issues({ a: value }), parser(check).safeParse({ a: value }).issues]) {
    expect(issues.map((issue) => [issue.code, issue.params])).toEqual([[code, params]]);
  }
});

it("gives a message's function the original parameters", () => {
  const wording = vi.fn();
  message({ a: oneOf(...zones), b: curry(t.isAtLeast, 5n) }, wording).issues({ a: '', b: 1n });
  expect(wording.mock.calls.map(([{ params }]) => params)).toEqual([zones, [5n]]);
});

it("marks the user's own texts, and no others", () => {
  const Form = schema({
    a: message('string', 'own'),
    b: message('string', () => 'own'),
    c: message('string', () => undefined),
    d: refine('number', () => false, { message: 'own' }),
    e: refine('number', () => false, { message: ({ code }) => `own ${code}` }),
    f: refine('number', () => false),
  });
  const issues = Form.issues({ d: 1, e: 1, f: 1 });
  expect(issues.map(({ custom }) => custom)).toEqual([true, true, undefined, true, true, undefined]);
  expect(issues[4].message).toBe('e: own refine');
});

it("words only a refinement's own failure with its function", () => {
  const Pair = refine({ a: 'number', b: 'number' }, () => false, { needs: ['a'], message: () => 'own' });
  expect(Pair.issues({ a: 1 }).map((issue) => issue.message)).toEqual(['b: expected number, got undefined', 'own']);
});

describe('a secret', () => {
  it.each([
    () => isx.curry.equal('hunter2').assert('typed'),
    () => isx.assert.equal('typed', 4821),
    () => isx('typed').assert.deepEqual(4821),
    () => pwn.curry.deepEqual(['hunter2']).assert('typed'),
    () => schema({ pin: curry(t.deepEqual, 4821) }).assert({ pin: 1 }),
    () =>
      t
        .createKit({ pin: curry(t.isEqual, 4821) })
        .schema('pin')
        .assert(1),
    () => not(oneOf('hunter2')).assert('hunter2'),
    () => not(t.optional(t.anyOf('nil', oneOf(4821)))).assert(4821),
    () => not(pwn.curry.inArray(['hunter2'])).assert('hunter2'),
    () => oneOf('hunter2').assert.not('hunter2'),
  ])('stays out of the error of %s', (action) => {
    const error = errorOf(action);
    expect(error).toBeInstanceOf(t.CheckError);
    expect(JSON.stringify([error.message, error.issues])).not.toMatch(/hunter2|4821/);
  });

  it('is none if it is written in an expression', () => {
    expect(schema('equal("on")').issues('off')).toMatchObject([{ params: ['on'], expected: 'equal("on")' }]);
  });
});

it.each([
  ['oneOf', oneOf(...zones), 'Mars'],
  ['anyOf', t.anyOf(...zones.map((zone) => oneOf(zone))), 'Mars'],
  ['a tag', t.anyOf(...zones.map((zone) => ({ zone: oneOf(zone) }))), { zone: 'Mars' }],
  ['a parameter', curry(t.hasKeys, zones), {}],
])('shows the first few of a long list, and a count: %s', (_, check, value) => {
  const [issue] = check.issues(value);
  expect(issue.message).toMatch(/"Europe\/City4"( \||,) … 413 more/);
  expect(JSON.stringify(issue).length).toBeLessThan(500);
});

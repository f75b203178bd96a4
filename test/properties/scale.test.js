import { execFileSync } from 'node:child_process';
import { deepEqual, is, isit, isJsonValue, isx, pwn, registry, schema } from 'typekit';
import { describe, expect, it } from 'vitest';
import { oneValueWords } from '../support/words.js';

// These inputs would overflow the stack or never finish under a naive algorithm. The benchmark measures the growth.

const nest = (depth, wrap, end) => Array.from({ length: depth }).reduce(wrap, end);
const range = (length, item) => Array.from({ length }, (_, index) => item(index));

/** Each builds a large value whose very last leaf is `end`. */
const KEYED = {
  '200,000 levels of objects': (end) => nest(200_000, (next) => ({ next }), end),
  '200,000 levels of arrays': (end) => nest(200_000, (next) => [next], end),
  '2^60 paths': (end) => [nest(60, (next) => [next, next], 0), end],
  'one wide object in many places': (end) => [Array(50_000).fill({ ...range(50_000, Number) }), end],
};

const COLLECTIONS = {
  '200,000 levels of Sets': (end) => nest(200_000, (next) => new Set([next]), end),
  '200,000 levels of Maps': (end) => nest(200_000, (next) => new Map([['next', next]]), end),
  '2^60 paths through Sets': (end) => nest(60, (next) => new Set([[next], [next]]), end),
};

function expectTellsApart(equal, build) {
  expect([equal(build(1), build(1)), equal(build(1), build(2))]).toEqual([true, false]);
}

describe.each([
  ['the catalog', deepEqual],
  ['isx', isx.deepEqual],
  ['pwn', pwn.deepEqual],
])('deep equality in %s', (_, equal) => {
  it.each(Object.entries(KEYED))('handles %s', (_, build) => expectTellsApart(equal, build));

  it('handles long cycles whose lengths share no factor', () => {
    const ring = (length) => {
      const last = {};
      return (last.next = nest(length - 1, (next) => ({ next }), last));
    };
    expect(equal(ring(100_003), ring(100_019))).toBe(true);
  });
});

it.each(Object.entries(COLLECTIONS))('deepEqual handles %s', (_, build) => expectTellsApart(deepEqual, build));

it.each([0, 6])('deepEqual pairs 100,000 shuffled objects that differ %i levels down', (depth) => {
  const members = (idAt) =>
    new Set(range(100_000, (index) => nest(depth, (inner) => ({ inner }), { id: idAt(index) })));
  const shuffled = (index) => (index * 7919) % 100_000;
  expect(deepEqual(members(Number), members(shuffled))).toBe(true);
  expect(
    deepEqual(
      members(Number),
      members((index) => shuffled(index) || 1),
    ),
  ).toBe(false);
});

it.each(Object.entries(KEYED))('isJsonValue handles %s', (_, build) => {
  expect([isJsonValue(build(1)), isJsonValue(build(NaN))]).toEqual([true, false]);
});

it('checks the fields of a huge typed array without listing its items', () => {
  const bytes = new Uint8Array(2 ** 30);
  expect([schema({ length: 'even' })(bytes), schema({ length: 'odd' })(bytes)]).toEqual([true, false]);
});

it('recognises a million nested brackets', () => {
  const [open, close] = ['['.repeat(1e6), ']'.repeat(1e6)];
  expect(
    [open + close, open + close.slice(1), `${'{a:'.repeat(1e6)}1${'}'.repeat(1e6)}`].map((text) => is.type(text)),
  ).toEqual(['array', 'string', 'object']);
});

it.each(['1', ' ', 'a', '\\\\', '/*', '1.', '𝐀', '!', 'e1'])('answers for a long run of %j', (unit) => {
  const run = unit.repeat(2e6);
  for (const text of [`${run}?`, `[${run}?`, `["${run}`, `{${run}?`, `[/*${run}`]) {
    expect(is.type(text)).toBe('string');
    expect([isit.numeric(text), pwn.numeral(text)]).toEqual([false, false]);
    expect(
      oneValueWords(registry).filter(
        (word) => /^(numeric|integer|json|url)String$/.test(word) && registry.get(word)(text),
      ),
    ).toEqual([]);
  }
  expect(isit(`number ${run}?`, 'text')).toBe(false);
  expect(() => registry.compile(`${run}?`)).toThrow(/^Unknown word/);
});

it('takes an expression of 100,000 words', () => {
  expect(registry.compile(`${'string '.repeat(50_000)}${'| nil '.repeat(50_000)}`)('a')).toBe(true);
});

it('holds a million distinct expressions in a 32 MB heap', () => {
  const program = `const isit = require('typekit/isit'); let n = 0; for (let i = 0; i < 1e6; i++) n += isit('number non-C' + i, 1); console.log(n)`;
  expect(
    execFileSync(process.execPath, ['--max-old-space-size=32', '--input-type=commonjs', '-e', program], {
      encoding: 'utf8',
    }),
  ).toBe('1000000\n');
});

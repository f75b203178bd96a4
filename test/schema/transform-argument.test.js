// What a check gives the function of a transform: a copy, which the function is free to change.
import { allOf, anyOf, arrayOf, decode, exact, fallback, lazy, loose, mapOf, optional, recordOf } from 'typekit';
import { refine, schema, setOf, transform, tupleOf, withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';

const trim = transform('string', (text) => text.trim());
const Id = schema({ id: 'integer' });
const Tree = schema({ id: 'integer', next: optional(lazy(() => Tree)) });
const Trimmed = schema({ name: optional(trim), a: optional(Id), next: optional(lazy(() => Trimmed)) });
const wide = { id: 1, admin: true };

/** The argument of the function, in a check and in generated code. */
function argumentsFor(rule, input) {
  const fn = vi.fn();
  const Rule = decode(rule, fn);
  expect([Rule(input), compile(Rule)(input)]).toEqual([true, true]);
  return fn.mock.calls.flat();
}

it.each([
  ['an object', Id, wide, (copy) => copy],
  ['an exact object', exact({ a: Id }), { a: wide }, ({ a }) => a],
  ['the rest of a loose object', loose({}, Id), { b: wide }, ({ b }) => b],
  ['the rest beside a transform', loose({ a: trim }, Id), { a: '', b: wide }, ({ b }) => b],
  ['an array', arrayOf(Id), [wide], ([first]) => first],
  ['a tuple', tupleOf(trim, Id), ['', wide], ([, second]) => second],
  ['a record', recordOf('string', Id), { ['__proto__']: wide }, (copy) => Object.values(copy)[0]],
  ['a Set', setOf(Id), new Set([wide]), ([first]) => first],
  ['a Map', mapOf('string', Id), new Map([['a', wide]]), (copy) => copy.get('a')],
  ['a recursive rule', Tree, { id: 0, next: wide }, ({ next }) => next],
  ['a recursive rule that converts', Trimmed, { next: { a: wide } }, ({ next }) => next.a],
  ['a fallback', fallback(Id, 0), wide, (copy) => copy],
  ['a union', anyOf({ a: 'null' }, { a: Id }), { a: wide }, ({ a }) => a],
  ['an allOf', allOf('object', { a: 'object' }, { a: Id }), { a: wide }, ({ a }) => a],
])('is a copy at every depth of %s', (_name, rule, input, pieceOf) => {
  const copies = argumentsFor(rule, input);
  expect(copies).toStrictEqual([input, input]);
  expect(copies).not.toContain(input);
  expect(copies.map(pieceOf)).not.toContain(wide);
});

it.each([
  ['a word', 'object', wide],
  ['an instance', allOf('url', { host: 'string' }), new URL('https://example.com')],
])('is the value itself for %s', (_name, rule, input) => {
  expect(argumentsFor(rule, input).map((argument) => argument === input)).toEqual([true, true]);
});

describe('a function that changes its argument', () => {
  const takeCommand = (words) => ({ command: words.shift(), words });
  const Command = decode(arrayOf('string'), takeCommand, { command: 'string', words: 'array' });
  const parsed = { command: 'rm', words: ['x'] };

  it('leaves the input as it was, and may be given frozen input', () => {
    const Refined = refine(transform(arrayOf('string'), takeCommand), ({ command }) => command === 'rm');
    for (const check of [Command, compile(Command), Refined]) {
      const input = ['rm', 'x'];
      expect([check(input), input, check(Object.freeze(['rm']))]).toEqual([true, ['rm', 'x'], true]);
    }
  });

  it.each([
    ['that its rule describes', Command],
    ['under a word', decode('array', takeCommand)],
  ])('leaves a default %s as it was', (_name, rule) => {
    const words = ['rm', 'x'];
    const Rule = withDefault(rule, words);
    expect([refine(Rule, Boolean)(undefined), decode(Rule, String)(undefined)]).toEqual([true, true]);
    expect([parser(Rule).parse(undefined), words]).toEqual([parsed, ['rm', 'x']]);
  });

  it('shares nothing with the function of another alternative, or with an equal text', () => {
    const Words = lazy(() => arrayOf('string'));
    const first = () => decode(Words, (words) => words.shift(), 'string');
    expect(lazy(() => anyOf({ words: first(), a: 'null' }, { words: first() }))({ words: ['rm'] })).toBe(true);
    const Lists = arrayOf(decode('string', JSON.parse, Words));
    const Firsts = decode(Lists, (lists) => lists.map((list) => list.shift()), Words);
    expect([Firsts(['["a"]', '["a"]']), parser(Firsts).parse(['["a"]', '["a"]'])]).toEqual([true, ['a', 'a']]);
  });
});

it('leaves a refinement the keys that no field names', () => {
  const test = vi.fn();
  refine({ a: Id, b: decode('string', JSON.parse, Id) }, test)({ a: wide, b: JSON.stringify(wide), c: 1 });
  expect(test.mock.calls).toEqual([[{ a: wide, b: wide, c: 1 }]]);
});

it('fails where the copy would never end', () => {
  const Endless = withDefault({ next: lazy(() => Endless) }, () => ({}));
  expect(decode(Endless, Boolean)({})).toBe(false);
});

it('converts an allOf in which one member converts, and asks for a parser where two do', () => {
  const Lines = allOf('array minLength(1)', arrayOf({ qty: withDefault('integer', 1) }));
  expect(argumentsFor({ lines: Lines }, { lines: [{}] })).toEqual([{ lines: [{ qty: 1 }] }, { lines: [{ qty: 1 }] }]);
  expect(refine(Lines, ([{ qty }]) => qty === 1)([{}])).toBe(true);
  const input = { name: ' a', ids: [2, 1] };
  expect(decode(allOf({ name: trim }, { ids: arrayOf('integer') }), ({ ids }) => ids.sort())(input)).toBe(true);
  expect(input.ids).toEqual([2, 1]);
  expect(() => decode(allOf({ a: trim }, { b: trim }), String)({ a: '', b: '' })).toThrow('use parser');
});

// What a check gives the function of a transform: the value that a parser would.
import { allOf, anyOf, arrayOf, decode, exact, fallback, lazy, loose, mapOf, not, oneOf, optional } from 'typekit';
import { curry, isInstanceOf, recordOf, refine, schema, setOf, transform, tupleOf, withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';

const trim = transform('string', (text) => text.trim());
const Id = schema({ id: 'integer' });
const Tree = schema({ next: optional(lazy(() => Tree)) });
const Named = schema({ name: 'string', next: optional(lazy(() => Named)) });
const [wide, narrow] = [{ id: 1, admin: true }, { id: 1 }];

class User {
  id = 1;
  name = 'Ada';
}

/** The argument of the function in a check, in generated code and in a parser. */
function argumentsFor(rule, input) {
  const fn = vi.fn();
  const Rule = decode(rule, fn);
  expect([Rule(input), compile(Rule)(input), parser(Rule).safeParse(input).success]).toEqual([true, true, true]);
  return fn.mock.calls.flat();
}

it.each([
  ['an object', Id, wide, narrow],
  ['an exact object', exact({ a: Id }), { a: wide }, { a: narrow }],
  ['a loose object', loose({ a: Id }), { a: wide, b: wide }, { a: narrow, b: wide }],
  ['the rest of a loose object', loose({}, Id), { b: wide }, { b: narrow }],
  ['an array', arrayOf(Id), [wide], [narrow]],
  ['a tuple', tupleOf(Id, withDefault(Id, wide), optional(Id)), [wide], [narrow, narrow]],
  ['a record', recordOf('string', Id), { ['__proto__']: wide }, { ['__proto__']: narrow }],
  ['a Set', setOf(Id), new Set([wide]), new Set([narrow])],
  ['a Map', mapOf(Id, Id), new Map([[wide, wide]]), new Map([[narrow, narrow]])],
  ['a recursive rule', Tree, { a: 1, next: { b: 1 } }, { next: {} }],
  ['an instance', Id, new User(), narrow],
  ['a fallback', { a: fallback(Id, wide), b: fallback(Id, 0) }, { b: wide }, { a: wide, b: narrow }],
  ['an output rule', decode('string', JSON.parse, Id), JSON.stringify(wide), narrow],
  ['a union', anyOf({ a: Id }, { b: trim }, { c: 'null' }), { a: wide, b: ' b', c: 1 }, { a: narrow, b: 'b' }],
  ['a union with a tag', anyOf({ is: oneOf(1) }, { is: oneOf(2), a: Id }), { is: 1, a: wide }, { is: 1 }],
  ['a later loose object', anyOf(Id, loose({ a: 'integer' })), { ...wide, a: 1 }, { id: 1, a: 1 }],
  ['a later record', anyOf(Id, recordOf('string', 'defined')), wide, wide],
  ['a later conversion', anyOf(Id, { a: recordOf('string', trim) }), { id: 1, a: { b: ' ' } }, { id: 1, a: { b: '' } }],
  ['a removed key', anyOf({ id: transform('integer', () => undefined) }, Id), wide, {}],
  [
    'an allOf',
    allOf('object', { a: Id }, { a: { name: 'string' } }),
    { a: new User(), b: 1 },
    { a: { ...new User() } },
  ],
  ['an allOf of lists', allOf(arrayOf(Id), tupleOf({ admin: 'boolean' }, 'object')), [wide, wide], [wide, narrow]],
  ['a union in an allOf', allOf(Id, anyOf({ a: 'null' }, { admin: 'boolean' })), { ...wide, b: 1 }, wide],
  ['two recursions', allOf(Tree, Named), { name: '', next: { name: '', a: 1 } }, { name: '', next: { name: '' } }],
])('is a copy without unknown keys for %s', (_name, rule, input, expected) => {
  const copies = argumentsFor(rule, input);
  expect(copies).toStrictEqual([expected, expected, expected]);
  expect(copies).not.toContain(input);
});

it.each([
  ['a word', 'object', wide],
  ['a class beside an object', allOf(User, Id), new User()],
  ['the word for a class beside an object', allOf(curry(isInstanceOf, User), Id), new User()],
  ['a built-in beside an object', allOf('url', { host: 'string' }), new URL('https://example.com')],
])('is the value itself for %s', (_name, rule, input) => {
  expect(argumentsFor(rule, input).map((argument) => argument === input)).toEqual([true, true, true]);
});

it('leads to the verdict of a parser where the function lists the keys', () => {
  expect(transform({ name: optional('string') }, Object.entries, 'nonEmptyArray')({ nmae: 'x' })).toBe(false);
  expect(transform({ a: 'integer' }, Object.values, arrayOf('integer'))({ a: 1, b: 'x' })).toBe(true);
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

it('is undecided where the copy would be too deep', () => {
  const Endless = withDefault({ next: lazy(() => Endless) }, () => ({}));
  const Rule = decode(Endless, Boolean);
  expect([Rule({}), not(Rule)({}), Rule.issues({})[0].code]).toEqual([false, false, 'tooDeep']);
});

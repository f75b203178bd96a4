// A transform may meet itself in an `allOf`. Each mention makes a new node, so that goes by how the rule is written.
import { allOf, anyOf, decode, exact, fallback, lazy, loose, nullable, oneOf, optional, refine } from 'typekit';
import { transform, tupleOf, withDefault } from 'typekit';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';

const [yes, alsoYes] = [() => true, () => true];
const [later, refined] = [lazy(() => 'string'), refine('string', yes)];
const cycle = () => ((list) => (list.push(list), list))([]);

/** Joins two transforms that differ at most in their input rules. */
const join = (one, other) => () => parser(allOf(transform(one, String), transform(other, String)));

it.each([
  ['a word', () => 'minLength(1)', 'minLength(2)'],
  ['literals', () => oneOf(1, 2), oneOf(1, 3)],
  ['a class', () => Error, TypeError],
  ['a pattern', () => /a/, /b/],
  ['a function', () => yes, alsoYes],
  ['a lazy rule', () => optional(later), optional(lazy(() => 'string'))],
  ['a key', () => ({ a: 'string' }), { b: 'string' }],
  ['exact', () => ({ a: 'string' }), exact({ a: 'string' })],
  ['a rest', () => ({ a: 'string' }), loose({ a: 'string' })],
  ["a tuple's rest", () => tupleOf('string', 'string'), loose(tupleOf('string'), 'string')],
  ['nil', () => optional('string'), nullable('string')],
  ['a kind', () => anyOf('string', 'defined'), allOf('string', 'defined')],
  ['an alternative', () => anyOf('string', 'number', 'nil'), anyOf('string', 'number')],
  ['a refinement', () => optional(refined), optional(refine('string', alsoYes))],
  ['a fallback', () => fallback('string', 'a'), fallback('string', 'b')],
  ['decode', () => transform('string', Number), decode('string', Number)],
  ['a field of a default', () => withDefault('object', { a: 1 }), withDefault('object', { a: 2 })],
  ['a key of a default', () => withDefault('object', { a: 1 }), withDefault('object', { b: 1 })],
  ['a pattern as a default', () => withDefault('regexp', /a/), withDefault('regexp', /b/)],
  ['the type of a default', () => withDefault('defined', []), withDefault('defined', 1)],
])('tells two rules apart by %s', (_name, create, other) => {
  expect(join(create(), create())).not.toThrow();
  expect(() => join(create(), other)().safeParse()).toThrow('transform the same value');
  expect(() => join(other, create())().safeParse()).toThrow('transform the same value');
});

it('takes the keys of a default in any order, and a cycle for a difference', () => {
  const withDefaults = (...values) => allOf(...values.map((value) => withDefault('object', value)));
  expect(parser(withDefaults({ a: 1, b: 2 }, { b: 2, a: 1 })).parse()).toEqual({ a: 1, b: 2 });
  expect(() => parser(withDefaults(cycle(), cycle()))).toThrow('different defaults');
});

import { annotate, anyOf, arrayOf, createKit, lazy, not, nullable, oneOf, optional, schema } from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { expect, it } from 'vitest';
import { TARGETS, validatorOf } from './validator.js';

const Tree = schema({ children: arrayOf(lazy(() => Tree)) });
const treeWith = ($ref) => ({
  type: 'object',
  properties: { children: { type: 'array', items: { $ref } } },
  required: ['children'],
});

it('refers to the root as #', () => {
  expect(toJsonSchema(Tree)).toStrictEqual(treeWith('#'));
  expect(toJsonSchema(lazy(() => Tree))).toStrictEqual(treeWith('#'));
});

it.each([
  ['draft-2020-12', '$defs'],
  ['draft-07', 'definitions'],
  ['openapi-3.0', 'definitions'],
])('defines a recursive part once, in %s', (target, section) => {
  const $ref = `#/${section}/Schema`;
  expect(toJsonSchema(schema({ left: Tree, right: optional(Tree) }), { target })).toStrictEqual({
    type: 'object',
    properties: { left: { $ref }, right: { $ref } },
    required: ['left'],
    [section]: { Schema: treeWith($ref) },
  });
});

it('keeps an object at the root when that is described, and the description off the inner levels', () => {
  expect(toJsonSchema(annotate(Tree, { description: 'The top' }))).toStrictEqual({
    description: 'The top',
    ...treeWith('#/$defs/Schema'),
    $defs: { Schema: treeWith('#/$defs/Schema') },
  });
});

it('puts nothing beside a $ref where that would be ignored', () => {
  const check = schema({ top: annotate(Tree, { description: 'The top' }) });
  expect(toJsonSchema(check).properties.top).toEqual({ description: 'The top', $ref: '#/$defs/Schema' });
  expect(toJsonSchema(check, { target: 'draft-07' }).properties.top).toEqual({
    description: 'The top',
    allOf: [{ $ref: '#/definitions/Schema' }],
  });
});

it('names a definition after its word or its title, and never twice', () => {
  const kit = createKit();
  kit.define('menu', kit.schema({ items: kit.arrayOf(kit.lazy(() => 'menu')) }));
  const titled = () => {
    const List = annotate({ next: nullable(lazy(() => List)) }, { title: 'Linked/List' });
    return List;
  };
  const { $defs } = toJsonSchema(kit.schema({ a: 'menu', b: titled(), c: titled() }));
  expect(Object.keys($defs)).toEqual(['menu', 'LinkedList', 'LinkedList2']);
});

it.each(TARGETS)('writes rules that refer to each other, in %s', (target) => {
  const Sum = schema({ op: oneOf('+'), terms: arrayOf(lazy(() => Term)) });
  const Negation = schema({ op: oneOf('-'), term: lazy(() => Term) });
  const Term = anyOf('number', Sum, Negation);
  const validate = validatorOf(toJsonSchema(Sum, { target }), target);
  const sumWith = (term) => ({ op: '+', terms: [1, { op: '-', term: { op: '+', terms: [term] } }] });
  expect([validate(sumWith(2)), validate(sumWith('2')), validate(2)]).toEqual([true, false, false]);
});

it('writes a function that passes itself to lazy', () => {
  const list = () => schema({ next: optional(lazy(list)) });
  const validate = validatorOf(toJsonSchema(list()));
  expect([validate({ next: { next: {} } }), validate({ next: { next: { next: 1 } } })]).toEqual([true, false]);
});

it.each(['throw', 'any'])('refuses a rule that is built anew at every level, with %s', (unrepresentable) => {
  const treeOf = (item) => schema({ item, left: optional(lazy(() => treeOf(item))) });
  const loop = () =>
    anyOf(
      'string',
      lazy(() => loop()),
    );
  for (const check of [treeOf('string'), loop()]) {
    expect(() => toJsonSchema(check, { unrepresentable })).toThrow('lazy builds a new rule at every level');
  }
});

it('has no form for a rule that comes back to the same value, on which a validator would never end', () => {
  const Again = lazy(() => Loop);
  const Loop = anyOf({ inner: Again }, Again);
  expect(() => toJsonSchema(Loop)).toThrow('inner: a lazy rule that comes back to itself with the same value has no');
  expect(toJsonSchema(Loop, { unrepresentable: 'any' })).toEqual({});
});

it('drops a not over a recursive rule that has a part left out, and its definition too', () => {
  const Log = schema({ earlier: optional(not(lazy(() => Log))), at: Date });
  expect(toJsonSchema(arrayOf(not(Log)), { unrepresentable: 'any' })).toEqual({ type: 'array', items: {} });
});

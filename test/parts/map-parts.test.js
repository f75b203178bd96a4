import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { toJsonSchema } from 'typekit/json-schema';
import * as mini from 'typekit/mini';
import { parser } from 'typekit/parse';
import { mapParts, partsOf } from 'typekit/parts';
import { describe, expect, it, vi } from 'vitest';
import { generatedSchemas } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { expectRefusal } from '../support/verdicts.js';

const { annotate, arrayOf, lazy, nullable, optional, refine, schema } = t;

const messagesOf = (check, value) => check.issues(value).map((issue) => issue.message);

/** Replaces the word `number` by `'string'`, at any depth. */
const toText = (check) => (partsOf(check).name === 'number' ? schema('string') : mapParts(check, toText));

function orNull(check) {
  const mapped = mapParts(check, orNull);
  return partsOf(check).kind === 'optional' ? nullable(mapped) : mapped;
}

it.each([
  ['an object', (rule) => schema({ a: rule }), (a) => ({ a })],
  ['a rest', (rule) => t.loose({}, rule), (a) => ({ a })],
  ['a rest with keys', (rule) => t.loose({}, rule, { keys: /a/ }), (a) => ({ a })],
  ['an array', arrayOf, (item) => [item]],
  ['a tuple', (rule) => t.loose(t.tupleOf(rule), rule), (item) => [item, item]],
  ['a record', (rule) => t.recordOf('string', rule), (a) => ({ a })],
  ['a Set', t.setOf, (item) => new Set([item])],
  ['a Map', (rule) => t.mapOf(rule, rule), (item) => new Map([[item, item]])],
  ['an expression', (rule) => schema(`${rule} defined | null`)],
  ['not', (rule) => t.not(t.not(rule))],
  ['a word', (rule) => t.word('mine', nullable(rule))],
  ['lazy', (rule) => lazy(() => rule)],
  ['review', (rule) => t.review(rule, () => [])],
  ["decode's two rules", (rule) => t.decode(rule, (value) => value, rule)],
  ['a compiled check', (rule) => compile(arrayOf(rule)), (item) => [item]],
])('replaces the rules inside %s', (_name, wrap, hold = (value) => value) => {
  const before = wrap('number');
  const after = toText(before);
  expect([after(hold('a')), after(hold(1)), before(hold(1))]).toEqual([true, false, true]);
  expect(parser(after).parse(hold('a'))).toEqual(hold('a'));
  expect(partsOf(after).kind).toBe(partsOf(before).kind);
});

it('keeps every verdict when it rebuilds a generated schema', () => {
  const rebuilt = (check) => annotate(mapParts(check, rebuilt), {});
  holdsFor([generatedSchemas()], ({ check, values }) => {
    for (const value of values()) expect(rebuilt(check)(value)).toBe(check(value));
  });
});

it('gives its function the checks that partsOf gives, and nothing else', () => {
  const Rule = t.loose({ a: { b: 'null' } });
  const replace = vi.fn((inner) => inner);
  expect(mapParts(Rule, replace)).toBe(Rule);
  expect(replace.mock.calls).toEqual([[partsOf(Rule).fields.a], [partsOf(Rule).rest]]);
});

it('keeps what a rule adds to its inner rules', () => {
  const Rule = toText(t.message(t.exact({ a: t.fallback('number', 0), b: t.transform('number', (b) => b + b) }), 'no'));
  expect(parser(Rule).parse({ a: 1, b: 'b' })).toEqual({ a: 0, b: 'bb' });
  expect(messagesOf(Rule, { b: 'b', c: 1 })).toEqual(['no']);
});

it('takes checks from mini and from a kit', () => {
  const kit = t.createKit();
  kit.define('one', (value) => value === 1);
  expect([[1], [2]].map(mapParts(mini.arrayOf(t.isString), () => kit.schema('one')))).toEqual([true, false]);
});

describe('a recursive schema', () => {
  it('stays recursive, and is not built early', () => {
    const getNode = vi.fn(() => Node);
    const Node = schema({ name: optional('string'), next: optional(lazy(getNode)) });
    const Mapped = orNull(Node);
    expect(getNode).not.toHaveBeenCalled();
    expect([{ next: { next: { name: null, next: null } } }, { next: { name: 1 } }].map(Mapped)).toEqual([true, false]);
    expect(orNull(Node)).toBe(Mapped);
    expect(toJsonSchema(Mapped).properties.next).toEqual({ anyOf: [{ $ref: '#' }, { type: 'null' }] });
  });

  it('hangs nothing if the function is new at each level', () => {
    const Node = schema({ next: optional(lazy(() => Node)) });
    const walk = (check) => mapParts(check, (inner) => walk(inner));
    expect(parser(walk(Node)).parse({ next: { next: {} } })).toEqual({ next: { next: {} } });
    expect(() => toJsonSchema(walk(Node))).toThrow('has no end');
  });
});

describe('a jsonSchema', () => {
  const jsonSchema = { type: 'array', maxItems: 9 };
  const meta = { widget: 'list' };

  it.each([
    ['a word', (rule) => t.word('mine', rule, { jsonSchema })],
    ['annotate', (rule) => annotate(rule, { jsonSchema })],
  ])('of %s stays only while the rule inside does', (_name, describeAs) => {
    expect(toJsonSchema(toText(describeAs(arrayOf('null'))))).toMatchObject(jsonSchema);
    expect(toJsonSchema(toText(describeAs(arrayOf('number'))))).toEqual(toJsonSchema(arrayOf('string')));
  });

  it('goes with the id, and the other annotations stay', () => {
    const Rule = toText(annotate('number', { id: 'N', title: 'N', jsonSchema, meta }));
    expect(partsOf(Rule).annotations).toEqual({ title: 'N', meta });
  });
});

it('asks a refinement as soon as the new rules of its needs pass', () => {
  const Rule = refine({ a: 'number', b: 'null' }, () => false, { needs: ['a'], message: 'no' });
  for (const issuesOf of [
    (value) => toText(Rule).issues(value),
    (value) => parser(toText(Rule)).safeParse(value).issues,
  ]) {
    expect(issuesOf({ a: 'a' }).map((issue) => issue.code)).toEqual(['missing', 'refine']);
    expect(issuesOf({ a: 1, b: null }).map((issue) => issue.code)).toEqual(['string']);
  }
  const Other = mapParts(Rule, () => schema({ b: 'null' }));
  expect([messagesOf(Other, { a: 1 }), messagesOf(Other, { b: null })]).toEqual([
    ['b: expected null, got undefined'],
    ['no'],
  ]);
});

it('lets the new rule explain a field that is missing under required', () => {
  const Rule = toText(t.required({ a: lazy(() => 'number') }));
  expect(messagesOf(Rule, {})).toEqual(['a: expected string, got undefined']);
});

it.each([
  [() => toText(t.withDefault('number', 1)), 'The default must pass its rule: expected string, got number'],
  [
    () => mapParts({}, toText),
    'The first argument of mapParts must be a check, such as schema(rule) gives, got object',
  ],
  [() => mapParts(arrayOf('null')), 'The second argument of mapParts must be a function, got undefined'],
  ...[undefined, 'string', { a: 'null' }, Boolean].map((result) => [
    () => mapParts(arrayOf('null'), () => result),
    `The result of mapParts' function must be a check, such as schema(rule) gives, got ${typeof result}`,
  ]),
  [
    () => mapParts(arrayOf('null'), () => t.word('above', t.isAtLeast)),
    'The predicate takes parameters: give them with curry',
  ],
])('refuses a mistake (%#)', (create, text) => expectRefusal(create, text));

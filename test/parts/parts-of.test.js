import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { email, isEmail } from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import * as mini from 'typekit/mini';
import { parser } from 'typekit/parse';
import { partsOf } from 'typekit/parts';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { expectRefusal } from '../support/verdicts.js';

const { curry, lazy, optional, schema } = t;

/** The parts at every depth. A word that has nothing but its name is that name. */
function tree(value) {
  if (Array.isArray(value)) return value.map(tree);
  if (t.isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, tree(part)]));
  if (!value?.issues) return value;
  const parts = partsOf(value);
  return parts.kind === 'word' && !parts.inner && parts.params.length === 0 ? parts.name : tree(parts);
}

const now = () => 1;
const pass = async () => [];
const around = (kind, more) => ({ kind, inner: 'number', ...more });

it.each([
  [schema({ a: 'number' }), { kind: 'object', fields: { a: 'number' }, isExact: false }],
  [t.exact({}), { kind: 'object', fields: {}, isExact: true }],
  [t.loose({}), { kind: 'object', fields: {}, isExact: false, rest: 'unknown' }],
  [t.loose({}, 'null', { keys: 'blank' }), { kind: 'object', fields: {}, isExact: false, rest: 'null', keys: 'blank' }],
  [t.arrayOf(Number), { kind: 'arrayOf', item: 'number' }],
  [t.setOf(isEmail), { kind: 'setOf', item: 'email' }],
  [t.tupleOf('null', optional('number')), { kind: 'tupleOf', items: ['null', around('optional')], minLength: 1 }],
  [t.loose(t.tupleOf(), 'null'), { kind: 'tupleOf', items: [], minLength: 0, rest: 'null' }],
  [t.recordOf('string', 'null'), { kind: 'recordOf', key: 'string', value: 'null' }],
  [t.mapOf('string', 'null'), { kind: 'mapOf', key: 'string', value: 'null' }],
  [t.oneOf('a', 1n), { kind: 'oneOf', literals: ['a', 1n] }],
  [t.allOf('number', 'odd'), { kind: 'allOf', members: ['number', 'odd'] }],
  [
    schema('non-number odd | nil'),
    { kind: 'anyOf', members: [{ kind: 'allOf', members: [around('not'), 'odd'] }, 'nil'] },
  ],
  [schema('inRange(1, 9)'), { kind: 'word', name: 'inRange', params: [1, 9] }],
  [curry(t.isAtLeast, 18), { kind: 'word', name: 'atLeast', params: [18] }],
  [email, 'email'],
  [t.word('mine', t.nullable('number')), { kind: 'word', name: 'mine', params: [], inner: around('nullable') }],
  [schema(now), { kind: 'test', expected: 'a value that passes now()' }],
  [schema(Date), { kind: 'test', expected: 'Date', class: Date }],
  [schema(/a/), { kind: 'test', expected: 'a string that matches /a/', pattern: /a/ }],
  [lazy(() => 'number'), around('lazy')],
  [t.message('number', 'no'), around('message', { text: 'no' })],
  [t.message('number', () => 'no'), around('message')],
  [t.refine('number', now), around('refine')],
  [t.refineAsync('number', pass), around('refineAsync')],
  [t.review('number', () => []), around('review')],
  [t.reviewAsync('number', pass), around('reviewAsync')],
  [t.withDefault('number', 1), around('withDefault', { default: 1 })],
  [t.withDefault('number', now), around('withDefault', { default: now })],
  [t.fallback('number', now), around('fallback', { fallback: now })],
  [t.transform('number', String), around('transform')],
  [t.decode('number', String, 'string'), around('decode', { output: 'string' })],
  [t.annotate('number', { title: 'N' }), around('annotate', { annotations: { title: 'N' } })],
  [compile(t.arrayOf('null')), { kind: 'arrayOf', item: 'null' }],
  [mini.arrayOf(t.isNull), { kind: 'arrayOf', item: 'null' }],
  [t.createKit().arrayOf('null'), { kind: 'arrayOf', item: 'null' }],
])('describes a check (%#)', (check, expected) => expect(tree(check)).toEqual(expected));

it("gives another library's schema, or a parser, as a test", () => {
  for (const other of [z.string(), parser(schema('string'))]) {
    const parts = partsOf(schema(other));
    expect([parts.kind, parts.schema === other]).toEqual(['test', true]);
  }
});

it('gives inner rules as whole checks, under any key', () => {
  const symbol = Symbol('key');
  const { fields } = partsOf(schema({ ['__proto__']: { n: 'number' }, [symbol]: 'null' }));
  expect(Reflect.ownKeys(fields)).toEqual(['__proto__', symbol]);
  expect(fields['__proto__'].issues({})[0].message).toBe('n: expected number, got undefined');
});

it('gives lists that are copies', () => {
  const [Role, Adult] = [t.oneOf('a'), schema('atLeast(18)')];
  partsOf(Role).literals.push('b');
  partsOf(Adult).params.pop();
  expect([partsOf(Role).literals, partsOf(Adult).params]).toEqual([['a'], [18]]);
});

it('builds a lazy rule only when asked, and leads back to the same check', () => {
  const getTree = vi.fn(() => Tree);
  const Tree = schema({ next: lazy(getTree) });
  const next = partsOf(partsOf(Tree).fields.next);
  expect([next.kind, getTree.mock.calls]).toEqual(['lazy', []]);
  expect(next.inner).toBe(Tree);
  expect(partsOf(Tree).fields.next).toBe(partsOf(Tree).fields.next);
});

it.each([
  curry(t.isEqual, 'hunter2'),
  curry(t.deepEqual, { token: 'hunter2' }),
  t.word('token', curry(t.isEqual, 'hunter2')),
  t.word('token', curry(t.isStartsWith, 'hunter2')),
  t.word('token', (value, start) => value === start, { expected: () => 'a token' }).curry('hunter2'),
  t.not(optional(curry(t.isEqual, 'hunter2'))),
])('keeps hidden what an issue hides (%#)', (check) => {
  expect(JSON.stringify([tree(check), check.issues(undefined), check.issues(1)])).not.toContain('hunter2');
});

it('gives no type in the place of a secret, and shows what an expression spells out', () => {
  expect([curry(t.isEqual, 'a'), schema('equal("a")')].map((check) => partsOf(check).params)).toEqual([
    [undefined],
    ['a'],
  ]);
});

describe('meta', () => {
  const meta = { widget: 'slider' };

  it('comes back as it was given, and is no part of JSON Schema', () => {
    const Volume = t.annotate('number', { meta });
    expect(partsOf(Volume).annotations).toStrictEqual({ meta });
    expect(partsOf(Volume).annotations.meta).toBe(meta);
    expect(toJsonSchema(Volume)).toStrictEqual({ type: 'number' });
  });

  it('is an object', () =>
    expectRefusal(() => t.annotate('number', { meta: 1 }), '"meta" must be an object, got number'));
});

it.each([
  ['string', 'string'],
  [{ a: 'string' }, 'object'],
  [t.isString, 'function'],
  [parser(schema('string')), 'object'],
])('refuses what is no check (%#)', (source, type) => {
  expectRefusal(
    () => partsOf(source),
    `The argument of partsOf must be a check, such as schema(rule) gives, got ${type}`,
  );
});

// What `equal` and `deepEqual` compare with may be a secret. Where their issues hide it, so does JSON Schema.
import * as t from 'typekit';
import { toJsonSchema, toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { errorOf, expectRefusal } from '../support/verdicts.js';
import { TARGETS } from './validator.js';

const { anyOf, curry, deepEqual, isEqual, isit, oneOf, schema, word } = t;
const TOKEN = '271828';
const IsToken = curry(isEqual, TOKEN);

describe.each([
  ['curry', IsToken],
  ['deepEqual', curry(deepEqual, { tokens: [TOKEN] })],
  ["a facade's curry", isit.curry.equal(TOKEN)],
  ["a dialect's own word", t.pwn.curry.deepEqual([TOKEN])],
  ["the registry's word", t.registry.get('equal').curry(TOKEN)],
  ['a word for the check', t.createKit({ token: IsToken }).schema('token')],
  ['a word for the predicate', curry(word('same', isEqual), TOKEN)],
  ['a word with a text', word('token', IsToken, { expected: 'the token' })],
  ['a word whose text leaves it out', curry(word('same', isEqual, { expected: () => 'the token' }), TOKEN)],
  ['a word whose text has its type', curry(word('same', deepEqual, { expected: () => 'an object' }), { a: TOKEN })],
  ['not', t.not(IsToken)],
  ['the variant not', IsToken.not],
  ['a curried negation', curry(isit.not.equal, TOKEN)],
  ['a curried word for a negation', curry(word('differs', isit.not.equal), TOKEN)],
  ['a word for a negation', word('other', IsToken.not)],
  ['a word for a curried word for a negation', word('other', curry(word('differs', isit.not.equal), TOKEN))],
  ['a key', t.recordOf(IsToken, 'string')],
  ['a number as a key', t.recordOf(curry(isEqual, Number(TOKEN)), 'string')],
  ['a tag', anyOf({ kind: IsToken }, { kind: oneOf('guest') })],
  ['wrappers', t.lazy(() => t.message(t.optional(t.allOf('string', IsToken)), 'no'))],
  ['a nested parser', parser(IsToken)],
])('a secret in %s', (_, rule) => {
  const Secret = schema({ field: rule });

  it('has no JSON form, and the error points to oneOf', () => {
    for (const write of [() => toJsonSchema(Secret), () => toStandard(parser(Secret), { strict: true })]) {
      const error = errorOf(write);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/^field.* has no JSON form.*oneOf/);
      expect(error.message).not.toContain(TOKEN);
    }
  });

  it.each(TARGETS)("is left out with unrepresentable: 'any', in %s", (target) => {
    for (const io of ['input', 'output']) {
      const written = toJsonSchema(parser(Secret), { target, io, unrepresentable: 'any' });
      expect(JSON.stringify(written)).not.toContain(TOKEN);
    }
  });
});

it('shows in no issue of a word for a negation', () => {
  const differs = word('differs', isit.not.equal);
  for (const issues of [curry(differs, TOKEN).issues(TOKEN), differs.issues(Number(TOKEN), Number(TOKEN))]) {
    expect([issues.length, JSON.stringify(issues).includes(TOKEN)]).toEqual([1, false]);
  }
});

it('says why it has no form', () => {
  expectRefusal(
    () => toJsonSchema(IsToken),
    "equal has no JSON form, as what it compares with may be a secret. Write oneOf(value) to publish the value, give it a jsonSchema, or leave it out with { unrepresentable: 'any' }",
  );
});

it('writes what the issues show too', () => {
  const A = { type: 'string', const: 'a' };
  const kit = t.createKit({ same: isEqual, differs: isit.not.equal });
  const Shown = curry(word('same', isEqual, { expected: (other) => `just ${other}` }), 'a');
  expect([schema('equal("a")'), kit.schema('same("a")'), Shown].map((check) => toJsonSchema(check))).toEqual([A, A, A]);
  expect(toJsonSchema(kit.schema('differs("a")'))).toEqual({ not: A });
  expect(toJsonSchema(curry(isEqual, null))).toEqual({ type: 'null' });
});

it('writes the jsonSchema that a secret was given', () => {
  expect(toJsonSchema(t.annotate(IsToken, { jsonSchema: { type: 'string' } }))).toEqual({ type: 'string' });
});

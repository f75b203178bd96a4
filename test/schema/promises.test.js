// A user's function that gives a promise where nobody can wait for one is a TypeError, and its rejection is handled.
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expect, it, onTestFinished, vi } from 'vitest';

const { anyOf, lazy, message, refine, schema, word } = t;
const rejecting = () => Promise.reject(new Error('no'));
const foreign = (props) => ({
  '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }), ...props },
});
const Worded = message('string', async () => rejecting());

it.each([
  ['a message', () => Worded.issues(1)],
  ['a message, when compiled', () => compile(Worded).assert(1)],
  ['a message, in a parser', () => parser(Worded).safeParse(1).issues],
  ['a message, in parseAsync', () => parser(Worded).parseAsync(1)],
  ['a message, in a union', () => anyOf('nil', Worded).issues(1)],
  ["a refinement's message", () => refine({}, () => false, { message: rejecting }).issues({})],
  ['a refinement', () => refine({}, rejecting)({})],
  ['a predicate', () => schema(rejecting)(1)],
  ['lazy', () => lazy(rejecting)(1)],
  ['lazy, where a union looks for its tag', () => anyOf({ a: 'string' }, lazy(rejecting))({})],
  ["a word's expected", () => word('some', Boolean, { expected: rejecting })],
  ["a word's expected, for its parameters", () => t.curry(word('above', t.isAtLeast, { expected: rejecting }), 1)],
  ["a word's jsonSchema", () => toJsonSchema(word('some', Boolean, { jsonSchema: rejecting }))],
  ['a transform', () => parser(t.transform('string', rejecting)).parse('')],
  ['a default', () => parser(t.withDefault('string', rejecting)).parse(undefined)],
  ['a fallback', () => parser(t.fallback('string', rejecting)).parse(1)],
  ["another library's schema", () => schema(foreign({ validate: rejecting }))(1)],
  ["another library's schema, in a parser", () => parser(schema(foreign({ validate: rejecting }))).parse(1)],
  ["another library's JSON Schema", () => toJsonSchema(schema(foreign({ jsonSchema: { input: rejecting } })))],
])('gives only a TypeError for a promise from %s', async (_, use) => {
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);
  onTestFinished(() => void process.off('unhandledRejection', unhandled));
  const using = (async () => use())();
  await expect(using).rejects.toThrow(TypeError);
  await expect(using).rejects.toThrow(/promise|async/);
  await nextTurn();
  expect(unhandled).not.toHaveBeenCalled();
});

it('takes an object of rules with a field named then for no promise', () => {
  const Thenable = lazy(() => ({ then: t.isFunction }));
  expect([Thenable({ then() {} }), Thenable({ then: 1 })]).toEqual([true, false]);
});

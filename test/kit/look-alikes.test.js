// A function without facts is the user's, even if it has a built-in's name and answers much as that does.
import { createKit } from 'typekit';
import { compile } from 'typekit/compile';
import { toJsonSchema } from 'typekit/json-schema';
import { createIsit, createIsx, createSchemas, createWords } from 'typekit/kit';
import { parser } from 'typekit/parse';
import * as predicates from 'typekit/predicates';
import { describe, expect, it } from 'vitest';
import { nest } from '../support/nest.js';
import { expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';
import { oneValueWords } from '../support/words.js';

describe("a user's function that answers as a built-in would on primitives", () => {
  const isFile = (value) => value instanceof Blob && value.size;
  const words = createWords({
    isZero: (money) => money?.amount === 0,
    isNil: (value) => value === undefined || value === null || value === '',
    isEqual: (value, other) => String(value) === String(other),
    isString: (value) => typeof value === 'string' || value instanceof String,
    isPositive: (value) => value > 0,
    isFile,
    isError: (value) => value instanceof Error && Promise.resolve(true),
    isOdd: (value, isLenient = false) => value === 1 || !!isLenient,
    isEven: (value) => value !== undefined && value.length % 2 === 0,
  });
  const { anyOf, arrayOf, lazy, not, oneOf, schema } = createSchemas(words);
  const shapes = [{ kind: oneOf('a') }, { kind: oneOf('b') }];

  it.each([
    ['an alternative', anyOf(...shapes, 'zero'), { amount: 0 }, { amount: 1 }],
    ['an alternative named string', anyOf(...shapes, 'string'), Object('a'), Object(1)],
    ['a field named nil', anyOf({ kind: 'nil' }, ...shapes), { kind: '' }, { kind: 'c' }],
    ['a field named equal', anyOf({ kind: 'equal(1)' }, ...shapes), { kind: '1' }, { kind: '2' }],
  ])('is asked by a union with a tag, as %s', (_, Union, accepted, rejected) => {
    for (const passes of [Union, compile(Union), (value) => parser(Union).safeParse(value).success]) {
      expectVerdicts(passes, [accepted, { kind: 'a' }], [rejected]);
    }
  });

  it('counts by its truthiness', () => {
    const [filled, empty] = [new Blob(['ab']), new Blob([])];
    const isit = createIsit(createWords({ isFile }));
    for (const passes of [schema('file'), createIsx(words).file, isit('file')]) {
      expectVerdicts(passes, [filled], [empty]);
    }
    expectVerdicts(arrayOf('file'), [[filled, filled]], [[filled, empty]]);
    expectVerdicts(not('file'), [empty], [filled]);
  });

  it('is an error in a facade whose dialect has its name', () => {
    expectRefusal(() => createIsit(words), 'The name "positive" is reserved');
  });

  it('may not return a promise', () => {
    expectRefusal(() => schema('error')(new Error()), 'The predicate "error" returned a promise');
  });

  it('is called only after the words that stand before it', () => {
    expectVerdicts(schema('non-nil even'), ['ab'], [null, 'a']);
  });

  it('gets nothing in place of an optional parameter', () => {
    expect([1, 2].filter(schema('odd'))).toEqual([1]);
    expectVerdicts(lazy(() => 'odd'), [1], [2]); // prettier-ignore
  });

  it("does not get the built-in's JSON form", () => {
    expect(() => toJsonSchema(schema('zero'))).toThrow('zero has no JSON form');
  });

  it('takes no reading of a text that it only coerces', () => {
    const { safeParse } = parser(schema({ size: 'positive' }), { from: 'text' });
    expect(safeParse({ size: 'yes' }).success).toBe(false);
  });
});

describe('the built-ins themselves', () => {
  const parts = createSchemas(createWords(predicates));
  const kit = createKit();
  const forEachWord = (answer) => (schemas) => oneValueWords(kit.registry).map((word) => [word, answer(schemas, word)]);
  const expectAsInKit = (answersOf) => expect(answersOf(parts)).toEqual(answersOf(kit));

  it('have their JSON forms', () => {
    expectAsInKit(forEachWord(({ schema }, word) => toJsonSchema(schema({ field: word }), { unrepresentable: 'any' })));
  });

  it('read text as in a kit', () => {
    const texts = ['', '0', '-1.5', '7', '1,5', 'yes', 'off', 'null', '2026-02-28', 'https://example.org', 'text'];
    expectAsInKit(
      forEachWord(({ schema }, word) => {
        const { safeParse } = parser(schema({ field: word }), { from: 'text' });
        return texts.map((field) => safeParse({ field }));
      }),
    );
  });

  it("leave a union's issues as in a kit", () => {
    const values = [{ kind: 'a' }, { kind: 'c' }, {}, 1.5];
    expectAsInKit(({ anyOf, oneOf }) => {
      const Union = anyOf({ kind: oneOf('a'), size: 'odd' }, { kind: oneOf('b') }, 'nil', 'positive integer');
      return values.map((value) => messagesOf(Union, value));
    });
  });

  it('walk each object once in a run', () => {
    let reads = 0;
    const level = (next) => ({
      get probe() {
        return ++reads;
      },
      next,
    });
    const Json = parts.lazy(() => parts.allOf('jsonValue', { next: parts.optional(Json) }));
    expect([Json(nest(50, level, {})), reads]).toEqual([true, 50]);
  });
});

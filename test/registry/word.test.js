import { createKit, curry, isAtLeast, isEqual, isx, recordOf, schema, word } from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { createSchemas, createWords } from 'typekit/kit';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

const jsonSchema = { type: 'integer', minimum: 1, maximum: 65535 };
const port = word('port', (n) => Number.isInteger(n) && n > 0 && n < 65536, {
  type: 'number',
  expected: 'a port',
  jsonSchema,
});
const longerThan = word('longerThan', (text, min) => text.length > min, {
  type: 'string',
  expected: (min) => `more than ${min} letters`,
});

describe('word', () => {
  it('is a check that no registry knows', () => {
    expectVerdicts(port, [80], [0, '80']);
    expect(messagesOf(port, 0)).toEqual(['expected a port, got number']);
    expect(() => schema('port')).toThrow('Unknown word "port"');
  });

  it.each([
    ['createKit', () => createKit({ gate: port, over: longerThan })],
    ['createWords', () => createSchemas(createWords({ gate: port, isOver: longerThan }))],
    [
      'define',
      () => {
        const kit = createKit();
        kit.define('gate', port);
        kit.define('over', longerThan);
        return kit;
      },
    ],
  ])('keeps its options under another name, in %s', (_, create) => {
    const { schema } = create();
    expect(schema({ a: 'gate', b: 'over(2)' }).issues({ a: 0, b: 'ab' })).toMatchObject([
      { code: 'gate', message: 'a: expected a port, got number' },
      { code: 'over', params: [2], message: 'b: expected more than 2 letters, got string' },
    ]);
    expect(toJsonSchema(schema('gate'))).toMatchObject(jsonSchema);
    expect(parser(schema('gate'), { from: 'text' }).parse('80')).toBe(80);
  });

  it('takes a new option over the one that it has', () => {
    expect(messagesOf(createKit().define('gate', port, { expected: 'a gate' }), 0)).toEqual([
      'expected a gate, got number',
    ]);
  });

  it.each([
    ['string', 'a', [Object('a'), 1]],
    ['number', 1, [NaN, '1']],
    ['bigint', 1n, [1]],
    ['boolean', false, [0]],
    ['array', [], [{ length: 0 }]],
    ['object', [], [null, () => {}]],
  ])('gives a predicate of the type %s nothing else', (type, good, others) => {
    const predicate = vi.fn(() => true);
    const typed = word('typed', predicate, { type });
    expectVerdicts(typed, [good], others);
    expect(predicate.mock.calls).toEqual([[good]]);
    expect(typed.issues(others[0])[0].code).toBe(type);
  });

  it('puts its type before a schema too', () => {
    const short = word(
      'short',
      z.any().refine((text) => text.length < 2),
      { type: 'string' },
    );
    expectVerdicts(short, ['a'], ['ab', ['a'], null]);
  });

  it('reads number keys, and text as its type alone', () => {
    expectVerdicts(recordOf(port, 'string'), [{ 80: 'web' }], [{ 0: 'none' }, { web: 'web' }]);
    const flag = word('flag', () => true, { type: 'boolean' });
    expect(parser(schema({ flag }), { from: 'text' }).parse({ flag: '1' })).toEqual({ flag: true });
  });

  it('shows no parameter that its own text leaves out', () => {
    const token = word('token', (value, secret) => value === secret, { expected: () => 'the token' });
    expect(token.curry('hunter2').issues('')).toMatchObject([{ params: ['string'], expected: 'the token' }]);
  });

  it.each([
    [[5, Boolean], 'The name must be a string, got number'],
    [['a', 'string'], 'The predicate "a" must be a function, got string'],
    [['a', Boolean, { type: 'date' }], '"type" must be one of: string, number, bigint, boolean, array, object'],
    [['a', Boolean, { expected: () => 5 }], 'The result of "expected" must be a string, got number'],
  ])('refuses %j', (args, message) => expectRefusal(() => word(...args), message));
});

describe('curry', () => {
  it('gives a built-in the issues and the JSON Schema of its word', () => {
    expect(curry(isAtLeast, 18).issues(17)).toEqual(schema('atLeast(18)').issues(17));
    expect(toJsonSchema(curry(isAtLeast, 18))).toEqual(toJsonSchema(schema('atLeast(18)')));
  });

  it('takes a word, a negated form and any other function', () => {
    const isDivisible = (value, divisor) => value % divisor === 0;
    expectVerdicts(curry(longerThan, 1), ['ab'], ['a', 5]);
    expectVerdicts(curry(isx.not.atLeast, 18), [17], [18]);
    expect([2, 3, 6].filter(curry(isDivisible, 3))).toEqual([3, 6]);
    expect(curry(isDivisible, 3).issues(2)).toMatchObject([{ code: 'predicate', expected: 'isDivisible(3)' }]);
  });

  it('refuses wrong parameters at once', () => {
    expectRefusal(() => curry(isEqual), '"equal" takes 1 parameter, got 0');
    expectRefusal(() => curry(isAtLeast, '18'), 'atLeast: the bound must be a number, a bigint or a Date, got string');
    expectRefusal(() => curry('atLeast', 18), 'The first argument of curry must be a function, got string');
  });
});

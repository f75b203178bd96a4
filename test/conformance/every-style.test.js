// Words that are more than a function of one value, through every facade and every variant.
import { type } from 'arktype';
import * as root from 'typekit';
import { email as emailFormat } from 'typekit/formats';
import extendIsit from 'typekit/isit/x';
import * as parts from 'typekit/kit';
import * as predicates from 'typekit/predicates';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';

const { CheckError, createKit } = root;

function fromParts(given) {
  const words = parts.createWords({ ...predicates, ...given });
  return {
    ...parts.createSchemas(words),
    typeFilter: parts.createTypeFilter(words),
    isit: parts.createIsit(words),
    is: parts.createIs(words),
    isx: parts.createIsx(words),
    pwn: parts.createPwn(words),
  };
}

/** Adds each word to a new kit with `add`. */
const withEach = (add) => (given) => {
  const kit = createKit();
  for (const [name, predicate] of Object.entries(given)) add(kit, name, predicate);
  return kit;
};

/** A plugin has the value in `this.actual`, and so one parameter fewer. */
function toPlugin(predicate) {
  function plugin(...params) {
    return predicate(this.actual, ...params);
  }
  return Object.defineProperty(plugin, 'length', { value: predicate.length - 1 });
}

/** Each gives the facades and `schema`, with these words. */
const TAKE_SCHEMAS = {
  'the global define': (given) => {
    for (const [name, predicate] of Object.entries(given)) root.define(name, predicate, { replace: true });
    return root;
  },
  createKit,
  createWords: fromParts,
};
const TAKE_FUNCTIONS = {
  ...TAKE_SCHEMAS,
  'is.extend': withEach(({ is }, name, predicate) => is.extend({ [name]: toPlugin(predicate) })),
  'isx.extend': withEach(({ isx }, name, predicate) => isx.extend(name, predicate)),
  'pwn.use': withEach(({ pwn }, name, predicate) => pwn.use((util) => util.addPredicate(name, predicate))),
};

const passes = (assertion) => (value) => {
  try {
    return Object.is(assertion(value), value);
  } catch (error) {
    if (error instanceof CheckError) return false;
    throw error;
  }
};

function testsOfExpression({ isit, typeFilter, isx, schema }, expression) {
  const table = { [expression]: () => true, other: () => false };
  return [
    (value) => isit(expression, value),
    isit(expression),
    (value) => typeFilter(value, table),
    typeFilter.matcher(table),
    (value) => isx.match({ value }, { value: expression }).valid,
    schema(expression),
  ];
}

/** Asserts the verdicts of a word with these parameters, in every table, on every wrapper and in every expression. */
function expectEverywhere(kit, word, params, accepted, rejected) {
  const { isit, is, isx, pwn } = kit;
  const text = params.length > 0 ? `${word}(${params.map((param) => JSON.stringify(param)).join(', ')})` : word;
  const [plain, negated] = [testsOfExpression(kit, text), []];
  for (const prefix of ['!', 'non-']) negated.push(...testsOfExpression(kit, prefix + text));
  for (const facade of [isit, is, isx, pwn]) {
    const curried = facade.curry[word](...params);
    plain.push(
      (value) => facade[word](value, ...params),
      passes((value) => facade.assert[word](value, ...params)),
    );
    plain.push(curried, passes(curried.assert), (value) => !curried['~standard'].validate(value).issues);
    negated.push((value) => facade.not[word](value, ...params), curried.not);
    negated.push(passes((value) => facade.assert.not[word](value, ...params)));
  }
  for (const wrap of [is, isx]) {
    plain.push(
      (value) => wrap(value)[word](...params),
      passes((value) => wrap(value).assert[word](...params)),
    );
    negated.push((value) => wrap(value).not[word](...params));
    negated.push(passes((value) => wrap(value).assert.not[word](...params)));
  }
  for (const test of plain) expectVerdicts(test, accepted, rejected);
  for (const test of negated) expectVerdicts(test, rejected, accepted);
}

function expectMalformed({ isit, typeFilter, isx, schema }, expression, message) {
  const table = { [expression]: () => true };
  const uses = [() => isit(expression, 5), () => typeFilter(5, table), () => typeFilter.matcher(table)];
  for (const use of [...uses, () => schema(expression)]) expectRefusal(use, message);
  expect(isx.match({ value: 5 }, { value: expression }).valid).toBe(false);
}

describe.each(Object.entries(TAKE_FUNCTIONS))('with %s', (_, create) => {
  const kit = create({
    between: (value, low, high) => typeof value === 'number' && value >= low && value <= high && 'truthy',
    startsWith: (value, start) => typeof value === 'string' && value.startsWith(start),
    // A program of the first release may have these names, which the package has since begun to use.
    atLeast: (value, count) => Array.isArray(value) && value.length >= count,
    maxLength: (value) => value === 255,
    email: (value) => value === 'root',
  });

  it('a predicate with parameters works everywhere', () => {
    expectEverywhere(kit, 'between', [1, 9], [1, 9], [0, 10, '5']);
    expectEverywhere(kit, 'startsWith', ['a | (b), "'], ['a | (b), "c'], ['a', 1]);
    expect(errorOf(() => kit.pwn.assert.between(0, 1, 9)).message).toBe('expected between(1, 9), got number');
  });

  it('it joins other words in an expression', () => {
    for (const test of testsOfExpression(kit, "between(1, 9) non-between(4, 6) | startsWith('a') minLength(2)")) {
      expectVerdicts(test, [3, 7, 'ab'], [5, 10, 'a', 'ba']);
    }
  });

  it('a malformed list is refused', () => {
    expectMalformed(kit, 'between(1)', '"between" takes at least 2 parameters, got 1, at character 8 of "between(1)"');
    expectMalformed(kit, 'between(1, 9', 'Expected "," or ")", at character 13 of "between(1, 9"');
    expectMalformed(
      kit,
      'nil | !startsWith("a)',
      'The string is not closed, at character 19 of "nil | !startsWith("a)"',
    );
  });

  it("a program's own atLeast, maxLength and email keep their meanings", () => {
    expectEverywhere(kit, 'atLeast', [2], [[1, 2]], [[1], 5]);
    expectEverywhere(kit, 'maxLength', [], [255], ['a']);
    expectEverywhere(kit, 'email', [], ['root'], ['ada@example.com']);
  });
});

describe.each(Object.entries(TAKE_SCHEMAS))('with %s', (_, create) => {
  const kit = create({ user: z.object({ name: z.string().min(2, 'too short') }), address: emailFormat });

  it('a zod schema works everywhere, with its own issues', () => {
    expectEverywhere(kit, 'user', [], [{ name: 'Ada' }], [{ name: 'A' }, null]);
    for (const { assert } of [kit.isit, kit.is, kit.isx, kit.pwn]) {
      expect(errorOf(() => assert.user({ name: 'A' })).message).toBe('name: too short');
    }
    expect(messagesOf(kit.schema({ by: 'user' }), { by: { name: 'A' } })).toEqual(['by.name: too short']);
    expect(kit.isx.match({ by: { name: 'A' } }, { by: 'user' }).errors).toEqual(['by."name": too short']);
  });

  it('a format works everywhere', () => {
    expectEverywhere(kit, 'address', [], ['ada@example.com'], ['ada', 1]);
  });
});

it("takes another library's schema as a rule of isx.match", () => {
  const rules = { a: z.string().max(2, 'too long'), b: z.number(), c: type('string') };
  expect(root.isx.match({ a: 'abc', b: 1, c: 1 }, rules, { deep: true }).errors).toEqual([
    '"a": too long',
    '"c": must be a string',
  ]);
});

it("refuses a schema that is a function where a facade's own members take functions", () => {
  const { isx, pwn } = createKit();
  const text = type('string');
  const uses = [
    () => isx.extend('text', text),
    () => pwn.use((util) => util.addPredicate('text', text)),
    () => extendIsit({ text }),
  ];
  for (const use of uses) expectRefusal(use, `The predicate "text" is another library's schema: add it with define`);
  expectVerdicts(fromParts({ text }).isit('text'), ['a'], [1]);
});

it('takes a predicate whose length does not tell its parameters', () => {
  const kit = createKit();
  const among = kit.define('among', (value, ...choices) => choices.includes(value), { parameters: 1 });
  for (const holder of [kit, createKit({ among }), fromParts({ among })]) {
    expectEverywhere(holder, 'among', [1], [1], [2]);
    expectEverywhere(holder, 'among', [1, 'a', true, null], [1, 'a', true, null], [2, false]);
    expectMalformed(holder, 'among()', '"among" takes at least 1 parameter, got 0, at character 6 of "among()"');
    expectRefusal(() => holder.isit('among', 1), '"among" takes parameters: give them with curry');
  }
});

it('takes a built-in with parameters everywhere', () => {
  for (const kit of [root, fromParts({})]) {
    expectEverywhere(kit, 'multipleOf', [0.01], [19.99], [0.001, '1']);
    expectMalformed(kit, 'atMost(1, 2)', '"atMost" takes 1 parameter, got 2, at character 7 of "atMost(1, 2)"');
  }
});

// Transforms, fallbacks, defaults and other libraries' schemas inside joins.
import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { randomFrom, SEEDS } from '../support/generated-schemas.js';
import { holdsFor, holdsForAsync } from '../support/properties.js';
import { checkOf } from './conversions-builder.js';
import { allowedCalls, joins, passes, placesIn, valueFor } from './conversions-oracle.js';
import { parserUnlessRefused } from './helpers.js';
import { hasDeadPart, mustBeRefused } from './refusals-oracle.js';

const JOINS = fc.noBias(joins());

const at = (value, path) => path.reduce((outer, key) => outer?.[key], value);
const demand = (isRight, context) => isRight || expect.fail(inspect(context, { depth: null }));

it('refuses the joins that the manual lists, and no others', () => {
  const seen = { true: 0, false: 0 };
  const agrees = (rule) => {
    const isRefused = !parserUnlessRefused(checkOf(rule));
    expect(isRefused).toBe(mustBeRefused(rule));
    seen[isRefused]++;
  };
  holdsFor([JOINS.filter((rule) => !hasDeadPart(rule))], agrees, 2000);
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(400);
});

/** Each says whether one parse was right. `places` are those that the rule names in an input that passes it. */
const LAWS = {
  // Another member may refuse what is filled in for a missing value.
  'the verdict is that of the check': ({ rule, input, success, places }) =>
    success === passes(rule, input) || (!success && places.some(({ isFilled }) => isFilled)),
  'nothing that a replacer has removed comes back': ({ success, output, places }) =>
    !success || places.every(({ path, result }) => !result || isDeepStrictEqual(at(output, path), result)),
  'nothing that is named is lost': ({ input, success, output, places }) => {
    const isReplaced = (path) => places.some((one) => one.result && one.path.every((key, at) => key === path[at]));
    const isKept = (sent, kept) => (typeof sent === 'object' ? typeof kept === 'object' : (sent ?? kept) === kept);
    return !success || places.every(({ path }) => isReplaced(path) || isKept(at(input, path), at(output, path)));
  },
  'no transform runs twice, or on a value that failed': ({ rule, input, calls }) => {
    const count = (list, transform) => list.filter((other) => isDeepStrictEqual(other, transform)).length;
    const allowed = allowedCalls(rule, input).map((call) => call.rule);
    return calls.every((transform) => count(calls, transform) <= count(allowed, transform));
  },
};

it.each(['drop', 'keep'])('keeps the laws in the joins that it takes, with unknownKeys: %s', (unknownKeys) => {
  const seen = { failed: 0, replaced: 0, filled: 0 };
  const holds = (rule, seed) => {
    const calls = [];
    const built = parserUnlessRefused(checkOf(rule, { calls }), { unknownKeys });
    const random = randomFrom(seed);
    for (let round = 0; built && round < 10; round++) {
      const input = valueFor(rule, random);
      calls.length = 0;
      const { success, value: output } = built.safeParse(input);
      const places = passes(rule, input) ? placesIn(rule, input) : [];
      const parse = { rule, input, success, output, places, calls };
      for (const [law, isKept] of Object.entries(LAWS)) demand(isKept(parse), { law, input, output });
      if (!success) seen.failed++;
      if (success && places.some((place) => place.result)) seen.replaced++;
      if (success && places.some((place) => place.isFilled)) seen.filled++;
    }
  };
  holdsFor([JOINS, SEEDS], holds, 1500);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

describe('a list that is longer than the limit on issues', () => {
  const LIMIT = 100;
  const test = (value) => value !== 'x' && value?.a !== 1;
  const repeat = (items, length) => Array.from({ length: items.length && length }, (_, at) => items[at % items.length]);

  /** Unions are where a failure is made good. Only a refinement or another library's schema can make a parse wait. */
  const ITEMS = fc
    .tuple(JOINS, fc.constantFrom('all', 'any'))
    .map(([rule, type]) => ({ ...rule, type }))
    .filter((rule) => /refine|standard/.test(JSON.stringify(rule)));

  /** Gives a list that passes, one that fails throughout, and one that fails only at its end. */
  function listsFor(item, seed, { safeParse }) {
    const random = randomFrom(seed);
    const values = Array.from({ length: 8 }, () => valueFor(item, random));
    const [good, bad] = [true, false].map((is) => values.filter((value) => safeParse([value]).success === is));
    const lists = [repeat(good, LIMIT + 20), repeat(bad, LIMIT + 20), [...repeat(good, LIMIT + 20), ...bad]];
    return lists.map((list) => list.map((value) => structuredClone(value)));
  }

  /** Calls `compare` with each list, the parser, and the description. It must come to both verdicts often. */
  async function holdsForLists(compare) {
    const seen = { passed: 0, cut: 0 };
    const holds = async (item, seed) => {
      const rule = { type: 'array', item };
      const built = parserUnlessRefused(checkOf(rule, { test }));
      for (const list of built ? listsFor(item, seed, built) : []) {
        const result = built.safeParse(list);
        await compare({ list, result, built, rule });
        if (result.value?.length > LIMIT) seen.passed++;
        if (result.issues?.length > LIMIT) seen.cut++;
      }
    };
    await holdsForAsync([ITEMS, SEEDS], holds, 120);
    expect(Math.min(seen.passed, seen.cut)).toBeGreaterThan(30);
  }

  it('has one result from safeParse, safeParseAsync and Standard Schema', () =>
    holdsForLists(async ({ list, result, built }) => {
      const { success, ...standard } = result;
      const results = [await built.safeParseAsync(list), await built['~standard'].validate(list)];
      demand(isDeepStrictEqual(results, [result, standard]), { success, first: list[0], last: list.at(-1) });
    }));

  it('has the same output when its tests are async, or the issues that its items have alone', () =>
    holdsForLists(async ({ list, result, rule }) => {
      // An async refinement is refused beside a transform, where one that only tests is not.
      const late = checkOf(rule, { test, isAsync: true });
      const isRefused = await (async () => parser(late).safeParseAsync([]))().then(
        () => false,
        (error) => /In allOf, one member refines/.test(error.message) || Promise.reject(error),
      );
      if (isRefused) return;
      const { safeParseAsync } = parser(late);
      const { value, issues = [] } = await safeParseAsync(list);
      const alone = await Promise.all(list.map(async (item) => (await safeParseAsync([item])).issues ?? []));
      const expected = alone.flatMap((own, index) => own.map(({ path, code }) => [code, index, ...path.slice(1)]));
      const actual = issues.map(({ path, code }) => [code, ...path]);
      // No test starts after the limit is reached, so a list that is cut may lack some of the earlier issues.
      const listed = new Set(actual.map(String));
      const cut = [...expected.filter((issue) => listed.has(String(issue))).slice(0, LIMIT), ['tooManyIssues']];
      expect([value, actual]).toEqual([result.value, expected.length > LIMIT ? cut : expected]);
      expect(actual).toHaveLength(Math.min(expected.length, LIMIT + 1));
    }));
});

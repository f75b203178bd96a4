import { inspect, isDeepStrictEqual } from 'node:util';
import { decode } from 'typekit';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';
import { generatedSchemas } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { rulesIn } from '../support/schema-descriptions.js';
import { parserUnlessRefused } from './helpers.js';
import { createNaiveParser, REFUSED } from './naive-parser.js';

function freeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

function requireSame(actual, expected, context) {
  if (!isDeepStrictEqual(actual, expected)) expect.fail(inspect({ ...context, actual, expected }, { depth: null }));
}

it('accepts exactly the JSON that its check does, with the same issues, and leaves frozen input untouched', () => {
  const seen = { passed: 0, failed: 0 };
  const agrees = ({ check, values }) => {
    const { parse, safeParse } = parser(check);
    for (const value of values()) {
      const before = JSON.stringify(value);
      const { success } = safeParse(freeze(value));
      requireSame([success, JSON.stringify(value)], [check(value), before], { value });
      seen[success ? 'passed' : 'failed']++;
      try {
        parse(value);
      } catch (error) {
        requireSame(error.issues, check.issues(value), { value });
      }
    }
  };
  // A size must pass the output too, whose unknown keys are gone.
  const without = ['withDefault', 'transform', 'fallback', 'size'];
  holdsFor([generatedSchemas({ json: true, without })], agrees, 600);
  expect(Math.min(seen.passed, seen.failed)).toBeGreaterThan(1500);
});

it.each(['drop', 'keep', 'refuse'])('gives the outputs of a naive parser, with unknownKeys: %s', (unknownKeys) => {
  const seen = { changed: 0, refused: 0 };
  const agrees = ({ description, check, values }) => {
    const naive = createNaiveParser(description, unknownKeys);
    const { safeParse } = parserUnlessRefused(check, { unknownKeys }) ?? {};
    if (!safeParse) return;
    for (const value of values()) {
      const result = safeParse(value);
      requireSame(result.success ? result.value : REFUSED, naive(value), { value });
      if (!result.success) seen.refused++;
      else if (!isDeepStrictEqual(result.value, value)) seen.changed++;
    }
  };
  holdsFor([generatedSchemas()], agrees, 600);
  expect(seen.refused).toBeGreaterThan(1000);
  expect(seen.changed).toBeGreaterThan(10);
});

it("gives a transform's function in a check what a parser that keeps keys gives it", () => {
  let changed = 0;
  const agrees = ({ description, check, values }) => {
    const { safeParse } = parserUnlessRefused(check, { unknownKeys: 'keep' }) ?? {};
    let argument;
    const keeping = decode(check, (given) => void (argument = given));
    for (const value of safeParse ? values() : []) {
      const { success, value: output } = safeParse(value);
      // A check copies what any alternative describes, and a copy has a prototype.
      if (!success || inspect(output, { depth: null }).includes('null prototype')) continue;
      try {
        requireSame([keeping(value), argument], [true, output], { value, description });
        if (!isDeepStrictEqual(output, value)) changed++;
      } catch (error) {
        if (!error.message.includes('only a parser can give')) throw error;
      }
    }
  };
  // A size must pass a parser's output too.
  holdsFor([generatedSchemas({ without: ['size'] })], agrees, 1500);
  expect(changed).toBeGreaterThan(100);
});

it('takes from text all that it takes otherwise, and explains every refusal', () => {
  let read = 0;
  const asText = (_key, value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value);
  const agrees = ({ description, check, values }) => {
    const { safeParse } = parserUnlessRefused(check, { from: 'text' }) ?? {};
    if (!safeParse) return;
    // A check does not see a fallback's substitute, which another member of a join may refuse.
    const hasFallback = rulesIn(description, description).some(({ type }) => type === 'fallback');
    const naive = createNaiveParser(description, 'drop');
    const isTaken = (value) => check(value) && !(hasFallback && naive(value) === REFUSED);
    for (const value of values()) {
      if (isTaken(value)) requireSame(safeParse(value).success, true, { value });
      const text = freeze(JSON.parse(JSON.stringify(value, asText)));
      const result = safeParse(text);
      // What was read is what the check asks for.
      requireSame(result.success ? check(result.value) : result.issues.length > 0, true, { text, result });
      if (result.success && !check(text)) read++;
    }
  };
  holdsFor([generatedSchemas({ json: 'values', without: ['withDefault', 'not', 'size'] })], agrees, 400);
  expect(read).toBeGreaterThan(300);
});

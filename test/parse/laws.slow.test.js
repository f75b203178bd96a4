import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import * as t from 'typekit';
import { expect, it } from 'vitest';
import { allOfAny, randomFrom, SEEDS } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { parserUnlessRefused } from './helpers.js';
import {
  hasSuchAlternative,
  mayRefuseOutput,
  passes,
  picksTheSame,
  placesIn,
  RESULTS,
  schemas,
  valueFor,
} from './laws-oracle.js';

const CASES = 100_000;

const BUILDERS = {
  word: ({ word }) => word,
  default: () => t.withDefault('number', 0),
  optional: ({ inner }) => t.optional(build(inner)),
  transform: ({ inner, result }) => t.transform(build(inner), RESULTS[result]),
  array: ({ item }) => t.arrayOf(build(item)),
  object: ({ fields }) => Object.fromEntries(fields.map(([key, field]) => [key, build(field)])),
  all: ({ members }) => allOfAny(members.map(build)),
  any: ({ members }) => t.anyOf(...members.map(build)),
};
const build = (rule) => BUILDERS[rule.type](rule);

const at = (value, path) => path.reduce((outer, key) => outer?.[key], value);

/** Gives `law` each input that parses, and returns how many cases it counted. */
function countCases(withTransforms, runs, law) {
  let count = 0;
  const holds = (rule, seed) => {
    if (hasSuchAlternative(rule)) return;
    const built = parserUnlessRefused(t.schema(build(rule)));
    const random = randomFrom(seed);
    for (let round = 0; built && round < 20; round++) {
      const input = valueFor(rule, random);
      const { success, value: output } = built.safeParse(input);
      const require = (isRight) => isRight || expect.fail(inspect({ rule, input, success, output }, { depth: null }));
      require(success === passes(rule, input) || (!success && mayRefuseOutput(rule)));
      if (success) count += law({ rule, input, output, require, safeParse: built.safeParse });
    }
  };
  holdsFor([fc.noBias(schemas({ withTransforms })), SEEDS], holds, runs);
  return count;
}

it("never undoes a transform's result, or mixes it with the input", () => {
  const count = countCases(true, 30_000, ({ rule, input, output, require }) => {
    const transformed = placesIn(rule, input).filter((place) => place.result);
    for (const { path, result } of transformed) require(isDeepStrictEqual(at(output, path), result));
    return Math.sign(transformed.length);
  });
  expect(count).toBeGreaterThan(CASES);
});

it('keeps every key that a passing rule names', () => {
  const count = countCases(false, 10_000, ({ rule, input, output, require }) => {
    for (const { path } of placesIn(rule, input)) {
      const [sent, kept] = [at(input, path), at(output, path)];
      require(typeof sent === 'object' ? typeof kept === 'object' : kept === sent);
    }
    return 1;
  });
  expect(count).toBeGreaterThan(CASES);
});

it('gives an output that passes, and that parses to itself', () => {
  const count = countCases(false, 10_000, ({ rule, input, output, require, safeParse }) => {
    require(passes(rule, output));
    if (!picksTheSame(rule, input, output)) return 0;
    require(isDeepStrictEqual(safeParse(output), { success: true, value: output }));
    return 1;
  });
  expect(count).toBeGreaterThan(CASES);
});

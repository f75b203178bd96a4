import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { setAutoCompile } from 'typekit/compile';
import { expect, it } from 'vitest';
import { parserUnlessRefused } from '../parse/helpers.js';
import { checkOf, generatedSchemas } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { foreignSamples, localSamples } from '../support/realms.js';
import { compiled, whilePolluted } from './agreement.js';

setAutoCompile(false);

const OPTIONS = fc.record({
  unknownKeys: fc.constantFrom('drop', 'keep', 'refuse'),
  from: fc.constantFrom(undefined, undefined, 'text'),
});

/** `inspect` shows the order of keys too. It throws for an object that inherits from a revoked Proxy. */
function shown(value) {
  try {
    return inspect(value, { depth: 12 });
  } catch (error) {
    return error.message;
  }
}

/** Compares what `observe` sees of a plain parser and of its compiled form. */
function expectAgreement(schemas, observe, toCheck = ({ check }) => check) {
  const seen = { true: 0, false: 0 };
  const agrees = (generated, options) => {
    const plain = parserUnlessRefused(toCheck(generated), options);
    const quick = plain && compiled(plain);
    for (const value of plain ? generated.values() : []) {
      const [expected, actual] = [observe(plain, value), observe(quick, value)];
      if (!isDeepStrictEqual(actual, expected) || shown(actual) !== shown(expected)) {
        expect.fail(shown({ value, actual, expected }));
      }
      seen[expected.success]++;
    }
  };
  holdsFor([schemas, OPTIONS], agrees, 1000);
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(2000);
}

it('has the outputs and issues of the plain parser, on awkward values too', () => {
  const strays = [...localSamples, ...foreignSamples].map(({ value }) => value);
  expectAgreement(generatedSchemas(), (parser, value) => parser.safeParse(value));
  expectAgreement(generatedSchemas({ strays, without: ['refine'] }), (parser, value) => parser.safeParse(value));
});

it('has them under a polluted prototype', () => {
  const pollution = { a: 'a', b: 1, kind: 'x', item: 1, index: 1, step: 1, pending: 1 };
  expectAgreement(generatedSchemas(), (parser, value) => whilePolluted(pollution, true, () => parser.safeParse(value)));
});

it("reads the same fields, and calls a user's functions on the same values, in the same order", () => {
  let log = [];
  const withSpies = (part) => {
    if (Array.isArray(part)) return part.map(withSpies);
    if (!part?.type) return part;
    if (part.type === 'transform')
      return { ...part, inner: withSpies(part.inner), onCall: () => log.push('transform') };
    if (part.type !== 'leaf') return Object.fromEntries(Object.entries(part).map(withSpies));
    return { ...part, source: (value) => log.push([String(part.source), typeof value]) && part.holds(value) };
  };
  const watched = (value, path) => {
    if (!Array.isArray(value) && !(value && Object.getPrototypeOf(value) === Object.prototype)) return value;
    return new Proxy(value, { get: (target, key) => log.push([...path, key]) && watched(target[key], [...path, key]) });
  };
  const trace = (parser, value) => {
    log = [];
    return { success: parser.safeParse(watched(value, [])).success, log };
  };
  expectAgreement(generatedSchemas(), trace, ({ description }) => checkOf(withSpies(description)));
});

import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { setAutoCompile } from 'typekit/compile';
import { expect, it } from 'vitest';
import { parserUnlessRefused } from '../parse/helpers.js';
import { checkOf, generatedSchemas } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { foreignSamples, localSamples } from '../support/realms.js';
import { compiled, whilePolluted } from './agreement.js';
import { createSpies } from './spies.js';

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
  expectAgreement(generatedSchemas({ strays, without: ['refine', 'review'] }), (parser, value) =>
    parser.safeParse(value),
  );
});

it('has them under a polluted prototype', () => {
  const pollution = { a: 'a', b: 1, kind: 'x', item: 1, index: 1, step: 1, pending: 1 };
  expectAgreement(generatedSchemas(), (parser, value) => whilePolluted(pollution, true, () => parser.safeParse(value)));
});

it("reads the same fields, and calls a user's functions on the same values, in the same order", () => {
  const { withSpies, trace } = createSpies();
  const traceOf = (parser, value) => trace(value, (watched) => ({ success: parser.safeParse(watched).success }));
  expectAgreement(generatedSchemas(), traceOf, ({ description }) => checkOf(withSpies(description)));
});

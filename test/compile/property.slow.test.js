import { inspect, isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { not } from 'typekit';
import { expect, it } from 'vitest';
import { checkOf, generatedSchemas } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { foreignSamples, localSamples } from '../support/realms.js';
import { compiled, whilePolluted } from './agreement.js';
import { createSpies } from './spies.js';

const outcomeOf = (check, value) => ({ verdict: check(value), issues: check.issues(value) });

/** Compares pairs of outcomes, and at the end makes sure that both verdicts were common. */
function createJudge() {
  const seen = { true: 0, false: 0 };
  return {
    compare(value, actual, expected) {
      if (!isDeepStrictEqual(actual, expected)) expect.fail(inspect({ value, actual, expected }, { depth: 8 }));
      seen[expected.verdict]++;
    },
    expectEachVerdict: (times) => expect(Math.min(seen.true, seen.false)).toBeGreaterThan(times),
  };
}

it('has the verdicts and issues of the check, on awkward values too', () => {
  const judge = createJudge();
  const strays = [...localSamples, ...foreignSamples].map(({ value }) => value);
  strays.push(Symbol.for('typekit.unreadable'));
  const agrees = ({ check, values }) => {
    const quick = compiled(check);
    for (const value of values()) judge.compare(value, outcomeOf(quick, value), outcomeOf(check, value));
  };
  holdsFor([generatedSchemas()], agrees, 1000);
  holdsFor([generatedSchemas({ strays, without: ['refine', 'review'] })], agrees, 1000);
  judge.expectEachVerdict(5000);
});

it('has them on cycles, which a recursive rule leaves undecided', () => {
  const judge = createJudge();
  const [object, array, set] = [{ kind: 'x' }, [], new Set()];
  Object.assign(object, { a: object, b: array });
  array.push(array, object);
  set.add(set);
  const agrees = ({ check, values }) => {
    for (const one of [check, not(check)]) {
      const quick = compiled(one);
      for (const value of [object, array, set, ...values(4)])
        judge.compare(value, outcomeOf(quick, value), outcomeOf(one, value));
    }
  };
  holdsFor([generatedSchemas({ strays: Array(8).fill([object, array, set]).flat() })], agrees);
  judge.expectEachVerdict(2000);
});

it('has them on values from another realm, whose prototype is polluted', () => {
  const judge = createJudge();
  const parse = runInNewContext("Object.assign(Object.prototype, { a: 'a', b: 1, kind: 'x' }); JSON.parse");
  const agrees = ({ check, values }) => {
    const quick = compiled(check);
    for (const value of values().map((local) => parse(JSON.stringify(local)))) {
      judge.compare(value, outcomeOf(quick, value), outcomeOf(check, value));
    }
  };
  holdsFor([generatedSchemas({ json: true })], agrees);
  judge.expectEachVerdict(1000);
});

it('has them under a polluted prototype, whether that comes before compiling or after', () => {
  const judge = createJudge();
  const pollution = { a: 'a', b: 1, kind: 'x', test: 1, constant: 1, pieces: 1, strict: 1, 0: 'a' };
  const agrees = ({ check, values }, isEnumerable, isEarly) => {
    const samples = values();
    const early = isEarly && compiled(check);
    if (early) samples.forEach((value) => early(value));
    const outcomes = whilePolluted(pollution, isEnumerable, () => {
      const quick = early || compiled(check);
      return samples.map((value) => [value, outcomeOf(quick, value), outcomeOf(check, value)]);
    });
    for (const outcome of outcomes) judge.compare(...outcome);
  };
  holdsFor([generatedSchemas(), fc.boolean(), fc.boolean()], agrees);
  judge.expectEachVerdict(1000);
});

it("reads the same fields, and calls a user's predicates on the same values, in the same order", () => {
  const judge = createJudge();
  const { withSpies, trace } = createSpies();
  const traceOf = (check, value) => trace(value, (watched) => ({ verdict: check(watched) }));
  const agrees = ({ description, values }) => {
    const check = checkOf(withSpies(description));
    const quick = compiled(check);
    for (const value of values()) judge.compare(value, traceOf(quick, value), traceOf(check, value));
  };
  holdsFor([generatedSchemas()], agrees, 1000);
  judge.expectEachVerdict(2000);
});

import fc from 'fast-check';
import * as t from 'typekit';
import { expect, it } from 'vitest';
import { holdsFor } from '../support/properties.js';
import { localSamples } from '../support/realms.js';
import { errorOf } from '../support/verdicts.js';

const key = fc.constantFrom('a', 'b', 'constructor', '__proto__');
const stray = fc.oneof(
  fc.anything({ key, maxDepth: 1 }),
  // fast-check itself would trip over the samples that throw.
  fc.constantFrom(
    ...localSamples.filter(({ name }) => !/revoked|throwing|endless/.test(name)).map(({ value }) => value),
  ),
);
const field = (object, name) => (Object.hasOwn(object, name) ? object[name] : undefined);
const entriesOf = (fields, pick) =>
  Object.fromEntries(Object.entries(fields).map(([name, inner]) => [name, pick(inner)]));

/** A rule, with values that mostly pass it and are now and then wrong somewhere inside. */
const make = (rule, values) => ({
  rule,
  values: fc.oneof({ arbitrary: values, weight: 6 }, { arbitrary: stray, weight: 1 }),
});
const few = (values) => fc.array(values, { maxLength: 3 });

const { subject } = fc.letrec((tie) => {
  const one = (build) => tie('subject').map(build);
  const two = (build) => fc.tuple(tie('subject'), tie('subject')).map((pair) => build(...pair));
  const object = (wrap) =>
    fc
      .dictionary(key, tie('subject'), { maxKeys: 3 })
      .map((fields) =>
        make(wrap(entriesOf(fields, ({ rule }) => rule)), fc.record(entriesOf(fields, ({ values }) => values))),
      );
  return {
    subject: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        make('string', fc.string()),
        make('positive integer | nil', fc.nat()),
        make(Date, fc.date()),
        make(t.isBoolean, fc.boolean()),
        make(t.oneOf(1, 'a'), fc.constant('a')),
      ),
      object((rules) => rules),
      object(t.exact),
      one(({ rule, values }) => make(t.optional(rule), fc.option(values, { nil: undefined }))),
      one(({ rule, values }) => make(t.nullable(rule), fc.option(values))),
      one(({ rule, values }) => make(t.arrayOf(rule), few(values))),
      one(({ rule, values }) =>
        make(
          t.setOf(rule),
          few(values).map((list) => new Set(list)),
        ),
      ),
      one(({ rule, values }) => make(t.recordOf('string', rule), fc.dictionary(key, values))),
      one(({ rule, values }) =>
        make(
          t.lazy(() => rule),
          values,
        ),
      ),
      one(({ rule, values }) => make(t.message(rule, 'no'), values)),
      one(({ rule, values }) => make(t.not(rule), values)),
      two((a, b) => make(t.tupleOf(a.rule, b.rule), fc.tuple(a.values, b.values))),
      two((a, b) =>
        make(
          t.mapOf(a.rule, b.rule),
          few(fc.tuple(a.values, b.values)).map((list) => new Map(list)),
        ),
      ),
      two((a, b) => make(t.anyOf(a.rule, b.rule), fc.oneof(a.values, b.values))),
      two((a, b) => make(t.allOf(a.rule, b.rule), a.values)),
    ),
  };
});

it('gives one verdict from the guard, not, issues, assert and Standard Schema', () => {
  const seen = { true: 0, false: 0 };
  holdsFor(
    [
      subject.chain(({ rule, values }) =>
        fc.record({ check: fc.constant(rule).map(t.schema), box: values.map((value) => () => value) }),
      ),
    ],
    ({ check, box }) => {
      const value = box();
      const verdict = check(value);
      const issues = check.issues(value);
      seen[verdict]++;
      expect([check.not(value), issues.length > 0]).toEqual([!verdict, !verdict]);
      expect(check['~standard'].validate(value).issues).toEqual(verdict ? undefined : issues);
      if (verdict) expect(Object.is(check.assert(value), value)).toBe(true);
      else expect(errorOf(() => check.assert(value)).issues).toEqual(issues);
    },
    3000,
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(600);
});

it('reads fields alike in any order of keys', () => {
  const check = t.schema(
    Object.fromEntries([
      ['a', 'number'],
      ['b', 'string | undefined'],
      ['constructor', 'undefined | null'],
    ]),
  );
  holdsFor(
    [fc.dictionary(key, fc.constantFrom(1, 'a', null, undefined))],
    (object) => {
      const expected =
        t.isNumber(field(object, 'a')) &&
        t.isit('string | undefined', field(object, 'b')) &&
        t.isNil(field(object, 'constructor'));
      expect(check(object)).toBe(expected);
    },
    2000,
  );
});

// Time is held in step with the data by counting calls and reads, which a slow machine cannot upset.
import {
  allOf,
  anyOf,
  arrayOf,
  createKit,
  exact,
  isx,
  lazy,
  not,
  oneOf,
  optional,
  partial,
  recordOf,
  refine,
  schema,
  tupleOf,
} from 'typekit';
import { describe, expect, it } from 'vitest';
import { counted, nest } from '../support/nest.js';

const DEPTH = 200;
const abs = (arg) => ({ arg, op: 'abs', probe: 0 });

/** Each is given a predicate for a field that is tested first, and a rule for the whole. */
const RECURSIVE = {
  'a tagged union': (probe, self) =>
    anyOf('number', { probe, arg: self(), op: oneOf('neg') }, { probe, arg: self(), op: oneOf('abs') }),
  'an untagged union': (probe, self) =>
    anyOf('number', { probe, arg: self(), op: /neg/ }, { probe, arg: self(), op: /abs/ }),
  'exact alternatives': (probe, self) =>
    anyOf('number', exact({ probe, arg: self() }), exact({ probe, arg: self(), op: 'string' })),
  allOf: (probe, self) => anyOf('number', allOf({ probe, arg: self() }, { arg: self() })),
  'a record beside an object': (probe, self) =>
    anyOf('number', /abs/, { probe, arg: self(), op: 'nil' }, recordOf('string', self())),
  negations: (probe, self) => anyOf('number', allOf({ probe, arg: not(not(self())) }, not({ arg: not(self()) }))),
  refinements: (probe, self) =>
    anyOf(
      'number',
      refine({ probe, arg: self() }, () => false, { needs: ['arg'] }),
      refine({ arg: self() }, () => true),
    ),
  'isx validators': (probe, self) =>
    anyOf('number', isx.schema({ probe, arg: self(), op: 'nil' }), isx.schema({ arg: self() })),
  'words in an expression': (probe, self) =>
    createKit({ neg: schema({ probe, arg: self(), op: /neg/ }), abs: schema({ arg: self() }) }).schema(
      'number | neg | abs',
    ),
};

describe.each(Object.entries(RECURSIVE))('recursion through %s', (_, build) => {
  it.each([
    ['valid data', DEPTH, 1, true],
    ['invalid data', DEPTH, null, false],
    ['data past the limit', 1100, 1, false],
  ])('is linear on %s', (_, depth, end, verdict) => {
    const probe = counted(() => true);
    const Expression = build(probe, () => lazy(() => Expression));
    const value = nest(depth, abs, end);
    expect(Expression(value)).toBe(verdict);
    // Two alternatives, in a run for each of the two outermost lazy rules.
    expect(probe.calls).toBeLessThanOrEqual(4 * (depth + 1));
    expect(Expression.issues(value).length > 0).toBe(!verdict);
    expect(probe.calls).toBeLessThan(20 * depth);
  });
});

it('is linear for a function that builds its schema anew for each lazy', () => {
  const probe = counted(() => true);
  const expression = () => RECURSIVE['an untagged union'](probe, () => lazy(expression));
  expect(expression()(nest(DEPTH, abs, 1))).toBe(true);
  expect(probe.calls).toBeLessThan(5 * DEPTH);
});

it('asks the same function again for a lazy rule that is made later', () => {
  let rule = 'string';
  const current = () => rule;
  const first = lazy(current);
  expect(first('a')).toBe(true);
  rule = 'number';
  expect([first('a'), lazy(current)('a')]).toEqual([true, false]);
});

it('decides a shared object once under lazy', () => {
  const probe = counted(() => true);
  const Pair = lazy(() => anyOf('nil', tupleOf(probe, Pair, Pair)));
  expect(Pair(nest(60, (inner) => [0, inner, inner], null))).toBe(true);
  expect(probe.calls).toBe(60);
});

it('decides each primitive on its own', () => {
  const Signed = lazy(() => anyOf(arrayOf(Signed), (value) => Object.is(value, 0)));
  expect([Signed([0, 0]), Signed([0, -0])]).toEqual([true, false]);
});

it.each([
  ['jsonValue', 1, true],
  ['jsonObject', 1, true],
  ['non-jsonArray jsonValue', 1, true],
  ['non-jsonValue', NaN, true],
  ['jsonValue | object', NaN, true],
])('walks each object once in a run for %s', (words, leaf, verdict) => {
  let reads = 0;
  const level = (n) => ({
    get probe() {
      return ++reads;
    },
    n,
  });
  const Json = lazy(() => allOf(words, { n: optional(Json) }));
  expect(Json(nest(DEPTH, level, { leaf }))).toBe(verdict);
  expect(reads).toBe(DEPTH);
});

describe('a wide union', () => {
  const watched = (object) => {
    const listKeys = counted(Reflect.ownKeys);
    return { value: new Proxy(object, { ownKeys: listKeys }), listKeys };
  };
  const alternatives = (wrap) => Array.from({ length: 50 }, (_, index) => wrap({ [`field${index}`]: 'string' }));

  it('never lists the keys that no rule names', () => {
    const Wide = anyOf(...alternatives(schema));
    const [passing, failing] = [watched({ other: 1, field49: '' }), watched({ other: 1 })];
    expect([Wide(passing.value), Wide.issues(failing.value).length]).toEqual([true, 1]);
    expect(passing.listKeys.calls + failing.listKeys.calls).toBe(0);
  });

  it('lists them once for all the exact alternatives whose fields pass', () => {
    const wide = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`key${index}`, '']));
    const { value, listKeys } = watched(wide);
    expect([anyOf(...alternatives((fields) => exact(partial(fields))))(value), listKeys.calls]).toEqual([false, 1]);
    expect(exact(Object.fromEntries(Object.keys(wide).map((key) => [key, 'string'])))(value)).toBe(true);
    for (const key of Object.keys(wide)) delete wide[key];
    expect(exact({})(value)).toBe(true);
  });

  it('lists them once for the issues of all its exact alternatives', () => {
    const { value, listKeys } = watched({ other: 1 });
    expect(anyOf(...alternatives(exact)).issues(value)).toHaveLength(1);
    expect(listKeys.calls).toBe(1);
  });
});

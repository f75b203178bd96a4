// Programs that would pass bad data, or cost without bound, if nothing stopped them.
import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { nest } from '../support/nest.js';
import { expectRefusal, expectVerdicts } from '../support/verdicts.js';

const { anyOf, arrayOf, isit, lazy, oneOf, optional, pwn, refine, schema, transform, typeFilter, withDefault } = t;
const User = schema({ id: 'integer' });

it('refuses a spread check or parser', () => {
  for (const source of [User, parser(User)]) {
    expect(() => schema({ user: { ...source, email: 'string' } })).toThrow(/^user: A schema cannot be spread.* extend/);
  }
});

it('refuses a negated word that is unknown, for any value', () => {
  const message = 'Unknown word "emtpy" in "string non-emtpy". Did you mean "empty"?';
  for (const value of ['', 5]) expectRefusal(() => isit('string non-emtpy', value), message);
  expect(() => isit(['string', '!banned'], 'a')).toThrow('Unknown word "banned"');
  expect(() => typeFilter('', { 'non-banned': t.typeFilter.on })).toThrow('Unknown word "banned"');
  expect(() => typeFilter.matcher({ 'non-banned': () => 1 })('')).toThrow('Unknown word "banned"');
  expect(isit('non-Banned', 'a')).toBe(true);
});

it('lets a negated word be defined before the first value is tested', () => {
  const isAllowed = isit('non-blocked');
  t.define('blocked', (value) => value === 'root');
  expectVerdicts(isAllowed, ['ada'], ['root']);
});

it('fails a built-in object that shows none of the fields', () => {
  const others = [Promise.resolve({}), new Map([['admin', 1]]), new URLSearchParams('admin=1'), new Set(), new Date()];
  const Flags = schema({ admin: optional('boolean') });
  for (const check of [Flags, compile(Flags), schema({})]) expectVerdicts(check, [{}, new (class {})()], others);
  expect(Flags.issues(new Map())).toMatchObject([{ path: [], message: 'expected object, got Map' }]);
  expect(schema({ size: 'number' })(new Map())).toBe(true);
});

it('fails an invalid Date under its class', () => {
  class Day extends Date {}
  expectVerdicts(schema(Date), [new Date(0)], [new Date('x')]);
  expectVerdicts(schema(Day), [new Day(0)], [new Day('x')]);
  expect(schema('date')(new Date('x'))).toBe(true);
});

it("takes none of typekit's own functions for a predicate", () => {
  const { parse, safeParse, '~standard': standard } = parser(User);
  for (const fn of [
    safeParse,
    parse,
    standard.validate,
    arrayOf,
    t.fieldsOf,
    User.issues,
    User.assert,
    User.curry,
    t.is,
    t.isx,
    typeFilter,
  ]) {
    expect(() => schema({ a: fn })).toThrow(/^a: .* is a function of typekit's own, and no predicate$/);
    expect(() => t.createKit({ fn })).toThrow(TypeError);
  }
});

it('takes no promise for a verdict in pwn, and leaves no rejection unhandled', () => {
  const rejecting = async () => Promise.reject(new Error('no'));
  expectRefusal(() => pwn.conforms({ id: 5 }, { id: rejecting }), 'The predicate "id" returned a promise');
  expectRefusal(() => pwn.inArray(1, [2], rejecting), 'The predicate "comparator" returned a promise');
});

describe('refine as a check', () => {
  const Range = refine(
    { min: withDefault('integer', 0), max: withDefault('integer', 9) },
    ({ min, max }) => min <= max,
  );

  it('gives its test a copy with defaults and transforms applied', () => {
    for (const check of [Range, compile(Range)]) expectVerdicts(check, [Object.freeze({}), { min: 9 }], [{ min: 10 }]);
    const test = vi.fn(() => true);
    const Length = transform('string', (text) => text.length);
    refine(
      { list: arrayOf(anyOf('null', { n: Length })), zod: z.string().trim() },
      test,
    )({ list: [null, { n: 'ab' }], zod: ' a', more: 1 });
    expect(test.mock.calls).toEqual([[{ list: [null, { n: 2 }], zod: 'a', more: 1 }]]);
  });

  it('lets a default rely on those inside it', () => {
    expect(parser(schema({ r: withDefault(Range, {}) })).parse({})).toEqual({ r: { min: 0, max: 9 } });
  });

  it('points to parser where it cannot make that copy', () => {
    const Counts = refine(t.mapOf('string', withDefault('integer', 0)), () => true);
    expect(() => Counts(new Map())).toThrow('use parser');
    expect(parser(Counts).parse(new Map())).toEqual(new Map());
  });
});

describe('lazy', () => {
  it('refuses at first use a schema that builds a tree of itself without end', () => {
    let builds = 0;
    const build = () =>
      ++builds && anyOf({ l: lazy(() => build()), a: 'integer' }, { l: lazy(() => build()), b: 'integer' }, 'null');
    expect(() => build()({ l: null, a: 1 })).toThrow('write lazy(() => Tree), or write lazy(build)');
    expect(builds).toBeLessThan(1000);
  });

  it('takes a chain without end, and a tree with one', () => {
    const chain = () => schema({ id: lazy(() => User), next: optional(lazy(() => chain())) });
    const tree = (depth) =>
      schema(depth === 0 ? 'null' : { l: lazy(() => tree(depth - 1)), r: lazy(() => tree(depth - 1)) });
    expect(chain()(nest(200, (next) => ({ id: { id: 1 }, next }), undefined))).toBe(true);
    expect(tree(6)(nest(6, (inner) => ({ l: inner, r: inner }), null))).toBe(true);
  });
});

it('explains a union with many different tags in few reads', () => {
  const keys = [...'abcdefghijklmnopqrstuvwxyz'];
  const Union = anyOf(...keys.flatMap((key) => [{ [key]: oneOf(1) }, { [key]: oneOf(2) }]));
  let reads = 0;
  const counting = new Proxy({}, { get: () => void reads++ });
  expect(Union.issues(counting)).toHaveLength(1);
  expect(reads).toBeLessThan(2000);
});

describe("another library's schema", () => {
  it('has only property keys in its paths', () => {
    const check = schema({ set: v.set(v.string()), map: v.map(v.any(), v.string()) });
    const issues = check.issues({ set: new Set([1]), map: new Map([[Object.create(null), 1]]) });
    expect(issues.map((issue) => issue.path)).toEqual([['set'], ['map']]);
  });

  it('is said to be async or to have thrown', () => {
    const Throwing = z.string().refine(() => {
      throw new Error('no');
    });
    expect(() => schema(Throwing)('a')).toThrow('it is async or it threw');
  });

  it('gets the libraryOptions', () => {
    const validate = vi.fn((value) => ({ value }));
    const check = schema({ list: arrayOf({ '~standard': { version: 1, vendor: 'spy', validate } }) });
    const options = { libraryOptions: { lang: 'de' } };
    for (const source of [check, compile(check), parser(check)]) source['~standard'].validate({ list: [1] }, options);
    expect(validate.mock.calls).toEqual(Array(3).fill([1, options]));
  });
});

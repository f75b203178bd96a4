import { install } from '@sinonjs/fake-timers';
import fc from 'fast-check';
import * as t from 'typekit';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { holdsFor } from '../support/properties.js';
import { foreign } from '../support/realms.js';
import { errorOf, expectCalls, expectVerdicts } from '../support/verdicts.js';

const { deepEqual, isx, pwn, typeFilter } = t;

afterEach(() => vi.unstubAllGlobals());

describe('binary data among the members of a collection', () => {
  /** Ten megabytes, which would take gigabytes as a graph. */
  const bytes = (last) => new Uint8Array(1e7).fill(last, -1);

  it.each([
    ['a typed array in a Set', (data) => new Set([data])],
    ['an ArrayBuffer as a key', (data) => new Map([[data.buffer, 1]])],
    ['a DataView in an object in a Set', (data) => new Set([{ view: new DataView(data.buffer) }])],
  ])('compares %s', (_, wrap) => {
    expectCalls(deepEqual, [[wrap(bytes(1)), wrap(bytes(1))]], [[wrap(bytes(1)), wrap(bytes(2))]]);
  });

  it('pairs off typed arrays by class and items, in any order', () => {
    const floats = fc.array(fc.constantFrom(0, -0, 1, NaN), { maxLength: 2 });
    const member = fc.oneof(
      floats.map((items) => Float64Array.from(items)),
      floats.map((items) => Float32Array.from(items)),
      fc.array(fc.bigInt(0n, 1n), { maxLength: 2 }).map((items) => BigInt64Array.from(items)),
    );
    const spell = (members) => `${members.map((items) => `${items.constructor.name}(${items})`).sort()}`;
    holdsFor([fc.array(member, { minLength: 1 }), member], (members, other) => {
      const changed = [...members.slice(1), other].map((items) => items.slice()).reverse();
      expect(deepEqual(new Set(members), new Set(changed))).toBe(spell(members) === spell(changed));
    });
  });
});

describe('a length that is only claimed', () => {
  const sparse = (items) => Object.assign(new Array(2 ** 32 - 1), items);

  it.each([deepEqual, isx.deepEqual, pwn.deepEqual])('is not walked by deep equality %#', (test) => {
    expectCalls(
      test,
      [
        [sparse({ 4e9: [1] }), sparse({ 4e9: [1], 7: undefined, note: 1 })],
        [new Set([sparse({ 5: 1 })]), new Set([sparse({ 5: 1 })])],
        [new Array(2), [undefined, undefined]],
      ],
      [
        [sparse({ 4e9: 1 }), sparse({ 4e9: 2 })],
        [sparse({}), sparse({ 4e9: 1 })],
        [sparse({ 1: Uint8Array.of(1) }), sparse({ 1: Uint8Array.of(2) })],
        [sparse({ 1: new Array(1) }), sparse({ 1: new Array(2) })],
      ],
    );
  });

  it('is not walked by inArray', () => {
    const length = Number.MAX_SAFE_INTEGER;
    expectCalls(
      pwn.inArray,
      [
        [1, { length, 1e15: 1 }],
        [1, sparse({ 4e9: 1 }), 1e9],
        [1, { __proto__: { 1e6: 1 }, length }],
      ],
      [
        [1, { length }],
        [undefined, sparse({})],
        [1, { length: 1e9, 1e9: 1, '1e4': 1, 5000.5: 1, '05000': 1 }],
        [1, { length, 5: 1 }, 6],
      ],
    );
  });

  it("gives inArray's comparator each item once, in order", () => {
    const seen = [];
    pwn.inArray(0, { length: 1e15, 9e12: 'd', 8e12: 'c', 5000: 'b', 0: 'a' }, (_, item) => void seen.push(item));
    expect(seen).toEqual(['a', 'b', 'c', 'd']);
  });

  it('lists no indices of a typed array to see that it has some', () => {
    for (const test of [isx.empty, pwn.emptyObject]) expectVerdicts(test, [new Uint8Array()], [new Uint8Array(2e8)]);
  });
});

describe('a replaced global', () => {
  it('knows a Date from fake timers, also once they are gone', () => {
    const clock = install({ toFake: ['Date'] });
    const fake = new Date(5);
    const isForeignKnown = t.isDate(foreign('new Date'));
    clock.uninstall();
    expect(isForeignKnown).toBe(true);
    expectCalls(deepEqual, [[fake, new Date(5)]], [[fake, new Date(6)]]);
    expect(typeFilter(fake, { Date: () => 'matched' })).toBe('matched');
  });

  it("knows the engine's promises beside a library's", () => {
    const native = Promise.resolve();
    vi.stubGlobal('Promise', class {});
    const verdicts = [native, new Promise(), {}].map(t.isPromise);
    vi.unstubAllGlobals();
    expect(verdicts).toEqual([true, true, false]);
  });

  it("leaves a user's class alone, though it is global or bears a built-in's name", () => {
    const classes = [class Point {}, class Request {}, class File {}];
    vi.stubGlobal('Point', classes[0]);
    for (const Class of classes) {
      expect([isx.type(new Class()), deepEqual(new Class(), new Class())]).toEqual(['object', true]);
    }
  });
});

it('does not take a frozen function for a class', () => {
  function Legacy() {}
  Legacy.prototype.method = () => {};
  expectVerdicts(
    t.isClass,
    [class {}, Legacy].map(Object.freeze),
    [function () {}, function* () {}].map(Object.freeze),
  );
});

describe('a deep recheck', () => {
  const unwrap = { array: [([inner]) => inner, typeFilter.recheck] };
  const nest = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 'core');

  it('names the limit when the value never comes back, and leaves nothing behind', () => {
    expect(errorOf(() => typeFilter(nest(1e5), unwrap)).message).toMatch(
      /^recheck reached the limit of the stack after \d+ levels: the value is too deep, or changes endlessly$/,
    );
    expect(typeFilter(nest(300), unwrap)).toBe('core');
  });

  it('calls a cycle an endless loop', () => {
    const cycle = [[]];
    cycle[0].push(cycle);
    expect(errorOf(() => typeFilter(cycle, unwrap)).message).toMatch(/^recheck is in an endless loop/);
  });
});

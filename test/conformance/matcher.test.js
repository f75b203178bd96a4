import fc from 'fast-check';
import { CheckError, createKit, typeFilter } from 'typekit';
import { expect, it, vi } from 'vitest';
import { holdsFor } from '../support/properties.js';
import { foreign } from '../support/realms.js';
import { errorOf, expectRefusal } from '../support/verdicts.js';

const { matcher } = typeFilter;

it('calls the entry with its own arguments, and the table as this', () => {
  const table = { string: vi.fn(() => 'text'), other: vi.fn() };
  expect(matcher(table)('a', 1, 2)).toBe('text');
  expect([table.string.mock.calls, table.string.mock.contexts]).toEqual([[['a', 1, 2]], [table]]);
});

it('reads the table once', () => {
  const table = { number: () => 'before' };
  const match = matcher(table);
  table.number = () => 'after';
  expect(match(1)).toBe('before');
});

it('takes the methods of a class', () => {
  class Names {
    number() { return 'number'; } // prettier-ignore
    Map() { return this.other(); } // prettier-ignore
    other() { return 'other'; } // prettier-ignore
  }
  expect([1, new Map(), 'a'].map(matcher(new Names()))).toEqual(['number', 'other', 'other']);
});

it('throws a CheckError where no key matches', () => {
  const error = errorOf(() => matcher({ string: String, 'number | nan': String, Map: String })(null));
  expect(error).toBeInstanceOf(CheckError);
  expect(error.message).toBe('expected string | number | nan | Map, got null');
  expect(errorOf(() => matcher({})(1)).message).toBe('expected no value, got number');
});

it('refuses a bad table at once', () => {
  expectRefusal(() => matcher({ strnig: String }), 'Unknown word "strnig". Did you mean "string"?');
  expect(() => matcher({ 'Map | nil': String })).toThrow('Unknown word "Map" in "Map | nil"');
  expect(() => matcher({ 'inRange(1)': String })).toThrow('"inRange" takes 2 parameters, got 1');
  expectRefusal(() => matcher({ string: [String] }), 'The entry "string" must be a function, got array');
  expectRefusal(() => matcher([String]), 'The table must be an object, got array');
});

it("leaves the name matcher free for a user's word", () => {
  const kit = createKit({ matcher: (value) => value instanceof RegExp });
  expect([kit.isit.matcher(/a/), kit.typeFilter.matcher({ matcher: () => 'hit' })(/a/)]).toEqual([true, 'hit']);
});

it('picks the entry that typeFilter does, after a word is redefined too', () => {
  const TYPES = ['undefined', 'null', 'nan', 'number', 'bigint', 'string', 'boolean', 'symbol', 'function', 'array'];
  const word = fc.constantFrom(...TYPES, 'object', 'class', 'date', 'empty', 'inRange(0, 5)', 'mine');
  const term = fc.tuple(fc.constantFrom('', '', '', '!'), word).map((parts) => parts.join(''));
  const joined = (part, separator) => fc.array(part, { minLength: 1, maxLength: 2 }).map((all) => all.join(separator));
  const key = fc.oneof(word, joined(joined(term, ' '), ' | '), fc.constantFrom('other', 'Map', 'Point', 'Object'));
  const rows = fc.array(fc.tuple(key, fc.constantFrom('own', 'own', 'own', 'inherited', 'hidden', 'empty')), {
    maxLength: 7,
  });
  const values = [undefined, null, NaN, 0, 3, 9, 1n, '', 'a', true, Symbol(), () => {}, [], [1], {}, { a: 1 }];
  values.push(new Date(0), new Map(), new (class Point {})(), new (class {})(), new (class other {})());
  values.push(new (class string {})(), Object.create(Object.create({})), foreign('new Map()'), foreign('{}'));
  const kit = createKit();
  const defineAs = (name, type) => kit.define(name, (value) => typeof value === type, { replace: true });
  const outcome = (run) => {
    try {
      return run();
    } catch (error) {
      if (error instanceof CheckError) return 'none';
      throw error;
    }
  };

  holdsFor(
    [rows, fc.constantFrom('mine', 'Point'), fc.constantFrom('number', 'object', 'function')],
    (entries, redefined, type) => {
      const table = Object.create({});
      for (const [name, place] of entries) {
        const entry = place === 'empty' ? undefined : () => ({ picked: name });
        const descriptor = { value: entry, enumerable: place !== 'hidden', configurable: true };
        Object.defineProperty(place === 'inherited' ? Object.getPrototypeOf(table) : table, name, descriptor);
      }
      defineAs('mine', 'string');
      const match = kit.typeFilter.matcher(table);
      const filter = (value) => {
        const result = kit.typeFilter(value, table);
        return Object.is(result, value) ? 'none' : result.picked;
      };
      const compare = () =>
        expect(values.map((value) => outcome(() => match(value).picked))).toEqual(
          values.map((value) => outcome(() => filter(value))),
        );
      compare();
      defineAs(redefined, type);
      compare();
    },
    200,
  );
});

import { allOf, createKit, isit, isx, recordOf, schema, setOf, transform, withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { createIsit, createWords } from 'typekit/kit';
import { parser } from 'typekit/parse';
import * as t from 'typekit/predicates';
import { describe, expect, it } from 'vitest';
import { foreign, localSamples } from '../support/realms.js';
import { expectRefusal, expectVerdicts } from '../support/verdicts.js';

describe('minSize and maxSize', () => {
  const hidden = Object.defineProperty({ a: 1, b: 2 }, 'c', { value: 3 });

  it.each([
    ['a Set', new Set([1, 2])],
    ['a Map', new Map(Object.entries({ a: 1, b: 2 }))],
    ["another realm's Set", foreign('new Set([1, 2])')],
    ["another realm's object", foreign('{ a: 1, b: 2 }')],
    ['an object with a key named size', { size: 9, length: undefined }],
    ['an object with a key named __proto__', JSON.parse('{ "__proto__": 1, "a": 2 }')],
    ['an object with a symbol', { a: 1, [Symbol('b')]: 2 }],
    ['an object with a key that is not enumerable', hidden],
    ['an object with no prototype', Object.assign(Object.create(null), { a: 1, b: 2 })],
  ])('count two in %s', (_, value) => {
    expectVerdicts((min) => t.isMinSize(value, min), [0, 2], [3]);
    expectVerdicts((max) => t.isMaxSize(value, max), [2, 3], [0, 1]);
  });

  it('take no other value, whatever the limit', () => {
    const unreadable = new Proxy({}, { ownKeys: () => JSON.parse('') });
    const instances = [new (class Point {})(), new Blob([]), new WeakSet(), Object.create(Set.prototype)];
    for (const test of [(value) => t.isMinSize(value, 0), (value) => t.isMaxSize(value, 9)])
      expectVerdicts(test, [{}], ['', [], 0, null, undefined, unreadable, ...instances]);
  });

  it("hold for a parser's output too", () => {
    const codesOf = (rule, value) =>
      parser(rule)
        .safeParse(value)
        .issues?.map(({ code }) => code);
    const lower = transform('string', (text) => text.toLowerCase());
    const Tags = allOf('minSize(2)', setOf(lower));
    expect([new Set('Ab'), new Set('Aa')].map((tags) => codesOf(Tags, tags))).toEqual([undefined, ['minSize']]);
    expect(codesOf(allOf({ a: withDefault('integer', 1) }, 'maxSize(0)'), {})).toEqual(['maxSize']);
  });

  it("count a form's nested keys", () => {
    const Stock = parser(schema({ stock: allOf(recordOf('string', 'integer'), 'maxSize(1)') }), { from: 'form' });
    expect(Stock.parse(new URLSearchParams('stock[a]=1'))).toEqual({ stock: { a: 1 } });
    expect(Stock.safeParse(new URLSearchParams('stock[a]=1&stock[b]=2')).issues).toMatchObject([{ code: 'maxSize' }]);
  });

  it('agree with empty', () => {
    const sized = localSamples.map(({ value }) => value).filter((value) => t.isMinSize(value, 0));
    expect(new Set(sized.map(t.isEmpty)).size).toBe(2);
    expect(sized.map((value) => t.isMaxSize(value, 0))).toEqual(sized.map(t.isEmpty));
  });
});

describe('maxBytes', () => {
  it.each([
    ['a File', new File(['éé'], 'a.txt')],
    ['a Blob', new Blob(['ab', 'cd'])],
    ['an ArrayBuffer', new ArrayBuffer(4)],
    ['a SharedArrayBuffer', new SharedArrayBuffer(4)],
    ['a Buffer from the pool', Buffer.from('abcd')],
    ['a typed array', new Uint16Array(2)],
    ['a view of a part', new DataView(new ArrayBuffer(16), 2, 4)],
    ["another realm's ArrayBuffer", foreign('new ArrayBuffer(4)')],
    ["another realm's typed array", foreign('new Float32Array(1)')],
  ])('counts four bytes in %s', (_, value) => {
    expectVerdicts((max) => t.isMaxBytes(value, max), [4, 5], [0, 3]);
  });

  it('takes no other value, whatever it claims', () => {
    const claims = [{ size: 0 }, { byteLength: 0 }, Object.create(ArrayBuffer.prototype)];
    expectVerdicts((value) => t.isMaxBytes(value, 9), [new Blob([])], ['', [], new Set(), 0, null, ...claims]);
  });

  it.each(['string', 'array', 'set'])('cannot be joined with %s in a schema', (word) => {
    expect(() => schema(`${word} maxBytes(9)`)).toThrow('No value can pass both');
  });

  it("limits a form's file", () => {
    const Upload = parser(schema({ photo: 'file maxBytes(3)' }), { from: 'form' });
    const issuesOf = (photo) => {
      const form = new FormData();
      form.set('photo', photo);
      return Upload.safeParse(form).issues?.map(({ code, params }) => [code, ...params]);
    };
    const photos = [new File(['abc'], 'a.png'), new File(['abcd'], 'a.png'), 'abc'];
    expect(photos.map(issuesOf)).toEqual([undefined, [['maxBytes', 3]], [['file']]]);
  });
});

describe.each([
  ['minSize', new Set([1]), new Set()],
  ['maxSize', { a: 1 }, { a: 1, b: 2 }],
  ['maxBytes', new Uint8Array(1), new Uint8Array(2)],
])('%s', (word, good, bad) => {
  const text = `${word}(1)`;

  it('is a word everywhere', () => {
    const tests = [isit(text), (value) => isx(value)[word](1), schema(text), compile(schema(text), { strict: true })];
    for (const test of tests) expectVerdicts(test, [good], [bad]);
    expect(schema(text).issues(bad)).toMatchObject([{ code: word, params: [1] }]);
  });

  it.each([-1, 1.5, '1'])('refuses the limit %j, whatever the value', (limit) => {
    expectRefusal(
      () => isx[word](null, limit),
      `${word}: the size must be a non-negative integer, got ${typeof limit}`,
    );
  });

  it("yields to a user's word", () => {
    const own = { [word]: (value, limit) => value === `mine ${limit}` };
    const defined = createKit();
    defined.define(word, own[word]);
    const bundled = createKit();
    bundled.pwn.use(({ addPredicate }) => addPredicate(word, own[word]));
    const compilers = [createKit(own).schema, defined.isit, bundled.schema, createIsit(createWords({ ...t, ...own }))];
    for (const toTest of compilers) expectVerdicts(toTest(text), ['mine 1'], [good]);
  });
});

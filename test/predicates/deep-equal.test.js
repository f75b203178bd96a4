import { deepEqual, isx } from 'typekit';
import { describe, expect, it } from 'vitest';
import { foreign, localSamples, sample } from '../support/realms.js';

const key = Symbol('key');
const bytes = (...values) => new Uint8Array(values);
const set = (...members) => new Set(members);
const map = (...entries) => new Map(entries);
const withKey = (object, extra = 1) => Object.assign(object, { extra });
const error = (Class, message, options) => new Class(message, options);
class Point {
  x = 1;
}

class Ordered extends Set {
  get(index) {
    return [...this][index];
  }
}

function ring(...labels) {
  const nodes = labels.map((label) => ({ label }));
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
  return nodes[0];
}

function selfHolding(label) {
  const collection = set();
  return collection.add({ label, collection }).add(collection);
}

const EQUAL = {
  SameValueZero: [
    [NaN, 0, 1n],
    [NaN, -0, 1n],
  ],
  'keys in any order': [
    { a: 1, b: 2, [key]: 3 },
    { [key]: 3, b: 2, a: 1 },
  ],
  'keys that shadow methods': [
    { valueOf: 1, constructor: {}, size: 1 },
    { valueOf: 1, constructor: {}, size: 1 },
  ],
  'hidden keys': [Object.defineProperties({}, { a: { value: 1 }, [key]: { value: 1 } }), {}],
  'plain objects of any kind': [Object.assign(Object.create(null), { a: 1 }), foreign('{ a: 1 }')],
  instances: [new Point(), new Point()],
  'foreign built-ins': [
    foreign('[new Date(1), /a/g, new Map([[1, {}]]), new Set([[]]), new Uint8Array(1), new TypeError("e"), Object(1)]'),
    [new Date(1), /a/g, map([1, {}]), set([]), bytes(0), new TypeError('e'), Object(1)],
  ],
  'invalid Dates': [new Date(NaN), new Date(NaN)],
  'boxed values': [[true, 'a', 1n, key].map(Object), [true, 'a', 1n, key].map(Object)],
  errors: [error(Error, 'e', { cause: [1] }), error(Error, 'e', { cause: [1] })],
  DOMExceptions: [new DOMException('e', 'AbortError'), new DOMException('e', 'AbortError')],
  buffers: [
    [bytes(1).buffer, new SharedArrayBuffer(1)],
    [bytes(1).buffer, new SharedArrayBuffer(1)],
  ],
  'views at different offsets': [new DataView(bytes(9, 1).buffer, 1), new DataView(bytes(1, 9).buffer, 0, 1)],
  'NaN in a typed array': [new Float64Array([NaN]), new Float64Array([NaN])],
  URLs: [
    [new URL('a:b'), new URLSearchParams('p=1')],
    [new URL('a:b'), new URLSearchParams('p=1')],
  ],
  'event targets': [withKey(Object.create(EventTarget.prototype)), withKey(Object.create(EventTarget.prototype))],
  'Sets in any order': [set(1, { a: 1 }, { a: 1 }, [2], null), set(null, [2], { a: 1 }, 1, { a: 1 })],
  'Sets with a get method': [new Ordered('ab'), new Ordered('ba')],
  'Maps in any order': [map([{}, 1], [{}, 2], ['k', {}]), map(['k', {}], [{}, 2], [{}, 1])],
  'a hole and undefined': [new Array(1), [undefined]],
  'arrays with other keys': [
    [withKey([1]), withKey(bytes(1))],
    [[1], bytes(1)],
  ],
  cycles: [ring(1), ring(1)],
  'cycles of different lengths': [ring(1, 2), ring(1, 2, 1, 2, 1, 2)],
  'Sets that hold themselves': [selfHolding(1), selfHolding(1)],
  'a shared unreadable object': [[sample('a throwing getter')], [sample('a throwing getter')]],
  'a shared promise': [[sample('a Promise')], [sample('a Promise')]],
};

const UNEQUAL = {
  types: [0, '0'],
  'an object and null': [{}, null],
  'undefined and missing': [{ a: undefined }, {}],
  'different keys': [{ a: undefined }, { b: undefined }],
  'a hidden key': [{ a: 1 }, Object.defineProperty({ b: 1 }, 'a', { value: 1 })],
  'swapped values': [
    { a: [1], b: [2] },
    { a: [2], b: [1] },
  ],
  'symbol keys': [{ [key]: 1 }, { [key]: 2 }],
  'an array and an object': [[], {}],
  'an array without a prototype': [Object.setPrototypeOf([], null), Object.create(null)],
  lengths: [[1], [1, undefined]],
  order: [
    [1, 2],
    [2, 1],
  ],
  'an instance and a plain object': [new Point(), { x: 1 }],
  'classes with one name': [
    new Point(),
    new (class Point {
      x = 1;
    })(),
  ],
  'a subclass': [new (class extends Map {})(), map()],
  functions: [() => {}, () => {}],
  promises: [Promise.resolve(), Promise.resolve()],
  'weak collections': [new WeakMap(), new WeakMap()],
  Blobs: [new Blob(['a']), new Blob(['b'])],
  Dates: [new Date(0), new Date(1)],
  'keys on a Date': [withKey(new Date(0)), withKey(new Date(0), 2)],
  'keys on a Set': [withKey(set({})), withKey(set({}), 2)],
  patterns: [/a/, /b/],
  flags: [/a/, /a/g],
  'boxed values': [Object(1), Object(2)],
  'a box and its value': [Object(1), 1],
  'error messages': [new Error('a'), new Error('b')],
  'error names': [new DOMException('e', 'AbortError'), new DOMException('e', 'DataError')],
  'error causes': [error(Error, 'e', { cause: 1 }), error(Error, 'e', { cause: 2 })],
  'aggregated errors': [new AggregateError([1]), new AggregateError([2])],
  bytes: [bytes(1).buffer, bytes(2).buffer],
  'typed arrays': [bytes(1), bytes(2)],
  'kinds of typed array': [bytes(1), new Int8Array([1])],
  views: [new DataView(bytes(1, 2).buffer, 1), new DataView(bytes(1, 2).buffer, 0, 1)],
  URLs: [new URL('a:b'), new URL('a:c')],
  'search parameters': [new URLSearchParams('p=1'), new URLSearchParams('p=2')],
  'Set contents': [set(1), set(2)],
  'Set sizes': [set(1), set(1, 2)],
  'one-to-one matching': [set({ n: 1 }, { n: 1 }), set({ n: 1 }, { n: 2 })],
  'the counts of members': [set([[1]], [[1]], [[2]]), set([[1]], [[2]], [[2]])],
  'Map keys': [map(['p', undefined]), map(['q', undefined])],
  'Map values': [map(['p', [1]]), map(['p', [2]])],
  'the pairing in a Map': [map([[1], 'a'], [[2], 'b']), map([[1], 'b'], [[2], 'a'])],
  'two Sets, swapped': [
    [set([1]), set([2])],
    [set([2]), set([1])],
  ],
  cycles: [ring(1, 2), ring(1, 2, 1)],
  'Sets that hold themselves': [selfHolding(1), selfHolding(2)],
  'unreadable objects': [sample('a throwing getter'), { length: 1 }],
};

// Inside a Set a second algorithm takes over, and it must agree with the first.
describe.each([
  ['alone', (value) => value],
  ['inside a Set', (value) => set([value], [0])],
])('%s', (_, wrap) => {
  const bothWays = ([left, right]) => [deepEqual(wrap(left), wrap(right)), deepEqual(wrap(right), wrap(left))];
  it.each(Object.entries(EQUAL))('finds no difference in %s', (_, pair) =>
    expect(bothWays(pair)).toEqual([true, true]),
  );
  it.each(Object.entries(UNEQUAL))('finds the difference in %s', (_, pair) =>
    expect(bothWays(pair)).toEqual([false, false]),
  );

  it('finds each sample equal to itself', () => {
    expect(localSamples.filter(({ value }) => !deepEqual(wrap(value), wrap(value))).map(({ name }) => name)).toEqual(
      [],
    );
  });
});

it('reads a shared object a bounded number of times', () => {
  let reads = 0;
  const graph = () => {
    let node = {};
    for (let level = 0; level < 18; level++) {
      const child = node;
      node = { left: child, get right() { return (reads++, child); } }; // prettier-ignore
    }
    return node;
  };
  expect(isx.deepEqual(graph(), graph())).toBe(true);
  expect(reads).toBeLessThan(1000);
});

it('finds a difference far down, and late in a long list', () => {
  const chain = (end) => Array.from({ length: 300 }).reduce((next) => ({ next }), end);
  const list = (end) => [...Array.from({ length: 300 }, () => [[0]]), [end]];
  for (const build of [chain, list])
    expect([deepEqual(build(1), build(1)), deepEqual(build(1), build(2))]).toEqual([true, false]);
});

it('compares the items of a float array as numbers, and not as bytes', () => {
  expect(deepEqual(new Float64Array([0]), new Float64Array([-0]))).toBe(true);
});

it('goes deeper than the call stack', () => {
  const chain = (end) => Array.from({ length: 20_000 }).reduce((next) => ({ next }), end);
  expect([deepEqual(chain(1), chain(1)), deepEqual(chain(1), chain(2))]).toEqual([true, false]);
});

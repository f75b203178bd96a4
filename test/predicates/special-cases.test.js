import * as t from 'typekit';
import { afterEach, expect, it, vi } from 'vitest';
import { foreign } from '../support/realms.js';
import { expectCalls, expectRefusal, expectVerdicts } from '../support/verdicts.js';

afterEach(() => vi.unstubAllGlobals());

/** As a framework makes it: methods run on the target. */
function reactive(target) {
  return new Proxy(target, {
    get: (_, key) =>
      typeof target[key] === 'function' && key !== 'constructor' ? target[key].bind(target) : target[key],
  });
}

it('accepts a reactive Proxy', () => {
  const pairs = [
    [t.isMap, new Map()],
    [t.isSet, new Set()],
    [t.isValidDate, new Date()],
    [t.isArray, []],
    [t.isPlainObject, {}],
    [t.isEmpty, new Map()],
  ];
  for (const [test, value] of pairs) expect(test(reactive(value)), test.name).toBe(true);
  expect(t.deepEqual(reactive(new Map([[1, [2]]])), new Map([[1, [2]]]))).toBe(true);
  expect(t.isx.type(reactive(new Date()))).toBe('date');
});

it.each(['Map', 'Set', 'WeakMap', 'WeakRef', 'Date', 'RegExp', 'ArrayBuffer', 'DataView', 'Uint8Array'])(
  'puts a foreign %s to a brand check',
  (name) => expect(t.isInstanceOf(foreign(`Object.create(${name}.prototype)`), globalThis[name])).toBe(false),
);

it('takes no tag from a local object, however well it is forged', () => {
  const forge = (tag, parent, attributes = { configurable: true }) =>
    Object.create(Object.create(parent, { [Symbol.toStringTag]: { value: tag, ...attributes } }));
  for (const parent of [null, Object.prototype]) {
    expect([
      t.isPromise(forge('Promise', parent)),
      t.isGeneratorObject(forge('Generator', parent)),
      t.isAsyncGeneratorObject(forge('AsyncGenerator', parent)),
    ]).toEqual([false, false, false]);
    expect(t.isx.type(forge('Map', parent))).toBe('object');
  }
  expect(
    [{}, { writable: true, configurable: true }].map((attributes) => t.isx.type(forge('Money', {}, attributes))),
  ).toEqual(['object', 'object']);
  expect(t.isx.type(Object.create({ constructor: Map }))).toBe('object');
});

it('looks a platform class up on each call, and does without it', () => {
  const element = new (class HTMLElement {})();
  expect(t.isHtmlElement(element)).toBe(false);
  vi.stubGlobal('HTMLElement', element.constructor);
  expectVerdicts(t.isHTMLElement, [element], [{}]);
  const url = new URL('a:b');
  vi.stubGlobal('URL', undefined);
  expect([t.isURL(url), t.isUrlString('a:b')]).toEqual([false, false]);
});

it('knows a polyfilled Buffer and Symbol.observable', () => {
  class Polyfill extends Uint8Array {
    static isBuffer = (value) => value instanceof Polyfill;
  }
  expect(t.isBuffer(new Polyfill(1))).toBe(true);
  const observable = Symbol('observable');
  expect(t.isObservable({ undefined() {} })).toBe(false);
  vi.stubGlobal('Symbol', Object.assign(Object.create(Symbol), { observable }));
  const verdicts = [{ [observable]() {} }, {}].map(t.isObservable);
  vi.unstubAllGlobals();
  expect(verdicts).toEqual([true, false]);
});

it('knows a minified class', () => {
  expect(t.isClass(foreign('class{}'))).toBe(true);
});

it('checks ranges with both ends included', () => {
  expectVerdicts((value) => t.isInRange(value, 1, 9), [1, 5, 9], [0, 10, '5', NaN, 5n]);
  expectVerdicts(
    (value) => t.isLengthInRange(value, 1, 2),
    ['a', [1, 2], { length: 1 }],
    ['', [1, 2, 3], new Set([1]), (a) => a],
  );
});

it.each([/b/g, /a/y, foreign('/b/')])('matches %s any number of times', (pattern) => {
  expectVerdicts((value) => t.isMatches(value, pattern), ['ab', 'ab', 'ab'], ['c', ['ab']]);
  expect(pattern.lastIndex).toBe(0);
});

it('tells an instance from a direct instance', () => {
  class Animal {}
  class Dog extends Animal {}
  expectCalls(
    t.isInstanceOf,
    [
      [new Dog(), Animal],
      [foreign('new TypeError'), Error],
    ],
    [
      [new Animal(), Dog],
      [foreign('new (class Animal {})'), Animal],
      ['a', String],
    ],
  );
  expectCalls(
    t.isDirectInstanceOf,
    [
      [new Dog(), Dog],
      [foreign('new Error'), Error],
    ],
    [
      [new Dog(), Animal],
      [foreign('new TypeError'), Error],
      ['a', String],
    ],
  );
});

it("takes an enum's values, and not its reverse names", () => {
  const cases = { Up: 0, 0: 'Up', Down: 'down', Alias: 'Down', One: 1, Named: 'One' };
  expectVerdicts((value) => t.isEnumCase(value, cases), [0, 'down', 'Down', 'One'], ['Up', 2, undefined, 'toString']);
});

it('looks for own keys', () => {
  const key = Symbol();
  expectCalls(
    t.hasKey,
    [
      [{ [key]: 1 }, key],
      [[1], 0],
      [Object.assign(Object.create(null), { a: 1 }), 'a'],
    ],
    [
      [{}, 'toString'],
      ['abc', 'length'],
    ],
  );
  expectCalls(
    t.hasKeys,
    [
      [{}, []],
      [{ a: 1, b: 1 }, ['a', 'b']],
    ],
    [
      [null, []],
      [{ a: 1 }, ['a', 'b']],
    ],
  );
});

it('refuses a malformed parameter', () => {
  expectRefusal(() => t.isInRange(1, '0', 2), 'inRange: each bound must be a number, got string');
  expectRefusal(() => t.isLengthInRange(1, 0, NaN), 'lengthInRange: each bound must be a number, got NaN');
  expectRefusal(() => t.isMatches('a', 'a'), 'matches: the pattern must be a RegExp, got string');
  expectRefusal(() => t.isInstanceOf({}, {}), 'instanceOf: the class must be a function, got object');
  expectRefusal(() => t.isDirectInstanceOf({}), 'instanceOf: the class must be a function, got undefined');
  expectRefusal(() => t.isEnumCase(1, null), 'enumCase: the enum must be an object, got null');
  expectRefusal(() => t.hasKey({}, []), 'hasKey: the key must be a property key, got array');
  expectRefusal(() => t.hasKeys({}, 'a'), 'hasKeys: the keys must be an array, got string');
});

it('takes NaN for equal to itself alone', () => {
  expectCalls(
    t.isEqual,
    [[NaN, NaN]],
    [
      [NaN, 1],
      [1, NaN],
    ],
  );
});

it('does not take an object that inherits from a kind of function for one', () => {
  const kinds = [
    [t.isAsyncFunction, async () => {}],
    [t.isGeneratorFunction, function* () {}],
    [t.isAsyncGeneratorFunction, async function* () {}],
    [t.isClass, class {}],
  ];
  for (const [test, fn] of kinds) expectVerdicts(test, [fn], [Object.create(fn), { prototype: { method() {} } }]);
});

it('knows Float16Array where the platform has it', () => {
  vi.stubGlobal('Float16Array', class extends Uint16Array {});
  expectVerdicts(t.isFloat16Array, [new globalThis.Float16Array()], [new Uint16Array()]);
});

it('finds an enum case under any key', () => {
  expect(t.isEnumCase('none', { undefined: 'none' })).toBe(true);
});

it('fails a revoked Proxy as an object of rules, and still names it', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const test of [t.isPlainObject, t.schema({}), t.schema({ a: 'undefined' })]) expectVerdicts(test, [{}], [proxy]);
  expect(t.schema('string').issues(proxy)[0].received).toBe('a revoked Proxy');
});

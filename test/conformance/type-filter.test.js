import { createKit } from 'typekit';
import typeFilter, * as named from 'typekit/type-filter';
import { describe, expect, it, vi } from 'vitest';
import { foreign, sample } from '../support/realms.js';
import { errorOf, expectRefusal, expectVerdicts } from '../support/verdicts.js';

const { yes, no, on, off, type, typeClass, call, recheck, callRecheck, error, map, handler } = named;
const thrown = (...args) => errorOf(() => typeFilter(...args)).message;
const square = (value) => value * value;
const add = (amount) => vi.fn((value) => value + amount);
const echo = (value, options, ...rest) => [value, ...rest];

describe('documented', () => {
  it('names the type', () => {
    const values = [
      undefined,
      null,
      NaN,
      1,
      '1',
      false,
      Symbol(),
      () => {},
      [],
      {},
      Object.create(null),
      new (class {})(),
      new Map(),
    ];
    expect(values.map((value) => typeFilter(value)).join(' ')).toBe(
      'undefined null nan number string boolean symbol function array object object class class',
    );
    expect(typeFilter()).toBe('undefined');
  });

  it('calls a function with the value, its type and its class name', () => {
    const label = (value, { type, className }) => `${value}: ${type}${className && `(${className})`}`;
    expect(typeFilter(1, add(1))).toBe(2);
    expect([1, '1', {}, new Map(), new (class MyClass {})()].map((value) => typeFilter(value, label))).toEqual([
      '1: number',
      '1: string',
      '[object Object]: object',
      '[object Map]: class(Map)',
      '[object Object]: class(MyClass)',
    ]);
  });

  it('pipes through a list', () => {
    expect(typeFilter(1, [add(1), square])).toBe(4);
    expect(typeFilter(2, [square, add(1)])).toBe(5);
    expect(typeFilter(1, [add(1), [square, square]])).toBe(16);
    expect(typeFilter(1, [no, off, type, yes])).toBe('boolean');
  });

  it('picks from a table, and returns a value that no key matches', () => {
    const set = new Set();
    expect([1, '2'].map((value) => typeFilter(value, { number: no }))).toEqual([undefined, '2']);
    expect(typeFilter(new Map(), { Map: no })).toBeUndefined();
    expect(typeFilter(set, { Map: no })).toBe(set);
    expect([1, '2'].map((value) => typeFilter(value, { number: yes, other: no }))).toEqual([1, undefined]);
    expectVerdicts((value) => typeFilter(value, { number: on, other: off }), [1], ['2']);
  });

  it('stops a list at the first good result under once', () => {
    const adders = [add(1), add(2), add(3)];
    expect(typeFilter(1, [no, off, type, yes], true)).toBe('number');
    expect(typeFilter(1, [no, off, yes, type], { once: true })).toBe(1);
    expect(typeFilter(1, adders, (value) => value > 2)).toBe(3);
    expect(adders.map((adder) => adder.mock.calls.length)).toEqual([1, 1, 0]);
    expect(typeFilter(1, [yes, on, off], () => false)).toBeUndefined();
    expect(typeFilter(0, yes, true)).toBe(0);
    expect(typeFilter(0, [yes], true)).toBeUndefined();
  });

  it('shares options, and passes other arguments', () => {
    const count = (value, options) => ((options.deep = (options.deep || 0) + 1), value);
    const table = { function: [count, callRecheck], other: (value, { deep }) => deep || 0 };
    expect([1, () => 1, () => () => 1].map((value) => typeFilter(value, table))).toEqual([0, 1, 2]);
    expect(typeFilter(() => () => 1, table, { deep: 1 })).toBe(3);
    expect(typeFilter(0, echo, undefined, 1, 2, 3, 4, 5)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it('has type, typeClass and call', () => {
    expect(typeFilter('2', type)).toBe('string');
    expect([new Map(), {}].map((value) => typeFilter(value, typeClass))).toEqual(['Map', 'object']);
    expect(typeFilter(() => 1, call)).toBe(1);
    expect(typeFilter((x) => x, call.args(1))).toBe(1);
  });

  it.each([[[call, recheck]], [callRecheck], [callRecheck.args(1)]])('rechecks a result', (unwrap) => {
    const table = { function: unwrap, number: on, other: off };
    expectVerdicts((value) => typeFilter(value, table), [1, () => 1, () => () => 1], ['1', () => '1']);
  });

  it('throws from error', () => {
    const custom = (value, { type, className }) => `value: ${value}, type: ${type}, className: ${className}`;
    expect(thrown(1, error('Text'))).toBe('Text');
    expect(thrown(1, error('value: {value}, type: {type}, className: {className}'))).toBe(
      'value: 1, type: number, className: ',
    );
    expect(thrown(1, error('error: {custom}', { custom: 'custom value' }))).toBe('error: custom value');
    expect(thrown(1, error('error: {custom}', { custom: () => 'custom value' }))).toBe('error: custom value');
    expect(thrown(1, error('error: {custom}', { custom }))).toBe('error: value: 1, type: number, className: ');
  });

  it('maps', () => {
    const thunks = [() => 0, () => 1, () => 2];
    expect(typeFilter(thunks, map(call))).toEqual([0, 1, 2]);
    expect(typeFilter(thunks, map([call, add(1)]))).toEqual([1, 2, 3]);
    const table = { function: callRecheck, number: yes, other: off };
    expect(typeFilter([() => 0, 1, '2', () => '2'], map(table))).toEqual([0, 1, false, false]);
  });

  it('makes a function with handler', () => {
    const refuse = error('handler has wrong type which equals {type}');
    const getFilter = (value) =>
      typeFilter(value, { array: handler, function: handler, object: handler, other: refuse });
    expectVerdicts(typeFilter({ number: on, other: off }, handler), [1], ['1']);
    expectVerdicts(getFilter({ number: on, other: off }), [1], ['1']);
    expect(() => getFilter(1)).toThrow('handler has wrong type which equals number');
    expect(typeFilter({ string: (value, { unit }) => value + unit }, handler)('1', { unit: 'px' })).toBe('1px');
  });
});

describe('kept', () => {
  it('gives the type name for any falsy handler', () => {
    expect([undefined, null, false, 0, ''].map((none) => typeFilter([], none))).toEqual(Array(5).fill('array'));
  });

  it('takes frozen options', () => {
    const options = Object.freeze({ unit: 'px' });
    expect(typeFilter(1, { number: (value, { type, unit }) => `${type} ${value}${unit}` }, options)).toBe('number 1px');
    expect(typeFilter(() => 1, { function: callRecheck, number: on }, options)).toBe(true);
  });

  it('carries its handlers, and itself', () => {
    for (const [name, member] of Object.entries(named)) if (name !== 'default') expect(typeFilter[name]).toBe(member);
    expect(typeFilter.typeFilter).toBe(typeFilter);
  });

  it('matches types and classes as the original does', () => {
    expect([1n, sample('a subclass of Array')].map((value) => typeFilter(value))).toEqual(['bigint', 'array']);
    expect(typeFilter(NaN, { number: on, other: off })).toBe(false);
    expectVerdicts(
      (value) => typeFilter(value, { Error: on, other: off }),
      [new Error(), foreign('new Error')],
      [new TypeError()],
    );
    expect(typeFilter(1, new (class { number() { return 'method'; } })())).toBe('method'); // prettier-ignore
    expect(typeFilter(1, Object.create({ number: on }))).toBe(true);
    expect(typeFilter(1, { number: undefined, other: off })).toBe(false);
  });

  it("uses the caller's options object, with the root handler as this", () => {
    const options = { once: true };
    const spy = vi.fn();
    const table = { Map: spy };
    typeFilter(new Map(), table, options);
    expect(spy.mock.calls[0][1]).toBe(options);
    expect(spy.mock.contexts[0]).toBe(table);
    expect(options).toStrictEqual({ once: true, type: 'class', className: 'Map', rootHandler: table });
  });

  it('lets the caller override the type and the class name', () => {
    const options = { type: 'string' };
    expect([1, null].map((value) => typeFilter(value, { number: off, string: on }, options))).toEqual([true, true]);
    expect(typeFilter(1, { number: off, Money: on }, { className: 'Money' })).toBe(true);
    expect(typeFilter(1, recheck, { rootHandler: on })).toBe(true);
  });

  it('takes once into nested lists', () => {
    expect(typeFilter(1, [[() => 0, add(5)], add(3)], true)).toBe(6);
  });

  it('has callRecheck as a list', () => {
    expect([...callRecheck]).toEqual([call, recheck]);
    expect(typeFilter((a, b) => a + b, { function: callRecheck.args(1, 2), number: square })).toBe(9);
  });

  it('fills an error from the value, then the data, then the options', () => {
    const data = { value: 'data', type: 'data' };
    expect(thrown(1, error('{value} {type} {own} {unknown} {toString}', data), { own: 0 })).toBe(
      '1 data 0 {unknown} {toString}',
    );
  });

  it('passes the arguments of a made function', () => {
    expect(typeFilter(echo, handler)(0, 3, 4)).toEqual([0, 3, 4]);
    expect(typeFilter(echo, handler, undefined, 1, 2)(0, 3, 4)).toEqual([0, 1, 2, 3, 4]);
  });
});

describe('fixed', () => {
  it('matches every instance with class, after its class name', () => {
    expect(typeFilter(new Map(), { class: on })).toBe(true);
    expect(typeFilter(new Map(), { class: off, Map: on })).toBe(true);
  });

  it('takes any handler for other, and passes the other arguments everywhere', () => {
    expect(typeFilter(2, { other: [square, square] })).toBe(16);
    expect(typeFilter(2, { other: { number: echo } }, null, 'a')).toEqual([2, 'a']);
    expect(typeFilter(() => 2, { function: callRecheck, number: echo }, null, 'a', 'b')).toEqual([2, 'a', 'b']);
    expect(typeFilter([2], map(echo), null, 'a')).toEqual([[2, 'a']]);
  });

  it('keeps nothing of the last call in options that are used again', () => {
    const options = {};
    expect([new Map(), 1, 'a'].map((value) => typeFilter(value, typeClass, options))).toEqual([
      'Map',
      'number',
      'string',
    ]);
    expect(typeFilter(() => 1, { function: callRecheck, number: on }, options)).toBe(true);
    expect(typeFilter([1], (list, shared) => typeFilter(list[0], type, shared))).toBe('number');
  });

  it('calls and then rechecks under once', () => {
    for (const unwrap of [callRecheck, callRecheck.args()]) {
      expect(typeFilter(() => 3, { function: unwrap, number: square }, true)).toBe(9);
    }
  });

  it('reaches nothing on Object.prototype', () => {
    for (const table of [{ other: off }, foreign('{ other: () => false }')]) {
      expect(typeFilter(new (class toString {})(), table)).toBe(false);
      expect(typeFilter(new (class constructor {})(), table)).toBe(false);
    }
    expect(typeFilter(JSON.parse('{"__proto__":[]}'))).toBe('object');
  });

  it('prints any value in an error, and calls none', () => {
    const spy = vi.fn();
    expect(thrown(Symbol('s'), error('{value}'))).toBe('Symbol(s)');
    expect(thrown(Object.create(null), error('{value}'))).toBe('[object Object]');
    expect(thrown(spy, error('{value}'))).toBe(String(spy));
    expect(spy).not.toHaveBeenCalled();
  });

  it('ends an endless recheck, but not a long one', () => {
    expect(thrown(1, recheck)).toBe('recheck is in an endless loop: the value keeps coming back to it');
    expect(thrown(1, { number: [{ other: [yes, recheck] }] })).toMatch(/endless/);
    expect(typeFilter(500, { positive: [add(-1), recheck] })).toBe(0);
  });

  it('refuses what is no handler', () => {
    expectRefusal(() => typeFilter(1, 5), 'A handler must be a function, a list or a table, got number');
    expectRefusal(() => typeFilter(1, call), 'The value for call must be a function, got number');
    expectRefusal(() => typeFilter(1, map(yes)), 'The value for map must be an array, got number');
    expectRefusal(() => error(), 'The text for error must be a string, got undefined');
  });
});

describe('added', () => {
  const winner = (value, ...keys) => typeFilter(value, Object.fromEntries(keys.map((key) => [key, () => key])));

  it('tries the class name, then the keys in order, then other', () => {
    expect(winner(3, 'other', 'positive integer', 'number')).toBe('positive integer');
    expect(winner(3, 'number', 'positive integer')).toBe('number');
    expect(winner(-3, 'other', 'positive integer', 'number')).toBe('number');
    expect(winner(new Date(), 'date', 'Date')).toBe('Date');
    expect(winner(new TypeError(), 'Error', 'error')).toBe('error');
  });

  it('keeps the meaning of type names in expressions', () => {
    expect(winner([], 'object | nil', 'other')).toBe('other');
    expect(winner(new Map(), 'empty class', 'other')).toBe('empty class');
  });

  it('never matches a key with an unknown word', () => {
    expect(winner(new Date(), 'Date | nil', 'non-Strnig', 'date | strnig', 'inRange', 'date |', 'other')).toBe('other');
  });

  it("keeps the shared handlers inside a kit's own words", () => {
    const kit = createKit({ seven: (value) => value === 7 });
    expect(kit.typeFilter([() => 7], map({ function: callRecheck, seven: on }))).toEqual([true]);
    expect(kit.typeFilter({ seven: on }, handler)(7)).toBe(true);
  });
});

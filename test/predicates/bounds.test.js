import fc from 'fast-check';
import * as t from 'typekit/predicates';
import { describe, expect, it } from 'vitest';
import { holdsFor } from '../support/properties.js';
import { foreign } from '../support/realms.js';
import { expectCalls, expectRefusal, expectVerdicts } from '../support/verdicts.js';

describe.each([
  ['atLeast', t.isAtLeast, [5, 5.1, Infinity], [4.9, -Infinity]],
  ['atMost', t.isAtMost, [5, 4.9, -Infinity], [5.1, Infinity]],
  ['greaterThan', t.isGreaterThan, [5.1, Infinity], [5, 4.9]],
  ['lessThan', t.isLessThan, [4.9, -Infinity], [5, 5.1]],
])('%s', (word, test, accepted, rejected) => {
  it('compares numbers, and nothing else', () => {
    expectVerdicts((value) => test(value, 5), accepted, [...rejected, NaN, '4', '6', 4n, 6n, null, [6], Object(5)]);
  });

  it('refuses a bound that is no number, whatever the value', () => {
    expectRefusal(() => test(null, '5'), `${word}: the bound must be a number, a bigint or a Date, got string`);
    expectRefusal(() => test(5, NaN), `${word}: the bound must be a number, a bigint or a Date, got NaN`);
  });
});

describe('multipleOf', () => {
  it('reads decimals as they are written', () => {
    // prettier-ignore
    expectCalls(
      t.isMultipleOf,
      [[19.99, 0.01], [0.3, 0.1], [-4.5, 1.5], [0, 0.7], [-0, 3], [-9, 3], [1e21, 1e20], [1e23, 10], [3e-7, 1e-7],
        [1e308, 0.5], [Number.MAX_VALUE, Number.MIN_VALUE], [12391239123, 1e-8]],
      [[19.995, 0.01], [0.1 + 0.2, 0.1], [10, 3], [1e21, 3], [1e-7, 1e-6], [1e308, 0.123456789], [1 + 2 ** -52, 1],
        [Number.MIN_VALUE, 1], [Infinity, 1], [NaN, 1], ['4', 2], [4n, 2]],
    );
  });

  it('takes bigints, and nothing else, for a step that is one', () => {
    const huge = 3n ** 100n;
    expectVerdicts((value) => t.isMultipleOf(value, 3n), [0n, -3n, huge], [1n, huge + 1n, 3, '3', Object(3n), null]);
    for (const step of [0n, -1n])
      expectRefusal(() => t.isMultipleOf('a', step), 'multipleOf: the step must be above 0, got bigint');
  });

  it('agrees with arithmetic on whole numbers of the smallest unit', () => {
    // Up to fifteen digits survive the trip through a double.
    const digits = fc.oneof(fc.bigInt(1n, 50n), fc.bigInt(1n, 9_999_999n));
    const exponent = fc.oneof(fc.integer({ min: -9, max: 24 }), fc.integer({ min: -280, max: 280 }));
    const units = (whole, power) => BigInt(whole + '0'.repeat(power + 280));
    const seen = new Set();
    holdsFor(
      [digits, digits, fc.bigInt(-1n, 1n), fc.constantFrom(1n, -1n), exponent, exponent],
      (step, times, offset, sign, valuePower, stepPower) => {
        const value = sign * (step * times + offset);
        const expected = units(value, valuePower) % units(step, stepPower) === 0n;
        seen.add(expected);
        expect(t.isMultipleOf(Number(`${value}e${valuePower}`), Number(`${step}e${stepPower}`))).toBe(expected);
      },
      3000,
    );
    expect(seen.size).toBe(2);
  });

  it.each([
    [0, 'number'],
    [-1, 'number'],
    [Infinity, 'Infinity'],
  ])('refuses the step %s, whatever the value', (step, received) => {
    expectRefusal(
      () => t.isMultipleOf('a', step),
      `multipleOf: the step must be a finite number above 0, got ${received}`,
    );
  });
});

describe('minLength and maxLength', () => {
  it('count code points as the string iterator does', () => {
    const text = fc.array(fc.constantFrom('a', '😀', '\ud83d', '\ude00')).map((parts) => parts.join(''));
    holdsFor([text, fc.nat(12)], (value, limit) => {
      const { length } = [...value];
      expect([t.isMinLength(value, limit), t.isMaxLength(value, limit)]).toEqual([length >= limit, length <= limit]);
    });
  });

  it('take arrays, and no other object', () => {
    const unreadable = new Proxy([1], { get: () => JSON.parse('') });
    const others = [{ length: 1 }, new Uint8Array(1), new Set([1]), Object('a'), 1, null, unreadable];
    expectVerdicts((value) => t.isMinLength(value, 1), [[1], [1, 2], foreign('[1]')], [[], ...others]);
    expectVerdicts((value) => t.isMaxLength(value, 1), [[], [1], foreign('[1]')], [[1, 2], ...others]);
  });

  it('refuse a limit that is no length, whatever the value', () => {
    expectRefusal(() => t.isMinLength(1, -1), 'minLength: the length must be a non-negative integer, got number');
    expectRefusal(() => t.isMaxLength(1, '2'), 'maxLength: the length must be a non-negative integer, got string');
  });
});

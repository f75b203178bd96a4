import { inspect } from 'node:util';
import { expect } from 'vitest';

function expectAll(test, values, expected) {
  for (const value of values) expect(test(value), inspect(value)).toBe(expected);
}

/** Asserts that `test` gives exactly `true` for each of `accepted`, and exactly `false` for each of `rejected`. */
export function expectVerdicts(test, accepted, rejected) {
  expectAll(test, accepted, true);
  expectAll(test, rejected, false);
}

/** The same for argument lists. */
export function expectCalls(test, accepted, rejected) {
  expectVerdicts((args) => test(...args), accepted, rejected);
}

/** Asserts that `action` throws a `TypeError` with exactly this message. */
export function expectRefusal(action, message) {
  expect(errorOf(action)).toBeInstanceOf(TypeError);
  expect(errorOf(action).message).toBe(message);
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error(`Nothing was thrown by ${action}`);
}

export const messagesOf = (check, value) => check.issues(value).map((issue) => issue.message);

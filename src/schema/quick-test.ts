import { isBoolean } from '../predicates/primitive/boolean.js';
import { isNumber } from '../predicates/primitive/number.js';
import { isString } from '../predicates/primitive/string.js';
import type { Test } from '../registry/rule.js';

/** The commonest tests have a code, and are called by name, which an engine can inline. Any other has -1. */
export function codeOf(test: Test): number {
  const common: Test[] = [isString, isNumber, isBoolean];
  return common.indexOf(test);
}

export function passes(code: number, test: Test, value: unknown): boolean {
  switch (code) {
    case 0:
      return isString(value);
    case 1:
      return isNumber(value);
    case 2:
      return isBoolean(value);
    default:
      return test(value);
  }
}

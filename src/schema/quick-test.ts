import { isBoolean } from '../predicates/primitive/boolean.js';
import { isNumber } from '../predicates/primitive/number.js';
import { isString } from '../predicates/primitive/string.js';
import type { Test } from '../rules/rule.js';

/** The commonest tests have a code, which saves a call that an engine cannot inline. Any other has -1. */
export function codeOf(test: Test): number {
  const common: Test[] = [isString, isNumber, isBoolean];
  return common.indexOf(test);
}

/** Whether the code alone shows that the value passes. If not, the test itself decides. */
export function passesByCode(code: number, value: unknown): boolean {
  if (code === 0) return typeof value === 'string';
  return code === 1 ? typeof value === 'number' && value === value : code === 2 && typeof value === 'boolean';
}

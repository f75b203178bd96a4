import { holds } from '../../support/attempt.js';
import { builtInKind } from '../../support/built-ins.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A function declared `async`, other than a generator.
 *
 * @example
 * isAsyncFunction(async () => {}); // true
 * isAsyncFunction(() => Promise.resolve()); // false
 */
export function isAsyncFunction(
  value: unknown,
): value is ((...args: never[]) => Promise<unknown>) & Brand<'asyncFunction'> {
  return typeof value === 'function' && holds(() => builtInKind(value) === 'AsyncFunction');
}
declareWord(isAsyncFunction, { name: 'asyncFunction', isFixed: true });

import { holds } from '../../support/attempt.js';
import { builtInKind } from '../../support/built-ins.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * An `async function*`.
 *
 * @example
 * isAsyncGeneratorFunction(async function* () {}); // true
 * isAsyncGeneratorFunction(function* () {}); // false
 */
export function isAsyncGeneratorFunction(
  value: unknown,
): value is ((...args: never[]) => AsyncGenerator<unknown, unknown>) & Brand<'asyncGeneratorFunction'> {
  return typeof value === 'function' && holds(() => builtInKind(value) === 'AsyncGeneratorFunction');
}
declareWord(isAsyncGeneratorFunction, { name: 'asyncGeneratorFunction', isFixed: true });

import { holds } from '../../support/attempt.js';
import { builtInKind, isNative } from '../../support/built-ins.js';
import { hasProperties } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * What an `async function*` returns.
 *
 * @example
 * isAsyncGeneratorObject((async function* () {})()); // true
 * isAsyncGeneratorObject((function* () {})()); // false
 */
export function isAsyncGeneratorObject(
  value: unknown,
): value is AsyncGenerator<unknown, unknown> & Brand<'asyncGeneratorObject'> {
  return hasProperties(value) && holds(() => builtInKind(value) === 'AsyncGenerator' && isNative(value.throw));
}
declareWord(isAsyncGeneratorObject, { name: 'asyncGeneratorObject', isFixed: true });

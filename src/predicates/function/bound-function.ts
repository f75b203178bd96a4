import { holds } from '../../support/attempt.js';
import { isNative } from '../../support/built-ins.js';
import type { Brand } from '../types/guard.js';
import type { AnyFunction } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A function made by `bind`.
 *
 * @example
 * isBoundFunction(Math.max.bind(null)); // true
 * isBoundFunction(() => {}); // false
 */
export function isBoundFunction(value: unknown): value is AnyFunction & Brand<'boundFunction'> {
  return holds(() => isNative(value) && value.name.startsWith('bound '));
}
declareWord(isBoundFunction, { name: 'boundFunction', isFixed: true });

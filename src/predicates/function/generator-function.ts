import { holds } from '../../support/attempt.js';
import { builtInKind } from '../../support/built-ins.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A `function*`.
 *
 * @example
 * isGeneratorFunction(function* () {}); // true
 * isGeneratorFunction(async function* () {}); // false
 */
export function isGeneratorFunction(
  value: unknown,
): value is ((...args: never[]) => Generator<unknown, unknown>) & Brand<'generatorFunction'> {
  return typeof value === 'function' && holds(() => builtInKind(value) === 'GeneratorFunction');
}
declareWord(isGeneratorFunction, { name: 'generatorFunction', isFixed: true });

import { holds } from '../../support/attempt.js';
import { builtInKind, isNative } from '../../support/built-ins.js';
import { hasProperties } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * What a `function*` returns.
 *
 * @example
 * isGeneratorObject((function* () {})()); // true
 * isGeneratorObject([].values()); // false
 */
export function isGeneratorObject(value: unknown): value is Generator<unknown, unknown> & Brand<'generatorObject'> {
  return hasProperties(value) && holds(() => builtInKind(value) === 'Generator' && isNative(value.throw));
}
declareWord(isGeneratorObject, { name: 'generatorObject', isFixed: true });

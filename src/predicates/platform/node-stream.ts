import { hasMethod, hasProperties } from '../../support/properties.js';
import type { AnyFunction } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A Node.js stream: an object or a function with `pipe` and `on` methods.
 *
 * @example
 * isNodeStream(process.stdout); // true
 * isNodeStream({ pipe() {} }); // false
 */
export function isNodeStream(value: unknown): value is { pipe: AnyFunction; on: AnyFunction } {
  return hasProperties(value) && hasMethod(value, 'pipe') && hasMethod(value, 'on');
}
declareWord(isNodeStream, { name: 'nodeStream', isFixed: true });

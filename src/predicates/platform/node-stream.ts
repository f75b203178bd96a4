import { isObject } from '../object/object.js';
import { hasMethod } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A Node.js stream: an object with `pipe` and `on` methods.
 *
 * @example
 * isNodeStream(process.stdout); // true
 * isNodeStream({ pipe() {} }); // false
 */
export function isNodeStream(value: unknown): value is object & Brand<'nodeStream'> {
  return isObject(value) && hasMethod(value, 'pipe') && hasMethod(value, 'on');
}
declareWord(isNodeStream, { name: 'nodeStream', isFixed: true });

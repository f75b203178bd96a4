import { isObject } from '../object/object.js';
import { holds } from '../../support/attempt.js';
import { tagOf } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A function's `arguments` object.
 *
 * @example
 * isArguments((function () { return arguments; })()); // true
 * isArguments([]); // false
 */
export function isArguments(value: unknown): value is IArguments {
  return isObject(value) && holds(() => tagOf(value) === '[object Arguments]' && !(Symbol.toStringTag in value));
}
declareWord(isArguments, { name: 'arguments', isFixed: true });

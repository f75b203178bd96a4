import { badArgument } from '../../support/describe.js';
import { isInstanceOfAnyCopy } from '../../support/instance.js';
import type { InstanceOf } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';
import type { AnyClass } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * An instance of a class or of a subclass. A built-in class is known in every realm.
 *
 * @example
 * isInstanceOf(new TypeError(), Error); // true
 * isInstanceOf({}, Error); // false
 */
export function isInstanceOf<Value, C extends AnyClass>(
  value: Value,
  type: C,
): value is Refine<Value, InstanceOf<C>, 'instanceOf'> {
  if (typeof type !== 'function') throw badArgument('instanceOf: the class', 'a function', type);
  return isInstanceOfAnyCopy(value, type);
}
declareWord(isInstanceOf, { name: 'instanceOf', isFixed: true });

import { holds } from '../../support/attempt.js';
import { classIdentity } from '../../support/built-ins.js';
import { prototypeOf } from '../../support/prototypes.js';
import type { InstanceOf } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';
import type { AnyClass } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';
import { isInstanceOf } from './instance-of.js';

/**
 * An instance of a class, and not of a subclass.
 *
 * @example
 * isDirectInstanceOf(new Error(), Error); // true
 * isDirectInstanceOf(new TypeError(), Error); // false
 */
export function isDirectInstanceOf<Value, C extends AnyClass>(
  value: Value,
  type: C,
): value is Refine<Value, InstanceOf<C>, 'directInstanceOf'> {
  if (!isInstanceOf(value, type)) return false;
  return holds(() => classIdentity(prototypeOf(value)) === classIdentity(type.prototype as object)); // declared as any
}
declareWord(isDirectInstanceOf, { name: 'directInstanceOf', isFixed: true });

import { isPropertyKey } from '../primitive/property-key.js';
import { holds } from '../../support/attempt.js';
import { badArgument } from '../../support/describe.js';
import { hasProperties } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { WithKey } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';

/**
 * An object or a function with `key` as an own property.
 *
 * @example
 * hasKey({ a: undefined }, 'a'); // true
 * hasKey({}, 'toString'); // false
 */
export function hasKey<Value, Key extends PropertyKey>(
  value: Value,
  key: Key,
): value is Refine<Value, WithKey<Key>, 'hasKey'> {
  if (!isPropertyKey(key)) throw badArgument('hasKey: the key', 'a property key', key);
  return hasProperties(value) && holds(() => Object.hasOwn(value, key));
}
declareWord(hasKey, { name: 'hasKey', isFixed: true, isAboutMembers: true });

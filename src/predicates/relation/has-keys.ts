import { isArray } from '../collection/array.js';
import { badArgument } from '../../support/describe.js';
import { hasProperties } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { WithKeys } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';
import { hasKey } from './has-key.js';

/**
 * An object or a function with each of `keys` as an own property.
 *
 * @example
 * hasKeys({ a: 1, b: 2 }, ['a', 'b']); // true
 * hasKeys({ a: 1 }, ['a', 'b']); // false
 */
export function hasKeys<Value, const Keys extends readonly PropertyKey[]>(
  value: Value,
  keys: Keys,
): value is Refine<Value, WithKeys<Keys>, 'hasKeys'> {
  if (!isArray(keys)) throw badArgument('hasKeys: the keys', 'an array', keys);
  // Every key is looked at, so that a wrong one throws whatever the value is.
  return keys.filter((key) => !hasKey(value, key)).length === 0 && hasProperties(value);
}
declareWord(hasKeys, { name: 'hasKeys', isFixed: true, isAboutMembers: true });

import { getOrAdd } from '../../../../support/get-or-add.js';
import type { Properties } from '../../../../support/properties.js';
import { writeField } from '../../../../support/write-field.js';

/** Makes an object of keys and values, in which a repeated key has an array of them all. */
export function objectOfPairs(pairs: Iterable<readonly [string, unknown]>): Properties {
  const object: Properties = {};
  let repeated: Map<string, unknown[]> | undefined;
  for (const [key, value] of pairs) {
    if (!Object.hasOwn(object, key)) writeField(object, key, value);
    else getOrAdd((repeated ??= new Map<string, unknown[]>()), key, () => [object[key]]).push(value);
  }
  for (const [key, values] of repeated ?? []) writeField(object, key, values.flat());
  return object;
}

// How the objects of an output are written and compared.
import { isArray } from '../../../predicates/collection/array.js';
import { isMap } from '../../../predicates/collection/map.js';
import { isSet } from '../../../predicates/collection/set.js';
import { holds } from '../../../support/attempt.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import { enumerableSymbols, type Properties } from '../../../support/properties.js';

/** `object[key] = value`, also where `Object.prototype` has a setter for the key, as for `__proto__`, or is frozen. */
export function writeField(object: Properties, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) {
    const descriptor = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  } else {
    object[key] = value;
  }
}

/** The keys that an output lacks because their value became `undefined`. No other rule may put them back. */
const removedKeys = /* @__PURE__ */ new WeakMap<object, PropertyKey[]>();

export function removedKeysOf(output: object): readonly PropertyKey[] {
  return removedKeys.get(output) ?? [];
}

export function noteRemoved(output: object, key: PropertyKey): void {
  getOrAdd(removedKeys, output, (): PropertyKey[] => []).push(key);
}

/** A key that is missing in `object` stays so, unless it has got a default. */
export function addField(output: Properties, key: PropertyKey, parsed: unknown, input: unknown, object: object): void {
  if (parsed === undefined && input !== undefined) noteRemoved(output, key);
  else if (parsed !== undefined || holds(() => Object.hasOwn(object, key))) writeField(output, key, parsed);
}

export function ownKeysOf(object: object): PropertyKey[] {
  return [...Object.keys(object), ...enumerableSymbols(object)];
}

function hasSameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => Object.is(item, other[index]));
}

function hasSameFields(one: Properties, other: Properties): boolean {
  const keys = ownKeysOf(one);
  const isSame = (key: PropertyKey): boolean => Object.hasOwn(other, key) && Object.is(one[key], other[key]);
  return keys.length === ownKeysOf(other).length && keys.every(isSame);
}

/** Whether `copy` holds just what `original` does. Both are containers of one kind. */
export function isShallowCopy(copy: unknown, original: unknown): boolean {
  return holds(() => {
    if (isArray(copy) && isArray(original)) return hasSameItems(copy, original);
    if (isSet(copy) && isSet(original)) return hasSameItems([...copy], [...original]);
    if (isMap(copy) && isMap(original)) return hasSameItems([...copy].flat(), [...original].flat());
    return hasSameFields(copy as Properties, original as Properties); // no other container is left
  });
}

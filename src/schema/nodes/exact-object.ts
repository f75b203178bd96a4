import { isObject } from '../../predicates/object/object.js';
import { holds } from '../../support/attempt.js';
import { readField } from '../../support/field.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { memoOf } from '../../support/memo.js';
import { isEnumerable, isRecord } from '../../support/properties.js';
import { rejection, type Behaviour } from '../../rules/behaviour.js';
import type { Field, ObjectRule } from '../../rules/rule.js';
import { keysOf } from './keys.js';
import { objectRule } from './object.js';
import { failingFields } from './parts.js';

export const unknownKey: Behaviour = /* @__PURE__ */ rejection('unknownKey', 'no such key');

/** From this many keys on, listing them costs more than anything else that a rule does. */
const MANY_KEYS = 100;

/** A key that made a wide object fail. The next alternative of a union tries it before it lists all the keys again. */
const suspectKeys = /* @__PURE__ */ new WeakMap<object, string>();

function hasSuspectKey(object: object, isUnknown: (key: string) => boolean): boolean {
  const key = suspectKeys.get(object);
  return key !== undefined && isUnknown(key) && holds(() => isEnumerable(object, key));
}

/** Tells the keys that no field names. Most data has its keys in the order of the fields, which spares the look-up. */
export function createIsUnknownKey(fields: readonly Field[]): (key: string, index?: number) => boolean {
  const known = new Set(fields.map((field) => field.key));
  return (key, index = 0) => key !== fields.at(index)?.key && !known.has(key);
}

/** Whether an object has no keys but those of these fields. */
export function onlyKeysOf(fields: readonly Field[]): (value: unknown) => boolean {
  const isUnknown = createIsUnknownKey(fields);
  return (value) => {
    if (!isObject(value) || hasSuspectKey(value, isUnknown)) return false;
    const keys = keysOf(value);
    if (!keys) return false;
    const unknown = keys.find(isUnknown);
    if (unknown !== undefined && keys.length >= MANY_KEYS) suspectKeys.set(value, unknown);
    return unknown === undefined;
  };
}

/** The rule for an object that has these fields and no other keys. */
export function exactObjectRule(fields: readonly Field[]): ObjectRule {
  const isUnknown = createIsUnknownKey(fields);
  return {
    ...objectRule(fields, onlyKeysOf(fields)),
    isExact: true,
    failingParts: (value, run, limit) => {
      // Each alternative of a union asks for the same keys.
      const keys = getOrAdd(memoOf<string[] | undefined>(run, keysOf), value, keysOf);
      if (!keys || !isRecord(value)) return undefined;
      const parts = failingFields(fields, value, run, limit);
      for (const key of keys) {
        if (parts.length === limit) break;
        if (isUnknown(key)) parts.push({ path: [key], rule: unknownKey, value: readField(value, key) });
      }
      return parts;
    },
  };
}

import { isKeyedObject } from '../../support/keyed.js';
import type { Field, ObjectRule, RecordRule } from '../../rules/rule.js';
import { isAnything } from './anything.js';
import { entriesBehaviour, type Entries } from './entries.js';
import { createIsUnknownKey } from './exact-object.js';
import { keysOf } from './keys.js';
import { objectRule } from './object.js';
import { failingFields } from './parts.js';
import { entriesAt } from './record.js';

/** Whether a rest takes every key with any value, so that a check has no need to list them. */
export function takesAnything({ key, item }: RecordRule): boolean {
  const takesAnyKey = isAnything(key) || (key.kind === 'word' && key.facts?.name === 'string');
  return takesAnyKey && isAnything(item);
}

/** Makes the function that lists an object's keys that no field names. It gives `undefined` for a value that has no keys. */
export function otherKeysOf(fields: readonly Field[]): typeof keysOf {
  const isUnknown = createIsUnknownKey(fields);
  return (value) => keysOf(value)?.filter(isUnknown);
}

/** The rule for an object that has these fields, and whose other keys pass `rest`. */
export function looseObjectRule(fields: readonly Field[], rest: RecordRule): ObjectRule {
  if (takesAnything(rest)) return { ...objectRule(fields), rest };
  const listOthers = otherKeysOf(fields);
  const readOthers = (value: unknown): Entries | undefined => {
    const keys = listOthers(value);
    return keys && entriesAt(value as object, keys); // only an object has keys
  };
  const others = entriesBehaviour(readOthers, rest.asKey, rest.item);
  return {
    ...objectRule(fields, others.test),
    rest,
    failingParts: (value, run, limit) => {
      if (!isKeyedObject(value)) return undefined;
      const parts = failingFields(fields, value, run, limit);
      return [...parts, ...(others.failingParts?.(value, run, limit - parts.length) ?? [])];
    },
  };
}

import { readField } from '../predicates/support/field.js';
import { getOrAdd } from '../predicates/support/get-or-add.js';
import { memoOf } from '../predicates/support/memo.js';
import { isRecord } from '../predicates/support/properties.js';
import { rejection, type Behaviour } from '../rules/behaviour.js';
import type { Field, ObjectRule } from '../rules/rule.js';
import { keysOf } from './keys.js';
import { objectRule } from './object.js';
import { failingFields } from './parts.js';

export const unknownKey: Behaviour = /* @__PURE__ */ rejection('unknownKey', 'no such key');

/** Whether an object has no keys but those of these fields. */
export function onlyKeysOf(fields: readonly Field[]): (value: unknown) => boolean {
  const known = new Set(fields.map((field) => field.key));
  return (value) => !!keysOf(value)?.every((key, index) => key === fields.at(index)?.key || known.has(key));
}

/** The rule for an object that has these fields and no other keys. */
export function exactObjectRule(fields: readonly Field[]): ObjectRule {
  const known = new Set(fields.map((field) => field.key));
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
        if (!known.has(key)) parts.push({ path: [key], rule: unknownKey, value: readField(value, key) });
      }
      return parts;
    },
  };
}

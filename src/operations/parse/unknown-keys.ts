import { readField, UNREADABLE } from '../../support/field.js';
import type { Properties } from '../../support/properties.js';
import { rejection, type Part } from '../../rules/behaviour.js';
import type { ObjectRule } from '../../rules/rule.js';
import { unknownKey } from '../../schema/exact-object.js';
import { isNamedByCompanion } from './companions.js';
import { writeField } from './output.js';
import type { Scope } from './step.js';

const keptKey = /* @__PURE__ */ rejection('unreadable', 'a value');

/** Copies or refuses the keys that no field names, and gives those that fail. */
type UnknownKeys = (keys: readonly string[], object: object, output: Properties) => Generator<Part>;

/** `undefined` where unknown keys are dropped, so that they cost nothing. */
export function createUnknownKeys({ fields, isExact }: ObjectRule, scope: Scope): UnknownKeys | undefined {
  const isKeeping = scope.unknownKeys === 'keep' || (scope.isDry && scope.isText);
  if (!isKeeping && !isExact && scope.unknownKeys === 'drop') return undefined;
  const known = new Set(fields.map((field) => field.key));
  const isRefused = (key: string): boolean =>
    isExact || (scope.unknownKeys === 'refuse' && !isNamedByCompanion(scope, key));

  return function* (keys, object, output) {
    for (const key of keys) {
      if (known.has(key)) continue;
      if (isRefused(key)) {
        yield { path: [key], rule: unknownKey, value: readField(object, key) };
      } else if (isKeeping) {
        const value = readField(object, key);
        if (value === UNREADABLE) yield { path: [key], rule: keptKey, value };
        else writeField(output, key, value);
      }
    }
  };
}

import { isArray } from '../../predicates/collection/array.js';
import { isJsonValue } from '../../predicates/object/json-value.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { hasProperties } from '../../support/properties.js';

/** A copy of JSON data, made of plain objects and arrays. As in JSON text, a key that is `undefined` is left out. */
export function copyJson(json: unknown, ancestors: readonly unknown[] = []): unknown {
  if (json === 0) return 0; // and not -0
  if (!hasProperties(json) || ancestors.includes(json)) return json;
  const copy = (part: unknown): unknown => copyJson(part, [...ancestors, json]);
  if (isArray(json)) return Array.from(json, copy);
  if (!isPlainObject(json)) return json;
  const entries = Object.entries(json).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, copy(value)]));
}

/** A copy of a value, or `undefined` if JSON cannot hold it. */
export function asJson(value: unknown): unknown {
  const copy = copyJson(value);
  return isJsonValue(copy) ? copy : undefined;
}

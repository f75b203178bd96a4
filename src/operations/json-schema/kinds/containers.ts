import type { ArrayRule, ObjectRule, RecordRule, TupleRule } from '../../../rules/rule.js';
import { intersect } from '../algebra/intersection.js';
import { unlessImpossible } from '../algebra/merge.js';
import { union } from '../algebra/union.js';
import { atEachItem, atKey, CHECKED, leaveOut, loosen, schemaAt, type Place } from '../conversion.js';
import { mayBeMissing } from '../missing.js';
import { lowerToOpenApi } from '../openapi.js';
import { create, dictionary, hasOnly, isAnything, isNothing, NOTHING, withoutDefault, type Schema } from '../schema.js';
import { holdsKind } from '../structure.js';
import { ofType } from '../words/forms.js';
import { numberKeysForm } from '../words/number-keys.js';

function fitTarget(schema: Schema, place: Place): Schema {
  if (place.conversion.options.target !== 'openapi-3.0') return schema;
  const lowered = lowerToOpenApi(schema);
  if (lowered.isLoose) loosen(place);
  return lowered.schema;
}

export function objectSchema({ fields, isExact }: ObjectRule, place: Place): Schema {
  const properties: [string, Schema][] = [];
  const required: string[] = [];
  for (const { key, rule } of fields) {
    const at = atKey(place, key);
    if (typeof key === 'symbol') {
      // JSON has no such key, so all that matters is whether it may be missing.
      if (!mayBeMissing(rule, at)) leaveOut(at, 'a field whose key is a symbol');
      continue;
    }
    const schema = schemaAt(at, rule);
    // An unchecked box is `false`, whatever its default.
    properties.push([String(key), at.view.standInFor?.(rule) === undefined ? schema : withoutDefault(schema)]);
    if (!mayBeMissing(rule, at)) required.push(String(key));
  }
  return unlessImpossible(
    create({
      type: 'object',
      properties: dictionary(properties),
      required: required.length > 0 ? required : undefined,
      additionalProperties: isExact || place.view.isClosed ? NOTHING : undefined,
    }),
  );
}

export function arraySchema({ item }: ArrayRule, place: Place): Schema {
  return create({ type: 'array', items: schemaAt(atEachItem(place), item) });
}

export function tupleSchema({ items }: TupleRule, place: Place): Schema {
  if (items.length === 0) return create({ type: 'array', maxItems: 0 });
  const prefixItems = items.map((item, index) => schemaAt(atKey(place, index), item));
  return fitTarget(create({ type: 'array', prefixItems, minItems: items.length, maxItems: items.length }), place);
}

const isAnyString = (schema: Schema): boolean => schema.type === 'string' && hasOnly(schema, 'type');

/** The keys that pass as text, and those that spell a number which passes. */
function keysSchema(rule: RecordRule, outer: Place): Schema {
  if (outer.view.isOutput && holdsKind(rule.key, 'transform', 'standard')) return ofType('string');
  const place = { ...outer, view: CHECKED, path: outer.path ? `${outer.path} (its keys)` : 'The keys' };
  const texts = intersect(ofType('string'), schemaAt(place, rule.key));
  const numberKey = rule.numberKey();
  if (!numberKey || isAnyString(texts)) return texts;
  const numbers = intersect(ofType('number'), schemaAt(place, numberKey));
  const spelt = numberKeysForm(numbers) ?? leaveOut(place, `${numberKey.expected} as a key`);
  return isAnything(spelt) ? ofType('string') : union([texts, spelt]);
}

export function recordSchema(rule: RecordRule, place: Place): Schema {
  const keys = keysSchema(rule, place);
  const additionalProperties = schemaAt(atEachItem(place), rule.item);
  if (isNothing(keys)) return create({ type: 'object', maxProperties: 0 });
  const propertyNames = isAnyString(keys) ? undefined : keys;
  return fitTarget(create({ type: 'object', propertyNames, additionalProperties }), place);
}

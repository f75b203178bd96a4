import type { ArrayRule, ObjectRule, RecordRule, RuleOf, TupleRule } from '../../../rules/rule.js';
import { intersect } from '../algebra/intersection.js';
import { unlessImpossible } from '../algebra/merge.js';
import { oneOfValues, union } from '../algebra/union.js';
import { atEachItem, atKey, CHECKED, leaveOut, loosen, schemaAt, type Place } from '../conversion.js';
import { fillsMissing, mayBeMissing } from '../missing.js';
import { lowerToOpenApi } from '../openapi.js';
import {
  ANY_JSON,
  create,
  dictionary,
  hasOnly,
  passesAnyJson,
  isNothing,
  NO_JSON,
  withoutDefaultKeyword,
  type Schema,
} from '../schema.js';
import { holdsKind } from '../structure.js';
import { ofType } from '../words/forms.js';
import { numberKeysForm } from '../words/number-keys.js';

function fitTarget(schema: Schema, place: Place): Schema {
  if (place.conversion.options.target !== 'openapi-3.0') return schema;
  const lowered = lowerToOpenApi(schema);
  if (lowered.isLoose) loosen(place);
  return lowered.schema;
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
  return passesAnyJson(spelt) ? ofType('string') : union([texts, spelt]);
}

/** What an object asks of the keys that its fields do not name. `propertyNames` sees those `names` too, so it must pass them. */
function otherKeysSchema(rest: RecordRule, names: readonly string[], place: Place): Schema {
  const keys = keysSchema(rest, place);
  const additionalProperties = schemaAt(atEachItem(place), rest.item);
  if (isNothing(keys)) return create({ additionalProperties: NO_JSON });
  const propertyNames = isAnyString(keys) ? undefined : union([oneOfValues(names), keys]);
  return create({ propertyNames, additionalProperties });
}

export function objectSchema({ fields, isExact, rest }: ObjectRule, place: Place): Schema {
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
    properties.push([String(key), at.view.standInFor?.(rule) === undefined ? schema : withoutDefaultKeyword(schema)]);
    if (!mayBeMissing(rule, at)) required.push(String(key));
  }
  const names = properties.map(([name]) => name);
  const unknownKeys = place.view.keepsKeys ? ANY_JSON : undefined;
  const object = create({
    type: 'object',
    properties: dictionary(properties),
    required: required.length > 0 ? required : undefined,
    additionalProperties: isExact || place.view.isClosed ? NO_JSON : unknownKeys,
    ...(rest && otherKeysSchema(rest, names, place)),
  });
  return unlessImpossible(fitTarget(object, place));
}

export function arraySchema({ item }: ArrayRule, place: Place): Schema {
  return create({ type: 'array', items: schemaAt(atEachItem(place), item) });
}

/** Text is read as a list, in which a repeat is no fault. */
export function setSchema({ item }: RuleOf<'set'>, place: Place): Schema {
  if (!place.view.from) return leaveOut(place, 'a Set');
  return create({ type: 'array', items: schemaAt(atEachItem(place), item) });
}

/** A parser's output is longer than its input by the defaults that are filled in. */
function minItemsOf({ items, minLength }: TupleRule, place: Place): number {
  if (!place.view.isOutput) return minLength;
  return items.reduce(
    (count, item, index) => (index < count || mayBeMissing(item, place) ? count : index + 1),
    minLength,
  );
}

/** Whether a parser may give `undefined` for a missing item, as a later one has a default. JSON writes that as `null`. */
function mayBeGap({ items, minLength }: TupleRule, index: number, place: Place): boolean {
  const [item, ...later] = items.slice(index);
  return place.view.isOutput && index >= minLength && !!item && mayBeMissing(item, place) && later.some(fillsMissing);
}

export function tupleSchema(tuple: TupleRule, place: Place): Schema {
  const { items, rest } = tuple;
  const prefixItems = items.map((item, index) => {
    const schema = schemaAt(atKey(place, index), item);
    return mayBeGap(tuple, index, place) ? union([schema, ofType('null')]) : schema;
  });
  const array = create({
    type: 'array',
    prefixItems: items.length > 0 ? prefixItems : undefined,
    items: rest && schemaAt(atEachItem(place), rest),
    minItems: minItemsOf(tuple, place) || undefined,
    maxItems: rest ? undefined : items.length,
  });
  return fitTarget(array, place);
}

export function recordSchema(rule: RecordRule, place: Place): Schema {
  const keys = keysSchema(rule, place);
  const additionalProperties = schemaAt(atEachItem(place), rule.item);
  if (isNothing(keys)) return create({ type: 'object', maxProperties: 0 });
  const propertyNames = isAnyString(keys) ? undefined : keys;
  return fitTarget(create({ type: 'object', propertyNames, additionalProperties }), place);
}

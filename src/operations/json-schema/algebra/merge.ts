// Merges the keywords of two cases that have the same type.
import {
  ANY_JSON,
  create,
  dictionary,
  distinct,
  filterKeywords,
  fingerprint,
  isNothing,
  NO_JSON,
  type JsonType,
  type Schema,
} from '../schema.js';
import { union } from './union.js';

/** The intersection of two schemas, for the parts of arrays and objects. */
type Intersect = (one: Schema, other: Schema) => Schema;

const LIMITS = [
  ['minimum', 'maximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
] as const;

/** Keeps the stricter of an inclusive and an exclusive bound on each side. */
export function withStrictestBounds(schema: Schema): Schema {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, exclusiveMaximum = Infinity } = schema;
  const weaker = [
    minimum > exclusiveMinimum ? 'exclusiveMinimum' : 'minimum',
    maximum < exclusiveMaximum ? 'exclusiveMaximum' : 'maximum',
  ];
  return filterKeywords(schema, (keyword) => !weaker.includes(keyword));
}

/** The schema, or `NOTHING` if it is plain that no value of its type passes. */
export function unlessImpossible(schema: Schema): Schema {
  const isImpossible =
    schema.enum?.length === 0 ||
    LIMITS.some(([least, most]) => Number(schema[least]) > Number(schema[most])) ||
    schema.required?.some((key) => isNothing(schemaOfField(schema, key)));
  return isImpossible ? NO_JSON : schema;
}

function schemaOfField(object: Schema, key: string): Schema {
  return object.properties?.[key] ?? object.additionalProperties ?? ANY_JSON;
}

function mergeProperties(one: Schema, other: Schema, intersect: Intersect): Schema['properties'] {
  if (!one.properties && !other.properties) return undefined;
  const keys = Object.keys({ ...one.properties, ...other.properties });
  return dictionary(keys.map((key) => [key, intersect(schemaOfField(one, key), schemaOfField(other, key))]));
}

function mergePrefixItems(one: Schema, other: Schema, intersect: Intersect): Schema['prefixItems'] {
  const itemAt = (array: Schema, index: number): Schema => array.prefixItems?.[index] ?? array.items ?? ANY_JSON;
  const length = Math.max(one.prefixItems?.length ?? 0, other.prefixItems?.length ?? 0);
  if (length === 0) return undefined;
  return Array.from({ length }, (_, index) => intersect(itemAt(one, index), itemAt(other, index)));
}

/** The value of a keyword that both cases have, or `undefined` if one keyword cannot say both. */
function mergeKeyword(keyword: string, one: Schema, other: Schema, intersect: Intersect): unknown {
  const [first, second] = [one[keyword], other[keyword]];
  if (/^(min|exclusiveMin)/.test(keyword)) return Math.max(Number(first), Number(second));
  if (/^(max|exclusiveMax)/.test(keyword)) return Math.min(Number(first), Number(second));
  switch (keyword) {
    case 'enum': {
      const allowed = new Set(other.enum?.map(fingerprint));
      return one.enum?.filter((value) => allowed.has(fingerprint(value)));
    }
    case 'required':
    case 'allOf':
      return distinct([first, second].flat());
    case 'not':
      return union([one.not ?? NO_JSON, other.not ?? NO_JSON]);
    case 'items':
    case 'additionalProperties':
    case 'propertyNames':
      return intersect(one[keyword] ?? ANY_JSON, other[keyword] ?? ANY_JSON);
    default:
      return fingerprint(first) === fingerprint(second) ? first : undefined;
  }
}

/** The intersection of two cases of this type, all of whose keywords are understood. */
export function mergeCases(type: JsonType, one: Schema, other: Schema, intersect: Intersect): Schema {
  const merged = dictionary(Object.entries(one));
  const leftOver = dictionary<unknown>([]);
  for (const keyword of Object.keys(other).filter((name) => !/^(type|properties|prefixItems)$/.test(name))) {
    const value = keyword in one ? mergeKeyword(keyword, one, other, intersect) : other[keyword];
    if (value === undefined) leftOver[keyword] = other[keyword];
    else merged[keyword] = value;
  }
  const { allOf, items, maxItems }: Schema = merged;
  const prefixItems = mergePrefixItems(one, other, intersect);
  const result = create({
    ...merged,
    type,
    properties: mergeProperties(one, other, intersect),
    prefixItems,
    items: prefixItems && Number(maxItems) <= prefixItems.length ? undefined : items,
    allOf: Object.keys(leftOver).length > 0 ? distinct([...(allOf ?? []), leftOver]) : allOf,
  });
  return unlessImpossible(withStrictestBounds(result));
}

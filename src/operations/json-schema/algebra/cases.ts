// A case is one alternative of a schema. Most have a single type, which is what lets two of them be merged.
import { isArray } from '../../../predicates/collection/array.js';
import { create, filterKeywords, hasOnly, isNothing, type JsonType, type Schema } from '../schema.js';

/** The keywords that are understood here, by the type that they restrict. Each lets every other type pass. */
const KEYWORDS: Readonly<Record<JsonType, RegExp | undefined>> = {
  string: /^(minLength|maxLength|pattern|format|contentEncoding|contentMediaType)$/,
  number: /^(minimum|maximum|exclusiveMinimum|exclusiveMaximum|multipleOf|format)$/,
  integer: /^(minimum|maximum|exclusiveMinimum|exclusiveMaximum|multipleOf|format)$/,
  array: /^(items|prefixItems|minItems|maxItems|uniqueItems)$/,
  object: /^(properties|required|additionalProperties|propertyNames|minProperties|maxProperties)$/,
  boolean: undefined,
  null: undefined,
};

export function restricts(keyword: string, type: JsonType): boolean {
  return !!KEYWORDS[type]?.test(keyword);
}

export function restrictsOneType(keyword: string): boolean {
  return Object.values(KEYWORDS).some((keywords) => keywords?.test(keyword));
}

/** The single type of a case, if it has one. OpenAPI's `nullable` would add a second. */
export function typeOfCase(schema: Schema): JsonType | undefined {
  return typeof schema.type === 'string' && !schema.nullable ? schema.type : undefined;
}

/** Whether every value of the type `inner` is of the type `outer`. */
export function covers(outer: JsonType, inner: JsonType): boolean {
  return outer === inner || (outer === 'number' && inner === 'integer');
}

export function overlaps(one: JsonType, other: JsonType): boolean {
  return covers(one, other) || covers(other, one);
}

export function typeOfValue(json: unknown): JsonType {
  if (json === null) return 'null';
  if (isArray(json)) return 'array';
  return Number.isInteger(json) ? 'integer' : (typeof json as JsonType); // JSON has no other type
}

/** The types of some values, with `integer` only if no number has a fraction. */
export function typesOfValues(values: readonly unknown[]): JsonType[] {
  const types = [...new Set(values.map(typeOfValue))];
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

/** What a schema says about the values of one type. It must have no `type` that rules them out. */
export function narrowTo(type: JsonType, schema: Schema): Schema {
  const own = filterKeywords(schema, (keyword) => restricts(keyword, type) || !restrictsOneType(keyword));
  return create({ ...own, type, enum: schema.enum?.filter((value) => covers(type, typeOfValue(value))) });
}

/** The alternatives of a schema. One that has notes, or that is not understood, stays in one piece. */
export function casesOf(schema: Schema): Schema[] {
  if (isNothing(schema)) return [];
  if (schema.anyOf && hasOnly(schema, 'anyOf')) return schema.anyOf.flatMap(casesOf);
  const types = schema.type ?? (schema.enum && typesOfValues(schema.enum));
  const isUnderstood = (keyword: string): boolean =>
    keyword === 'type' || keyword === 'enum' || restrictsOneType(keyword);
  if (!types || typeof types === 'string' || !Object.keys(schema).every(isUnderstood)) return [schema];
  return types.map((type) => narrowTo(type, schema)).filter((piece) => piece.enum?.length !== 0);
}

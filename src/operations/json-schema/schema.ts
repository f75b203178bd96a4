// The form that a conversion works in: JSON Schema 2020-12, with `enum` in place of `const`, and no boolean schemas.
import { isArray } from '../../predicates/collection/array.js';
import { isRecord } from '../../support/properties.js';

export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object' | 'null';

/** Made by `create` alone, and never changed. */
export interface Schema {
  readonly type?: JsonType | readonly JsonType[];
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly items?: Schema;
  readonly prefixItems?: readonly Schema[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema;
  readonly propertyNames?: Schema;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly not?: Schema;
  readonly $ref?: string;
  readonly [keyword: string]: unknown;
}

/** An object without a prototype: it inherits no polluted key, and `__proto__` is a key like any other. */
export function dictionary<Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> {
  const object = Object.create(null) as Record<string, Value>; // it is empty
  for (const [key, value] of entries) object[key] = value;
  return object;
}

/** A schema with these keywords, less those that are `undefined`. */
export function create(keywords: Schema): Schema {
  return dictionary(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

export function filterKeywords(schema: Schema, isKept: (keyword: string) => boolean): Schema {
  return dictionary(Object.entries(schema).filter(([keyword]) => isKept(keyword)));
}

export const ANY_JSON: Schema = /* @__PURE__ */ create({});
export const NO_JSON: Schema = /* @__PURE__ */ create({ not: ANY_JSON });

/** A note is a keyword that describes a value, and has no say in whether it passes. */
function isNote(keyword: string): boolean {
  return /^(title|description|default|examples?|deprecated|readOnly|writeOnly|\$comment|x-.*)$/.test(keyword);
}

export function notesOf(schema: Schema): Schema {
  return filterKeywords(schema, isNote);
}

export function withoutNotes(schema: Schema): Schema {
  return filterKeywords(schema, (keyword) => !isNote(keyword));
}

export function withNotes(schema: Schema, notes: Schema): Schema {
  return create({ ...schema, ...create(notes) });
}

export function withoutDefaultKeyword(schema: Schema): Schema {
  return create({ ...schema, default: undefined });
}

/** Whether a schema has no keyword but these. */
export function hasOnly(schema: Schema, ...keywords: string[]): boolean {
  return Object.keys(schema).every((keyword) => keywords.includes(keyword));
}

export function passesAnyJson(schema: Schema): boolean {
  return Object.keys(schema).every(isNote);
}

export function isNothing(schema: Schema): boolean {
  return !!schema.not && passesAnyJson(schema.not);
}

/** The same text for any two pieces of JSON that are equal, whatever the order of their keys. */
export function fingerprint(json: unknown): string {
  if (isArray(json)) return `[${json.map(fingerprint).join()}]`;
  if (!isRecord(json)) return JSON.stringify(json);
  const entries = Object.entries(json).map(([key, value]) => `${JSON.stringify(key)}:${fingerprint(value)}`);
  return `{${entries.sort().join()}}`;
}

export function distinct<Json>(list: readonly Json[]): Json[] {
  return list.length < 2 ? [...list] : [...new Map(list.map((json) => [fingerprint(json), json])).values()];
}

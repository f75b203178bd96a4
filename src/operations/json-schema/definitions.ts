// The schemas that others refer to. Until the document is written, each `$ref` to one is `#/$defs/` and its name.
import { create, hasOnly, notesOf, withNotes, withoutNotes, type Schema } from './schema.js';

export type SchemaDefinitions = Map<string, Schema>;

const PREFIX = '#/$defs/';

/** Holds a name until its schema is written. It is no other schema, not even the one for anything. */
const UNWRITTEN: Schema = /* @__PURE__ */ create({});

/** Takes a name that is still free, and that needs no escapes in a `$ref`. */
export function reserveName(definitions: SchemaDefinitions, hint: string | undefined): string {
  const base = hint?.replace(/[^A-Za-z0-9]+/g, '') || 'Schema';
  let name = base;
  for (let number = 2; definitions.has(name); number++) name = `${base}${number}`;
  definitions.set(name, UNWRITTEN);
  return name;
}

/** Marks the names that a user chose, until the document is written. No other name can take one of them. */
const ID_MARK = '!';

export function reserveId(definitions: SchemaDefinitions, id: string): string {
  if (!definitions.has(ID_MARK + id)) definitions.set(ID_MARK + id, UNWRITTEN);
  return ID_MARK + id;
}

export function idIn(name: string): string | undefined {
  return name.startsWith(ID_MARK) ? name.slice(ID_MARK.length) : undefined;
}

export function referTo(name: string): Schema {
  return create({ $ref: PREFIX + name });
}

export function nameIn({ $ref }: Schema): string | undefined {
  return typeof $ref === 'string' && $ref.startsWith(PREFIX) ? $ref.slice(PREFIX.length) : undefined;
}

export function resolve(definitions: SchemaDefinitions, schema: Schema): Schema | undefined {
  const name = nameIn(schema);
  return name === undefined ? undefined : definitions.get(name);
}

/** What a bare reference stands for, if that is written by now. Any other schema stays as it is. */
export function resolved(definitions: SchemaDefinitions, schema: Schema): Schema {
  const body = hasOnly(withoutNotes(schema), '$ref') ? resolve(definitions, schema) : undefined;
  return body && body !== UNWRITTEN ? withNotes(body, notesOf(schema)) : schema;
}

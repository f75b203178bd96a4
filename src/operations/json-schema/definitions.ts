// The schemas that others refer to. Until the document is written, each `$ref` to one is `#/$defs/` and its name.
import {
  ANYTHING,
  create,
  dictionary,
  hasOnly,
  isNothing,
  notesOf,
  withNotes,
  withoutNotes,
  type Schema,
} from './schema.js';
import { everySchemaIn, mapSubschemas } from './subschemas.js';

export type Definitions = Map<string, Schema>;

const PREFIX = '#/$defs/';

/** Takes a name that is still free, and that needs no escapes in a `$ref`. */
export function reserveName(definitions: Definitions, hint: string | undefined): string {
  const base = hint?.replace(/[^A-Za-z0-9]+/g, '') || 'Schema';
  let name = base;
  for (let number = 2; definitions.has(name); number++) name = `${base}${number}`;
  definitions.set(name, ANYTHING);
  return name;
}

export function referTo(name: string): Schema {
  return create({ $ref: PREFIX + name });
}

function nameIn({ $ref }: Schema): string | undefined {
  return typeof $ref === 'string' && $ref.startsWith(PREFIX) ? $ref.slice(PREFIX.length) : undefined;
}

function resolve(definitions: Definitions, schema: Schema): Schema | undefined {
  const name = nameIn(schema);
  return name === undefined ? undefined : definitions.get(name);
}

function passesOnlyObjects(definitions: Definitions, schema: Schema, followed: readonly Schema[] = []): boolean {
  if (schema.type) return schema.type === 'object' && !schema.nullable;
  if (followed.includes(schema) || isNothing(schema)) return false;
  const isObject = (part: Schema): boolean => passesOnlyObjects(definitions, part, [...followed, schema]);
  const body = resolve(definitions, schema);
  return !!(schema.anyOf?.every(isObject) || schema.allOf?.some(isObject) || (body && isObject(body)));
}

/** The definitions that the root leads to. Simplifying may have dropped every reference to one. */
function usedBy(root: Schema, definitions: Definitions): Map<string, Schema> {
  const used = new Map<string, Schema>();
  const pending = [root];
  for (const schema of pending) {
    for (const name of everySchemaIn(schema).flatMap((part) => nameIn(part) ?? [])) {
      const body = definitions.get(name);
      if (!body || used.has(name)) continue;
      used.set(name, body);
      pending.push(body);
    }
  }
  return used;
}

/** One document. Tools look for an object at the root, so the root is never a bare `$ref`, and says when it is one. */
export function assemble(schema: Schema, definitions: Definitions, section: '$defs' | 'definitions'): Schema {
  const body = hasOnly(withoutNotes(schema), '$ref') ? resolve(definitions, schema) : undefined;
  const root = body ? withNotes(body, notesOf(schema)) : schema;
  const rootName = body && hasOnly(schema, '$ref') ? nameIn(schema) : undefined;

  const link = (part: Schema): Schema => {
    const name = nameIn(part);
    const linked = mapSubschemas(part, link);
    return name === undefined ? linked : create({ ...linked, $ref: name === rootName ? '#' : `#/${section}/${name}` });
  };
  const others = [...usedBy(root, definitions)].filter(([name]) => name !== rootName);
  return create({
    ...link(root),
    type: passesOnlyObjects(definitions, root) ? 'object' : root.type,
    [section]: others.length > 0 ? dictionary(others.map(([name, other]) => [name, link(other)])) : undefined,
  });
}

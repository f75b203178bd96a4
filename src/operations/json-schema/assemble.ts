// Makes one document of a schema and the definitions that it refers to.
import { idIn, nameIn, resolve, resolved, type SchemaDefinitions } from './definitions.js';
import { create, dictionary, fingerprint, hasOnly, isNothing, type Schema } from './schema.js';
import { everySchemaIn, mapSubschemas } from './subschemas.js';

export interface DocumentLayout {
  readonly section: '$defs' | 'definitions';
  /** Whether a tool may pour the definitions of many documents into one, as an OpenAPI generator does. */
  readonly isShared: boolean;
  /** Whether the root may have `$id`, from which such a tool takes its name. */
  readonly mayNameRoot: boolean;
}

function passesOnlyObjects(definitions: SchemaDefinitions, schema: Schema, followed: readonly Schema[] = []): boolean {
  if (schema.type) return schema.type === 'object' && !schema.nullable;
  if (followed.includes(schema) || isNothing(schema)) return false;
  const isObject = (part: Schema): boolean => passesOnlyObjects(definitions, part, [...followed, schema]);
  const body = resolve(definitions, schema);
  return !!(schema.anyOf?.every(isObject) || schema.allOf?.some(isObject) || (body && isObject(body)));
}

/** The definitions that the root leads to. Simplifying may have dropped every reference to one. */
function usedBy(root: Schema, definitions: SchemaDefinitions): Map<string, Schema> {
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

/** 64-bit FNV-1a. It has to be the same on every platform, and at once, which rules out the platform's own digests. */
function hash(text: string): string {
  let state = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    state = BigInt.asUintN(64, (state ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return state.toString(36);
}

/** A name that was made up must not be that of another rule, in this document or in one that it is shared with. */
function finalName(name: string, body: Schema, definitions: SchemaDefinitions, isShared: boolean): string {
  const id = idIn(name);
  if (id !== undefined) return id;
  if (!isShared && ![...definitions.keys()].some((other) => idIn(other) === name)) return name;
  return `${name}_${hash(fingerprint([body, ...usedBy(body, definitions)]))}`;
}

/** Tools look for an object at the root, so the root says when it is one, and is a `$ref` only to keep its `id`. */
export function assemble(
  schema: Schema,
  definitions: SchemaDefinitions,
  { section, isShared, mayNameRoot }: DocumentLayout,
): Schema {
  const name = hasOnly(schema, '$ref') ? nameIn(schema) : undefined;
  const id = name && idIn(name);
  const $id = mayNameRoot ? id : undefined;
  const root = id && !isShared ? schema : resolved(definitions, schema);
  const rootName = $id || (!id && !isShared) ? name : undefined;

  const others = [...usedBy(root, definitions)].filter(([other]) => other !== rootName);
  const names = new Map(others.map(([other, body]) => [other, finalName(other, body, definitions, isShared)]));
  const link = (part: Schema): Schema => {
    const target = nameIn(part);
    const linked = mapSubschemas(part, link);
    if (target === undefined) return linked;
    return create({ ...linked, $ref: target === rootName ? '#' : `#/${section}/${names.get(target) ?? target}` });
  };
  const written = others.map(([other, body]) => [names.get(other) ?? other, link(body)] as const);
  return create({
    $id,
    ...link(root),
    type: passesOnlyObjects(definitions, root) ? 'object' : root.type,
    [section]: written.length > 0 ? dictionary(written) : undefined,
  });
}

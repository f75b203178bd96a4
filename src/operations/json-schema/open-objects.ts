// The `ai` package closes each object that is silent about other keys, which only suits one that lists all its fields.
import { ANYTHING, create, type Schema } from './schema.js';
import { everySchemaIn, mapSubschemas } from './subschemas.js';

const isJoined = (schema: Schema): boolean => !!(schema.allOf ?? schema.anyOf ?? schema.$ref);

/** The parts that describe a value together with another schema, and so list only some of its fields. */
function findPartial(document: Schema): Set<unknown> {
  const definitions = (document.definitions ?? create({})) as Record<string, Schema>; // `assemble` wrote them
  const joins = everySchemaIn(document).filter((schema) => schema.properties ?? (schema.allOf?.length ?? 0) > 1);
  const partial = new Set(joins.flatMap((schema) => [...(schema.allOf ?? []), ...(schema.anyOf ?? [])]));
  for (const { allOf = [], anyOf = [], $ref } of partial) {
    const body = $ref === '#' ? document : definitions[$ref?.split('/').at(-1) ?? ''];
    for (const inner of [...allOf, ...anyOf, ...(body ? [body] : [])]) partial.add(inner);
  }
  return partial;
}

/** The same document, in which each object that needs other keys says that it takes them. */
export function keepingObjectsOpen(document: Schema): Schema {
  const partial = findPartial(document);
  const mark = (schema: Schema): Schema => {
    const { type, properties, additionalProperties } = schema;
    const marked = mapSubschemas(schema, mark);
    const isSilent = [type].flat().includes('object') && !additionalProperties;
    const listsAllFields = properties && !isJoined(schema) && !partial.has(schema);
    return isSilent && !listsAllFields ? create({ ...marked, additionalProperties: ANYTHING }) : marked;
  };
  return mark(document);
}

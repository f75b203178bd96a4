// Some tools take an object that is silent about other keys to have none: Fastify leaves them out of a response, and the
// `ai` package closes the object. That only suits one that lists all its fields.
import { ANY_JSON, create, type Schema } from './schema.js';
import { everySchemaIn, mapSubschemas } from './subschemas.js';

const isJoined = (schema: Schema): boolean => !!(schema.allOf ?? schema.anyOf ?? schema.$ref);

/** For each place where schemas describe one value together, those schemas. Each lists only some of its fields. */
function findJoins(document: Schema): Schema[][] {
  const definitions = (document.$defs ?? document.definitions ?? create({})) as Record<string, Schema>; // `assemble` wrote them
  const partsOf = (join: Schema): Schema[] => {
    const parts = new Set([join]);
    for (const { allOf = [], anyOf = [], $ref } of parts) {
      const body = $ref === '#' ? document : definitions[$ref?.split('/').at(-1) ?? ''];
      for (const inner of [...allOf, ...anyOf, ...(body ? [body] : [])]) parts.add(inner);
    }
    return [...parts];
  };
  return everySchemaIn(document)
    .filter((schema) => schema.properties ?? (schema.allOf?.length ?? 0) > 1)
    .filter(isJoined)
    .map(partsOf);
}

/** The same document, in which each silent object that `needsOtherKeys` says that it takes them. */
function opening(document: Schema, needsOtherKeys: (object: Schema) => boolean): Schema {
  const mark = (schema: Schema): Schema => {
    const marked = mapSubschemas(schema, mark);
    const isSilent = [schema.type].flat().includes('object') && !schema.additionalProperties;
    return isSilent && needsOtherKeys(schema) ? create({ ...marked, additionalProperties: ANY_JSON }) : marked;
  };
  return mark(document);
}

/** Opens each object that names no field, as `'plainObject'` does, unless it is joined with one that names them. */
export function openingBareObjects(document: Schema): Schema {
  // That keyword would no longer refuse a key which `additionalProperties` has seen.
  if (everySchemaIn(document).some((schema) => schema.unevaluatedProperties)) return document;
  const namesKeys = (schema: Schema): boolean => !!(schema.properties ?? schema.patternProperties ?? schema.oneOf);
  const described = new Set(findJoins(document).flatMap((parts) => (parts.some(namesKeys) ? parts : [])));
  const isBare = (object: Schema): boolean => !namesKeys(object) && !isJoined(object) && !described.has(object);
  return opening(document, (object) => isBare(object) && object.maxProperties !== 0);
}

/** Opens the parts of joined objects too, each of which the `ai` package would close against the others' fields. */
export function keepingObjectsOpen(document: Schema): Schema {
  const parts = new Set(findJoins(document).flat());
  return opening(document, (object) => !object.properties || isJoined(object) || parts.has(object));
}

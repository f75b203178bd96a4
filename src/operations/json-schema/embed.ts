// Takes in a JSON Schema that a user or another library wrote, with the references that it has to its own parts.
import { attempt } from '../../support/attempt.js';
import { badArgument } from '../../support/describe.js';
import { readPath } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import { errorAt, loosen, type Place } from './conversion.js';
import { referTo, reserveName } from './definitions.js';
import { asJson } from './json.js';
import { malformedKeywordIn, normalize } from './normalize.js';
import { lowerToOpenApi } from './openapi.js';
import { create, filterKeywords, type Schema } from './schema.js';
import { everySchemaIn, mapSubschemas } from './subschemas.js';

/** The keywords that make a schema a document of its own. */
const OF_DOCUMENT = /^(\$schema|\$id|\$anchor|\$dynamicAnchor|\$defs|definitions)$/;
const AFTER_DRAFT_7 = /^((min|max)Contains|unevaluated(Items|Properties))$/;

/** The keys that a `$ref` follows from the root of its own document, if it is that kind of reference. */
function keysOf($ref: unknown): string[] | undefined {
  if (typeof $ref !== 'string' || !/^#(\/|$)/.test($ref)) return undefined;
  const keys = attempt(() => decodeURIComponent($ref).split('/').slice(1));
  return keys?.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Once a part passes more than it did, a `not` or a `oneOf` over it could refuse what it passed. */
function withoutRefusals(schema: Schema): Schema {
  const { oneOf, not, allOf = [] } = schema;
  const rest = create({ ...schema, oneOf: undefined, not: not && Object.keys(not).length === 0 ? not : undefined });
  if (!oneOf) return rest;
  const choice = create({ anyOf: oneOf as Schema[] }); // `normalize` made them
  return create({ ...rest, ...(schema.anyOf ? { allOf: [...allOf, choice] } : choice) });
}

function fitTarget(document: Schema, place: Place): Schema {
  if (place.conversion.options.target !== 'openapi-3.0') return document;
  const isLoose = everySchemaIn(document).some((schema) => lowerToOpenApi(schema).isLoose);
  if (isLoose) loosen(place);
  const lower = (schema: Schema): Schema => {
    const lowered = lowerToOpenApi(mapSubschemas(schema, lower)).schema;
    return isLoose ? withoutRefusals(lowered) : lowered;
  };
  return lower(document);
}

const keywordsIn = (document: Schema): string[] => everySchemaIn(document).flatMap((schema) => Object.keys(schema));

/** Such a reference would lose its target once the document is part of another. */
function refersByName(document: Schema): boolean {
  const parts = everySchemaIn(document);
  const references = parts.flatMap(({ $ref }) => $ref ?? []);
  const keywords = keywordsIn(document);
  if (keywords.some((keyword) => /^\$(dynamic|recursive)Ref$/.test(keyword))) return true;
  if (references.length > 0 && parts.slice(1).some((part) => '$id' in part)) return true;
  return references.some(($ref) => !keysOf($ref) && ($ref.startsWith('#') || '$id' in document));
}

function readDocument(given: unknown, subject: string, place: Place): Schema {
  if (!isRecord(given)) throw errorAt(place, badArgument(subject, 'an object', given).message);
  const json = asJson(given);
  if (!isRecord(json)) throw errorAt(place, `${subject} must hold nothing but JSON`);
  const document = normalize(json);
  const malformed = malformedKeywordIn(document);
  if (malformed) throw errorAt(place, `${subject} has an invalid "${malformed}"`);
  if (refersByName(document)) {
    throw errorAt(place, `${subject} refers to its parts by $anchor or $id. Write each $ref as "#/$defs/name"`);
  }
  const lacked =
    place.conversion.options.target === 'draft-07' &&
    keywordsIn(document).find((keyword) => AFTER_DRAFT_7.test(keyword));
  if (lacked) throw errorAt(place, `${subject} has "${lacked}", which draft-07 cannot say`);
  return document;
}

/** `given` is read as draft 2020-12. `subject` names it in an error, and `name` in a `$ref`. */
export function embed(given: unknown, subject: string, name: string | undefined, place: Place): Schema {
  const document = fitTarget(readDocument(given, subject, place), place);
  const { definitions } = place.conversion;
  const names = new Map<Schema, string>();

  const define = (target: Schema, hint: string | undefined): string => {
    const known = names.get(target);
    if (known) return known;
    const reserved = reserveName(definitions, hint);
    names.set(target, reserved);
    definitions.set(reserved, link(target));
    return reserved;
  };
  const link = (schema: Schema): Schema => {
    const linked = mapSubschemas(
      filterKeywords(schema, (keyword) => !OF_DOCUMENT.test(keyword)),
      link,
    );
    const keys = keysOf(schema.$ref);
    const target = keys && readPath(document, keys);
    if (isRecord(target)) return create({ ...linked, ...referTo(define(target, keys?.at(-1) ?? name)) });
    // Any other reference is to the document around ours, as `#/components/schemas/User` is, and stays as it is.
    if (!OF_DOCUMENT.test(keys?.[0] ?? '')) return linked;
    throw errorAt(place, `${subject} refers to ${String(schema.$ref)}, which it does not have`);
  };
  const root = link(document);
  const rootName = names.get(document);
  return rootName ? referTo(rootName) : root;
}

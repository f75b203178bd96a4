// Brings a JSON Schema that someone else wrote into the form that a conversion works in.
import { isArray } from '../../predicates/collection/array.js';
import { isNumber } from '../../predicates/primitive/number.js';
import { isString } from '../../predicates/primitive/string.js';
import { isRecord } from '../../support/properties.js';
import { create, fingerprint, NO_JSON, type Schema } from './schema.js';
import { everySchemaIn, mapSubschemas } from './subschemas.js';

const isTypeName = (value: unknown): boolean =>
  isString(value) && /^(string|number|integer|boolean|array|object|null)$/.test(value);

/** What the keywords that a conversion reads must hold. */
const SHAPES: readonly (readonly [keywords: RegExp, isValid: (value: unknown) => boolean])[] = [
  [/^type$/, (value) => [value].flat().every(isTypeName)],
  [/^enum$/, isArray],
  [/^required$/, (value) => isArray(value) && value.every(isString)],
  [/^((min|max)(imum|Length|Items|Properties)|exclusiveM(in|ax)imum|multipleOf)$/, isNumber],
  [/^(allOf|anyOf|oneOf|prefixItems)$/, (value) => isArray(value) && value.every(isRecord)],
  [/^(not|items|additionalProperties|propertyNames)$/, isRecord],
  [/^properties$/, (value) => isRecord(value) && Object.values(value).every(isRecord)],
];

/** Draft-07 has a list of `items` for a tuple, and OpenAPI 3.0 has a flag beside a bound. */
function fromOlderDrafts(schema: Schema): Schema {
  const keywords: Record<string, unknown> = create(schema);
  const { items, additionalItems, minimum, exclusiveMinimum, maximum, exclusiveMaximum } = keywords;
  if (isArray(items))
    Object.assign(keywords, { prefixItems: items, items: additionalItems, additionalItems: undefined });
  if (exclusiveMinimum === true) Object.assign(keywords, { minimum: undefined, exclusiveMinimum: minimum });
  if (exclusiveMaximum === true) Object.assign(keywords, { maximum: undefined, exclusiveMaximum: maximum });
  if (exclusiveMinimum === false) keywords.exclusiveMinimum = undefined;
  if (exclusiveMaximum === false) keywords.exclusiveMaximum = undefined;
  return create(keywords);
}

export function normalize(given: Schema): Schema {
  const schema = fromOlderDrafts(mapSubschemas(given, normalize));
  if (!('const' in schema)) return schema;
  const isListed = !isArray(schema.enum) || schema.enum.map(fingerprint).includes(fingerprint(schema.const));
  return isListed ? create({ ...schema, const: undefined, enum: [schema.const] }) : NO_JSON;
}

/** A keyword that holds the wrong kind of value, anywhere in a normalized schema. */
export function malformedKeywordIn(schema: Schema): string | undefined {
  const isMalformed = ([keyword, value]: [string, unknown]): boolean =>
    SHAPES.some(([keywords, isValid]) => keywords.test(keyword) && !isValid(value));
  return everySchemaIn(schema)
    .flatMap((part) => Object.entries(part))
    .find(isMalformed)?.[0];
}

// The last step: from the form that a conversion works in to the spelling of a target.
import { casesOf, typesOfValues } from './algebra/cases.js';
import { copyJson } from './json.js';
import { spellForOpenApi } from './openapi.js';
import type { OutputOptions } from './options.js';
import { ANY_JSON, create, hasOnly, isNothing, type Schema } from './schema.js';
import { mapSubschemas } from './subschemas.js';

/** A JSON Schema, as plain JSON data that is the caller's own. */
export type JsonSchema = Record<string, unknown>;

/** The keywords that come first, and those that come last. */
const FIRST = ['$id', 'title', 'description', 'type', 'nullable', 'const', 'enum', 'format'];
const LAST = ['default', 'examples', 'example', 'deprecated', '$defs', 'definitions'];

const isMixedEnum = ({ type, enum: values }: Schema): boolean => !type && !!values && typesOfValues(values).length > 1;

function enumsByType({ enum: values }: Schema): Schema[] {
  return casesOf(create({ enum: values })).map((one) => (one.type === 'null' ? create({ type: 'null' }) : one));
}

function withConst(schema: Schema): Schema {
  return schema.enum?.length === 1 ? create({ ...schema, enum: undefined, const: schema.enum[0] }) : schema;
}

/** Some tools refuse an `enum` of several types, or an array without `items`. */
function spellForTools(schema: Schema): Schema {
  const { type, items, prefixItems, anyOf } = schema;
  if (type === 'array' && !items && !prefixItems && !schema.unevaluatedItems)
    return create({ ...schema, items: ANY_JSON });
  if (anyOf)
    return create({
      ...schema,
      anyOf: anyOf.flatMap((one) => (isMixedEnum(one) && hasOnly(one, 'enum') ? enumsByType(one) : [one])),
    });
  if (!isMixedEnum(schema)) return schema;
  return create({ ...schema, enum: undefined, anyOf: enumsByType(schema) });
}

/** Before draft 2019-09, whatever stands beside a `$ref` is ignored. */
function withLoneRef(schema: Schema): Schema {
  const { $ref, allOf = [] } = schema;
  if ($ref === undefined || hasOnly(schema, '$ref')) return schema;
  return create({ ...schema, $ref: undefined, allOf: [create({ $ref }), ...allOf] });
}

function spellForDraft7(schema: Schema): Schema {
  const { prefixItems, items, dependentRequired, dependentSchemas } = schema;
  const spelt: Record<string, unknown> = { ...schema, dependentRequired: undefined, dependentSchemas: undefined };
  if (prefixItems) Object.assign(spelt, { prefixItems: undefined, items: prefixItems, additionalItems: items });
  if (dependentRequired ?? dependentSchemas)
    spelt.dependencies = Object.assign({}, dependentRequired, dependentSchemas);
  return create(spelt);
}

const SPELLINGS: Readonly<Record<OutputOptions['target'], (schema: Schema) => Schema>> = {
  'draft-2020-12': withConst,
  'draft-07': (schema) => withLoneRef(withConst(spellForDraft7(schema))),
  'openapi-3.0': (schema) => withLoneRef(spellForOpenApi(schema)),
};

function inReadingOrder(schema: Schema): Schema {
  const rankOf = (keyword: string): number =>
    FIRST.includes(keyword) ? FIRST.indexOf(keyword) - FIRST.length : LAST.indexOf(keyword) + 1;
  return Object.fromEntries(Object.entries(schema).sort(([one], [other]) => rankOf(one) - rankOf(other)));
}

export function write(document: Schema, target: OutputOptions['target']): JsonSchema {
  const spell = (schema: Schema): Schema => {
    const spelt: Record<string, unknown> = SPELLINGS[target](mapSubschemas(spellForTools(schema), spell));
    const isClosed = schema.additionalProperties && isNothing(schema.additionalProperties);
    return inReadingOrder(isClosed ? Object.assign(spelt, { additionalProperties: false }) : spelt);
  };
  return copyJson(spell(document)) as JsonSchema; // the copy of an object
}

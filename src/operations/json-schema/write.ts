// The last step: from the form that a conversion works in to the spelling of a target.
import { copyJson } from './json.js';
import { spellForOpenApi } from './openapi.js';
import type { Options } from './options.js';
import { create, hasOnly, isNothing, type Schema } from './schema.js';
import { mapSubschemas } from './subschemas.js';

/** A JSON Schema, as plain JSON data that is the caller's own. */
export type JsonSchema = Record<string, unknown>;

/** The keywords that come first, and those that come last. */
const FIRST = ['title', 'description', 'type', 'nullable', 'const', 'enum', 'format'];
const LAST = ['default', 'examples', 'example', 'deprecated', '$defs', 'definitions'];

function withConst(schema: Schema): Schema {
  return schema.enum?.length === 1 ? create({ ...schema, enum: undefined, const: schema.enum[0] }) : schema;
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

const SPELLINGS: Readonly<Record<Options['target'], (schema: Schema) => Schema>> = {
  'draft-2020-12': withConst,
  'draft-07': (schema) => withLoneRef(withConst(spellForDraft7(schema))),
  'openapi-3.0': (schema) => withLoneRef(spellForOpenApi(schema)),
};

function inReadingOrder(schema: Schema): Schema {
  const rankOf = (keyword: string): number =>
    FIRST.includes(keyword) ? FIRST.indexOf(keyword) - FIRST.length : LAST.indexOf(keyword) + 1;
  return Object.fromEntries(Object.entries(schema).sort(([one], [other]) => rankOf(one) - rankOf(other)));
}

export function write(document: Schema, target: Options['target']): JsonSchema {
  const spell = (schema: Schema): Schema => {
    const spelt: Record<string, unknown> = SPELLINGS[target](mapSubschemas(schema, spell));
    const isClosed = schema.additionalProperties && isNothing(schema.additionalProperties);
    return inReadingOrder(isClosed ? Object.assign(spelt, { additionalProperties: false }) : spelt);
  };
  return copyJson(spell(document)) as JsonSchema; // the copy of an object
}

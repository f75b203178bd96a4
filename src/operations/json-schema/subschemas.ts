import { isArray } from '../../predicates/collection/array.js';
import { isRecord } from '../../support/properties.js';
import { ANY_JSON, dictionary, NO_JSON, type Schema } from './schema.js';

/** The keywords that hold a schema or a list of them, and those that hold schemas by name. Any other holds data. */
const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|propertyNames|contentSchema|(additional|unevaluated)(Items|Properties))$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

/** A copy of a schema, in which `change` has replaced each schema that is directly inside. */
export function mapSubschemas(schema: Schema, change: (subschema: Schema) => Schema): Schema {
  const visit = (value: unknown): unknown => {
    if (typeof value === 'boolean') return change(value ? ANY_JSON : NO_JSON);
    return isRecord(value) ? change(value) : value;
  };
  const visitKeyword = (keyword: string, value: unknown): unknown => {
    if (HOLDS_SCHEMAS.test(keyword)) return isArray(value) ? value.map(visit) : visit(value);
    if (!HOLDS_NAMED_SCHEMAS.test(keyword) || !isRecord(value)) return value;
    return dictionary(Object.entries(value).map(([name, subschema]) => [name, visit(subschema)]));
  };
  return dictionary(Object.entries(schema).map(([keyword, value]) => [keyword, visitKeyword(keyword, value)]));
}

/** A schema, and all the schemas inside it. */
export function everySchemaIn(root: Schema): Schema[] {
  const found = new Set([root]);
  for (const schema of found) {
    mapSubschemas(schema, (subschema) => {
      found.add(subschema);
      return subschema;
    });
  }
  return [...found];
}

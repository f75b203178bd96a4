// OpenAPI 3.0 has a dialect of its own, which is older than draft-07 and can say less.
import { isArray } from '../../predicates/collection/array.js';
import { withStrictestBounds } from './algebra/merge.js';
import { union } from './algebra/union.js';
import {
  ANY_JSON,
  create,
  dictionary,
  distinct,
  filterKeywords,
  passesAnyJson,
  isNothing,
  NO_JSON,
  type JsonType,
  type Schema,
} from './schema.js';

const LACKED =
  /^(prefixItems|propertyNames|patternProperties|if|then|else|(min|max)?[cC]ontains|dependen(cies|tRequired|tSchemas)|unevaluated\w+|additionalItems)$/;

/** A schema less the keywords that OpenAPI 3.0 lacks. The schemas inside it are not looked at. */
export interface Lowered {
  readonly schema: Schema;
  readonly isLoose: boolean;
}

/** A tuple's items become one union, which cannot say where each stands. */
function lowerTuple(schema: Schema): Lowered {
  const { prefixItems, items = ANY_JSON } = schema;
  if (!prefixItems) return { schema, isLoose: false };
  const hasRest = !(Number(schema.maxItems) <= prefixItems.length) && !isNothing(items);
  const kinds = distinct(hasRest ? [...prefixItems, items] : prefixItems);
  const maxItems = schema.maxItems ?? (hasRest ? undefined : prefixItems.length);
  const isLoose = kinds.length > 1 || (!hasRest && Number(maxItems) > prefixItems.length);
  return { schema: create({ ...schema, prefixItems: undefined, items: union(kinds), maxItems }), isLoose };
}

/** Keys that are listed become fields. */
function lowerKeys(schema: Schema): Schema {
  const { propertyNames: keys, additionalProperties: item = ANY_JSON } = schema;
  if (!keys || schema.patternProperties) return schema;
  const limits = filterKeywords(keys, (keyword) => keyword !== 'enum' && keyword !== 'type');
  if (!passesAnyJson(limits) || keys.type !== 'string') return schema;
  if (!keys.enum) return create({ ...schema, propertyNames: undefined });
  const properties = dictionary(keys.enum.map((key) => [String(key), schema.properties?.[String(key)] ?? item]));
  return create({ ...schema, propertyNames: undefined, properties, additionalProperties: NO_JSON });
}

export function lowerToOpenApi(original: Schema): Lowered {
  const { schema, isLoose } = lowerTuple(lowerKeys(original));
  // Without the patterns, `additionalProperties` would apply to their keys too.
  const isLost = (keyword: string): boolean =>
    LACKED.test(keyword) || (keyword === 'additionalProperties' && !!schema.patternProperties);
  return {
    schema: filterKeywords(schema, (keyword) => !isLost(keyword)),
    isLoose: isLoose || Object.keys(schema).some(isLost),
  };
}

/** One type at most, and `nullable` for `null`, which counts only beside a type. */
function spellTypes(schema: Schema): Schema {
  const listed: readonly JsonType[] = [schema.type ?? []].flat();
  const nullable = listed.includes('null') || undefined;
  const spell = (type: JsonType): Schema =>
    create({ type, nullable, items: type === 'array' ? (schema.items ?? ANY_JSON) : undefined });
  const [type, ...others] = listed.filter((one) => one !== 'null');
  if (!type) return nullable ? create({ ...schema, ...spell('string'), enum: [null] }) : schema;
  if (others.length === 0) return create({ ...schema, ...spell(type) });
  const anyOf = [type, ...others].map(spell);
  const choice = schema.anyOf ? { allOf: [...(schema.allOf ?? []), create({ anyOf })] } : { anyOf };
  return create({ ...schema, type: undefined, ...choice });
}

function spellBounds(original: Schema): Schema {
  const schema = withStrictestBounds(original);
  const flagged = dictionary<unknown>(Object.entries(schema));
  for (const [inclusive, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (schema[exclusive] !== undefined) Object.assign(flagged, { [inclusive]: schema[exclusive], [exclusive]: true });
  }
  return flagged;
}

/** A lowered schema in OpenAPI's own spelling. */
export function spellForOpenApi(schema: Schema): Schema {
  const { examples, example, format, contentEncoding } = schema;
  return create({
    ...filterKeywords(spellBounds(spellTypes(schema)), (keyword) => !/^(examples|\$comment|content\w+)$/.test(keyword)),
    format: format ?? (contentEncoding === 'base64' ? 'byte' : undefined),
    example: isArray(examples) && examples.length > 0 ? examples[0] : example,
  });
}

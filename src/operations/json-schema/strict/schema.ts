// A model's structured output takes a small part of JSON Schema. This writes only the keywords that both OpenAI and
// Anthropic accept. Their limits on a schema's size, and Anthropic's on recursion, are left to them.
import { casesOf } from '../algebra/cases.js';
import { pathToKey } from '../conversion.js';
import { nameIn, resolved, type SchemaDefinitions } from '../definitions.js';
import {
  create,
  dictionary,
  distinct,
  filterKeywords,
  hasOnly,
  passesAnyJson,
  isNothing,
  NO_JSON,
  type Schema,
} from '../schema.js';
import { ofType } from '../words/forms.js';
import { alternativesOf, passesNull } from './shape.js';

const KEPT = /^(type|enum|title|description|\$ref|anyOf|oneOf|properties|required|additionalProperties|items)$/;
const KEPT_FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

function refusal(path: string, subject: string): TypeError {
  return new TypeError(`${path ? `${path}: ` : ''}${subject} cannot be written for a model's strict output`);
}

/** The keywords that a provider would refuse go into the description. The rule still enforces them. */
function withKeptKeywords(schema: Schema): Schema {
  const isKept = (keyword: string): boolean =>
    KEPT.test(keyword) || (keyword === 'format' && KEPT_FORMATS.test(String(schema.format)));
  const moved = filterKeywords(schema, (keyword) => !isKept(keyword));
  if (hasOnly(moved)) return schema;
  const description = [schema.description, JSON.stringify(moved)].filter(Boolean).join('\n\n');
  return create({ ...filterKeywords(schema, isKept), description });
}

function orNull(schema: Schema): Schema {
  if (schema.anyOf) return create({ ...schema, anyOf: [...schema.anyOf, ofType('null')] });
  const { title, description } = schema;
  return create({
    title,
    description,
    anyOf: [create({ ...schema, title: undefined, description: undefined }), ofType('null')],
  });
}

/** The same document, with every object closed and every field required. It throws for what cannot be written so. */
export function toStrict(root: Schema, loose: SchemaDefinitions): { root: Schema; definitions: SchemaDefinitions } {
  const definitions: SchemaDefinitions = new Map();

  function strictObject(schema: Schema, path: string): Schema {
    const { properties, required = [], additionalProperties = NO_JSON } = schema;
    const takesOthers =
      !isNothing(additionalProperties) && (!passesAnyJson(additionalProperties) || !!schema.propertyNames);
    if (!properties || takesOthers || required.some((key) => !properties[key])) {
      throw refusal(path, 'an object with keys that no field names');
    }
    const fields = Object.entries(properties).map(([key, field]) => {
      if (isNothing(field) && !required.includes(key)) return [key, ofType('null')] as const;
      const own = strict(field, pathToKey(path, key));
      return [key, required.includes(key) || passesNull(field, loose) ? own : orNull(own)] as const;
    });
    return create({
      ...schema,
      properties: dictionary(fields),
      required: Object.keys(properties),
      additionalProperties: NO_JSON,
    });
  }

  function strictArray(schema: Schema, path: string): Schema {
    const { prefixItems, items } = schema;
    if (prefixItems) {
      // Which item stands where is left to the description.
      const kinds = distinct([...prefixItems, ...(items && !isNothing(items) ? [items] : [])]);
      return create({
        ...schema,
        items: strict(kinds.length === 1 && kinds[0] ? kinds[0] : create({ anyOf: kinds }), `${path}[]`),
      });
    }
    if (schema.maxItems === 0) return create({ ...schema, items: ofType('null') });
    if (!items) throw refusal(path, 'an array with no rule for its items');
    return create({ ...schema, items: strict(items, `${path}[]`) });
  }

  function strictReference(name: string, schema: Schema, path: string): Schema {
    if (!definitions.has(name)) {
      definitions.set(name, NO_JSON);
      definitions.set(name, strict(loose.get(name) ?? NO_JSON, path));
    }
    // Nothing may stand beside a `$ref`.
    return hasOnly(schema, '$ref')
      ? schema
      : create({ ...schema, $ref: undefined, anyOf: [create({ $ref: schema.$ref })] });
  }

  function withStrictParts(schema: Schema, path: string): Schema {
    const name = nameIn(schema);
    const alternatives = alternativesOf(schema);
    const hasParts = !!(schema.properties ?? schema.items);
    const isJoined = schema.allOf && (hasParts || schema.type === 'object' || !schema.type);
    if (isJoined || (hasParts && (name ?? alternatives))) throw refusal(path, 'this allOf');
    if (name !== undefined) return strictReference(name, schema, path);
    if (alternatives) {
      const anyOf = alternatives.map((one) => strict(create({ type: schema.type, ...one }), path));
      return create({ ...schema, type: undefined, oneOf: undefined, anyOf });
    }
    if (schema.type === 'object') return strictObject(schema, path);
    if (schema.type === 'array') return strictArray(schema, path);
    if (typeof schema.type === 'string') return schema;
    const cases = casesOf(
      filterKeywords(schema, (keyword) => !/^(title|description|default|examples?)$/.test(keyword)),
    );
    if (!cases.length || cases.some(({ type }) => typeof type !== 'string'))
      throw refusal(path, 'a rule that names no type');
    const { title, description } = schema;
    return create({ title, description, default: schema.default, anyOf: cases.map((one) => strict(one, path)) });
  }

  function strict(schema: Schema, path: string): Schema {
    return withKeptKeywords(withStrictParts(schema, path));
  }

  const whole = resolved(loose, root);
  if (whole.type !== 'object' || alternativesOf(whole)) throw refusal('', 'A root that is not one object');
  return { root: strict(whole, ''), definitions };
}

// Ajv as the judge of what a JSON Schema passes.
import Ajv07 from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';

export const DRAFTS = ['draft-2020-12', 'draft-07'];
export const TARGETS = [...DRAFTS, 'openapi-3.0'];

// `strictTuples` suspects every tuple whose length may vary.
const OPTIONS = {
  strict: true,
  strictTuples: false,
  allowUnionTypes: true,
  ownProperties: true,
  code: { optimize: false },
};

const VALIDATORS = {
  'draft-2020-12': () => new Ajv2020(OPTIONS),
  'draft-07': () => new Ajv07(OPTIONS),
  'openapi-3.0': () => new Ajv07({ ...OPTIONS, strictTypes: false, keywords: ['example'] }),
};
const instances = new Map();

/** The fields of a Schema Object in OpenAPI 3.0.3, and `definitions`, which a user moves to `components`. */
const OPENAPI_KEYWORDS = new Set(
  `title multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern maxItems minItems
  uniqueItems maxProperties minProperties required enum type allOf oneOf anyOf not items properties additionalProperties
  description format default nullable discriminator readOnly writeOnly xml externalDocs example deprecated $ref
  definitions`.split(/\s+/),
);

/** Throws unless the schema is valid in OpenAPI 3.0, and gives it with draft-07's exclusive bounds. */
function fromOpenApi(schema) {
  const demand = (holds, what) => {
    if (!holds) throw new Error(`Not OpenAPI 3.0: ${what} in ${JSON.stringify(schema)}`);
  };
  demand(typeof schema === 'object' && !Array.isArray(schema), 'a schema that is no object');
  for (const keyword of Object.keys(schema)) demand(OPENAPI_KEYWORDS.has(keyword), keyword);
  demand(!Array.isArray(schema.type) && schema.type !== 'null', 'type');
  demand(schema.type !== 'array' || schema.items, 'an array without items');
  demand(!schema.$ref || Object.keys(schema).length === 1, 'a keyword beside $ref');

  const result = { ...schema };
  for (const side of ['Minimum', 'Maximum']) {
    if (!(`exclusive${side}` in schema)) continue;
    demand(schema[`exclusive${side}`] === true && side.toLowerCase() in schema, 'an exclusive bound');
    result[`exclusive${side}`] = schema[side.toLowerCase()];
  }
  for (const one of ['items', 'not', 'additionalProperties']) if (schema[one]) result[one] = fromOpenApi(schema[one]);
  for (const list of ['allOf', 'anyOf', 'oneOf']) if (schema[list]) result[list] = schema[list].map(fromOpenApi);
  for (const named of ['properties', 'definitions'].filter((keyword) => schema[keyword])) {
    result[named] = Object.fromEntries(Object.entries(schema[named]).map(([key, part]) => [key, fromOpenApi(part)]));
  }
  return result;
}

/** Ajv passes over a key `__proto__`, so it gets another name for that key, in the schema and in the values. */
const renamed = (json) => JSON.parse(JSON.stringify(json).replaceAll('"__proto__"', '"--proto--"'));

/** Compiles a schema in strict mode, which also refuses what is merely suspect. */
export function validatorOf(schema, target = 'draft-2020-12') {
  if (!instances.has(target)) instances.set(target, addFormats(VALIDATORS[target]()));
  const ajv = instances.get(target);
  const document = renamed(target === 'openapi-3.0' ? fromOpenApi(schema) : schema);
  try {
    const validate = ajv.compile(document);
    return (value) => validate(renamed(value));
  } catch (error) {
    throw new Error(`${error.message}, in ${JSON.stringify(schema)}`, { cause: error });
  } finally {
    ajv.removeSchema(document);
  }
}

import type { StandardSchema } from '../../rules/types/standard.js';
import { documentOf } from './draft.js';
import { readOptions, type JsonSchemaOptions } from './options.js';
import type { JsonSchema } from './write.js';

/** A check or a parser. */
export interface Convertible {
  readonly '~standard': StandardSchema['~standard'] & { readonly vendor: 'typekit' };
}

/**
 * Writes a check or a parser as JSON Schema. A rule with no JSON form is a `TypeError` that says where it is.
 *
 * @example
 * import { schema } from 'typekit';
 * import { toJsonSchema } from 'typekit/json-schema';
 *
 * toJsonSchema(schema('positive integer')); // { type: 'integer', exclusiveMinimum: 0 }
 */
export function toJsonSchema(checkOrParser: Convertible, options?: JsonSchemaOptions): JsonSchema {
  return documentOf(checkOrParser, readOptions(options), false);
}

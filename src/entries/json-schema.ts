export type { JsonSchemaOptions } from '../operations/json-schema/options.js';
export { toJsonSchema } from '../operations/json-schema/to-json-schema.js';
export { toStandard, type Standard } from '../operations/json-schema/to-standard.js';
export type { JsonSchema } from '../operations/json-schema/write.js';

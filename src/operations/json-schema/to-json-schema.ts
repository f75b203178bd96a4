import { badArgument } from '../../support/describe.js';
import { ruleOf } from '../../rules/carrier.js';
import type { StandardProps } from '../../rules/types/check.js';
import { settingsOf } from '../shared/parsers.js';
import { CHECKED, createConversion, parserView } from './conversion.js';
import { convert } from './convert.js';
import { assemble } from './definitions.js';
import { readOptions, type JsonSchemaOptions } from './options.js';
import { write, type JsonSchema } from './write.js';

/** A check or a parser. */
export interface Convertible {
  readonly '~standard': Pick<StandardProps<unknown>, 'vendor' | 'validate'>;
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
  const settings = settingsOf(checkOrParser);
  const rule = settings?.rule ?? ruleOf(checkOrParser);
  if (!rule) throw badArgument('The first argument', 'a parser or a check, such as schema(…) returns', checkOrParser);
  const conversion = createConversion(readOptions(options), false);
  const { target, io } = conversion.options;
  const view = settings ? parserView(settings, io === 'output') : CHECKED;
  const schema = convert(rule, { convert, conversion, view, path: '', lazyDepth: 0 });
  return write(assemble(schema, conversion.definitions, target === 'draft-2020-12' ? '$defs' : 'definitions'), target);
}

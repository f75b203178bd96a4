import { readPath } from '../../support/field.js';
import { ruleOf } from '../../rules/carrier.js';
import { CheckError } from '../../rules/check-error.js';
import { withPathInFront } from '../../rules/issues.js';
import type { StandardProps } from '../../rules/types/check.js';
import type { InputOf, OutputOf } from '../../rules/types/standard.js';
import { listFailures, wordFailure } from '../../schema/nested-issues.js';
import { readOptions, type JsonSchemaOptions } from './options.js';
import { toJsonSchema, type Convertible } from './to-json-schema.js';
import type { JsonSchema } from './write.js';

type Validate = StandardProps<unknown>['validate'];

/** Writes the JSON Schema for the target that a tool asks for. It throws for a target that it does not know. */
type Converter = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** A Standard Schema that is a Standard JSON Schema too. */
export interface Standard<Output, Input = Output> {
  /** Returns the output, or throws a `CheckError` with every issue. */
  readonly parse: (input: unknown) => Output;
  readonly '~standard': Omit<StandardProps<Output>, 'types'> & {
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** Messages have no path in front, as a parser's never do. */
function validatorOf(checkOrParser: Convertible): Validate {
  const rule = ruleOf(checkOrParser);
  if (!rule) return checkOrParser['~standard'].validate;
  return (value) =>
    rule.test(value) ? { value } : { issues: listFailures(rule, value).map((failure) => wordFailure(failure)) };
}

/** The `ai` package closes each object that is silent about other keys. A union at the root would then pass nothing. */
function keepingRootOpen(schema: JsonSchema): JsonSchema {
  const has = (keyword: string): boolean => Object.hasOwn(schema, keyword);
  const hasFieldsInside = has('type') && schema.type === 'object' && (has('anyOf') || has('allOf'));
  return hasFieldsInside && !has('additionalProperties') ? { ...schema, additionalProperties: {} } : schema;
}

/**
 * Wraps a check or a parser for the tools that take a Standard Schema and want its JSON Schema too: OpenAPI generators,
 * LLM tools and MCP servers. It throws at once if the input, or the `io` that you name, has no JSON form.
 *
 * @example
 * import { schema } from 'typekit';
 * import { toStandard } from 'typekit/json-schema';
 *
 * const Count = toStandard(schema('integer atLeast(1)'));
 * Count.parse(3); // 3
 * Count['~standard'].jsonSchema.input({ target: 'draft-07' }); // { type: 'integer', minimum: 1 }
 */
export function toStandard<Source extends Convertible>(
  checkOrParser: Source,
  options?: JsonSchemaOptions,
): Standard<OutputOf<Source>, InputOf<Source>>;
export function toStandard(checkOrParser: Convertible, options?: JsonSchemaOptions): Standard<unknown> {
  const given = readOptions(options);
  toJsonSchema(checkOrParser, given);

  const validate = validatorOf(checkOrParser);
  const parse = (input: unknown): unknown => {
    const result = validate(input);
    if (Object.hasOwn(result, 'value')) return readPath(result, ['value']);
    throw new CheckError((result.issues ?? []).map(withPathInFront));
  };
  const converterOf =
    (io: 'input' | 'output'): Converter =>
    (asked) => {
      const target = readPath(asked, ['target']) ?? given.target;
      const unrepresentable = readPath(asked, ['libraryOptions', 'unrepresentable']) ?? given.unrepresentable;
      const schema = toJsonSchema(checkOrParser, readOptions({ target, io, unrepresentable }));
      return target === 'draft-07' ? keepingRootOpen(schema) : schema;
    };
  const jsonSchema = { input: converterOf('input'), output: converterOf('output') };
  return { parse, '~standard': { version: 1, vendor: 'typekit', validate, jsonSchema } };
}

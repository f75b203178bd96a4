import { readPath } from '../../support/field.js';
import { noPredicate } from '../../support/own-functions.js';
import { CheckError } from '../../rules/check-error.js';
import { withPathInFront } from '../../rules/issues.js';
import type { StandardOptions } from '../../rules/run.js';
import type { StandardProps } from '../../rules/types/check.js';
import type { InputOf, OutputOf } from '../../rules/types/standard.js';
import { documentOf, draftOf } from './draft.js';
import { readOptions, type JsonSchemaOptions, type OutputOptions } from './options.js';
import { withoutStandIns } from './strict/reply.js';
import type { Convertible } from './to-json-schema.js';
import type { JsonSchema } from './write.js';

type Result<Output> = ReturnType<StandardProps<Output>['validate']>;

/** Writes the JSON Schema for the target that a tool asks for. It throws for a target that it does not know. */
type Converter = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** A Standard Schema that is a Standard JSON Schema too. */
export interface Standard<Output, Input = Output, MayWait extends boolean = false> {
  /** Returns the output, or throws a `CheckError` with every issue. */
  readonly parse: (input: unknown) => Output;
  readonly '~standard': Omit<StandardProps<Output>, 'types' | 'validate'> & {
    /** For a parser, it gives a promise if the parse has to wait. */
    readonly validate: (
      input: unknown,
      options?: StandardOptions,
    ) => Result<Output> | (MayWait extends true ? Promise<Result<Output>> : never);
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What the rule is given for an input. */
function readerOf(checkOrParser: Convertible, options: OutputOptions): (input: unknown) => unknown {
  if (!options.strict) return (input) => input;
  const { root, definitions } = draftOf(checkOrParser, { ...options, io: 'input' });
  return (reply) => withoutStandIns(reply, root, definitions);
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
): Standard<OutputOf<Source>, InputOf<Source>, Source extends { readonly parseAsync: unknown } ? true : false>;
export function toStandard(checkOrParser: Convertible, options?: JsonSchemaOptions): Standard<unknown, unknown, true> {
  const given = readOptions(options);
  documentOf(checkOrParser, given, true);

  const read = readerOf(checkOrParser, given);
  const source = checkOrParser as Standard<unknown>; // a parser has all that is used of it here, and a check all but `parse`
  const validate = (input: unknown, options?: StandardOptions): Result<unknown> =>
    source['~standard'].validate(read(input), options);
  const parse = (input: unknown): unknown => {
    if (typeof source === 'object') return source.parse(read(input));
    const result = validate(input);
    if (Object.hasOwn(result, 'value')) return readPath(result, ['value']);
    throw new CheckError((result.issues ?? []).map(withPathInFront));
  };
  const converterOf =
    (io: 'input' | 'output'): Converter =>
    (asked) => {
      const target = readPath(asked, ['target']) ?? given.target;
      const unrepresentable = readPath(asked, ['libraryOptions', 'unrepresentable']) ?? given.unrepresentable;
      return documentOf(checkOrParser, readOptions({ ...given, target, io, unrepresentable }), true);
    };
  const jsonSchema = { input: converterOf('input'), output: converterOf('output') };
  [parse, validate].forEach(noPredicate);
  return { parse, '~standard': { version: 1, vendor: 'typekit', validate, jsonSchema } };
}

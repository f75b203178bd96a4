import { badArgument } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { isRecord } from '../../support/properties.js';
import { formatLiteral } from '../../rules/format.js';

export interface JsonSchemaOptions {
  /** The dialect to write. The default is `'draft-2020-12'`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** Whether to describe what a parser takes, which is the default, or what it gives. For a check they are the same. */
  readonly io?: 'input' | 'output' | undefined;
  /** What becomes of a rule with no JSON form: a `TypeError`, which is the default, or a schema that passes anything. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
  /** Write it for a model's structured output: every object is closed, and a field that may be missing takes `null`. */
  readonly strict?: boolean | undefined;
}

export type OutputOptions = { readonly [Name in keyof JsonSchemaOptions]-?: NonNullable<JsonSchemaOptions[Name]> };

const CHOICES: {
  readonly [Name in keyof OutputOptions]: readonly [byDefault: OutputOptions[Name], ...OutputOptions[Name][]];
} = {
  target: ['draft-2020-12', 'draft-07', 'openapi-3.0'],
  io: ['input', 'output'],
  unrepresentable: ['throw', 'any'],
  strict: [false, true],
};

function readOption<Name extends keyof OutputOptions>(given: unknown, name: Name): OutputOptions[Name] {
  if (!isRecord(given)) throw badArgument('The options', 'an object', given);
  const value = readField(given, name);
  const choices = CHOICES[name];
  const choice = value === undefined ? choices[0] : choices.find((one) => one === value);
  if (choice !== undefined) return choice;
  throw new TypeError(`"${name}" must be ${choices.map(formatLiteral).join(' or ')}, got ${formatLiteral(value)}`);
}

export function readOptions(given: unknown = {}): OutputOptions {
  const options = {
    target: readOption(given, 'target'),
    io: readOption(given, 'io'),
    unrepresentable: readOption(given, 'unrepresentable'),
    strict: readOption(given, 'strict'),
  };
  const unknown = Object.keys(given as object).find((name) => !Object.hasOwn(options, name)); // `readOption` saw to it
  if (unknown === undefined) return options;
  throw new TypeError(`Unknown option "${unknown}". The options are: ${Object.keys(options).join(', ')}`);
}

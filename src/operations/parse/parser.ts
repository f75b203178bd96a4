import { badArgument, quoteName } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { noPredicate } from '../../support/own-functions.js';
import { isRecord } from '../../support/properties.js';
import { ruleOf } from '../../rules/carrier.js';
import { CheckError } from '../../rules/check-error.js';
import { formatLiteral } from '../../rules/format.js';
import { withPathInFront } from '../../rules/issues.js';
import type { Rule } from '../../rules/rule.js';
import type { ParsedBy, StandardProps } from '../../rules/types/check.js';
import type { InputOf } from '../../rules/types/standard.js';
import { arityOf, needsCurry } from '../../rules/word.js';
import { carrySettings, type ParserSettings } from '../shared/parsers.js';
import type { StepCompiler } from '../shared/plans.js';
import { createEngine } from './engine.js';
import type { TextInput } from './text/input.js';
import type { Parser, ParseResult, ParserOptions, StandardResult } from './types.js';

interface AnyCheck {
  (value: never): boolean;
  readonly '~standard': StandardProps<unknown>;
}

function readRule(check: unknown): Rule {
  const rule = ruleOf(check);
  if (!rule) throw badArgument('The first argument of parser', 'a check, such as schema(…) returns', check);
  if (arityOf(rule) > 0) throw needsCurry(`"${rule.code}"`);
  return rule;
}

function readChoice<const Choice>(options: object, name: string, choices: readonly Choice[]): Choice | undefined {
  const given = readField(options, name);
  const choice = choices.find((candidate) => candidate === given);
  if (choice === given) return choice;
  throw new TypeError(`"${name}" must be ${choices.map(formatLiteral).join(' or ')}, got ${formatLiteral(given)}`);
}

function readSettings(check: unknown, options: unknown): ParserSettings {
  const rule = readRule(check);
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const stray = Object.keys(options).find((key) => key !== 'from' && key !== 'unknownKeys');
  if (stray !== undefined)
    throw new TypeError(`Unknown option ${quoteName(stray)}: there are "from" and "unknownKeys"`);
  return {
    rule,
    from: readChoice(options, 'from', ['text', 'form']),
    unknownKeys: readChoice(options, 'unknownKeys', ['drop', 'keep', 'refuse']) ?? 'drop',
  };
}

function valueOrThrow(result: ParseResult<unknown>): unknown {
  if (result.success) return result.value;
  throw new CheckError(result.issues.map(withPathInFront));
}

function toStandardResult(result: ParseResult<unknown>): StandardResult<unknown> {
  return result.success ? { value: result.value } : { issues: result.issues };
}

function createParser(settings: ParserSettings, compiler?: StepCompiler): Parser<unknown> {
  const { safeParse, parseOrWait } = createEngine(settings, compiler);
  const safeParseAsync = async (input: unknown): Promise<ParseResult<unknown>> => parseOrWait(input);
  const methods = {
    parse: (input: unknown) => valueOrThrow(safeParse(input)),
    safeParse,
    parseAsync: async (input: unknown) => valueOrThrow(await parseOrWait(input)),
    safeParseAsync,
  };

  const validate: Parser<unknown>['~standard']['validate'] = (input, options) => {
    const result = parseOrWait(input, options);
    return result instanceof Promise ? result.then(toStandardResult) : toStandardResult(result);
  };
  [...Object.values(methods), validate].forEach(noPredicate);
  return carrySettings<Parser<unknown>>(
    { ...methods, '~standard': { version: 1, vendor: 'typekit', validate } },
    { ...settings, compiledBy: (own) => createParser(settings, own) },
  );
}

/**
 * Makes a parser of a check. It builds new data: with defaults filled in, transforms run, unknown keys dropped and,
 * given `from: 'text'`, text read as what each rule wants.
 *
 * @example
 * import { parser } from 'typekit/parse';
 *
 * const Query = parser(schema({ page: withDefault('positive integer', 1), all: 'boolean' }), { from: 'text' });
 * Query.parse(new URLSearchParams('all=no')); // { page: 1, all: false }
 */
export function parser<C extends AnyCheck>(
  check: C,
  options?: ParserOptions & { readonly from?: undefined },
): Parser<ParsedBy<C>, InputOf<C>>;
export function parser<C extends AnyCheck>(
  check: C,
  options: ParserOptions | undefined,
): Parser<ParsedBy<C>, TextInput<InputOf<C>>>;
export function parser(check: unknown, options: unknown = {}): Parser<unknown> {
  return createParser(readSettings(check, options));
}

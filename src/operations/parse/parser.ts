import { badArgument, quoteName } from '../../support/describe.js';
import { readField } from '../../support/field.js';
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
import { issuesOf } from './issues.js';
import { scopeOf } from './scope.js';
import { createState, FAILED } from './step.js';
import type { Parser, ParseResult, ParserOptions, TextInput } from './types.js';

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
    from: readChoice(options, 'from', ['text']),
    unknownKeys: readChoice(options, 'unknownKeys', ['drop', 'keep', 'refuse']) ?? 'drop',
  };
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
): Parser<ParsedBy<C>, TextInput>;
export function parser(check: unknown, options: unknown = {}): Parser<unknown> {
  const settings = readSettings(check, options);
  const { rule, from, unknownKeys } = settings;
  const step = scopeOf({ isText: from === 'text', unknownKeys, isDry: false, companions: [] }).fieldStepOf(rule);

  const safeParse = (input: unknown): ParseResult<unknown> => {
    const state = createState(rule, undefined);
    const value = step(input, state);
    return value === FAILED ? { success: false, issues: issuesOf(input, state) } : { success: true, value };
  };
  const parse = (input: unknown): unknown => {
    const result = safeParse(input);
    if (result.success) return result.value;
    throw new CheckError(result.issues.map(withPathInFront));
  };
  const validate: StandardProps<unknown>['validate'] = (input) => {
    const result = safeParse(input);
    return result.success ? { value: result.value } : { issues: result.issues };
  };
  return carrySettings<Parser<unknown>>(
    { parse, safeParse, '~standard': { version: 1, vendor: 'typekit', validate } },
    settings,
  );
}

import { badArgument, quoteName } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { noPredicate } from '../../support/own-functions.js';
import { isRecord } from '../../support/properties.js';
import { ruleOf } from '../../rules/carrier.js';
import { formatLiteral } from '../../rules/format.js';
import type { Rule } from '../../rules/rule.js';
import { arityOf, needsCurry } from '../../rules/word.js';
import { type UnknownKeys, carrySettings } from '../shared/parsers.js';
import type { StepCompiler } from '../shared/plans.js';
import { createEngine, throwIssues } from './engine.js';
import type { Mode, ReaderHooks } from './steps/step.js';
import type { Parser, ParseResult } from './types.js';

function readRule(check: unknown): Rule {
  const rule = ruleOf(check);
  if (!rule) throw badArgument('The first argument of parser', 'a check, such as schema(…) returns', check);
  if (arityOf(rule) > 0) throw needsCurry(`"${rule.code}"`);
  return rule;
}

/** Gives the reader that the option `from` stands for, or throws. */
export type FindReader = (from: unknown) => ReaderHooks;

function readUnknownKeys(given: unknown = 'drop'): UnknownKeys {
  if (given === 'drop' || given === 'keep' || given === 'refuse') return given;
  throw new TypeError(`"unknownKeys" must be "drop" or "keep" or "refuse", got ${formatLiteral(given)}`);
}

function readMode(options: unknown, findReader: FindReader): Mode {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const stray = Object.keys(options).find((key) => key !== 'from' && key !== 'unknownKeys');
  if (stray !== undefined)
    throw new TypeError(`Unknown option ${quoteName(stray)}: there are "from" and "unknownKeys"`);
  const from = readField(options, 'from');
  return {
    isOutput: false,
    reader: from === undefined ? from : findReader(from),
    unknownKeys: readUnknownKeys(readField(options, 'unknownKeys')),
  };
}

function valueOrThrow(result: ParseResult<unknown>): unknown {
  return result.success ? result.value : throwIssues(result.issues);
}

function assemble(rule: Rule, mode: Mode, compiler?: StepCompiler): Parser<unknown> {
  const { parse, safeParse, parseOrWait, validate } = createEngine(rule, mode, compiler);
  const safeParseAsync = async (input: unknown): Promise<ParseResult<unknown>> => parseOrWait(input);
  const methods = {
    parse,
    safeParse,
    parseAsync: async (input: unknown) => valueOrThrow(await parseOrWait(input)),
    safeParseAsync,
  };

  [...Object.values(methods), validate].forEach(noPredicate);
  return carrySettings<Parser<unknown>>(
    { ...methods, '~standard': { version: 1, vendor: 'typekit', validate } },
    {
      rule,
      from: mode.reader?.name,
      standInFor: mode.reader?.standInFor,
      unknownKeys: mode.unknownKeys,
      compiledBy: (own) => assemble(rule, mode, own),
    },
  );
}

export function createParser(check: unknown, options: unknown, findReader: FindReader): Parser<unknown> {
  return assemble(readRule(check), readMode(options, findReader));
}

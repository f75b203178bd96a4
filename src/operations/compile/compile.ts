import { badArgument } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { hasMethod, isRecord } from '../../support/properties.js';
import { ruleOf } from '../../rules/carrier.js';
import type { Rule } from '../../rules/rule.js';
import type { StandardProps } from '../../rules/types/check.js';
import { createCheck, type UntypedCheck } from '../../rules/variants.js';
import { guardIfAsync } from '../../schema/async-guard.js';
import { settingsOf, type CarriedSettings } from '../shared/parsers.js';
import { generateCheck } from './check.js';
import { js } from './code.js';
import { createGenerate } from './generate.js';
import { link } from './link.js';
import { createStepCompiler } from './parsers/steps.js';

export interface CompileOptions {
  /** Throw where the platform forbids generating code, in place of returning the argument as it is. */
  readonly strict?: boolean | undefined;
}

type AnyCheck = ((...args: never) => boolean) & { readonly '~standard': StandardProps<unknown> };

interface AnyParser {
  readonly parse: (input: unknown) => unknown;
  readonly safeParse: (input: unknown) => unknown;
}

function readStrict(options: unknown): boolean {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const strict = readField(options, 'strict');
  if (strict === undefined || typeof strict === 'boolean') return strict === true;
  throw badArgument('"strict"', 'a boolean', strict);
}

function createCompiledCheck(rule: Rule): UntypedCheck {
  const { test, guard } = generateCheck(rule, link);
  // A word keeps its own guard, which passes parameters on.
  return rule.kind === 'word' ? createCheck(rule) : createCheck({ ...rule, test }, guardIfAsync(rule) ?? guard);
}

function createCompiledParser({ compiledBy }: CarriedSettings): object {
  // The steps are generated at the first parse, so this finds out now whether they can be.
  createGenerate(link)(js`true`);
  return compiledBy(createStepCompiler(link));
}

function findCompilation(source: unknown): () => object {
  const settings = settingsOf(source);
  if (settings) return () => createCompiledParser(settings);
  const rule = hasMethod(source, 'issues') && ruleOf(source);
  if (rule) return () => createCompiledCheck(rule);
  throw badArgument('The argument of compile', 'a check or a parser, such as schema(rule) gives', source);
}

/**
 * A check or a parser with the same type, results and issues, which runs generated code. Where the platform forbids
 * generating code, the result is `source` itself, or with `strict` an `EvalError`.
 *
 * @example
 * import { compile } from 'typekit/compile';
 *
 * const Point = compile(schema({ x: 'finite', y: 'finite' }));
 * Point({ x: 1, y: 2 }); // true
 */
export function compile<Source extends AnyCheck | AnyParser>(source: Source, options: CompileOptions = {}): Source {
  const createCompiled = findCompilation(source);
  const isStrict = readStrict(options);
  try {
    return createCompiled() as Source; // what a check proves, or a parser gives, is known to the compiler alone
  } catch (cause) {
    // Platforms differ in the error by which they refuse.
    if (isStrict) throw new EvalError('compile needs new Function, which this platform forbids', { cause });
    return source;
  }
}

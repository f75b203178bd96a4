import { badArgument } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { hasMethod, isRecord } from '../../support/properties.js';
import { ruleOf } from '../../rules/carrier.js';
import type { Rule } from '../../rules/rule.js';
import type { StandardProps } from '../../rules/types/check.js';
import { createCheck, type UntypedCheck } from '../../rules/variants.js';
import { guardIfAsync } from '../../schema/async-guard.js';
import { settingsOf, type CarriedSettings } from '../shared/parsers.js';
import { createBacklog } from './backlog.js';
import { generateCheck } from './check.js';
import { js } from './code.js';
import { createWorkshop, type Workshop } from './generate.js';
import { link } from './link.js';
import { createStepCompiler } from './parsers/steps.js';

export interface CompileOptions {
  /** Throw where the platform forbids generating code, in place of returning the argument as it is. */
  readonly strict?: boolean | undefined;
  /** Build the lazy rules now, and generate their code too. Each lazy function must be ready to be called. */
  readonly eager?: boolean | undefined;
}

type CompilableCheck = ((...args: never) => boolean) & { readonly '~standard': StandardProps<unknown> };

interface CompilableParser {
  readonly parse: (input: unknown) => unknown;
  readonly safeParse: (input: unknown) => unknown;
}

function readFlag(options: unknown, name: keyof CompileOptions): boolean {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const flag = readField(options, name);
  if (flag === undefined || typeof flag === 'boolean') return flag === true;
  throw badArgument(`"${name}"`, 'a boolean', flag);
}

function createCompiledCheck(rule: Rule, workshop: Workshop): UntypedCheck {
  const { test, guard } = generateCheck(rule, workshop);
  // A word keeps its own guard, which passes parameters on.
  return rule.kind === 'word' ? createCheck(rule) : createCheck({ ...rule, test }, guardIfAsync(rule) ?? guard);
}

function createCompiledParser({ compiledBy }: CarriedSettings, workshop: Workshop): object {
  // A step that cannot be generated stays plain in silence, so this finds out whether any can.
  workshop.generate(js`true`);
  return compiledBy(createStepCompiler(workshop));
}

function findCompilation(source: unknown): (workshop: Workshop) => object {
  const settings = settingsOf(source);
  if (settings) return (workshop) => createCompiledParser(settings, workshop);
  const rule = hasMethod(source, 'issues') && ruleOf(source);
  if (rule) return (workshop) => createCompiledCheck(rule, workshop);
  throw badArgument('The argument of compile', 'a check or a parser, such as schema(rule) gives', source);
}

/**
 * A check or a parser with the same type, results and issues, which runs generated code. Where the platform forbids
 * generating code, the result is `source` itself, or with `strict` an `EvalError`. All the code that valid input needs is
 * generated before it returns, up to any `lazy`.
 *
 * @example
 * import { compile } from 'typekit/compile';
 *
 * const Point = compile(schema({ x: 'finite', y: 'finite' }));
 * Point({ x: 1, y: 2 }); // true
 */
export function compile<Source extends CompilableCheck | CompilableParser>(
  source: Source,
  options: CompileOptions = {},
): Source {
  const createCompiled = findCompilation(source);
  const isStrict = readFlag(options, 'strict');
  const { prepare, workOff } = createBacklog(readFlag(options, 'eager'));
  let compiled: object;
  try {
    compiled = createCompiled(createWorkshop(link, prepare));
  } catch (cause) {
    // Platforms differ in the error by which they refuse.
    if (isStrict) throw new EvalError('compile needs new Function, which this platform forbids', { cause });
    return source;
  }
  workOff();
  return compiled as Source; // what a check proves, or a parser gives, is known to the compiler alone
}

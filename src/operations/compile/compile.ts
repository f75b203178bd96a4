import { badArgument } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { hasMethod, isRecord } from '../../support/properties.js';
import { ruleOf } from '../../rules/carrier.js';
import type { Rule } from '../../rules/rule.js';
import type { StandardProps } from '../../rules/types/check.js';
import { createCheck, type UntypedCheck } from '../../rules/variants.js';
import { generateCheck } from './check.js';
import { link } from './link.js';

export interface CompileOptions {
  /** Throw where the platform forbids generating code, in place of returning the check as it is. */
  readonly strict?: boolean | undefined;
}

type AnyCheck = ((...args: never) => boolean) & { readonly '~standard': StandardProps<unknown> };

function readStrict(options: unknown): boolean {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const strict = readField(options, 'strict');
  if (strict === undefined || typeof strict === 'boolean') return strict === true;
  throw badArgument('"strict"', 'a boolean', strict);
}

function createCompiledCheck(rule: Rule): UntypedCheck {
  const { test, guard } = generateCheck(rule, link);
  // A word keeps its own guard, which passes parameters on.
  return rule.kind === 'word' ? createCheck(rule) : createCheck({ ...rule, test }, guard);
}

/**
 * A check with the same type, verdicts and issues, whose guard is generated code. Where the platform forbids
 * generating code, the result is `check` itself, or with `strict` an `EvalError`.
 *
 * @example
 * import { compile } from 'typekit/compile';
 *
 * const Point = compile(schema({ x: 'finite', y: 'finite' }));
 * Point({ x: 1, y: 2 }); // true
 */
export function compile<C extends AnyCheck>(check: C, options: CompileOptions = {}): C {
  const rule = hasMethod(check, 'issues') && ruleOf(check);
  if (!rule) throw badArgument('The argument of compile', 'a check, such as schema(rule) gives', check);
  const isStrict = readStrict(options);
  try {
    return createCompiledCheck(rule) as unknown as C; // what a check proves is known to the compiler alone
  } catch (cause) {
    // Platforms differ in the error by which they refuse.
    if (isStrict) throw new EvalError('compile needs new Function, which this platform forbids', { cause });
    return check;
  }
}

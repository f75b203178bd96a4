// Copies a value by a rule that may put another in its place: a default, a fallback, a transform or another library's schema.
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import { hasLazy } from '../../../rules/facts.js';
import type { Rule, TransformRule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { copyDeeply } from '../../sources/deep-copy.js';
import { UNDECODABLE, valueOf } from '../../sources/user-function.js';
import { NO_OUTPUT } from '../converted.js';
import { CUT_OFF, isLost, type Context, type Copying } from './copying.js';

function* copyIfPassing(rule: Rule, value: unknown, context: Context): Copying {
  const verdict = rule.test(value, context.run);
  if (verdict) return yield [[rule], value, context];
  return verdict === false ? NO_OUTPUT : CUT_OFF;
}

/** Copies what a rule has `made` for an input. If the input is a primitive, no object counts that level, so this does. */
function copyAside(rule: Rule, made: unknown, input: unknown, context: Context): Copying {
  const { run } = context;
  const level = hasProperties(input) ? undefined : { depth: run.depth + 1, innermost: made };
  return copyIfPassing(rule, made, { ...context, run: { ...run, ...level, entered: [] } });
}

/** Gives what a transform's function returns. In a recursive rule it is called once for each object. */
export function* callTransform(rule: TransformRule, value: unknown, run: Run, isForLaterKeys: boolean): Copying {
  // A rule may be spread into a new object, which keeps its functions.
  const owner = rule.outputFor;
  const results = hasProperties(value) && hasLazy(rule) ? memoOf(run, owner) : undefined;
  if (results?.has(value)) return results.get(value);
  const argument = yield [[rule.inner], value, { run, owner, isForLaterKeys }];
  const result = isLost(argument) ? argument : rule.convert(argument);
  results?.set(value, result);
  return result;
}

export function* copyByConversion(rule: Rule, value: unknown, context: Context): Copying {
  switch (rule.kind) {
    case 'default':
      return yield* copyAside(rule.inner, rule.freshValue(), value, context);
    case 'fallback': {
      const copy = yield* copyIfPassing(rule.inner, value, context);
      return isLost(copy) ? copyDeeply(valueOf(rule.substitute)) : copy;
    }
    case 'transform': {
      const result = yield* callTransform(rule, value, context.run, context.isForLaterKeys);
      if (result === UNDECODABLE) return NO_OUTPUT;
      return rule.output && !isLost(result) ? yield* copyAside(rule.output, result, value, context) : result;
    }
    case 'standard':
      return rule.finish(rule.start(value, context.run), value).output;
    default:
      return value;
  }
}

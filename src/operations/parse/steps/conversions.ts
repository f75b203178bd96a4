// The steps that put another value in the place of the input: defaults, fallbacks and transforms.
import { once } from '../../../support/once.js';
import { withPathInFront } from '../../../rules/issues.js';
import type { DefaultRule, FallbackRule, TransformRule } from '../../../rules/rule.js';
import { valueOf } from '../../../schema/sources/user-function.js';
import { withPlan } from '../../shared/plans.js';
import { withOwnTally } from '../waiting/agenda.js';
import { copyDeeply } from './copy.js';
import { issuesOf } from '../issues.js';
import { markConverted } from '../join.js';
import { fail, failAs, FAILED, sideState, type Scope, type Step } from './step.js';
import { andThen, followedBy, runApart, type Finish } from '../waiting/sequence.js';
import { wrapperStep } from './wrappers.js';

export function defaultStep(rule: DefaultRule, scope: Scope): Step {
  const step = wrapperStep(rule, scope);
  if (scope.isTrial) return (value, state) => (value === undefined ? value : step(value, state));

  // A default is a value, and never text to be read.
  const innerStep = once(() => scope.with({ from: undefined }).stepOf(rule.inner));
  const parseDefault: Step = (_value, state) => {
    const input = copyDeeply(valueOf(rule.fallback));
    const output = runApart(innerStep(), input, sideState(state), state);
    // What an async test says may change from day to day, so its failure is the data's and not the program's.
    if (state.pending) return andThen(output, state, (late) => (late === FAILED ? failAs(rule, input, state) : late));
    if (output !== FAILED) return output;
    const problems = issuesOf(input, sideState(state)).map((issue) => withPathInFront(issue).message);
    throw new TypeError(`The default must pass its rule: ${problems.join('; ')}`);
  };
  const orDefault: Step = (value, state) => (value === undefined ? parseDefault : step)(value, state);
  return withPlan(orDefault, { kind: 'nil', nil: undefined, nilStep: parseDefault, step });
}

export function fallbackStep(rule: FallbackRule, scope: Scope): Step {
  // The text is read in here: outside, it would pass as it is.
  const step = withOwnTally(scope.fieldStepOf(rule.inner));
  return followedBy(step, (output, value, state) => {
    if (output !== FAILED) return output;
    return scope.isTrial ? value : markConverted(copyDeeply(valueOf(rule.substitute)), scope, state);
  });
}

/** Parses what a transform has given. What a form leaves out is not looked for there. */
function outputStep(rule: TransformRule, scope: Scope): Step | undefined {
  if (!rule.output) return undefined;
  const step = scope
    .with({ from: scope.from && 'text', sharing: 'none', keepsInstances: true })
    .itemStepOf(rule.output);
  return followedBy(
    (converted, state) => runApart(step, converted, sideState(state), state),
    (output, converted, state) =>
      output === FAILED ? failAs(rule, converted, state) : markConverted(output, scope, state),
  );
}

/** What follows the step of a transform's inner rule. */
export function finishTransform(rule: TransformRule, scope: Scope): Finish {
  const { convert, around } = rule;
  const parseOutput = outputStep(rule, scope);
  return (parsed, _value, state) => {
    if (parsed === FAILED) return fail(state, around(state.failure));
    return parseOutput ? parseOutput(convert(parsed), state) : markConverted(convert(parsed), scope, state);
  };
}

export function transformStep(rule: TransformRule, scope: Scope): Step {
  // A transform takes its value whole, so no other rule can add a key to it.
  const alone = scope.with({ sharing: 'none' });
  return scope.isTrial ? wrapperStep(rule, alone) : followedBy(alone.stepOf(rule.inner), finishTransform(rule, scope));
}

// The step of `transform` and of `decode`.
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import type { Test } from '../../../rules/behaviour.js';
import { hasLazy } from '../../../rules/facts.js';
import type { Rule, TransformRule } from '../../../rules/rule.js';
import { testOneLevelDown } from '../../../schema/nodes/result-level.js';
import { UNDECODABLE } from '../../../schema/sources/user-function.js';
import { keepingBuiltIns } from '../joins/built-ins.js';
import { andThen, followedBy, giveOutcome, onFailure, takeOutcome, type Finish } from '../waiting/sequence.js';
import { aside } from './conversions.js';
import { cutOffFailure, failAs, failureAt, failureBy } from './failures.js';
import { createState, fail, FAILED, runOf, type Outcome, type Scope, type Step } from './step.js';

/** Parses what a transform has given. What a form leaves out is not looked for there. */
function outputStep(output: Rule, scope: Scope): Step {
  // Inside an output rule, each rule takes built-ins already. A recursive one must not be derived anew at each level.
  const rule = scope.isOutput ? output : keepingBuiltIns(output);
  return scope.with({ reader: scope.reader?.forOutput(), isOutput: true }).stepAt('item', rule);
}

/** The same step, for what a transform has made of a primitive. That counts as a level, as it does in a check. */
function oneLevelDown(rule: TransformRule, step: Step): Step {
  const cutOff = cutOffFailure(rule);
  return (result, state) => {
    let output: unknown;
    const parse: Test = (_result, run) => {
      const own = createState(rule, run, state.waiting);
      output = giveOutcome(takeOutcome(step(result, own), own), state);
      return true;
    };
    return testOneLevelDown(parse, result, runOf(state)) ? output : fail(state, cutOff);
  };
}

/**
 * Calls the function and parses its result, where the output rule may come back to the transform. Each result is a new
 * object, which no lazy rule has met, so the outcome is remembered by the input.
 */
function finishRecursively(rule: TransformRule, step: Step, undecodable: Rule): Finish {
  const stepDown = oneLevelDown(rule, step);
  return (parsed, value, state) => {
    if (parsed === FAILED) return FAILED;
    const outcomes = memoOf<Outcome>(runOf(state), stepDown);
    const known = outcomes.get(value);
    if (known) return giveOutcome(known, state);
    const result = rule.convert(parsed);
    if (result === UNDECODABLE) return fail(state, undecodable);
    // No rule is at work on a primitive while an object is parsed, so an object's result needs no side run.
    const isObject = hasProperties(value);
    return andThen((isObject ? step : stepDown)(result, state), state, (output) => {
      if (output === FAILED) failAs(rule, result, state);
      // Two equal texts must not share one output, and a Map does not tell 0 from -0.
      if (isObject || (output === FAILED && value !== 0)) outcomes.set(value, { output, failure: state.failure });
      return output;
    });
  };
}

function finishPlainly(rule: TransformRule, step: Step | undefined, undecodable: Rule): Finish {
  const { convert } = rule;
  const parseOutput =
    step && onFailure(aside(step), (failure, result) => failureAt(rule, { path: [], rule: failure, value: result }));
  return (parsed, _value, state) => {
    if (parsed === FAILED) return FAILED;
    const result = convert(parsed);
    if (result === UNDECODABLE) return fail(state, undecodable);
    return parseOutput ? parseOutput(result, state) : result;
  };
}

export function transformStep(rule: TransformRule, scope: Scope): Step {
  const { inner, output, ifThrown } = rule;
  const step = output && outputStep(output, scope);
  const undecodable = failureBy(rule, () => ifThrown);
  const finish =
    step && hasLazy(output) ? finishRecursively(rule, step, undecodable) : finishPlainly(rule, step, undecodable);
  return followedBy(scope.stepOf(inner), finish);
}

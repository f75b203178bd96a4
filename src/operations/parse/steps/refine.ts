import { once } from '../../../support/once.js';
import type { Behaviour, Part } from '../../../rules/behaviour.js';
import { needsParseAsync } from '../../../rules/promises.js';
import type { Objections, RefineRule, Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { refinementFailure } from '../../../schema/nodes/refinement.js';
import { isWrapper } from '../../../schema/nodes/wrapper.js';
import { fieldsOfValue } from '../analysis/structure.js';
import { runJob } from '../waiting/agenda.js';
import { followedBy, type Finish } from '../waiting/sequence.js';
import { isStepFailure, type StepFailure, failureBy } from './failures.js';
import { fail, FAILED, runOf, type Scope, type State, type Step } from './step.js';

/** Finds the failure, inside any wrappers, that knows what has parsed. */
function findPartlyParsed(failure: Rule): StepFailure | undefined {
  if (!isStepFailure(failure))
    return failure.kind === 'named' || isWrapper(failure) ? findPartlyParsed(failure.inner) : undefined;
  return failure.parsed === FAILED ? failure.inner && findPartlyParsed(failure.inner) : failure;
}

/** Gives what has parsed of an object that failed, if the fields that the refinement needs are among it. */
function parsedForNeeds({ needs, inner }: RefineRule, innerFailure: Rule, value: unknown, run: Run): unknown {
  const failure = needs && findPartlyParsed(innerFailure);
  if (!failure) return FAILED;
  // The fields come before any unknown key, so this parses them all.
  const failing = failure.failingParts?.(value, run, fieldsOfValue(inner).size);
  const isNeeded = ({ path }: Part): boolean => needs.some(({ key }) => key === path.at(0));
  return failing?.some(isNeeded) ? FAILED : failure.parsed;
}

/** Gives the output of a value that has parsed, unless there are objections to it. */
function conclude(rule: RefineRule, objections: Objections, parsed: unknown, value: unknown, state: State): unknown {
  if (objections.length === 0) return parsed;
  const cause = (): Behaviour => refinementFailure(rule.failure, objections, value);
  return fail(state, Object.assign(failureBy(rule, cause), { parsed }));
}

/** Fails as the inner rule has. What `judgeEarly` finds is listed after its issues. */
function failInner(
  rule: RefineRule,
  inner: Rule,
  value: unknown,
  judgeEarly: () => Objections,
  state: State,
): typeof FAILED {
  const cause = once(() => {
    const early = judgeEarly();
    return early.length > 0 ? refinementFailure(rule.failure, early, value, { path: [], rule: inner, value }) : inner;
  });
  return fail(state, Object.assign(failureBy(rule, cause, inner.test), { inner }));
}

/** What follows the step of a refinement's inner rule. */
function finishRefine(rule: RefineRule): Finish {
  const { judge } = rule;
  return (parsed, value, state) => {
    if (parsed !== FAILED) return conclude(rule, judge(parsed), parsed, value, state);
    const inner = state.failure;
    const judgeEarly = (): Objections => {
      const needed = parsedForNeeds(rule, inner, value, runOf(state));
      return needed === FAILED ? [] : judge(needed);
    };
    return failInner(rule, inner, value, judgeEarly, state);
  };
}

function finishRefineAsync(rule: RefineRule, judgeLater: (value: unknown) => Promise<Objections>): Finish {
  return (parsed, value, state) => {
    const inner = state.failure;
    const subject = parsed === FAILED ? parsedForNeeds(rule, inner, value, runOf(state)) : parsed;
    const finish = (objections: Objections): unknown =>
      parsed === FAILED
        ? failInner(rule, inner, value, () => objections, state)
        : conclude(rule, objections, parsed, value, state);
    if (subject === FAILED) return finish([]);
    const passes = (objections: Objections): boolean => objections.length === 0;
    return runJob({ start: () => judgeLater(subject), passes, finish }, state.waiting ?? needsParseAsync(), state);
  };
}

export function refineStep(rule: RefineRule, scope: Scope): Step {
  const { inner, judgeLater } = rule;
  return followedBy(scope.stepOf(inner), judgeLater ? finishRefineAsync(rule, judgeLater) : finishRefine(rule));
}

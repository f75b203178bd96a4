import { once } from '../../../support/once.js';
import type { Behaviour, Part } from '../../../rules/behaviour.js';
import { needsParseAsync } from '../../../rules/promises.js';
import type { Objections, RefineRule, Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { locateIn, refinementFailure } from '../../../schema/nodes/refinement.js';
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

/** The two ways in which the step of a refinement ends. */
interface Endings {
  /** Gives the output of a value that has parsed, unless there are objections to it. */
  readonly conclude: (objections: Objections, parsed: unknown, value: unknown, state: State) => unknown;
  /** Fails as the inner rule has. What `judgeEarly` finds is listed after its issues. */
  readonly failInner: (inner: Rule, value: unknown, judgeEarly: () => Objections, state: State) => typeof FAILED;
}

function createEndings(rule: RefineRule, scope: Scope): Endings {
  const failureOf = (objections: Objections, value: unknown, state: State, ...earlier: Part[]): Behaviour => {
    const locate = scope.reader?.locateIn(rule.inner, value, scope, state) ?? locateIn(value);
    return refinementFailure(rule.failure, objections, locate, ...earlier);
  };
  return {
    conclude: (objections, parsed, value, state) => {
      if (objections.length === 0) return parsed;
      const cause = (): Behaviour => failureOf(objections, value, state);
      return fail(state, Object.assign(failureBy(rule, cause), { parsed }));
    },
    failInner: (inner, value, judgeEarly, state) => {
      const cause = once(() => {
        const early = judgeEarly();
        return early.length > 0 ? failureOf(early, value, state, { path: [], rule: inner, value }) : inner;
      });
      return fail(state, Object.assign(failureBy(rule, cause, inner.test), { inner }));
    },
  };
}

/** What follows the step of a refinement's inner rule. */
function finishRefine(rule: RefineRule, { conclude, failInner }: Endings): Finish {
  const { judge } = rule;
  return (parsed, value, state) => {
    if (parsed !== FAILED) return conclude(judge(parsed), parsed, value, state);
    const inner = state.failure;
    const judgeEarly = (): Objections => {
      const needed = parsedForNeeds(rule, inner, value, runOf(state));
      return needed === FAILED ? [] : judge(needed);
    };
    return failInner(inner, value, judgeEarly, state);
  };
}

function finishRefineAsync(
  rule: RefineRule,
  judgeLater: (value: unknown) => Promise<Objections>,
  { conclude, failInner }: Endings,
): Finish {
  return (parsed, value, state) => {
    const inner = state.failure;
    const subject = parsed === FAILED ? parsedForNeeds(rule, inner, value, runOf(state)) : parsed;
    const finish = (objections: Objections): unknown =>
      parsed === FAILED ? failInner(inner, value, () => objections, state) : conclude(objections, parsed, value, state);
    if (subject === FAILED) return finish([]);
    const passes = (objections: Objections): boolean => objections.length === 0;
    return runJob({ start: () => judgeLater(subject), passes, finish }, state.waiting ?? needsParseAsync(), state);
  };
}

export function refineStep(rule: RefineRule, scope: Scope): Step {
  const { inner, judgeLater } = rule;
  const endings = createEndings(rule, scope);
  const finish = judgeLater ? finishRefineAsync(rule, judgeLater, endings) : finishRefine(rule, endings);
  return followedBy(scope.stepOf(inner), finish);
}

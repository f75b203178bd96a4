import { once } from '../../../support/once.js';
import type { Part } from '../../../rules/behaviour.js';
import { needsParseAsync } from '../../../rules/promises.js';
import type { RefineRule, Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { refinementFailure } from '../../../schema/nodes/refinement.js';
import { isWrapper } from '../../../schema/nodes/wrapper.js';
import { runJob } from '../waiting/agenda.js';
import { followedBy, type Finish } from '../waiting/sequence.js';
import { failureOf } from './failures.js';
import type { PartlyParsed } from './pieces.js';
import { fail, FAILED, runOf, type Scope, type State, type Step } from './step.js';

function findPartlyParsed(failure: Rule): PartlyParsed | undefined {
  if (Object.hasOwn(failure, 'parsed')) return failure as PartlyParsed; // as just seen
  return failure.kind === 'named' || isWrapper(failure) ? findPartlyParsed(failure.inner) : undefined;
}

/** What has parsed of an object that failed, if the fields that the refinement needs are among it. */
function parsedForNeeds({ needs }: RefineRule, innerFailure: Rule, value: unknown, run: Run): unknown {
  const failure = needs && findPartlyParsed(innerFailure);
  if (!failure) return FAILED;
  // The fields come before any unknown key, so this parses them all.
  const failing = failure.kind === 'object' ? failure.failingParts?.(value, run, failure.fields.length) : undefined;
  const isNeeded = ({ path }: Part): boolean => needs.some(({ key }) => key === path.at(0));
  return failing?.some(isNeeded) ? FAILED : failure.parsed;
}

function failOwnTest(rule: RefineRule, parsed: unknown, value: unknown, state: State): typeof FAILED {
  const refused: PartlyParsed = { ...failureOf(rule, { cause: () => refinementFailure(rule, value) }), parsed };
  return fail(state, refused);
}

/** `failsToo` says whether the refinement's own issue comes after those of the inner rule. */
function failInner(
  rule: RefineRule,
  inner: Rule,
  value: unknown,
  failsToo: () => boolean,
  state: State,
): typeof FAILED {
  const cause = once(() => (failsToo() ? refinementFailure(rule, value, { path: [], rule: inner, value }) : inner));
  return fail(state, failureOf({ ...rule, inner }, { test: inner.test, cause }));
}

/** What follows the step of a refinement's inner rule. */
function finishRefine(rule: RefineRule): Finish {
  const { holds } = rule;
  return (parsed, value, state) => {
    if (parsed !== FAILED) return holds(parsed) ? parsed : failOwnTest(rule, parsed, value, state);
    const inner = state.failure;
    const failsToo = (): boolean => {
      const needed = parsedForNeeds(rule, inner, value, runOf(state));
      return needed !== FAILED && !holds(needed);
    };
    return failInner(rule, inner, value, failsToo, state);
  };
}

function finishRefineAsync(rule: RefineRule, holdsLater: (value: unknown) => Promise<boolean>): Finish {
  return (parsed, value, state) => {
    const inner = state.failure;
    const subject = parsed === FAILED ? parsedForNeeds(rule, inner, value, runOf(state)) : parsed;
    const finish = (holds: boolean): unknown => {
      if (parsed === FAILED) return failInner(rule, inner, value, () => !holds, state);
      return holds ? parsed : failOwnTest(rule, parsed, value, state);
    };
    if (subject === FAILED) return finish(true);
    const job = { start: () => holdsLater(subject), passes: Boolean, finish };
    return runJob(job, state.waiting ?? needsParseAsync(), state);
  };
}

export function refineStep(rule: RefineRule, scope: Scope): Step {
  const { inner, holdsLater } = rule;
  return followedBy(scope.stepOf(inner), holdsLater ? finishRefineAsync(rule, holdsLater) : finishRefine(rule));
}

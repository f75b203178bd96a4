// Runs the steps of one parser on a whole input.
import { compileStepWhenHot } from '#compiler';
import { once } from '../../support/once.js';
import { CheckError } from '../../rules/check-error.js';
import { hasLazy, isAsync } from '../../rules/facts.js';
import { withPathInFront } from '../../rules/issues.js';
import { needsParseAsync } from '../../rules/promises.js';
import type { Rule } from '../../rules/rule.js';
import { createRun, type StandardOptions } from '../../rules/run.js';
import type { Issue } from '../../rules/types/issue.js';
import type { Slot, StepCompiler } from '../shared/plans.js';
import { mayWait } from './analysis/structure.js';
import { findEarlyRefusal, findRefusal } from './refusals.js';
import { scopeOf } from './scope.js';
import { standardResultOf } from './standard-result.js';
import { issuesOf } from './steps/failures.js';
import { createState, FAILED, type Mode, type State, type Step } from './steps/step.js';
import type { ParseResult, StandardResult } from './types.js';
import { createWaiting } from './waiting/agenda.js';
import { giveOutcome, takeOutcome } from './waiting/sequence.js';

type AnyResult = ParseResult<unknown>;

/** Makes a result of what the step of the whole input gave. */
type ToResult<Result> = (value: unknown, input: unknown, state: State) => Result;

/** Gives a promise only if the parse has to wait. */
type ParseOrWait<Result> = (input: unknown, options?: StandardOptions) => Result | Promise<Result>;

export interface Engine {
  readonly parse: (input: unknown) => unknown;
  readonly safeParse: (input: unknown) => AnyResult;
  readonly parseOrWait: ParseOrWait<AnyResult>;
  readonly validate: ParseOrWait<StandardResult<unknown>>;
}

function refuse(fault: string | undefined): void {
  if (fault) throw new TypeError(fault);
}

export function throwIssues(issues: readonly Issue[]): never {
  throw new CheckError(issues.map(withPathInFront));
}

function resultOf(value: unknown, input: unknown, state: State): AnyResult {
  return value === FAILED ? { success: false, issues: issuesOf(input, state) } : { success: true, value };
}

/** Makes the slot for the step of the whole input. With a `compiler` that is generated now, and otherwise once it is hot. */
function createSlot(rule: Rule, mode: Mode, compiler: StepCompiler | undefined): Slot<Step> {
  // Reading text takes nearly all the time of a parser that does it, and is not generated.
  if (mode.reader) return { current: scopeOf(mode).stepAt('input', rule) };
  const generateWith = (own: StepCompiler): Step => own.compileNow(scopeOf(mode, own).stepOf(rule));
  const slot = { current: compiler ? generateWith(compiler) : scopeOf(mode).stepOf(rule) };
  if (!compiler) compileStepWhenHot(slot, generateWith);
  return slot;
}

export function createEngine(rule: Rule, mode: Mode, compiler?: StepCompiler): Engine {
  refuse(findEarlyRefusal(rule, mode.reader));
  const getRefusal = once(() => (hasLazy(rule) ? findRefusal(rule, mode.reader) : undefined));
  compiler?.prepare(() => refuse(getRefusal()), rule);

  let slot = compiler && !mode.reader ? createSlot(rule, mode, compiler) : undefined;
  const getSlot = once((): Slot<Step> => {
    refuse(getRefusal());
    return (slot ??= createSlot(rule, mode, undefined));
  });

  let syncSlot: Slot<Step> | undefined;
  const parseSync: Step = (input, state) =>
    (syncSlot ??= isAsync(rule) ? needsParseAsync() : getSlot()).current(input, state);

  const safeParse = (input: unknown): AnyResult => {
    const state = createState(rule, undefined, undefined);
    return resultOf(parseSync(input, state), input, state);
  };
  // It makes no result on the way, which shows in the time of a small schema.
  const parse = (input: unknown): unknown => {
    const state = createState(rule, undefined, undefined);
    const output = parseSync(input, state);
    return output === FAILED ? throwIssues(issuesOf(input, state)) : output;
  };

  const canWait = once(() => mayWait(rule));
  const parseTo = <Result>(
    toResult: ToResult<Result>,
    input: unknown,
    options?: StandardOptions,
  ): Result | Promise<Result> => {
    if (!canWait()) {
      const state = createState(rule, undefined, undefined);
      return toResult(parseSync(input, state), input, state);
    }
    const waiting = createWaiting();
    const state = createState(rule, createRun(options), waiting);
    const abort = (error: unknown): never => {
      waiting.agenda.isAborted = true;
      throw error;
    };
    try {
      const outcome = takeOutcome(getSlot().current(input, state), state);
      if (!(outcome instanceof Promise)) return toResult(outcome.output, input, state);
      return outcome.then((late) => toResult(giveOutcome(late, state), input, state), abort);
    } catch (error) {
      return abort(error);
    }
  };
  return {
    parse,
    safeParse,
    parseOrWait: (input) => parseTo(resultOf, input),
    validate: (input, options) => parseTo(standardResultOf, input, options),
  };
}

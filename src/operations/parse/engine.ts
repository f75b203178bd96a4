// Runs the steps of one parser on a whole input.
import { compileStepWhenHot } from '#compiler';
import { once } from '../../support/once.js';
import { hasLazy, isAsync } from '../../rules/facts.js';
import { needsParseAsync } from '../../rules/promises.js';
import type { Rule } from '../../rules/rule.js';
import { createRun, type StandardOptions } from '../../rules/run.js';
import type { Slot, StepCompiler } from '../shared/plans.js';
import { mayWait } from './analysis/structure.js';
import { findEarlyRefusal, findRefusal } from './refusals.js';
import { scopeOf } from './scope.js';
import { issuesOf } from './steps/failures.js';
import { createState, FAILED, type Mode, type State, type Step } from './steps/step.js';
import type { ParseResult } from './types.js';
import { createWaiting } from './waiting/agenda.js';
import { giveOutcome, takeOutcome } from './waiting/sequence.js';

type AnyResult = ParseResult<unknown>;

export interface Engine {
  readonly safeParse: (input: unknown) => AnyResult;
  /** Gives a promise only if the parse has to wait. */
  readonly parseOrWait: (input: unknown, options?: StandardOptions) => AnyResult | Promise<AnyResult>;
}

function refuse(fault: string | undefined): void {
  if (fault) throw new TypeError(fault);
}

function resultOf(value: unknown, input: unknown, state: State): AnyResult {
  return value === FAILED ? { success: false, issues: issuesOf(input, state) } : { success: true, value };
}

function createStep(rule: Rule, mode: Mode, compiler: StepCompiler | undefined): Step {
  // Reading text takes nearly all the time of a parser that does it, and is not generated.
  if (!compiler || mode.reader) return scopeOf(mode).stepAt('input', rule);
  return compiler.compileNow(scopeOf(mode, compiler).stepOf(rule));
}

/** With a `compiler`, the steps are generated at the first parse. Otherwise a server does that once the parser is hot. */
export function createEngine(rule: Rule, mode: Mode, compiler?: StepCompiler): Engine {
  refuse(findEarlyRefusal(rule, mode.reader));
  const getRefusal = once(() => (hasLazy(rule) ? findRefusal(rule, mode.reader) : undefined));

  const getSlot = once((): Slot<Step> => {
    refuse(getRefusal());
    const slot = { current: createStep(rule, mode, compiler) };
    if (!compiler) compileStepWhenHot(slot, (hot) => createStep(rule, mode, hot));
    return slot;
  });

  let syncSlot: Slot<Step> | undefined;
  const safeParse = (input: unknown): AnyResult => {
    syncSlot ??= isAsync(rule) ? needsParseAsync() : getSlot();
    const state = createState(rule, undefined, undefined);
    return resultOf(syncSlot.current(input, state), input, state);
  };

  const canWait = once(() => mayWait(rule));
  const parseOrWait: Engine['parseOrWait'] = (input, options) => {
    if (!canWait()) return safeParse(input);
    const waiting = createWaiting();
    const state = createState(rule, createRun(options), waiting);
    const abort = (error: unknown): never => {
      waiting.agenda.isAborted = true;
      throw error;
    };
    try {
      const outcome = takeOutcome(getSlot().current(input, state), state);
      if (!(outcome instanceof Promise)) return resultOf(outcome.output, input, state);
      return outcome.then((late) => resultOf(giveOutcome(late, state), input, state), abort);
    } catch (error) {
      return abort(error);
    }
  };
  return { safeParse, parseOrWait };
}

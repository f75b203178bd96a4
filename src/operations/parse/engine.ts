// Runs the steps of one parser on a whole input.
import { compileStepWhenHot } from '#compiler';
import { once } from '../../support/once.js';
import { hasLazy, isAsync } from '../../rules/facts.js';
import { needsParseAsync } from '../../rules/promises.js';
import { createRun, type StandardOptions } from '../../rules/run.js';
import type { ParserSettings } from '../shared/parsers.js';
import type { Slot, StepCompiler } from '../shared/plans.js';
import { mayWait } from './analysis/structure.js';
import { findEarlyRefusal, findRefusal } from './refusals.js';
import { scopeOf } from './scope.js';
import { issuesOf } from './steps/failures.js';
import { createState, FAILED, type State, type Step } from './steps/step.js';
import { textStep } from './text/text-step.js';
import type { ParseResult } from './types.js';
import { createWaiting } from './waiting/agenda.js';
import { giveOutcome, takeOutcome } from './waiting/sequence.js';

type Result = ParseResult<unknown>;

export interface Engine {
  readonly safeParse: (input: unknown) => Result;
  /** Gives a promise only if the parse has to wait. */
  readonly parseOrWait: (input: unknown, options?: StandardOptions) => Result | Promise<Result>;
}

function refuse(fault: string | undefined): void {
  if (fault) throw new TypeError(fault);
}

function resultOf(value: unknown, input: unknown, state: State): Result {
  return value === FAILED ? { success: false, issues: issuesOf(input, state) } : { success: true, value };
}

function createStep({ rule, from, unknownKeys }: ParserSettings, compiler: StepCompiler | undefined): Step {
  const scope = scopeOf({ from, unknownKeys }, compiler);
  if (from) return textStep(rule, scope, 'input');
  return compiler ? compiler.compileNow(scope.stepOf(rule)) : scope.stepOf(rule);
}

/** With a `compiler`, the steps are generated at the first parse. Otherwise a server does that once the parser is hot. */
export function createEngine(settings: ParserSettings, compiler?: StepCompiler): Engine {
  const { rule } = settings;
  refuse(findEarlyRefusal(settings));
  const getRefusal = once(() => (hasLazy(rule) ? findRefusal(settings) : undefined));

  const getSlot = once((): Slot<Step> => {
    refuse(getRefusal());
    const slot = { current: createStep(settings, compiler) };
    if (!compiler) compileStepWhenHot(slot, (hot) => createStep(settings, hot));
    return slot;
  });

  let syncSlot: Slot<Step> | undefined;
  const safeParse = (input: unknown): Result => {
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

// What `#compiler` is on a server: checks and parsers count their calls, and compile themselves once they are hot.
import { attempt, holds } from '../../../support/attempt.js';
import type { Call } from '../../../rules/behaviour.js';
import type { Rule } from '../../../rules/rule.js';
import { callOf } from '../../../rules/variants.js';
import type { Slot, StepCompiler } from '../../shared/plans.js';
import type { Step } from '../../shared/steps.js';
import { generateCheck } from '../check.js';
import { createWorkshop } from '../generate.js';
import { createStepCompiler } from '../parsers/steps.js';
import { linkIfAllowed, mayGenerate } from './permission.js';
import { CALLS_UNTIL_HOT } from './threshold.js';

type Work<Second, Result> = (value: unknown, second: Second) => Result;

function replaceWhenHot<Second, Result>(slot: Slot<Work<Second, Result>>, generate: () => Work<Second, Result>): void {
  const plain = slot.current;
  let calls = 0;
  slot.current = (value, second) => {
    // While generating code is turned off, it asks again only after as many calls. In CommonJS, asking loads
    // the compiler, which may fail.
    if (++calls % CALLS_UNTIL_HOT !== 0 || !holds(() => mayGenerate())) return plain(value, second);
    slot.current = attempt(generate) ?? plain;
    return slot.current(value, second);
  };
}

/** `undefined` leaves a check its usual guard. That of a word is the predicate itself. */
export function selfCompilingGuard(rule: Rule): Call | undefined {
  if (rule.kind === 'word') return undefined;
  const slot: Slot<Call> = { current: callOf(rule) };
  replaceWhenHot(slot, () => generateCheck(rule, createWorkshop(linkIfAllowed)).guard);
  return (value) => slot.current(value);
}

export function compileStepWhenHot(slot: Slot<Step>, createStep: (compiler: StepCompiler) => Step): void {
  replaceWhenHot(slot, () => createStep(createStepCompiler(createWorkshop(linkIfAllowed))));
}

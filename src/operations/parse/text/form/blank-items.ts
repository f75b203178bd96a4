// Whether the item of a list refuses a blank. For `decode('string', toUrl)`, only the conversion itself can tell.
import { getOrAdd } from '../../../../support/get-or-add.js';
import { memoOf } from '../../../../support/memo.js';
import { once } from '../../../../support/once.js';
import { fact } from '../../../../rules/facts.js';
import type { Rule } from '../../../../rules/rule.js';
import { inputSideOf, mayFailLate } from '../../analysis/input-side.js';
import { mayWait } from '../../analysis/structure.js';
import { createState, FAILED, runOf, type Scope, type State, type Step } from '../../steps/step.js';
import { isBlankInput } from './blanks.js';

/** Whether a blank must be parsed in full to be judged. An async test is never asked. */
const needsConversion = /* @__PURE__ */ fact(false, (rule) => mayFailLate(rule) && !mayWait(rule));

/** The outputs of the blanks that an item's rule has passed, and that its list has yet to ask for. */
function outputsAhead(itemRule: Rule, state: State): Map<unknown, unknown> {
  return getOrAdd(memoOf<Map<unknown, unknown>>(runOf(state), outputsAhead), itemRule, () => new Map());
}

/** The same step of an item, which takes over the output of a blank that was judged, so that no transform runs twice. */
export function takingOverBlanks(itemRule: Rule, step: Step): Step {
  return (item, state) => {
    const outputs = isBlankInput(item) && needsConversion(itemRule) ? outputsAhead(itemRule, state) : undefined;
    if (!outputs?.has(item)) return step(item, state);
    const output = outputs.get(item);
    outputs.delete(item);
    return output;
  };
}

/** Makes the question whether an item is a blank that its rule refuses. */
export function createIsRefusedBlank(itemRule: Rule, scope: Scope): (item: unknown, state: State) => boolean {
  const getStep = once(() => scope.stepAt('item', needsConversion(itemRule) ? itemRule : inputSideOf(itemRule)));
  return (item, state) => {
    if (!isBlankInput(item)) return false;
    const output = getStep()(item, createState(itemRule, runOf(state), undefined));
    if (output !== FAILED && needsConversion(itemRule)) outputsAhead(itemRule, state).set(item, output);
    return output === FAILED;
  };
}

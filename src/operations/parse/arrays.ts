import { UNREADABLE } from '../../support/field.js';
import type { Part } from '../../rules/behaviour.js';
import type { ArrayRule, Rule, TupleRule } from '../../rules/rule.js';
import { lengthOf, readItem } from '../../schema/items.js';
import { scopeAt } from './companions.js';
import { fail, FAILED, failureAt, failureOf, type Scope, type State, type Step } from './step.js';

interface ItemStep {
  readonly rule: Rule;
  readonly step: Step;
}

/** A tuple has a step for each index, and an array one for all. */
function listStep(list: ArrayRule | TupleRule, steps: readonly ItemStep[]): Step {
  const isTuple = list.kind === 'tuple';
  const wrongKind = failureOf(list);
  const stepAt = (index: number): ItemStep => steps[isTuple ? index : 0] as ItemStep; // a tuple's length is checked first

  function* partsFrom(start: number, length: number, array: unknown, state: State): Generator<Part> {
    for (let index = start; index < length; index++) {
      const { rule, step } = stepAt(index);
      const item = readItem(array, index);
      const parsed = item === UNREADABLE ? fail(state, rule) : step(item, state);
      if (parsed === FAILED) yield { path: [index], rule: state.failure, value: item };
    }
  }

  // The loop of `partsFrom` again, up to the first failure: a generator is slow, and a helper would take stack.
  return (array, state) => {
    const length = lengthOf(array);
    if (length === undefined || (isTuple && length !== steps.length)) return fail(state, wrongKind);
    const output: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const { rule, step } = stepAt(index);
      const item = readItem(array, index);
      const parsed = item === UNREADABLE ? fail(state, rule) : step(item, state);
      if (parsed === FAILED) {
        const first = { path: [index], rule: state.failure, value: item };
        return fail(state, failureAt(list, first, partsFrom(index + 1, length, array, state)));
      }
      output.push(parsed);
    }
    return output;
  };
}

export function arrayStep(array: ArrayRule, scope: Scope): Step {
  return listStep(array, [{ rule: array.item, step: scopeAt(scope).itemStepOf(array.item) }]);
}

export function tupleStep(tuple: TupleRule, scope: Scope): Step {
  const steps = tuple.items.map((rule, index) => ({ rule, step: scopeAt(scope, index).itemStepOf(rule) }));
  return listStep(tuple, steps);
}

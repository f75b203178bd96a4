import { UNREADABLE } from '../../predicates/support/field.js';
import type { Part } from '../../rules/behaviour.js';
import type { ArrayRule, Rule, TupleRule } from '../../rules/rule.js';
import { lengthOf, readItem } from '../../schema/items.js';
import { scopeAt } from './companions.js';
import { fail, FAILED, failureAt, failureOf, type Scope, type State, type Step } from './step.js';

/** Like `step`, for a piece that may have been unreadable. */
export function parsePiece(rule: Rule, step: Step, value: unknown, state: State): unknown {
  return value === UNREADABLE ? fail(state, rule) : step(value, state);
}

type ParseItem = (item: unknown, index: number, state: State) => unknown;

function listStep(rule: Rule, requiredLength: number | undefined, parseItem: ParseItem): Step {
  const wrongKind = failureOf(rule);

  function* partsFrom(start: number, length: number, array: unknown, state: State): Generator<Part> {
    for (let index = start; index < length; index++) {
      const item = readItem(array, index);
      if (parseItem(item, index, state) === FAILED) yield { path: [index], rule: state.failure, value: item };
    }
  }

  return (value, state) => {
    const length = lengthOf(value);
    if (length === undefined || length !== (requiredLength ?? length)) return fail(state, wrongKind);
    const output: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const item = readItem(value, index);
      const parsed = parseItem(item, index, state);
      if (parsed === FAILED) {
        const first = { path: [index], rule: state.failure, value: item };
        return fail(state, failureAt(rule, first, partsFrom(index + 1, length, value, state)));
      }
      output.push(parsed);
    }
    return output;
  };
}

export function arrayStep(rule: ArrayRule, scope: Scope): Step {
  const step = scopeAt(scope).itemStepOf(rule.item);
  return listStep(rule, undefined, (item, _index, state) => parsePiece(rule.item, step, item, state));
}

export function tupleStep(rule: TupleRule, scope: Scope): Step {
  const steps = rule.items.map((item, index): Step => {
    const step = scopeAt(scope, index).itemStepOf(item);
    return (value, state) => parsePiece(item, step, value, state);
  });
  return listStep(rule, steps.length, (item, index, state) => steps[index]?.(item, state));
}

import { UNREADABLE } from '../../../support/field.js';
import type { ArrayRule, TupleRule } from '../../../rules/rule.js';
import { lengthOf, readItem } from '../../../schema/nodes/items.js';
import { withPlan, type ListPlan, type RuleStep } from '../../shared/plans.js';
import { failureOf } from './failures.js';
import { parsePieces, type Piece } from './pieces.js';
import { fail, FAILED, type Scope, type State, type Step } from './step.js';

/** A tuple has a step for each index, and an array one for all. */
export function listStep(list: ArrayRule | TupleRule, scope: Scope): Step {
  const isTuple = list.kind === 'tuple';
  const steps = (isTuple ? list.items : [list.item]).map((rule) => ({
    rule,
    step: scope.stepAt('item', rule),
  }));
  const wrongKind = failureOf(list);
  const placeOf = (array: unknown, index: number): PropertyKey => scope.reader?.indexAsSent(array, index) ?? index;
  const stepAt = (index: number): RuleStep => steps[isTuple ? index : 0] as RuleStep; // a tuple's length is checked first

  /** From the first item that `output` lacks, whose step has just failed for `item`. */
  function* piecesFrom(
    item: unknown,
    array: unknown,
    length: number,
    output: unknown[],
    state: State,
  ): Generator<Piece> {
    const start = output.length;
    const keep = (parsed: unknown): void => void output.push(parsed);
    yield { place: placeOf(array, start), input: item, parsed: FAILED, keep };
    for (let index = start + 1; index < length; index++) {
      const { rule, step } = stepAt(index);
      const input = readItem(array, index);
      const parsed = input === UNREADABLE ? fail(state, rule) : step(input, state);
      yield { place: placeOf(array, index), input, parsed, keep };
    }
  }

  const resume: ListPlan['resume'] = (item, array, length, output, state) =>
    parsePieces(list, output, piecesFrom(item, array, length, output, state), state);

  // The loop of `piecesFrom` again, up to the first failure: a generator is slow, and a helper would take stack.
  const parseList: Step = (array, state) => {
    const length = lengthOf(array);
    if (length === undefined || (isTuple && length !== steps.length)) return fail(state, wrongKind);
    const output: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const { rule, step } = stepAt(index);
      const item = readItem(array, index);
      const parsed = item === UNREADABLE ? fail(state, rule) : step(item, state);
      if (parsed === FAILED) return resume(item, array, length, output, state);
      output.push(parsed);
    }
    return output;
  };
  return withPlan(parseList, { kind: list.kind, items: steps, wrongKind, resume });
}

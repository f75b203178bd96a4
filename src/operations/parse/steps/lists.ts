// The step of `arrayOf` and of `tupleOf`. An array is a tuple with no items of its own, and a rest.
import { UNREADABLE } from '../../../support/field.js';
import type { ArrayRule, Rule, TupleRule } from '../../../rules/rule.js';
import { lengthOf } from '../../../schema/nodes/items.js';
import { listShapeOf, readItemOf } from '../../../schema/nodes/tuple.js';
import { withPlan, type ListPlan, type RuleStep } from '../../shared/plans.js';
import { followedBy, type Finish } from '../waiting/sequence.js';
import { failureOf } from './failures.js';
import { parsePieces, type NextPiece } from './pieces.js';
import { fail, FAILED, type Scope, type State, type Step } from './step.js';

/** Items that were missing stay so, unless they or a later one have got a default. */
const dropMissingItems: Finish = (output, array) => {
  if (!Array.isArray(output)) return output;
  const length = lengthOf(array) ?? 0;
  while (output.length > length && output.at(-1) === undefined) output.pop();
  return output as unknown[]; // declared as any[]
};

export function listStep(list: ArrayRule | TupleRule, scope: Scope): Step {
  const shape = listShapeOf(list);
  const { minLength, maxLength } = shape;
  const withStep = (rule: Rule): RuleStep => ({ rule, step: scope.stepAt('item', rule) });
  const items = shape.items.map(withStep);
  const rest = shape.rest && withStep(shape.rest);
  const wrongKind = failureOf(list);
  const placeOf = (array: unknown, index: number): PropertyKey => scope.reader?.indexAsSent(array, index) ?? index;
  const stepAt = (index: number): RuleStep => (index < items.length ? items[index] : rest) as RuleStep; // the length is checked first

  /** Goes on from the first item that `output` lacks, whose step has just failed for `item`. */
  function piecesFrom(item: unknown, array: unknown, length: number, output: unknown[], state: State): NextPiece {
    const start = output.length;
    const keep = (parsed: unknown): void => void output.push(parsed);
    let next = start;
    return () => {
      const index = next++;
      if (index === start) return { place: placeOf(array, start), input: item, parsed: FAILED, keep };
      if (index >= length && index >= items.length) return undefined;
      const { rule, step } = stepAt(index);
      const input = readItemOf(array, length, index);
      const parsed = input === UNREADABLE ? fail(state, rule) : step(input, state);
      return { place: placeOf(array, index), input, parsed, keep };
    };
  }

  const resume: ListPlan['resume'] = (item, array, length, output, state) =>
    parsePieces(list, output, piecesFrom(item, array, length, output, state), state);

  // The loop of `piecesFrom` again, up to the first failure: it makes no pieces, and a helper would take stack.
  const parseList: Step = (array, state) => {
    const length = lengthOf(array);
    if (length === undefined || length < minLength || length > maxLength) return fail(state, wrongKind);
    const output: unknown[] = [];
    for (let index = 0; index < length || index < items.length; index++) {
      const { rule, step } = stepAt(index);
      const item = readItemOf(array, length, index);
      const parsed = item === UNREADABLE ? fail(state, rule) : step(item, state);
      if (parsed === FAILED) return resume(item, array, length, output, state);
      output.push(parsed);
    }
    return output;
  };
  const step = withPlan(parseList, { kind: 'list', items, rest, minLength, maxLength, wrongKind, resume });
  return minLength < items.length ? followedBy(step, dropMissingItems) : step;
}

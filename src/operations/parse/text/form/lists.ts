// Which items a person meant by the list that the browser sent.
import { childrenOf } from '../../../../rules/children.js';
import { fact } from '../../../../rules/facts.js';
import { hasKind } from '../../../../rules/of-value.js';
import type { Rule, TupleRule } from '../../../../rules/rule.js';
import { unionRule } from '../../../../schema/nodes/union.js';
import { joinOf } from '../../joins/members.js';
import { runOf, type Scope, type State } from '../../steps/step.js';
import { isNoFile } from '../blanks.js';
import { sentIndexesOf, withoutItems } from '../keys/lists.js';
import { tuplePlacesOf } from '../objects.js';
import { createIsRefusedBlank } from './blank-items.js';
import { controlOf, maySendNothing, tuplesOf } from './controls.js';
import { keepingGaps } from './gaps.js';

/** The rule that each item must pass, over all the arrays and Sets in a rule, and the rests of its tuples. */
export const itemRuleOf: (rule: Rule) => Rule | undefined = /* @__PURE__ */ fact(undefined, (rule) => {
  if (rule.kind === 'array' || rule.kind === 'set') return rule.item;
  if (rule.kind === 'tuple') return rule.rest;
  const items = rule.kind === 'not' ? [] : childrenOf(rule).delegates.flatMap((inner) => itemRuleOf(inner) ?? []);
  if (items.length < 2) return items[0];
  return rule.kind === 'all' ? joinOf(items) : unionRule(items);
});

/** Gives the items that were meant, or `undefined` if they have too many gaps. `sent` is what they were read from. */
export type ReadItems = (items: readonly unknown[], sent: unknown, state: State) => readonly unknown[] | undefined;

/** The last boxes of a tuple may be unchecked too. */
function withLastBoxes(items: readonly unknown[], tuples: readonly TupleRule[]): readonly unknown[] {
  const tuple = tuples.find(({ maxLength }) => maxLength >= items.length);
  const missing = tuple?.items.slice(items.length, tuple.minLength) ?? [];
  return missing.length > 0 && missing.every(maySendNothing) ? [...items, ...missing.map(() => undefined)] : items;
}

export function createReadItems(rule: Rule, scope: Scope): ReadItems {
  const itemRule = itemRuleOf(rule);
  const tuples = tuplesOf(rule);
  const places = tuplePlacesOf(rule);
  const dropsFiles = controlOf(rule) === 'list';
  // The members of a Set have no positions to keep.
  const hasPositions = hasKind(rule, 'array', 'tuple');
  const keepsGaps = itemRule && maySendNothing(itemRule) && hasPositions;
  const isRowList = itemRule && controlOf(itemRule) === 'list';
  const isRefusedBlank = itemRule && createIsRefusedBlank(itemRule, scope);

  /** A row's list with one choice arrives as that choice. */
  const readRow = (row: unknown, index: number): unknown =>
    isRowList && index >= places && typeof row === 'string' ? [row] : row;

  /** A blank before a value stays, or the values of one column would move up a row. */
  function withoutLastBlanks(items: readonly unknown[], state: State): readonly unknown[] {
    let end = items.length;
    while (end > places && isRefusedBlank?.(items[end - 1], state)) end--;
    return end < items.length ? items.slice(0, end) : items;
  }

  /** Where an item may be missing, an empty file input keeps its place, or the next file would move up a row. */
  function withoutEmptyFileInputs(items: readonly unknown[], state: State): readonly unknown[] {
    const empty = dropsFiles ? items.find(isNoFile) : undefined;
    const staysInPlace = !empty || (hasPositions && isRefusedBlank?.(empty, state) === false);
    return staysInPlace ? items : withoutItems(items, isNoFile);
  }

  return (items, sent, state) => {
    const indexes = sentIndexesOf(items);
    if (indexes && keepsGaps) {
      const rows = keepingGaps(items.map(readRow), indexes, sent, runOf(state));
      return rows && withLastBoxes(rows, tuples);
    }
    // Without indexes, nobody can tell which boxes of a tuple were unchecked.
    const kept = indexes ? withLastBoxes(items, tuples) : withoutLastBlanks(items, state);
    return withoutEmptyFileInputs(kept, state);
  };
}

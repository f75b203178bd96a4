// Merges arrays and tuples into one. An array's rule, or a tuple's rest, holds for the other members' items too.
import type { Part } from '../../../rules/behaviour.js';
import type { ArrayRule, Rule, TupleRule } from '../../../rules/rule.js';
import { arrayRule } from '../../../schema/nodes/array.js';
import { lengthOf, readItem } from '../../../schema/nodes/items.js';
import { addIfFailing } from '../../../schema/nodes/parts.js';
import { listShapeOf, tupleRule, type ListShape } from '../../../schema/nodes/tuple.js';
import { ifPresent } from '../../shared/joins.js';
import { inputSideOf } from '../analysis/input-side.js';
import { joinOf, ruleOfParts, type Division } from './members.js';

/** Tests a `rest` on the items from `start` to `end` that hold `undefined`. An item's rule cannot tell those from missing ones. */
function undefinedItemsRule(rest: Rule, start: number, end: number): Rule {
  return ruleOfParts('array', (value, run) => {
    const parts: Part[] = [];
    for (let index = start; index < Math.min(end, lengthOf(value) ?? 0); index++) {
      if (readItem(value, index) === undefined) addIfFailing(parts, index, inputSideOf(rest), undefined, run);
    }
    return parts;
  });
}

export function mergeLists(lists: readonly (ArrayRule | TupleRule)[]): Division {
  const shapes = lists.map(listShapeOf);
  const maxLength = Math.min(...shapes.map((shape) => shape.maxLength));
  const minLength = Math.max(...shapes.map((shape) => shape.minLength));
  const count = Math.min(maxLength, Math.max(...shapes.map((shape) => shape.items.length)));

  const ruleAt = (index: number, { items, rest }: ListShape): Rule[] =>
    index < items.length ? items.slice(index, index + 1) : rest ? [index < minLength ? rest : ifPresent(rest)] : [];
  const items = Array.from({ length: count }, (_, index) => joinOf(shapes.flatMap((shape) => ruleAt(index, shape))));
  const rest = maxLength === Infinity ? joinOf(shapes.flatMap((shape) => shape.rest ?? [])) : undefined;

  const tooLong = lists.filter((list) => listShapeOf(list).minLength > maxLength);
  const restTests = shapes.flatMap((shape) => {
    const start = Math.max(shape.items.length, minLength);
    return shape.rest && start < count ? undefinedItemsRule(shape.rest, start, count) : [];
  });
  return { builder: rest && count === 0 ? arrayRule(rest) : tupleRule(items, rest), tests: [...tooLong, ...restTests] };
}

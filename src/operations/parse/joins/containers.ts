// Merges the containers that describe one value into a single one. A piece that several describe gets their `allOf`.
import type { ArrayRule, MapRule, Rule, SetRule, TupleRule } from '../../../rules/rule.js';
import { arrayRule } from '../../../schema/nodes/array.js';
import { mapRule } from '../../../schema/nodes/map.js';
import { setRule } from '../../../schema/nodes/set.js';
import { tupleRule } from '../../../schema/nodes/tuple.js';
import { joinOf, type Division } from './members.js';
import { mergeObjects } from './objects.js';

const joinItems = (rules: readonly (ArrayRule | SetRule | MapRule)[]): Rule => joinOf(rules.map((rule) => rule.item));

function mergeLists(lists: readonly (ArrayRule | TupleRule)[]): Division {
  const tuple = lists.find((list) => list.kind === 'tuple');
  if (!tuple) return { builder: arrayRule(joinItems(lists.filter((list) => list.kind === 'array'))), tests: [] };
  const itemsAt = (index: number): Rule[] =>
    lists.flatMap((list) => (list.kind === 'array' ? list.item : (list.items[index] ?? [])));
  return {
    builder: tupleRule(tuple.items.map((_, index) => joinOf(itemsAt(index)))),
    tests: lists.filter((list) => list.kind === 'tuple' && list.items.length !== tuple.items.length),
  };
}

function ofKinds<Kind extends Rule['kind']>(rules: readonly Rule[], ...kinds: Kind[]): Extract<Rule, { kind: Kind }>[] {
  return rules.filter((rule): rule is Extract<Rule, { kind: Kind }> => kinds.some((kind) => kind === rule.kind));
}

/**
 * Containers of several kinds are rare: an object may describe the `size` of a Set. The collection then builds the
 * value, and the others test it.
 */
export function mergeContainers(containers: readonly Rule[]): Division {
  const others = (merged: readonly Rule[]): Rule[] => containers.filter((rule) => !merged.includes(rule));
  const maps = ofKinds(containers, 'map');
  if (maps.length > 0)
    return { builder: mapRule(joinOf(maps.map((map) => map.key)), joinItems(maps)), tests: others(maps) };
  const sets = ofKinds(containers, 'set');
  if (sets.length > 0) return { builder: setRule(joinItems(sets)), tests: others(sets) };
  const lists = ofKinds(containers, 'array', 'tuple');
  if (lists.length === 0) return mergeObjects(ofKinds(containers, 'object', 'record'));
  const { builder, tests } = mergeLists(lists);
  return { builder, tests: [...tests, ...others(lists)] };
}

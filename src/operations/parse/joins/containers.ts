// Merges the containers that describe one value into a single one. A piece that several describe gets their `allOf`.
import type { MapRule, Rule, SetRule } from '../../../rules/rule.js';
import { mapRule } from '../../../schema/nodes/map.js';
import { setRule } from '../../../schema/nodes/set.js';
import { mergeLists } from './lists.js';
import { joinOf, type Division } from './members.js';
import { mergeObjects } from './objects.js';

const joinItems = (rules: readonly (SetRule | MapRule)[]): Rule => joinOf(rules.map((rule) => rule.item));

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

// The steps of `mapOf` and `setOf`.
import { isMap } from '../../../predicates/collection/map.js';
import { isSet } from '../../../predicates/collection/set.js';
import type { MapRule, SetRule } from '../../../rules/rule.js';
import { collectionReader } from '../../../schema/nodes/entries.js';
import { asKeyOf, createEntriesParser, type Filling } from './entries.js';
import type { Scope, Step } from './step.js';

export function mapStep(rule: MapRule, scope: Scope): Step {
  const map: Filling<Map<unknown, unknown>> = {
    read: collectionReader(isMap),
    create: () => new Map(),
    add: (output, key, item) => !output.has(key) && !!output.set(key, item),
  };
  return createEntriesParser(rule, map, asKeyOf(rule, scope.stepAt('item', rule.key)), scope.stepAt('field', rule.item))
    .step;
}

export function setStep(rule: SetRule, scope: Scope): Step {
  const { reader } = scope;
  const readSet = collectionReader(isSet);
  const set: Filling<Set<unknown>> = {
    read: (value) => {
      const entries = readSet(value);
      return entries && reader ? { ...entries, placeAt: (index) => reader.indexAsSent(value, index) } : entries;
    },
    create: () => new Set(),
    add: (output, _key, item) => !!output.add(item),
  };
  return createEntriesParser(rule, set, undefined, scope.stepAt('item', rule.item)).step;
}

// Copies a container. Where an `allOf` has several rules for it, each piece gets the rules of them all.
import { isMap } from '../../../predicates/collection/map.js';
import { isSet } from '../../../predicates/collection/set.js';
import { readField, UNREADABLE } from '../../../support/field.js';
import { isKeyedObject } from '../../../support/keyed.js';
import { isRecord, type Properties } from '../../../support/properties.js';
import { addField } from '../../../support/write-field.js';
import { converts } from '../../../rules/facts.js';
import type { Rule, RuleOf } from '../../../rules/rule.js';
import { fieldsOfValue, restOf } from '../../derived/rules-of-value.js';
import { NO_OUTPUT } from '../converted.js';
import { collectionReader } from '../entries.js';
import { lengthOf } from '../items.js';
import { keysOf } from '../keys.js';
import { itemRuleAt, listShapeOf, readItemOf } from '../tuple.js';
import { isLost, type Context, type Copying } from './copying.js';

function ofKinds<Kind extends Rule['kind']>(rules: readonly Rule[], ...kinds: Kind[]): RuleOf<Kind>[] {
  return rules.filter((rule): rule is RuleOf<Kind> => kinds.some((kind) => kind === rule.kind));
}

function* copyObject(rules: readonly RuleOf<'object' | 'record'>[], object: object, context: Context): Copying {
  const otherKeys = new Set<PropertyKey>(rules.some(restOf) ? keysOf(object) : []);
  const keys = new Set([...rules.flatMap((rule) => [...fieldsOfValue(rule).keys()]), ...otherKeys]);
  const output: Properties = {};
  for (const key of keys) {
    const rulesFor = (rule: Rule): Rule | readonly Rule[] =>
      fieldsOfValue(rule).get(key) ?? (otherKeys.has(key) ? restOf(rule)?.item : undefined) ?? [];
    const field = readField(object, key);
    const copy = field === UNREADABLE ? NO_OUTPUT : yield [rules.flatMap(rulesFor), field, context];
    if (isLost(copy)) return copy;
    addField(output, key, copy, field, object);
  }
  return output;
}

function* copyList(rules: readonly RuleOf<'array' | 'tuple'>[], array: unknown, context: Context): Copying {
  const length = lengthOf(array) ?? 0;
  const described = Math.max(...rules.map((rule) => listShapeOf(rule).items.length));
  const rests = rules.flatMap((rule) => listShapeOf(rule).rest ?? []);
  const output: unknown[] = [];
  for (let index = 0; index < length || index < described; index++) {
    const itemRules = index < described ? rules.flatMap((rule) => itemRuleAt(rule, index) ?? []) : rests;
    const item = readItemOf(array, length, index);
    const copy = item === UNREADABLE ? NO_OUTPUT : yield [itemRules, item, context];
    if (isLost(copy)) return copy;
    output.push(copy);
  }
  // Items that were missing stay so, unless they or a later one have got a default.
  while (output.length > length && output.at(-1) === undefined) output.pop();
  return output;
}

function* copyCollection(rules: readonly RuleOf<'set' | 'map'>[], collection: unknown, context: Context): Copying {
  const keyRules = ofKinds(rules, 'map').map((map) => map.key);
  const itemRules = rules.map((rule) => rule.item);
  const hasKeys = keyRules.length > 0;
  const entries = collectionReader(hasKeys ? isMap : isSet)(collection);
  if (!entries) return NO_OUTPUT;
  const pairs: [unknown, unknown][] = [];
  for (const [index, key] of entries.keys.entries()) {
    const pair: [unknown, unknown] = [
      yield [keyRules, key, context],
      yield [itemRules, entries.itemAt(index), context],
    ];
    if (pair.some(isLost)) return pair.find(isLost);
    pairs.push(pair);
  }
  return hasKeys ? new Map(pairs) : new Set(pairs.map(([, item]) => item));
}

/** Whether a rule names a class whose instances no copy could stand for. */
function namesClass(rule: Rule): boolean {
  const isInstanceWord = rule.kind === 'word' && /^(i|directI)nstanceOf$/.test(rule.facts?.name ?? '');
  return rule.kind === 'instance' ? rule.Class !== Object : isInstanceWord && rule.params[0] !== Object;
}

/** Whether the value is a built-in, or an instance of a class that a rule names. A copy would lose its class. */
function isInstance(rules: readonly Rule[], value: object): boolean {
  const hasNamedClass = rules.some(namesClass) && rules.some(({ kind }) => kind === 'object');
  return (hasNamedClass || !isKeyedObject(value)) && !rules.some(converts);
}

/** Starts the copy of a value that the rules describe as a container. Any other value needs none. */
export function copyContainer(rules: readonly Rule[], value: unknown, context: Context): Copying | undefined {
  const collections = ofKinds(rules, 'set', 'map');
  if (collections.length > 0) return copyCollection(collections, value, context);
  const lists = ofKinds(rules, 'array', 'tuple');
  if (lists.length > 0) return copyList(lists, value, context);
  const objects = ofKinds(rules, 'object', 'record');
  const isBuilt = objects.length > 0 && isRecord(value) && !isInstance(rules, value);
  return isBuilt ? copyObject(objects, value, context) : undefined;
}

// Merges objects and records into one object. What a member asks of the keys that it does not name holds for the other
// members' fields too.
import { readField } from '../../../support/field.js';
import type { Part } from '../../../rules/behaviour.js';
import type { Field, ObjectRule, RecordRule, Rule } from '../../../rules/rule.js';
import { isAnything } from '../../../schema/nodes/anything.js';
import { exactObjectRule, unknownKey } from '../../../schema/nodes/exact-object.js';
import { keysOf } from '../../../schema/nodes/keys.js';
import { looseObjectRule, takesAnything } from '../../../schema/nodes/loose-object.js';
import { objectRule } from '../../../schema/nodes/object.js';
import { addIfFailing } from '../../../schema/nodes/parts.js';
import { recordRule } from '../../../schema/nodes/record.js';
import { ifPresent } from '../../shared/joins.js';
import { inputSideOf } from '../analysis/input-side.js';
import { isRemembered, remembered } from '../analysis/remembered-fields.js';
import { sharesKeys, sharingKeys } from '../analysis/shared-keys.js';
import { ruleOfParts, joinOf, type Division } from './members.js';

/** An object or a record, seen the same way. */
interface Shape {
  readonly fields: ReadonlyMap<PropertyKey, Rule>;
  readonly rest: RecordRule | undefined;
  readonly isExact: boolean;
}

function shapeOf(rule: ObjectRule | RecordRule): Shape {
  if (rule.kind === 'record') return { fields: new Map(), rest: rule, isExact: false };
  return {
    fields: new Map(rule.fields.map((field) => [field.key, field.rule])),
    rest: rule.rest,
    isExact: rule.isExact,
  };
}

function ruleFor(key: PropertyKey, { fields, rest }: Shape): Rule | undefined {
  const takesKey = rest && typeof key === 'string' && !isAnything(rest.item);
  return fields.get(key) ?? (takesKey ? ifPresent(rest.item) : undefined);
}

/** Tests that an object has none of the `foreign` keys that `shape` forbids. A field's rule cannot tell if its key is there. */
function foreignKeysRule({ rest, isExact }: Shape, foreign: ReadonlySet<PropertyKey>): Rule {
  return ruleOfParts('object', (value, run) => {
    const parts: Part[] = [];
    for (const key of keysOf(value)?.filter((other) => foreign.has(other)) ?? []) {
      const field = readField(value as object, key); // only an object has keys
      if (isExact) parts.push({ path: [key], rule: unknownKey, value: field });
      if (rest) addIfFailing(parts, key, rest.asKey, key, run);
      if (rest && field === undefined) addIfFailing(parts, key, inputSideOf(rest.item), field, run);
    }
    return parts;
  });
}

function testsOfKeys(shapes: readonly Shape[], keys: readonly PropertyKey[]): Rule[] {
  const strict = shapes.filter(({ isExact, rest }) => isExact || (rest && !takesAnything(rest)));
  return strict.flatMap((shape) => {
    const foreign = new Set(keys.filter((key) => !shape.fields.has(key)));
    return foreign.size > 0 ? foreignKeysRule(shape, foreign) : [];
  });
}

function mergeRests(rests: readonly RecordRule[]): RecordRule {
  const join = (rules: readonly Rule[]): Rule => {
    const demanding = rules.filter((rule) => !isAnything(rule));
    return joinOf(demanding.length > 0 ? demanding : rules);
  };
  return recordRule(join(rests.map((rest) => rest.key)), join(rests.map((rest) => rest.item)));
}

function objectOf(fields: readonly Field[], shapes: readonly Shape[]): Rule {
  if (shapes.some((shape) => shape.isExact)) return exactObjectRule(fields);
  const rests = shapes.flatMap((shape) => shape.rest ?? []);
  if (rests.length === 0) return objectRule(fields);
  return fields.length > 0 ? looseObjectRule(fields, mergeRests(rests)) : mergeRests(rests);
}

function joinFields(rules: readonly Rule[]): Rule {
  return rules.some(isRemembered) ? remembered(joinOf(rules)) : joinOf(rules);
}

export function mergeObjects(members: readonly (ObjectRule | RecordRule)[]): Division {
  const shapes = members.map(shapeOf);
  const keys = [...new Set(shapes.flatMap((shape) => [...shape.fields.keys()]))];
  const fields = keys.map((key) => ({ key, rule: joinFields(shapes.flatMap((shape) => ruleFor(key, shape) ?? [])) }));
  const object = objectOf(fields, shapes);
  return { builder: members.some(sharesKeys) ? sharingKeys(object) : object, tests: testsOfKeys(shapes, keys) };
}

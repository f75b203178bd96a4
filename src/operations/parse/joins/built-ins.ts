// A parser refuses a built-in where it wants an object. What a transform gives is the program's own, and may be one.
import { isBuffer } from '../../../predicates/binary/buffer.js';
import { attempt, holds } from '../../../support/attempt.js';
import { builtInName } from '../../../support/built-ins.js';
import { readField } from '../../../support/field.js';
import { isKeyedObject } from '../../../support/keyed.js';
import { hasNoKeys, isRecord } from '../../../support/properties.js';
import { prototypeOf } from '../../../support/prototypes.js';
import { isReplacer } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../schema/derived/map-inner.js';
import { ANYTHING } from '../../../schema/nodes/anything.js';
import { mayPassObject } from '../../../schema/nodes/tags.js';
import { fieldsOfValue, isLeaf } from '../analysis/structure.js';
import type { Step } from '../steps/step.js';
import { joinBeside } from './members.js';

/** It passes anything. The objects of a join that has it take a built-in too. */
export const TAKES_BUILT_INS: Rule = /* @__PURE__ */ Object.assign({}, ANYTHING);

/** Whether it is a union that builds each object that it passes. It must see the keys itself, to add later ones. */
function sharesOutKeys(rule: Rule): boolean {
  const buildsObjects = (member: Rule): boolean => (isLeaf(member) ? !mayPassObject(member) : !isReplacer(member));
  return rule.kind === 'any' && rule.members.every(buildsObjects);
}

/** The same rule, for what a transform has given. Each of its objects takes a built-in too, such as a URL. */
export const keepingBuiltIns: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (isLeaf(rule)) return rule;
  const changed = mapInner(rule, keepingBuiltIns);
  const mayMeetObject = rule.kind === 'object' || rule.kind === 'all' || sharesOutKeys(rule);
  return mayMeetObject ? joinBeside(TAKES_BUILT_INS, changed) : changed;
});

/** Whether a built-in holds nothing of the program's: no class extends it, and it has no keys. A typed array's items are none. */
export function isBareBuiltIn(value: object): boolean {
  return holds(() => {
    const prototype = prototypeOf(value);
    const isOfPlatform = isBuffer(value) || (!!prototype && builtInName(prototype) !== '');
    return isOfPlatform && (ArrayBuffer.isView(value) || hasNoKeys(value));
  });
}

/** Gives an object with the keys of a built-in, which inherits its fields. A built-in that shows no field stays as it is. */
function asKeyed(value: unknown, rule: Rule): unknown {
  if (!isRecord(value) || isKeyedObject(value)) return value;
  const read = (keys: Iterable<PropertyKey>): object =>
    Object.fromEntries([...keys].map((key) => [key, readField(value, key)]));
  const fields = read(fieldsOfValue(rule).keys());
  if (Reflect.ownKeys(fields).every((key) => readField(fields, key) === undefined)) return value;
  const keys = ArrayBuffer.isView(value) ? [] : attempt(() => Object.keys(value));
  return keys ? { __proto__: fields, ...read(keys) } : value;
}

/** Makes `step`, which is that of `rule`, read a built-in as it would read an instance of a user's class. */
export function withKeyedValue(rule: Rule, step: Step): Step {
  return (value, state) => step(asKeyed(value, rule), state);
}

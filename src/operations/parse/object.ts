import { readField, UNREADABLE } from '../../support/field.js';
import { isKeyedObject } from '../../support/keyed.js';
import type { Properties } from '../../support/properties.js';
import type { Part } from '../../rules/behaviour.js';
import type { ObjectRule, Rule } from '../../rules/rule.js';
import { keysOf } from '../../schema/keys.js';
import { scopeAt } from './companions.js';
import { parseInOrder, testsOf, type FailAt, type FieldStep } from './in-order.js';
import { writeField } from './output.js';
import type { PartlyParsed } from './refine.js';
import { fail, FAILED, failureAt, failureOf, type Scope, type State, type Step } from './step.js';
import { findGarbledKey } from './text/garbled-keys.js';
import { createUnknownKeys } from './unknown-keys.js';

/** A key that is missing stays so, unless it has got a default. */
function addField(output: Properties, key: PropertyKey, parsed: unknown, input: unknown, object: object): void {
  if (parsed !== undefined || (input === undefined && hasOwnKey(object, key))) writeField(output, key, parsed);
}

function hasOwnKey(object: object, key: PropertyKey): boolean {
  try {
    return Object.prototype.hasOwnProperty.call(object, key);
  } catch {
    return false;
  }
}

export function objectStep(rule: ObjectRule, scope: Scope): Step {
  const { isText } = scope;
  const fields = rule.fields.map(({ key, rule }) => ({
    key,
    rule,
    step: scopeAt(scope, key).fieldStepOf(rule),
    tests: testsOf(rule),
  }));
  const unknownKeys = createUnknownKeys(rule, scope);
  const wrongKind = failureOf(rule);

  /** The failure of a field that has no value to parse. */
  const obstacleTo = ({ key, rule }: FieldStep, input: unknown, object: object, state: State): Rule | undefined => {
    if (input === UNREADABLE) return rule;
    return isText && input === undefined ? findGarbledKey(object, key, rule, state) : undefined;
  };

  function* partsFrom(index: number, object: object, output: Properties, state: State): Generator<Part> {
    for (const field of fields.slice(index)) {
      const input = readField(object, field.key);
      const obstacle = obstacleTo(field, input, object, state);
      const parsed = obstacle ? fail(state, obstacle) : field.step(input, state);
      if (parsed === FAILED) yield { path: [field.key], rule: state.failure, value: input };
      else addField(output, field.key, parsed, input, object);
    }
    if (unknownKeys) yield* unknownKeys(keysOf(object) ?? [], object, output);
  }

  const failWith = (first: Part, rest: Iterator<Part>, parsed: Properties, state: State): typeof FAILED => {
    const failure: PartlyParsed = Object.assign(failureAt(rule, first, rest), { parsed });
    return fail(state, failure);
  };

  const failAt: FailAt = (index, input, object, output, state) => {
    const first = { path: [(fields[index] as FieldStep).key], rule: state.failure, value: input }; // within the length
    return failWith(first, partsFrom(index + 1, object, output, state), output, state);
  };

  const withUnknownKeys = (object: object, output: Properties, state: State): unknown => {
    const keys = keysOf(object);
    if (!keys || !unknownKeys) return fail(state, wrongKind);
    const parts = unknownKeys(keys, object, output);
    const first = parts.next();
    return first.done ? output : failWith(first.value, parts, output, state);
  };

  // The loop of `partsFrom` again, up to the first failure: a generator is slow, and a helper would take stack.
  return (object, state) => {
    if (!isKeyedObject(object)) return fail(state, wrongKind);
    const output: Properties = {};
    const start = isText ? 0 : parseInOrder(fields, object, output, state, failAt);
    if (start === FAILED) return FAILED;
    for (let index = start; index < fields.length; index++) {
      const field = fields[index] as FieldStep; // within the length
      const input = readField(object, field.key);
      const obstacle = obstacleTo(field, input, object, state);
      const parsed = obstacle ? fail(state, obstacle) : field.step(input, state);
      if (parsed === FAILED) return failAt(index, input, object, output, state);
      addField(output, field.key, parsed, input, object);
    }
    return unknownKeys ? withUnknownKeys(object, output, state) : output;
  };
}

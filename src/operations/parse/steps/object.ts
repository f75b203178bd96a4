import { readField, UNREADABLE } from '../../../support/field.js';
import { isKeyedObject } from '../../../support/keyed.js';
import type { Properties } from '../../../support/properties.js';
import { writeField, addField } from '../../../support/write-field.js';
import type { Field, ObjectRule } from '../../../rules/rule.js';
import { type OtherKeysPlan, withPlan, type ObjectPlan } from '../../shared/plans.js';
import { isRemembered } from '../analysis/remembered-fields.js';
import { failureOf } from './failures.js';
import { parsePieces, type NextPiece } from './pieces.js';
import { rememberedFieldStep, type FieldParser } from './remembered.js';
import { fail, FAILED, type Scope, type State, type Step } from './step.js';
import { createUnknownKeys } from './unknown-keys.js';

interface FieldStep extends Field {
  readonly step: FieldParser;
}

export function objectStep(rule: ObjectRule, scope: Scope): Step {
  const fields: FieldStep[] = rule.fields.map(({ key, rule }) => ({
    key,
    rule,
    step: isRemembered(rule) ? rememberedFieldStep({ key, rule }, scope) : scope.stepAt('field', rule),
  }));
  const unknownKeys = createUnknownKeys(rule, scope);
  const { reader } = scope;
  const wrongKind = failureOf(rule);

  const parseAbsent = (field: FieldStep, input: unknown, object: object, state: State): unknown => {
    const obstacle = input === UNREADABLE ? field.rule : reader?.findStrayKey(rule, field, object, state);
    return obstacle ? fail(state, obstacle) : field.step(input, state, object);
  };

  /** Goes on from the field at `start`, whose step has just failed for `input`. */
  function piecesFrom(start: number, input: unknown, object: object, output: Properties, state: State): NextPiece {
    let next = start;
    let nextOther: NextPiece | undefined;
    return () => {
      const isFirst = next === start;
      const field = fields.at(next++);
      if (!field)
        return (nextOther ??= unknownKeys?.piecesOf(unknownKeys.find(object) ?? [], object, output, state))?.();
      const { key, step } = field;
      const value = isFirst ? input : readField(object, key);
      const isAbsent = value === undefined || value === UNREADABLE;
      const parsed = isFirst
        ? FAILED
        : isAbsent
          ? parseAbsent(field, value, object, state)
          : step(value, state, object);
      return { place: key, input: value, parsed, keep: (kept) => addField(output, key, kept, value, object) };
    };
  }

  const resume: ObjectPlan['resume'] = (index, input, object, output, state) =>
    parsePieces(rule, output, piecesFrom(index, input, object, output, state), state);

  const addUnknownKeys: OtherKeysPlan['add'] | undefined =
    unknownKeys &&
    ((object, output, state) => {
      const keys = unknownKeys.find(object);
      if (!keys) return fail(state, wrongKind);
      return keys.length === 0
        ? output
        : parsePieces(rule, output, unknownKeys.piecesOf(keys, object, output, state), state);
    });

  // The loop of `piecesFrom` again, up to the first failure: it makes no pieces, and a helper would take stack.
  const step: Step = (object, state) => {
    if (!isKeyedObject(object)) return fail(state, wrongKind);
    const output: Properties = {};
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as FieldStep; // within the length
      const input = readField(object, field.key);
      const isAbsent = input === undefined || input === UNREADABLE;
      const parsed = isAbsent ? parseAbsent(field, input, object, state) : field.step(input, state, object);
      if (parsed === FAILED) return resume(index, input, object, output, state);
      addField(output, field.key, parsed, input, object);
    }
    return addUnknownKeys ? addUnknownKeys(object, output, state) : output;
  };
  // Generated code does not tell a field of its object.
  if (fields.some((field) => isRemembered(field.rule))) return step;
  const otherKeys = unknownKeys && addUnknownKeys && { policy: unknownKeys.policy, add: addUnknownKeys };
  return withPlan(step, { kind: 'object', fields, wrongKind, addField, writeField, otherKeys, resume });
}

import { readField, UNREADABLE } from '../support/field.js';
import { isRecord } from '../support/properties.js';
import { DEFAULTS, type Test } from '../rules/behaviour.js';
import type { Field, ObjectRule } from '../rules/rule.js';
import { failingFields, passesAtOnce } from './parts.js';

/** The tests still to run. Rules come in many shapes and a step in one, which is quicker to read. */
interface Step {
  /** The field to read first. Without one, the step tests the same field as the step before. */
  readonly key: PropertyKey | undefined;
  readonly test: Test;
  readonly next: Step | undefined;
}

/** Each word of an expression is a step, which saves the call that would join them. */
function addSteps(rest: Step | undefined, { key, rule }: Field): Step | undefined {
  const isWords = rule.kind === 'all' && rule.members.every(({ kind }) => kind === 'word' || kind === 'not');
  return (isWords ? rule.inTestOrder : [rule]).reduceRight<Step | undefined>(
    (next, { test }, index) => ({ key: index === 0 ? key : undefined, test, next }),
    rest,
  );
}

function createTest(fields: readonly Field[], testKeys: Test | undefined): Test {
  const first = fields.reduceRight(addSteps, undefined);
  return (value, run) => {
    if (!isRecord(value)) return false;
    for (let step = first, field; step; step = step.next) {
      if (step.key !== undefined) field = readField(value, step.key);
      const verdict = passesAtOnce(step.test, field) || (field !== UNREADABLE && step.test(field, run));
      if (verdict !== true) return verdict;
    }
    return !testKeys || testKeys(value);
  };
}

/**
 * The rule for an object of rules. It reads the fields by name, so the data's other keys cost nothing.
 * An object whose fields pass must then pass `testKeys`.
 */
export function objectRule(fields: readonly Field[], testKeys?: Test): ObjectRule {
  return {
    kind: 'object',
    ...DEFAULTS,
    fields,
    isExact: false,
    test: createTest(fields, testKeys),
    expected: 'object',
    code: 'object',
    failingParts: (value, run, limit) => (isRecord(value) ? failingFields(fields, value, run, limit) : undefined),
  };
}

import { readField, UNREADABLE } from '../predicates/support/field.js';
import { isRecord, type Properties } from '../predicates/support/properties.js';
import type { Part, Rule, Test } from '../registry/rule.js';
import { codeOf, passes } from './quick-test.js';

export type Field = readonly [key: PropertyKey, rule: Rule];

/** The rule for an object of rules. */
export interface ObjectRule extends Rule {
  readonly keys: readonly PropertyKey[];
}

export function partsOfFields(fields: readonly Field[], object: object): Part[] {
  return fields.map(([key, rule]) => [key, rule, readField(object, key)]);
}

/** The fields still to test, as a linked list. */
interface Step {
  readonly key: PropertyKey;
  readonly code: number;
  readonly test: Test;
  readonly next: Step | undefined;
}

/** Tests the fields up to the one named `last`, or to the end. Gives the step reached, or `false` on a failure. */
function testUpTo(step: Step | undefined, object: object, last?: string): Step | undefined | false {
  for (; step && step.key !== last; step = step.next) {
    const field = readField(object, step.key);
    if (field === UNREADABLE || !passes(step.code, step.test, field)) return false;
  }
  return step;
}

/** Tests the fields in their order. `for…in` is the quickest way to read those that the data has in that order too. */
function passesSteps(first: Step, object: Properties): boolean {
  // `for…in` would first list every index of a typed array.
  if (ArrayBuffer.isView(object)) return testUpTo(first, object) !== false;
  let step = first;
  let isReading = true;
  try {
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) break;
      if (key !== step.key) {
        isReading = false;
        const reached = testUpTo(step, object, key);
        if (!reached) return reached !== false;
        step = reached;
        isReading = true;
      }
      const field = object[key];
      isReading = false;
      if (!passes(step.code, step.test, field)) return false;
      if (step.next === undefined) return true;
      step = step.next;
      isReading = true;
    }
  } catch (error) {
    // A getter that throws is invalid data; a predicate that throws is the caller's to see.
    if (isReading) return false;
    throw error;
  }
  return testUpTo(step, object) !== false;
}

export function objectRule(fields: readonly Field[]): ObjectRule {
  const first = fields.reduceRight<Step | undefined>(
    (next, [key, { test }]) => ({ key, code: codeOf(test), test, next }),
    undefined,
  );
  return {
    keys: fields.map(([key]) => key),
    expected: 'object',
    test: first ? (value) => isRecord(value) && passesSteps(first, value) : isRecord,
    parts: (value) => (isRecord(value) ? partsOfFields(fields, value) : undefined),
  };
}

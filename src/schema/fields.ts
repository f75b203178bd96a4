import { readField } from '../predicates/support/field.js';
import { isRecord, type Properties } from '../predicates/support/properties.js';
import type { Part, Rule, Test } from '../rules/rule.js';
import { accepts } from './failures.js';
import { codeOf, passesByCode } from './quick-test.js';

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

function passesRest(step: Step | undefined, object: object): boolean {
  for (; step; step = step.next) {
    if (!accepts(step, readField(object, step.key))) return false;
  }
  return true;
}

/** Tests the fields in their order. `for…in` is the quickest way to read those that the data has in that order too. */
function createTest(first: Step): Test {
  return (value) => {
    if (typeof value !== 'object' || value === null) return false;
    let step = first;
    let isTesting = false;
    try {
      if (Array.isArray(value)) return false;
      // `for…in` would first list every index of a typed array.
      if (!ArrayBuffer.isView(value)) {
        for (const key in value) {
          if (key !== step.key || !Object.prototype.hasOwnProperty.call(value, key)) continue;
          const field = (value as Properties)[key]; // any object may be indexed
          if (!passesByCode(step.code, field)) {
            isTesting = true;
            if (!step.test(field)) return false;
            isTesting = false;
          }
          if (step.next === undefined) return true;
          step = step.next;
        }
      }
    } catch (error) {
      // A predicate that throws is the caller's to see. Data that throws is read again below, with care.
      if (isTesting) throw error;
    }
    return isRecord(value) && passesRest(step, value);
  };
}

export function objectRule(fields: readonly Field[]): ObjectRule {
  const first = fields.reduceRight<Step | undefined>(
    (next, [key, { test }]) => ({ key, code: codeOf(test), test, next }),
    undefined,
  );
  return {
    keys: fields.map(([key]) => key),
    expected: 'object',
    test: first ? createTest(first) : isRecord,
    parts: (value) => (isRecord(value) ? partsOfFields(fields, value) : undefined),
  };
}

import { isBoolean } from '../predicates/primitive/boolean.js';
import { isNumber } from '../predicates/primitive/number.js';
import { isString } from '../predicates/primitive/string.js';
import { readField, UNREADABLE } from '../predicates/support/field.js';
import type { Properties } from '../predicates/support/properties.js';
import type { Part, Rule, Test } from '../registry/rule.js';

export type Field = readonly [key: PropertyKey, rule: Rule];

/** The rule for an object of rules. */
export interface ObjectRule extends Rule {
  readonly keys: readonly PropertyKey[];
}

/** An object that is no array. A revoked Proxy cannot tell, and fails. */
export function isRecord(value: unknown): value is Properties {
  if (typeof value !== 'object' || value === null) return false;
  try {
    return !Array.isArray(value);
  } catch {
    return false;
  }
}

/** A call through a variable is slow to the engine, so the commonest tests are called by name. */
export function passes(test: Test, value: unknown): boolean {
  if (test === isString) return isString(value);
  if (test === isNumber) return isNumber(value);
  if (test === isBoolean) return isBoolean(value);
  return test(value);
}

export function partsOfFields(fields: readonly Field[], object: object): Part[] {
  return fields.map(([key, rule]) => [key, rule, readField(object, key)]);
}

export function objectRule(fields: readonly Field[]): ObjectRule {
  const keys = fields.map(([key]) => key);
  const tests = fields.map(([, rule]) => rule.test);

  const test = (value: unknown): boolean => {
    if (!isRecord(value)) return false;
    let index = 0;
    let isReading = true;
    // Data mostly has its keys in the order of its schema, and `for…in` is the quickest way to read those.
    try {
      for (const key in value) {
        if (key !== keys[index] || !Object.prototype.hasOwnProperty.call(value, key)) break;
        const field = value[key];
        isReading = false;
        if (!passes(tests[index++] as Test, field)) return false; // there is a test for each key
        isReading = true;
      }
    } catch (error) {
      // A getter that throws is invalid data; a predicate that throws is the caller's to see.
      if (isReading) return false;
      throw error;
    }
    for (; index < keys.length; index++) {
      const field = readField(value, keys[index] as PropertyKey); // within bounds
      if (field === UNREADABLE || !passes(tests[index] as Test, field)) return false;
    }
    return true;
  };

  return {
    keys,
    test,
    expected: 'object',
    parts: (value) => (isRecord(value) ? partsOfFields(fields, value) : undefined),
  };
}

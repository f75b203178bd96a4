import { isRecord } from '../predicates/support/properties.js';
import { DEFAULTS } from '../rules/behaviour.js';
import type { Field, ObjectRule } from '../rules/rule.js';
import { failingFields, testFields } from './parts.js';

/** The rule for an object of rules. It reads the fields by name, so the data's other keys cost nothing. */
export function objectRule(fields: readonly Field[]): ObjectRule {
  return {
    kind: 'object',
    ...DEFAULTS,
    fields,
    isExact: false,
    test: (value, run) => isRecord(value) && testFields(fields, value, run),
    expected: 'object',
    code: 'object',
    failingParts: (value, run, limit) => (isRecord(value) ? failingFields(fields, value, run, limit) : undefined),
  };
}

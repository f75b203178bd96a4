import { readField, UNREADABLE } from '../../support/field.js';
import { isKeyedObject } from '../../support/keyed.js';
import { isRecord, type Properties } from '../../support/properties.js';
import { DEFAULTS, type Test } from '../../rules/behaviour.js';
import type { Field, ObjectRule } from '../../rules/rule.js';
import { failingFields } from './parts.js';

/**
 * Whether a value can have these fields. A promise or a Map holds its content elsewhere, so it must show one of them:
 * otherwise it would pass any object whose fields are optional.
 */
export function canHaveFields(value: unknown, fields: readonly Field[]): value is Properties {
  return isKeyedObject(value) || (isRecord(value) && fields.some(({ key }) => readField(value, key) !== undefined));
}

interface FieldTest {
  readonly key: PropertyKey;
  readonly test: Test;
}

function createTest(fields: readonly Field[], testKeys: Test | undefined): Test {
  // Rules come in many shapes, so their tests are read from a list of their own: a check is a third faster for it.
  const tests = fields.map(({ key, rule }) => ({ key, test: rule.test }));
  return (value, run) => {
    if (!isRecord(value)) return false;
    let hasField = false;
    for (let index = 0; index < tests.length; index++) {
      const { key, test } = tests[index] as FieldTest; // within the length
      const field = readField(value, key);
      const verdict = field !== UNREADABLE && test(field, run);
      if (verdict !== true) return verdict;
      hasField ||= field !== undefined;
    }
    return (hasField || isKeyedObject(value)) && (!testKeys || testKeys(value, run));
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
    rest: undefined,
    test: createTest(fields, testKeys),
    expected: 'object',
    code: 'object',
    failingParts: (value, run, limit) =>
      canHaveFields(value, fields) ? failingFields(fields, value, run, limit) : undefined,
  };
}

// How a rule tests the pieces of a value, and lists those that fail.
import { readField, UNREADABLE } from '../../support/field.js';
import type { Behaviour, Part, Verdict } from '../../rules/behaviour.js';
import type { Field } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';

/**
 * A piece that could not be read passes nothing. Objects, arrays and entries spell this out in their tests: with one
 * more call for each level, deep data would fill the call stack before it reached the depth limit.
 */
export function testPart({ test }: Behaviour, value: unknown, run: Run | undefined): Verdict {
  return value !== UNREADABLE && test(value, run);
}

export function addIfFailing(parts: Part[], key: PropertyKey, rule: Behaviour, value: unknown, run: Run): void {
  if (!testPart(rule, value, run)) parts.push({ path: [key], rule, value });
}

/** Tests the fields in their order, and stops at the first that does not pass. */
export function testFields(fields: readonly Field[], object: object, run: Run | undefined): Verdict {
  for (const { key, rule } of fields) {
    const verdict = testPart(rule, readField(object, key), run);
    if (!verdict) return verdict;
  }
  return true;
}

export function failingFields(fields: readonly Field[], object: object, run: Run, limit: number): Part[] {
  const parts: Part[] = [];
  for (const { key, rule } of fields) {
    if (parts.length < limit) addIfFailing(parts, key, rule, readField(object, key), run);
  }
  return parts;
}

import { attempt } from '../predicates/support/attempt.js';
import { readField } from '../predicates/support/field.js';
import { isRecord } from '../predicates/support/properties.js';
import { rejectAll, type Part, type Rule } from '../rules/rule.js';
import type { Compile } from './compile.js';
import type { ObjectRule } from './fields.js';

const noKey: Rule = { test: rejectAll, expected: 'no such key' };

function isObjectRule(rule: Rule): rule is ObjectRule {
  return 'keys' in rule;
}

function keysOf(value: unknown): string[] | undefined {
  return isRecord(value) ? attempt(() => Object.keys(value)) : undefined;
}

export function exactRule(compile: Compile, source: unknown): ObjectRule {
  const rule = compile(source);
  if (!isObjectRule(rule)) throw new TypeError('exact takes an object of rules, or the schema of one');
  const known = new Set(rule.keys);
  const isKnown = (key: string): boolean => known.has(key);
  function* partsOf(record: object, keys: string[]): Iterable<Part> {
    yield* rule.parts?.(record) ?? [];
    for (const key of keys) {
      if (!isKnown(key)) yield [key, noKey, readField(record, key)];
    }
  }
  return {
    keys: rule.keys,
    expected: rule.expected,
    test: (value) => rule.test(value) && !!keysOf(value)?.every(isKnown),
    parts: (value) => {
      const keys = keysOf(value);
      return keys && partsOf(value as object, keys); // only an object has keys
    },
  };
}

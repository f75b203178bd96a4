import { isMap } from '../predicates/collection/map.js';
import { isSet } from '../predicates/collection/set.js';
import { attempt } from '../predicates/support/attempt.js';
import { readField } from '../predicates/support/field.js';
import { isRecord } from '../predicates/support/properties.js';
import { rejectAll, type Part, type Rule } from '../registry/rule.js';
import type { Compile } from './compile.js';
import { containerRule } from './container.js';
import type { ObjectRule } from './fields.js';

function keysOf(value: unknown): string[] | undefined {
  return isRecord(value) ? attempt(() => Object.keys(value)) : undefined;
}

function keyRule({ test, expected }: Rule): Rule {
  return { test, expected: `${expected} as a key` };
}

export function recordRule(compile: Compile, keySource: unknown, valueSource: unknown): Rule {
  const keyCheck = keyRule(compile(keySource, 0));
  const valueCheck = compile(valueSource, 1);
  function* partsOf(record: object, keys: string[]): Iterable<Part> {
    for (const key of keys) {
      yield [key, keyCheck, key];
      yield [key, valueCheck, readField(record, key)];
    }
  }
  return containerRule('object', (value) => {
    const keys = keysOf(value);
    return keys && partsOf(value as object, keys); // only an object has keys
  });
}

/** A member has no key, so its place in a path is its position. */
export function setRule(compile: Compile, source: unknown): Rule {
  const member = compile(source);
  function* partsOf(members: unknown[]): Iterable<Part> {
    for (const [index, item] of members.entries()) yield [index, member, item];
  }
  return containerRule('Set', (value) => attempt(() => (isSet(value) ? partsOf([...value]) : undefined)));
}

/** An entry's place in a path is its key if that is a string, and its position otherwise. */
export function mapRule(compile: Compile, keySource: unknown, valueSource: unknown): Rule {
  const keyCheck = keyRule(compile(keySource, 0));
  const valueCheck = compile(valueSource, 1);
  function* partsOf(entries: [unknown, unknown][]): Iterable<Part> {
    for (const [index, [key, item]] of entries.entries()) {
      const place = typeof key === 'string' ? key : index;
      yield [place, keyCheck, key];
      yield [place, valueCheck, item];
    }
  }
  return containerRule('Map', (value) => attempt(() => (isMap(value) ? partsOf([...value]) : undefined)));
}

function isObjectRule(rule: Rule): rule is ObjectRule {
  return 'keys' in rule;
}

export function exactRule(compile: Compile, source: unknown): ObjectRule {
  const rule = compile(source);
  if (!isObjectRule(rule)) throw new TypeError('exact takes an object of rules, or the schema of one');
  const known = new Set(rule.keys);
  const noKey: Rule = { test: rejectAll, expected: 'no such key' };
  const otherKeys = (value: unknown): string[] | undefined => keysOf(value)?.filter((key) => !known.has(key));
  function* partsOf(record: object, others: string[]): Iterable<Part> {
    yield* rule.parts?.(record) ?? [];
    for (const key of others) yield [key, noKey, readField(record, key)];
  }
  return {
    keys: rule.keys,
    expected: rule.expected,
    test: (value) => rule.test(value) && otherKeys(value)?.length === 0,
    parts: (value) => {
      const others = otherKeys(value);
      return others && partsOf(value as object, others); // only an object has keys
    },
  };
}

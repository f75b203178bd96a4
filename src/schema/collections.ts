import { isMap } from '../predicates/collection/map.js';
import { isSet } from '../predicates/collection/set.js';
import type { Collection } from '../predicates/equality/contents.js';
import { attempt } from '../predicates/support/attempt.js';
import { readField } from '../predicates/support/field.js';
import { isRecord } from '../predicates/support/properties.js';
import type { Part, Rule } from '../rules/rule.js';
import type { Compile } from './compile.js';
import { accepts } from './failures.js';

/** The keys are listed before any rule runs, so that a failed read is never taken for a predicate's exception. */
type Entries = readonly [keys: unknown[], itemAt: (index: number) => unknown];

/** A value's entries, or `undefined` when it is of another kind. */
type ReadEntries = (value: unknown) => Entries | undefined;

/** An entry's place in a path is its key if that is a string, and its position otherwise. */
function entriesRule(expected: string, read: ReadEntries, keyRule: Rule | undefined, item: Rule): Rule {
  const asKey = keyRule && { test: keyRule.test, expected: `${keyRule.expected} as a key` };
  function* partsOf([keys, itemAt]: Entries): Iterable<Part> {
    for (const [index, key] of keys.entries()) {
      const place = asKey && typeof key === 'string' ? key : index;
      if (asKey) yield [place, asKey, key];
      yield [place, item, itemAt(index)];
    }
  }
  return {
    expected,
    test: (value) => {
      const entries = attempt(() => read(value));
      return !!entries?.[0].every((key, index) => (!asKey || asKey.test(key)) && accepts(item, entries[1](index)));
    },
    parts: (value) => {
      const entries = attempt(() => read(value));
      return entries && partsOf(entries);
    },
  };
}

function readRecord(value: unknown): Entries | undefined {
  if (!isRecord(value)) return undefined;
  const keys = Object.keys(value);
  return [keys, (index) => readField(value, keys[index] ?? '')];
}

function readerOf(isKind: (value: unknown) => value is Collection): ReadEntries {
  return (value) => {
    if (!isKind(value)) return undefined;
    const items = [...value.values()];
    return [[...value.keys()], (index) => items[index]];
  };
}

export function recordRule(compile: Compile, key: unknown, item: unknown): Rule {
  return entriesRule('object', readRecord, compile(key, 0), compile(item, 1));
}

export function mapRule(compile: Compile, key: unknown, item: unknown): Rule {
  return entriesRule('Map', readerOf(isMap), compile(key, 0), compile(item, 1));
}

export function setRule(compile: Compile, member: unknown): Rule {
  return entriesRule('Set', readerOf(isSet), undefined, compile(member));
}

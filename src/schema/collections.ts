import { isMap } from '../predicates/collection/map.js';
import { isSet } from '../predicates/collection/set.js';
import { attempt } from '../predicates/support/attempt.js';
import { readField } from '../predicates/support/field.js';
import { isRecord, type Properties } from '../predicates/support/properties.js';
import { accepts } from '../registry/failures.js';
import type { Part, Rule } from '../registry/rule.js';
import type { Compile } from './compile.js';

type Entry = readonly [key: unknown, item: unknown];

/** A value's entries, or `undefined` when it is of another kind. They are read first, so a failed read runs no rule. */
type ReadEntries = (value: unknown) => Entry[] | undefined;

/** An entry's place in a path is its key if that is a string, and its position otherwise. */
function entriesRule(expected: string, read: ReadEntries, key: Rule | undefined, item: Rule): Rule {
  const keyRule = key && { test: key.test, expected: `${key.expected} as a key` };
  function* partsOf(entries: Entry[]): Iterable<Part> {
    for (const [index, entry] of entries.entries()) {
      const place = typeof entry[0] === 'string' ? entry[0] : index;
      if (keyRule) yield [place, keyRule, entry[0]];
      yield [place, item, entry[1]];
    }
  }
  return {
    expected,
    test: (value) =>
      !!attempt(() => read(value))?.every((entry) => (!key || key.test(entry[0])) && accepts(item, entry[1])),
    parts: (value) => {
      const entries = attempt(() => read(value));
      return entries && partsOf(entries);
    },
  };
}

function fieldsOf(record: Properties): Entry[] {
  return Object.keys(record).map((key) => [key, readField(record, key)]);
}

export function recordRule(compile: Compile, key: unknown, item: unknown): Rule {
  return entriesRule(
    'object',
    (value) => (isRecord(value) ? fieldsOf(value) : undefined),
    compile(key, 0),
    compile(item, 1),
  );
}

export function mapRule(compile: Compile, key: unknown, item: unknown): Rule {
  return entriesRule('Map', (value) => (isMap(value) ? [...value] : undefined), compile(key, 0), compile(item, 1));
}

export function setRule(compile: Compile, member: unknown): Rule {
  return entriesRule(
    'Set',
    (value) => (isSet(value) ? [...[...value].entries()] : undefined),
    undefined,
    compile(member),
  );
}

import { badArgument, describe, shorten } from '../../predicates/support/describe.js';
import { readField } from '../../predicates/support/field.js';
import { isRecord, type Properties } from '../../predicates/support/properties.js';
import { classNameOf, findInChain } from '../../predicates/support/prototypes.js';
import { keepCurrent } from '../../registry/cache.js';
import { refuseWord } from '../../registry/unknown-word.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { rejection, type Test } from '../../rules/behaviour.js';
import { CheckError } from '../../rules/check-error.js';
import { createIssue } from '../../rules/issues.js';
import { compileKey, type Key } from './key.js';
import { byType, forValue, type TypeName } from './type-of.js';

export type Matcher = (value: unknown, ...rest: unknown[]) => unknown;

/** A table as it was when it was read. */
interface Snapshot {
  /** The enumerable keys in their order, without `other`. */
  readonly keys: readonly string[];
  /** Every function of the table, the methods of its class included. */
  readonly entries: ReadonlyMap<string, Matcher>;
}

/** What is left to try for the values of one type. */
interface Plan {
  readonly type: TypeName;
  readonly candidates: readonly { readonly test: Test; readonly entry: Matcher }[];
  readonly otherwise: Matcher;
}

function readTable(table: Properties): Snapshot {
  const keys: string[] = [];
  const entries = new Map<string, Matcher>();
  const readNames = (holder: object): void => {
    for (const name of Object.getOwnPropertyNames(holder)) {
      const entry = readField(table, name);
      if (typeof entry === 'function') entries.set(name, entry as Matcher); // it may take any arguments
    }
  };
  readNames(table);
  findInChain(table, readNames);
  for (const key in table) {
    const entry = readField(table, key);
    if (entry && !entries.has(key)) throw badArgument(`The entry "${shorten(key)}"`, 'a function', entry);
    if (key !== 'other' && (entry || Object.hasOwn(table, key))) keys.push(key);
  }
  return { keys, entries };
}

function refusal(keys: readonly string[]): Matcher {
  const anyKey = rejection('anyOf', keys.join(' | ') || 'no value');
  return (value) => {
    throw new CheckError([createIssue([], anyKey, describe(value))]);
  };
}

function planFor(type: TypeName, keys: readonly Key[], entries: Snapshot['entries'], refuse: Matcher): Plan {
  const candidates = [];
  for (const { text, test, verdicts } of keys) {
    const entry = entries.get(text);
    if (!entry || verdicts[type] === false) continue;
    if (verdicts[type]) return { type, candidates, otherwise: entry };
    candidates.push({ test, entry });
  }
  return { type, candidates, otherwise: entries.get(type) ?? entries.get('other') ?? refuse };
}

/** Reads a table once, and gives a function that calls the entry that `typeFilter` would. */
export function createMatcher(vocabulary: Vocabulary, table: unknown): Matcher {
  if (!isRecord(table)) throw badArgument('The table', 'an object', table);
  const { keys, entries } = readTable(table);
  const refuse = refusal(keys.filter((key) => entries.has(key)));
  const strict = { ...vocabulary, store: { ...vocabulary.store, refuseWord } };
  const currentPlans = keepCurrent(
    vocabulary.store,
    () => {
      const compiled = keys.map((key) => compileKey(strict, key));
      return byType((type) => planFor(type, compiled, entries, refuse));
    },
    (word) => keys.some((key) => key.includes(word)),
  );

  const pick = (value: unknown): Matcher => {
    const { type, candidates, otherwise } = forValue(currentPlans(), value);
    const byClass = type === 'class' && entries.get(classNameOf(value));
    if (byClass) return byClass;
    for (const { test, entry } of candidates) if (test(value)) return entry;
    return otherwise;
  };
  return (value, ...rest) => pick(value).call(table, value, ...rest);
}

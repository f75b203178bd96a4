import { badArgument, shorten } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { isRecord, type Properties } from '../../support/properties.js';
import { findInChain } from '../../support/prototypes.js';
import { keepCurrent } from '../../registry/cache.js';
import { refusingUnknownWords } from '../../registry/unknown-word.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { rejection, type Test } from '../../rules/behaviour.js';
import { CheckError } from '../../rules/check-error.js';
import { toIssue } from '../../rules/issues.js';
import { compileKey, type Key } from './key.js';
import { byType, forValue, instanceNameOf, type ByType, type TypeName } from './type-of.js';

export type UntypedMatcher = (value: unknown, ...rest: unknown[]) => unknown;

/** A table as it was when it was read. */
interface Snapshot {
  /** The enumerable keys in their order, without `other`. */
  readonly keys: readonly string[];
  /** Every function of the table, the methods of its class included. */
  readonly entries: ReadonlyMap<string, UntypedMatcher>;
}

/** How to find the entry for the values of one type. */
interface EntryLookup {
  /** The entry, where the type alone decides. It saves the call of `pick`. */
  readonly entry: UntypedMatcher | undefined;
  readonly pick: (value: unknown) => UntypedMatcher;
}

function readTable(table: Properties): Snapshot {
  const keys: string[] = [];
  const entries = new Map<string, UntypedMatcher>();
  const readNames = (holder: object): void => {
    for (const name of Object.getOwnPropertyNames(holder)) {
      const entry = readField(table, name);
      if (typeof entry === 'function') entries.set(name, entry as UntypedMatcher); // it may take any arguments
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

function refusal(keys: readonly string[]): UntypedMatcher {
  const anyKey = rejection('anyOf', keys.join(' | ') || 'no value');
  return (value) => {
    throw new CheckError([toIssue({ path: [], rule: anyKey, value })]);
  };
}

function lookupFor(
  type: TypeName,
  keys: readonly Key[],
  entries: Snapshot['entries'],
  refuse: UntypedMatcher,
): EntryLookup {
  const candidates: { test: Test; entry: UntypedMatcher }[] = [];
  let otherwise = entries.get(type) ?? entries.get('other') ?? refuse;
  for (const { text, test, verdicts } of keys) {
    const entry = entries.get(text);
    if (!entry || verdicts[type] === false) continue;
    if (verdicts[type]) {
      otherwise = entry;
      break;
    }
    candidates.push({ test, entry });
  }
  const pick = (value: unknown): UntypedMatcher => {
    for (const { test, entry } of candidates) if (test(value)) return entry;
    return otherwise;
  };
  return { entry: candidates.length === 0 ? otherwise : undefined, pick };
}

function lookupsFor(keys: readonly Key[], entries: Snapshot['entries'], refuse: UntypedMatcher): ByType<EntryLookup> {
  const lookups = byType((type) => lookupFor(type, keys, entries, refuse));
  const pick = (object: unknown): UntypedMatcher => {
    const name = instanceNameOf(object);
    return name === undefined ? lookups.object.pick(object) : (entries.get(name) ?? lookups.class.pick(object));
  };
  return byType((type) => (type === 'object' ? { entry: undefined, pick } : lookups[type]));
}

/** Reads a table once, and gives a function that calls the entry that `typeFilter` would. */
export function createMatcher(vocabulary: Vocabulary, table: unknown): UntypedMatcher {
  if (!isRecord(table)) throw badArgument('The table', 'an object', table);
  const { keys, entries } = readTable(table);
  const refuse = refusal(keys.filter((key) => entries.has(key)));
  const asInKit = { ...vocabulary, store: refusingUnknownWords(vocabulary.store) };
  const compileKeys = (): Key[] => keys.map((key) => compileKey(asInKit, key));
  const currentLookups = keepCurrent(
    vocabulary.store,
    () => lookupsFor(compileKeys(), entries, refuse),
    (word) => keys.some((key) => key.includes(word)),
  );
  return (value, ...rest) => {
    const lookup = forValue(currentLookups(), value);
    return (lookup.entry ?? lookup.pick(value)).call(table, value, ...rest);
  };
}

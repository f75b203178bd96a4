// What the steps of a record, a Map and a Set share: each parses a list of entries into a new container.
import { UNREADABLE } from '../../../support/field.js';
import { rejection } from '../../../rules/behaviour.js';
import type { MapRule, RecordRule, SetRule } from '../../../rules/rule.js';
import { keyBehaviour } from '../../../schema/nodes/as-key.js';
import type { Entries } from '../../../schema/nodes/entries.js';
import type { BegunEntry } from '../../shared/plans.js';
import { onFailure } from '../waiting/sequence.js';
import { asOneIssue } from '../waiting/tally.js';
import { failureOf } from './failures.js';
import { nextOf, parsePieces, type Piece } from './pieces.js';
import { fail, FAILED, type State, type Step } from './step.js';

const duplicateKey = /* @__PURE__ */ rejection(
  'duplicateKey',
  'a key of its own',
  'this key and an earlier one are the same once they are parsed',
);

interface PlacedEntries extends Entries {
  /** The index that an issue's path has for an entry, where that is not its position. */
  readonly placeAt?: (index: number) => PropertyKey;
}

/** How one kind of container is read and filled. */
export interface Filling<Output> {
  readonly read: (value: unknown) => PlacedEntries | undefined;
  readonly create: () => Output;
  /** Whether the entry was added: its key may be taken. */
  readonly add: (output: Output, key: unknown, item: unknown, input: unknown) => boolean;
}

interface EntriesParser<Output> {
  readonly step: Step;
  readonly piecesOf: (
    begun: BegunEntry | undefined,
    entries: Entries,
    output: Output,
    state: State,
  ) => Generator<Piece>;
}

export function createEntriesParser<Output extends object>(
  rule: RecordRule | MapRule | SetRule,
  { read, create, add }: Filling<Output>,
  keyStep: Step | undefined,
  itemStep: Step,
): EntriesParser<Output> {
  const wrongKind = failureOf(rule);
  const parseItem: Step = (input, state) => (input === UNREADABLE ? fail(state, rule.item) : itemStep(input, state));

  /** Parses each key and then its item. Generated code may have `begun` one entry, and parsed those before it. */
  function* piecesOf(
    begun: BegunEntry | undefined,
    entries: PlacedEntries,
    output: Output,
    state: State,
  ): Generator<Piece> {
    const { keys, itemAt } = entries;
    const placeAt = Object.hasOwn(entries, 'placeAt') ? entries.placeAt : undefined;
    for (let index = begun?.index ?? 0; index < keys.length; index++) {
      const done = index === begun?.index ? begun : undefined;
      const key = keys[index];
      const place = keyStep && typeof key === 'string' ? key : (placeAt?.(index) ?? index);
      let parsedKey: unknown = done ? done.key : keyStep && FAILED;
      if (keyStep && !done?.item) {
        yield {
          place,
          input: key,
          parsed: done ? FAILED : keyStep(key, state),
          keep: (kept) => void (parsedKey = kept),
        };
      }
      const input = done?.item ? done.item.input : itemAt(index);
      const parsed = done?.item ? done.item.parsed : parseItem(input, state);
      const keep: Piece['keep'] = (item) =>
        parsedKey === FAILED || add(output, parsedKey, item, input) ? undefined : duplicateKey;
      yield { place, input, parsed, keep };
    }
  }

  const step: Step = (value, state) => {
    const entries = read(value);
    if (!entries) return fail(state, wrongKind);
    const output = create();
    return parsePieces(rule, output, nextOf(piecesOf(undefined, entries, output, state)), state);
  };
  return { step, piecesOf };
}

/** The same step, for a key. Its failure is one issue, which says that it is the key that failed. */
export function asKeyOf(rule: RecordRule | MapRule, step: Step): Step {
  return onFailure(asOneIssue(step), (failure) => ({ ...failureOf(rule), ...keyBehaviour(failure) }));
}

// A key may differ from its field in letter case, or a loader may leave a byte-order mark, a tab or the line above in
// it, as Node's `--env-file` does. The field would then be missing, and take its default in silence.
import { readField } from '../../../../support/field.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import { memoOf } from '../../../../support/memo.js';
import { rejection, type Behaviour, type Part } from '../../../../rules/behaviour.js';
import { formatLiteral } from '../../../../rules/format.js';
import type { Field, ObjectRule, Rule } from '../../../../rules/rule.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { fieldsOfValue } from '../../analysis/structure.js';
import { failureAt } from '../../steps/failures.js';
import { runOf, type State } from '../../steps/step.js';
import { isContainer } from '../selection/selectors.js';
import type { Level } from './groups.js';
import { SEPARATOR, type SplitKey } from './split.js';

/** No field has a longer name, and each dot in a key makes a head to compare. */
const MAX_NAME_LENGTH = 200;

/** The line above may hold a secret, so no message shows it. */
const lastLine = (key: string): string => key.trimEnd().slice(key.trimEnd().lastIndexOf('\n') + 1);

const fold = (key: string): string => lastLine(key).replace(/\s/g, '').toLowerCase();

/** Tells which fields the other alternatives of a union have for an object. None of these is a stray key. */
export function declareKeys(object: object, names: readonly string[], state: State): void {
  const declared = getOrAdd(memoOf<Set<string>>(runOf(state), declareKeys), object, () => new Set<string>());
  for (const name of names) declared.add(name);
}

function garbledKey(name: string, message: string): Behaviour {
  return { ...rejection('garbledKey', 'a key that is spelled as its field', message), params: [name] };
}

function failureOfKey(found: string, meant: string): Behaviour {
  const name = lastLine(found).trim();
  const around = found.trim().includes('\n') ? 'the line above it' : 'white space';
  const extra = found.startsWith('\ufeff') ? 'a byte-order mark' : around;
  const difference = name.toLowerCase().startsWith(meant.toLowerCase()) ? 'letter case' : 'white space';
  const message =
    name === meant
      ? `this key has ${extra} attached`
      : `this key is missing, and ${formatLiteral(name)} differs from it only in ${difference}`;
  return garbledKey(name, message);
}

/** The keys of an object that no field names, by their folded spelling. */
interface Strays {
  readonly whole: ReadonlyMap<string, string>;
  /** `DB.host` by `db`. It may be a key of its own, so it is meant only for a field that nests. */
  readonly byHead: ReadonlyMap<string, string>;
}

function listStrays(rule: ObjectRule, object: object, state: State): Strays {
  const declared = memoOf<Set<string>>(runOf(state), declareKeys).get(object);
  const keys = keysOf(object)?.filter((key) => !fieldsOfValue(rule).has(key) && !declared?.has(key)) ?? [];
  const [whole, byHead] = [new Map<string, string>(), new Map<string, string>()];
  for (const key of keys) {
    const folded = fold(key);
    // `Filter[status]` was meant for `filter`.
    const bracketHead = folded.replace(/\[.*/s, '');
    if (!whole.has(bracketHead)) whole.set(bracketHead, key);
    whole.set(folded, key);
    for (const { index } of folded.slice(0, MAX_NAME_LENGTH).matchAll(/\./g)) byHead.set(folded.slice(0, index), key);
  }
  return { whole, byHead };
}

/** Gives the failure of a missing field, if the object has its key in another spelling. */
export function findStrayKey(
  objectRule: ObjectRule,
  { key, rule }: Field,
  object: object,
  state: State,
): Rule | undefined {
  if (typeof key !== 'string') return undefined;
  const strays = getOrAdd(memoOf<Strays>(runOf(state), objectRule), object, () =>
    listStrays(objectRule, object, state),
  );
  const nested = strays.byHead.get(fold(key));
  // One that spells the field rightly was left whole on purpose, as the key of a record.
  const isNestedStray = nested !== undefined && !nested.startsWith(`${key}.`) && isContainer(rule);
  const found = strays.whole.get(fold(key)) ?? (isNestedStray ? nested : undefined);
  if (found === undefined) return undefined;
  return failureAt(rule, { path: [], rule: failureOfKey(found, key), value: readField(object, found) ?? '' });
}

/**
 * Lists the keys of a level that were meant to nest in one of the `fields`, and did not: `rows[0]qty`, or `DB.port` beside
 * `db.host`. The field need not be missing then, so only its other keys would be read.
 */
export function findKeysLeftOut(
  fields: ReadonlyMap<PropertyKey, unknown>,
  { object, entries }: Level,
  splits: readonly (SplitKey | undefined)[],
): Part[] {
  const left = entries.filter(({ key }, index) => !splits[index] && SEPARATOR.test(key.text) && !fields.has(key.text));
  if (left.length === 0) return [];
  const heads = new Map(splits.flatMap((split) => (split ? [[fold(split.head), split.head] as const] : [])));
  const sent = new Set(entries.map(({ key }) => key.text));
  return left.flatMap(({ key: { text } }): Part[] => {
    const head = text.slice(0, text.search(SEPARATOR));
    const rest = text.slice(head.length);
    const name = lastLine(text).trim();
    if (fields.has(head)) {
      const message = `the key ${formatLiteral(name)} has a bracket that is not closed, or text straight after one`;
      return rest.startsWith('[') ? [{ path: [head], rule: garbledKey(name, message), value: object }] : [];
    }
    const meant = heads.get(fold(head));
    if (meant === undefined || sent.has(meant + rest)) return [];
    const message = `the key ${formatLiteral(name)} spells this name in another letter case, or with white space`;
    return [{ path: [meant], rule: garbledKey(name, message), value: object }];
  });
}

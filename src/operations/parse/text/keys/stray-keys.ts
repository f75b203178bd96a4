// A key may differ from its field in letter case, or a loader may leave a byte-order mark, a tab or the line above in
// it, as Node's `--env-file` does. The field would then be missing, and take its default in silence.
import { readField } from '../../../../support/field.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import { memoOf } from '../../../../support/memo.js';
import { rejection, type Behaviour } from '../../../../rules/behaviour.js';
import { formatLiteral } from '../../../../rules/format.js';
import type { Field, ObjectRule, Rule } from '../../../../rules/rule.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { fieldsOfValue } from '../../analysis/structure.js';
import { failureAt } from '../../steps/failures.js';
import { runOf, type State } from '../../steps/step.js';

/** The line above may hold a secret, so no message shows it. */
const lastLine = (key: string): string => key.trimEnd().slice(key.trimEnd().lastIndexOf('\n') + 1);

const fold = (key: string): string => lastLine(key).replace(/\s/g, '').toLowerCase();

/** Notes the fields that other rules have for the same object: none of these is a stray key. */
export function declareKeys(keys: Iterable<PropertyKey>, state: State): void {
  for (const key of keys) memoOf(runOf(state), declareKeys).set(key, true);
}

function failureOfKey(found: string, meant: string): Behaviour {
  const name = lastLine(found).trim();
  const around = found.trim().includes('\n') ? 'the line above it' : 'white space';
  const extra = found.startsWith('\ufeff') ? 'a byte-order mark' : around;
  const difference = name.toLowerCase() === meant.toLowerCase() ? 'letter case' : 'white space';
  const message =
    name === meant
      ? `this key has ${extra} attached`
      : `this key is missing, and ${formatLiteral(name)} differs from it only in ${difference}`;
  return { ...rejection('garbledKey', 'a key that is spelled as its field', message), params: [name] };
}

/** Gives the failure of a missing field, if the object has its key in another spelling. */
export function findStrayKey(
  objectRule: ObjectRule,
  { key, rule }: Field,
  object: object,
  state: State,
): Rule | undefined {
  const listStrayKeys = (): Map<string, string> => {
    const [known, declared] = [fieldsOfValue(objectRule), memoOf(runOf(state), declareKeys)];
    const strays = keysOf(object)?.filter((other) => !known.has(other) && !declared.has(other)) ?? [];
    // `Filter[status]` was meant for `filter`.
    const heads = strays.map((other) => [fold(other).replace(/\[.*/s, ''), other] as const);
    return new Map([...heads, ...strays.map((other) => [fold(other), other] as const)]);
  };
  if (typeof key !== 'string') return undefined;
  const found = getOrAdd(memoOf<Map<string, string>>(runOf(state), objectRule), object, listStrayKeys).get(fold(key));
  if (found === undefined) return undefined;
  return failureAt(rule, { path: [], rule: failureOfKey(found, key), value: readField(object, found) ?? '' });
}

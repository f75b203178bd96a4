// A loader may leave a byte-order mark, a tab or the line above in a key, as Node's `--env-file` does. The field would
// then be missing, and take its default in silence.
import { readField } from '../../../support/field.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import { rejection, type Behaviour } from '../../../rules/behaviour.js';
import type { Rule } from '../../../rules/rule.js';
import { keysOf } from '../../../schema/keys.js';
import { failureAt, runOf, type State } from '../step.js';

/** Each key that has something around it, by the key that was meant. */
function garbledKeysOf(object: unknown): Map<PropertyKey, string> {
  const garbled = keysOf(object)?.filter((key) => /^\s|\n|\s$/.test(key)) ?? [];
  return new Map(garbled.map((key) => [key.slice(key.lastIndexOf('\n') + 1).trim(), key]));
}

function failureOfKey(key: string): Behaviour {
  const around = key.trim().includes('\n') ? 'the line above it' : 'white space';
  const extra = key.startsWith('\ufeff') ? 'a byte-order mark' : around;
  return rejection('garbledKey', 'a key with nothing around it', `this key has ${extra} attached`);
}

/** The failure of a missing field, if the object has its key in such a form. */
export function findGarbledKey(object: object, key: PropertyKey, rule: Rule, state: State): Rule | undefined {
  const garbled = getOrAdd(memoOf<Map<PropertyKey, string>>(runOf(state), garbledKeysOf), object, garbledKeysOf);
  const found = garbled.get(key);
  if (found === undefined) return undefined;
  return failureAt(rule, { path: [], rule: failureOfKey(found), value: readField(object, found) });
}

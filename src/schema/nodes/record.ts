import { readField } from '../../support/field.js';
import { once } from '../../support/once.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { RecordRule, Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { keyBehaviour } from './as-key.js';
import { entriesBehaviour, type Entries } from './entries.js';
import { keysOf } from './keys.js';
import { numberPartOf, numberSpelledBy } from './number-keys.js';

export function entriesAt(object: object, keys: readonly string[]): Entries {
  return { keys, itemAt: (index) => readField(object, keys[index] ?? '') };
}

export function readRecord(value: unknown): Entries | undefined {
  const keys = keysOf(value);
  return keys && entriesAt(value as object, keys); // only an object has keys
}

/** Whether a key that failed as text passes as the number that it spells. */
export function passesAsNumber(numberKey: RecordRule['numberKey'], text: unknown, run: Run | undefined): boolean {
  const number = numberSpelledBy(String(text));
  return number !== undefined && !!numberKey()?.test(number, run);
}

export function recordRule(key: Rule, item: Rule): RecordRule {
  // It waits for first use, because the key's rule may be lazy.
  const numberKey = once(() => numberPartOf(key));
  const { test } = key;
  const asKey = keyBehaviour(key, (text, run) => {
    const verdict = test(text, run);
    return verdict || passesAsNumber(numberKey, text, run) || verdict;
  });
  const entries = entriesBehaviour(readRecord, asKey, item);
  return { kind: 'record', ...DEFAULTS, key, numberKey, asKey, item, ...entries, expected: 'object', code: 'object' };
}

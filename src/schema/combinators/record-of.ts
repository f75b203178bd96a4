import { readField } from '../../support/field.js';
import { once } from '../../support/once.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { RecordRule, Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import type { ParsingCheck } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { entriesBehaviour, keyBehaviour, type Entries } from '../entries.js';
import { keysOf } from '../keys.js';
import { numberPartOf, numberSpelledBy } from '../number-keys.js';
import { passesAtOnce } from '../parts.js';
import type { ToRule } from '../to-rule.js';
import type { RecordOf } from '../types/fields.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface RecordOfCombinator<Users = TypekitPredicates> {
  /**
   * An object whose own enumerable string keys, and their values, all pass. A Map, a promise or the like is none.
   *
   * @example
   * recordOf('non-empty string', 'number')({ a: 1 }); // true
   * recordOf('integer', 'string')({ 7: 'x' }); // true
   */
  <const Key extends RuleSource, const Value extends RuleSource>(
    key: Spelt<Key, Users>,
    value: Spelt<Value, Users>,
  ): ParsingCheck<
    RecordOf<RuleInput<Key, Users>, RuleInput<Value, Users>>,
    RecordOf<RuleOutput<Key, Users>, RuleOutput<Value, Users>>
  >;
}

function readRecord(value: unknown): Entries | undefined {
  const keys = keysOf(value);
  return keys && { keys, itemAt: (index) => readField(value as object, keys[index] ?? '') }; // only an object has keys
}

/** Whether a key that failed as text passes as the number that it spells. */
export function passesAsNumber(numberKey: RecordRule['numberKey'], text: unknown, run: Run | undefined): boolean {
  const number = numberSpelledBy(String(text));
  return number !== undefined && !!numberKey()?.test(number, run);
}

function recordRule(key: Rule, item: Rule): RecordRule {
  // It waits for first use, because the key's rule may be lazy.
  const numberKey = once(() => numberPartOf(key));
  const { test } = key;
  const asKey = keyBehaviour(key, (text, run) => {
    const verdict = passesAtOnce(test, text) || test(text, run);
    return verdict || passesAsNumber(numberKey, text, run) || verdict;
  });
  const entries = entriesBehaviour(readRecord, asKey, item);
  return { kind: 'record', ...DEFAULTS, key, numberKey, asKey, item, ...entries, expected: 'object', code: 'object' };
}

export function createRecordOf<Users>(toRule: ToRule): RecordOfCombinator<Users> {
  return createCombinator((key: unknown, item: unknown) => recordRule(toRule(key, 0), toRule(item, 1)));
}

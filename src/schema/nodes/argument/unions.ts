// Copies a value by a union. The first alternative that passes gives the copy, and later ones add the keys that it lacks.
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { readField } from '../../../support/field.js';
import { isRecord } from '../../../support/properties.js';
import { writeField } from '../../../support/write-field.js';
import type { Rule, UnionRule } from '../../../rules/rule.js';
import { fieldsOfValue, isReplacer, namesKey, rulesOfValue } from '../../derived/rules-of-value.js';
import { NO_OUTPUT } from '../converted.js';
import { keysOf } from '../keys.js';
import { mayPassObject } from '../tags.js';
import { CUT_OFF, isLost, type Context, type Copying } from './copying.js';

/** Whether an alternative may give the whole of an object, so that it neither takes keys nor gives any. */
function replacesObjects(rule: Rule): boolean {
  return rulesOfValue(rule).some((inner) => isReplacer(inner) && mayPassObject(inner));
}

/** Whether a field that the copy lacks was taken out on purpose, as by a transform that gives `undefined`. */
function removesKey(rule: Rule, key: string): boolean {
  return !!fieldsOfValue(rule).get(key)?.flatMap(rulesOfValue).some(isReplacer);
}

function* addLaterKeys(first: Rule, copy: unknown, later: readonly Rule[], input: unknown, context: Context): Copying {
  if (copy === input || !isRecord(input) || !isPlainObject(copy) || replacesObjects(first)) return copy;
  // A recursive rule may have handed the copy out elsewhere too.
  const output = { ...copy };
  let open = keysOf(input)?.filter((key) => !Object.hasOwn(output, key) && !removesKey(first, key)) ?? [];
  for (const donor of later) {
    const wanted = open.filter((key) => namesKey(donor, key));
    if (wanted.length === 0 || replacesObjects(donor) || !donor.test(input, context.run)) continue;
    const donated: unknown = yield [[donor], input, { ...context, isForLaterKeys: true }];
    if (!isPlainObject(donated) || donated === input) continue;
    for (const key of wanted) {
      const isDefault = readField(input, key) === undefined && donated[key] !== undefined;
      if (Object.hasOwn(donated, key) && !isDefault) writeField(output, key, donated[key]);
    }
    open = open.filter((key) => !Object.hasOwn(output, key) && !removesKey(donor, key));
  }
  return output;
}

/** `rules` are the union and all that stand beside it in an `allOf`. Each alternative takes the place of the union. */
export function* copyByUnion(union: UnionRule, rules: readonly Rule[], value: unknown, context: Context): Copying {
  const byTag = isRecord(value) && union.tagging();
  const picked = byTag && (byTag.choices.get(readField(value, byTag.key))?.possible ?? byTag.untagged);
  const beside = (rule: Rule): Rule[] => rules.map((other) => (other === union ? rule : other));
  if (picked) return yield [beside(picked), value, context];

  let failure: unknown = NO_OUTPUT;
  for (const [index, alternative] of union.members.entries()) {
    const verdict = alternative.test(value, context.run);
    const copy = verdict && (yield [beside(alternative), value, context]);
    if (verdict && !isLost(copy))
      return yield* addLaterKeys(alternative, copy, union.members.slice(index + 1), value, context);
    if (verdict === undefined || copy === CUT_OFF) failure = CUT_OFF;
  }
  return failure;
}

// In `anyOf({ email }, { phone })`, the first alternative gives the output. If the second passes too, it adds `phone`.
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { readField } from '../../../support/field.js';
import type { Properties } from '../../../support/properties.js';
import type { Rule } from '../../../rules/rule.js';
import { keysOf } from '../../../schema/nodes/keys.js';
import { convertsKeys, isReplacer, namesKey, rulesAt, rulesOfValue } from '../analysis/structure.js';
import { writeField } from '../steps/output.js';
import type { Scope, Sequence } from '../steps/step.js';
import type { Alternative, Candidate } from './alternative.js';

/** Whether a key that the output of `rule` lacks was taken out on purpose, as by a transform that gives `undefined`. */
function removesKey(rule: Rule, key: string, input: object, scope: Scope): boolean {
  const rules = rulesAt(rule, key);
  if (rules.length === 0) return false;
  return (
    convertsKeys(rule) || rules.flatMap(rulesOfValue).some(isReplacer) || !!scope.reader?.isBlank(readField(input, key))
  );
}

export interface Completion {
  readonly output: Properties;
  /** The keys of the input that no alternative has taken. */
  readonly unknownKeys: readonly string[];
}

/** Gives `first`, the output of `rule`, with the keys of `input` that it lacks and that `later` alternatives have parsed. */
export function* addLaterKeys(
  { rule, first, input, later }: { rule: Rule; first: Properties; input: object; later: readonly Alternative[] },
  parse: (candidate: Candidate) => Sequence,
  scope: Scope,
): Sequence<Completion> {
  let output = first;
  let open = keysOf(input)?.filter((key) => !Object.hasOwn(output, key) && !removesKey(rule, key, input, scope)) ?? [];
  for (const { written, tradesKeys, donorFor } of later) {
    const wanted = tradesKeys ? open.filter((key) => namesKey(written, key)) : [];
    const parsed = wanted.length > 0 && (yield* parse(donorFor(rule)));
    if (!isPlainObject(parsed) || parsed === input) continue;
    // A recursive rule may have handed the output out elsewhere too.
    output = { ...output };
    for (const key of wanted) {
      const isDefault = readField(input, key) === undefined && parsed[key] !== undefined;
      if (Object.hasOwn(parsed, key) && !isDefault) writeField(output, key, parsed[key]);
    }
    open = open.filter((key) => !Object.hasOwn(output, key) && !removesKey(written, key, input, scope));
  }
  return { output, unknownKeys: open };
}

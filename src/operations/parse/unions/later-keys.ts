// In `anyOf({ email }, { phone })`, the first alternative gives the output. If the second passes too, it adds `phone`.
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { readField } from '../../../support/field.js';
import type { Properties } from '../../../support/properties.js';
import { writeField } from '../../../support/write-field.js';
import type { Rule } from '../../../rules/rule.js';
import { keysOf } from '../../../schema/nodes/keys.js';
import { namesKey } from '../analysis/structure.js';
import type { Sequence } from '../steps/step.js';
import type { Alternative, Candidate } from './alternative.js';
import { removesKey, type Subject } from './removed-keys.js';

export interface Completion {
  readonly output: Properties;
  /** The keys of the input that no alternative has taken. */
  readonly unknownKeys: readonly string[];
}

/** Gives `first`, the output of `rule`, with the keys of the input that it lacks and that `later` alternatives have parsed. */
export function* addLaterKeys(
  { rule, first, later }: { rule: Rule; first: Properties; later: readonly Alternative[] },
  parse: (candidate: Candidate) => Sequence,
  subject: Subject,
): Sequence<Completion> {
  const { input } = subject;
  let output = first;
  let open = keysOf(input)?.filter((key) => !Object.hasOwn(output, key) && !removesKey(rule, key, subject)) ?? [];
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
    open = open.filter((key) => !Object.hasOwn(output, key) && !removesKey(written, key, subject));
  }
  return { output, unknownKeys: open };
}

import { fails } from '../registry/failures.js';
import type { Part, Rule } from '../registry/rule.js';

/** The rule for a value that passes when it has parts and none of them fails. */
export function containerRule(expected: string, parts: (value: unknown) => Iterable<Part> | undefined): Rule {
  return {
    expected,
    parts,
    test: (value) => {
      const found = parts(value);
      for (const part of found ?? []) {
        if (fails(part)) return false;
      }
      return !!found;
    },
  };
}

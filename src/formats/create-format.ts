import type { Rule } from '../rules/rule.js';
import type { Check } from '../rules/types/check.js';
import { createCheck } from '../rules/variants.js';
import { declaredRule } from '../rules/word.js';

/** The check for a format's predicate: a word that no registry knows. */
export function createFormat(predicate: (value: unknown) => boolean): Check<string> {
  const rule = declaredRule(predicate) as Rule; // each format declares its facts
  // What a check proves is known to the compiler alone.
  return createCheck(rule) as unknown as Check<string>;
}

// An expression fails as a whole, with one issue. This finds the word to blame for it.
import { describe } from '../support/describe.js';
import type { Rule } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { hasType } from '../rules/value-type.js';
import { typeOfWord } from '../rules/word.js';
import { blameOf, soleBlame, type Blame } from './blame.js';
import { depthLimit, namingLimit } from './limits.js';

/** Whether a message that says what was received already shows which of the words failed. */
function isEvident(words: readonly Rule[], failed: Rule, value: unknown): boolean {
  const received = describe(value);
  if (['undefined', 'null', 'Infinity', '-Infinity'].includes(received)) return true;
  // The only opaque words are the type names of `isx.match`.
  if (words.some((word) => word.kind === 'opaque' && !word.test(value))) return true;
  // "expected non-empty string, got string" leaves no doubt.
  const qualifiers = words.filter((word) => word.expected !== received.toLowerCase());
  return qualifiers.length === 1 && failed.params.length === 0;
}

function blameWord(alternative: Rule, value: unknown, run: Run): Blame {
  const words = alternative.kind === 'all' ? alternative.members : [alternative];
  const ofOtherType = words.filter((word) => word.kind === 'word' && word.type && !hasType(value, word.type));
  // In 'positive integer', a value that is no number fails `integer`: that word stands for a type of its own.
  const mistyped = ofOtherType.find((word) => !word.baseType) ?? ofOtherType.at(0);
  if (mistyped) return blameOf(mistyped);
  const failed = words.find((word) => !word.test(value, run)) ?? alternative;
  const isNamed = words.length > 1 && !isEvident(words, failed, value);
  return { ...blameOf(failed), failedWord: isNamed ? failed.expected : undefined };
}

/** The rule of an expression, made to say which word failed. */
export function namingWord(rule: Rule): Rule {
  if (rule.kind === 'not') return namingLimit(rule);
  if (rule.kind !== 'all' && rule.kind !== 'any') return rule;
  // Nobody who is told that a value fails 'atMost(9) | nil' needs to hear that it is not nil.
  const alternatives = rule.kind === 'any' ? rule.members.filter((member) => typeOfWord(member) !== 'nil') : [rule];
  const cause: Rule['cause'] = (value, run) => {
    if (rule.test(value, run) === undefined) return depthLimit;
    const blames = alternatives.map((alternative) => blameWord(alternative, value, run));
    return { ...rule, cause: undefined, ...soleBlame(blames) };
  };
  // `anyOf` takes the alternatives out of their expression, so each must name its own word too.
  return rule.kind === 'any' ? { ...rule, cause, members: rule.members.map(namingWord) } : { ...rule, cause };
}

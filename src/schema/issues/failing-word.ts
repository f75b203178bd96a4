// An expression fails as a whole, with one issue. This finds the word that failed.
import { describe } from '../../support/describe.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { hasType } from '../../rules/value-type.js';
import { typeOfWord } from '../../rules/word.js';
import { depthLimit, namingLimit } from './limits.js';
import { reportedAs, reportedAsOneOf } from './reported-as.js';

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

/** The word that failed, and whether the message has to name it. */
function findFailingWord(alternative: Rule, value: unknown, run: Run): { word: Rule; isNamed: boolean } {
  const words = alternative.kind === 'all' ? alternative.members : [alternative];
  const isOfOtherType = (word: Rule): boolean => word.kind === 'word' && !!word.type && !hasType(value, word.type);
  // In 'positive integer', a value that is no number fails `integer`: that word stands for a type of its own.
  const mistyped = words.find((word) => !word.baseType && isOfOtherType(word)) ?? words.find(isOfOtherType);
  if (mistyped) return { word: mistyped, isNamed: false };
  const word = words.find((one) => !one.test(value, run)) ?? alternative;
  return { word, isNamed: words.length > 1 && !isEvident(words, word, value) };
}

/** The rule of an expression, made to say which word failed. */
export function namingWord(rule: Rule): Rule {
  if (rule.kind === 'not') return namingLimit(rule);
  if (rule.kind !== 'all' && rule.kind !== 'any') return rule;
  // Nobody who is told that a value fails 'atMost(9) | nil' needs to hear that it is not nil.
  const alternatives = rule.kind === 'any' ? rule.members.filter((member) => typeOfWord(member) !== 'nil') : [rule];
  const { test, expected } = rule;

  const cause: Rule['cause'] = (value, run) => {
    if (rule.test(value, run) === undefined) return depthLimit;
    const failures = alternatives.map((alternative) => {
      const { word, isNamed } = findFailingWord(alternative, value, run);
      return { ...reportedAs(word), failedWord: isNamed ? word.expected : undefined };
    });
    return { test, expected, ...DEFAULTS, ...reportedAsOneOf(failures) };
  };
  // `anyOf` takes the alternatives out of their expression, so each must name its own word too.
  return rule.kind === 'any' ? { ...rule, cause, members: rule.members.map(namingWord) } : { ...rule, cause };
}

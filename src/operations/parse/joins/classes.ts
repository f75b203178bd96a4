// The rules that name a kind of instance, which an object beside them describes but cannot build.
import type { Rule } from '../../../rules/rule.js';

/** The words that pass only built-ins whose content is not in their keys, by the names in their facts. */
const BUILT_IN_WORDS =
  /^(blob|buffer|dataView|date|error|file|formData|htmlElement|map|promise|regexp|set|url|urlSearchParams|validDate|weak\w+|(\w+A|a)rrayBuffer|(\w+\d(Clamped)?|typed)Array)$/;

/** Whether a rule is a class such as `File`, or a word for one such as `'file'`. No parser can build what passes it. */
export function namesClass(rule: Rule): boolean {
  const isUnbuildable = (Class: unknown): boolean => Class !== Object && Class !== Array;
  if (rule.kind === 'instance') return isUnbuildable(rule.Class);
  const word = (rule.kind === 'word' && rule.facts?.name) || '';
  return word === 'instanceOf' || word === 'directInstanceOf'
    ? isUnbuildable(rule.params[0])
    : BUILT_IN_WORDS.test(word);
}

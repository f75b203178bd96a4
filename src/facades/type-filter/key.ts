import { refuseWord } from '../../registry/unknown-word.js';
import {
  findWord,
  isCapitalised,
  listWords,
  refuseInKit,
  requireClassName,
  type Vocabulary,
} from '../../registry/vocabulary.js';
import { rejectAll, type Test } from '../../rules/behaviour.js';
import { negate } from '../../rules/logic.js';
import { opaqueRule } from '../../rules/opaque.js';
import type { Rule } from '../../rules/rule.js';
import { compileIfKnown } from '../shared/known-words.js';
import { byType, isTypeName, typeNameOf, type TypeName } from './type-of.js';

/** A table's key, as an expression. */
export interface Key {
  readonly text: string;
  readonly test: Test;
  /** For each type, the verdict on all its values. It is `undefined` where `test` must look at the value. */
  readonly verdicts: Record<TypeName, boolean | undefined>;
}

/** Goes from left to right as the test does, and gives up at the first word, so that no predicate is skipped. */
function verdictOnType(rule: Rule, type: TypeName): boolean | undefined {
  if (rule.kind === 'opaque') return rule.expected === type;
  if (rule.kind === 'not') return negate(verdictOnType(rule.inner, type));
  if (rule.kind !== 'all' && rule.kind !== 'any') return undefined;
  const undecisive = rule.kind === 'all';
  for (const member of rule.members) {
    const verdict = verdictOnType(member, type);
    if (verdict !== undecisive) return verdict;
  }
  return undecisive;
}

function typeRule(name: TypeName): Rule {
  return opaqueRule((value) => typeNameOf(value) === name, name);
}

export function compileKey(vocabulary: Vocabulary, text: string): Key {
  const find = (name: string): Rule | undefined => (isTypeName(name) ? typeRule(name) : findWord(vocabulary, name));
  const rule = compileIfKnown(text, find, (unknown, isNegated) => {
    if (isNegated && !isCapitalised(unknown)) refuseWord(listWords(vocabulary), unknown, text);
    // A class name is valid only as a whole key.
    if (unknown === text) requireClassName(vocabulary, unknown, text);
    else refuseInKit(vocabulary, unknown, text);
  });
  return { text, test: rule?.test ?? rejectAll, verdicts: byType((type) => !!rule && verdictOnType(rule, type)) };
}

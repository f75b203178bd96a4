import type { Properties } from '../../support/properties.js';
import { compileExpression } from '../../registry/expression.js';
import { refuseWord } from '../../registry/unknown-word.js';
import { findWord, isCapitalised, listWords, requireClassName, type Vocabulary } from '../../registry/vocabulary.js';
import type { Test } from '../../rules/behaviour.js';
import { someTest } from '../../rules/logic.js';
import { opaqueRule } from '../../rules/opaque.js';
import type { Rule, WordRule } from '../../rules/rule.js';
import { predicateWord, type Word } from '../../rules/user-rule.js';
import { isBuiltInClassName } from './built-in-classes.js';
import { classNameTest, isA } from './classes.js';

/** The catalog's words that are in isit's own list too. */
// prettier-ignore
const SHARED_WORDS = [
  'arguments', 'array', 'boolean', 'buffer', 'function', 'iterable', 'nil', 'null', 'number', 'object', 'primitive',
  'string', 'symbol', 'undefined',
];

/** The function that a program has assigned to `isit[name]`, in place of the member that isit was given. */
function assignedMember(isit: object, name: string, word: Word | undefined): unknown {
  const member = Object.hasOwn(isit, name) && (isit as Properties)[name]; // any object may be indexed
  const isOurs = member === isA || (word?.kind === 'word' && member === word.call);
  return typeof member === 'function' && !isOurs ? member : undefined;
}

/** As in the original, an assigned member is the test for its name for as long as it is there. */
function assignableRule(isit: object, name: string, word: Word | undefined, usualTest: Test): Rule {
  let assigned: WordRule | undefined;
  return opaqueRule((value) => {
    const member = assignedMember(isit, name, word);
    if (!member) return usualTest(value);
    if (assigned?.predicate !== member) assigned = predicateWord(name, member, isit);
    return assigned.test(value);
  }, name);
}

/** A word that is neither isit's own nor a user's is a class name, as well as the catalog's word if there is one. */
export function compileTests(isit: object, vocabulary: Vocabulary, expression: string): Test {
  const negatedStrangers: string[] = [];
  const { test } = compileExpression(expression, {
    find: (name) => {
      const word = findWord(vocabulary, name);
      const isClassNameToo = word?.kind === 'word' && word.origin === 'catalog' && !SHARED_WORDS.includes(name);
      if (!isClassNameToo || word.arity > 0) return word;
      const test = someTest([word.test, classNameTest(name)]);
      // Looking for an assignment on each call would take longer than the test, so it must come before the first use.
      return assignedMember(isit, name, word) ? assignableRule(isit, name, word, test) : opaqueRule(test, name);
    },
    unknown: (text, isNegated) => {
      if (isNegated && !isCapitalised(text) && !isBuiltInClassName(text)) negatedStrangers.push(text);
      const word = findWord(vocabulary, text);
      if (!assignedMember(isit, text, word)) requireClassName(vocabulary, text, expression);
      return assignableRule(isit, text, word, classNameTest(text));
    },
  });
  if (negatedStrangers.length === 0) return test;
  // A misspelt word would pass everything once it is negated. Until a value is tested, it may still be assigned.
  return (value) => {
    const stranger = negatedStrangers.find((text) => !assignedMember(isit, text, findWord(vocabulary, text)));
    return stranger === undefined ? test(value) : refuseWord(listWords(vocabulary), stranger, expression);
  };
}

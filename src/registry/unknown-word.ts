import { shorten } from '../support/describe.js';
import type { Rule } from '../rules/rule.js';
import type { Word } from '../rules/user-rule.js';
import { compileExpression } from './expression.js';
import type { Store } from './store.js';
import { suggestionFor } from './suggestions.js';
import { findWord, listWords, type Vocabulary } from './vocabulary.js';

/** Throws the error for text that has no meaning in an expression. */
export function refuseWord(known: ReadonlyMap<string, Word>, text: string, expression: string): never {
  if (!text) throw new TypeError('The expression is empty');
  const where = text === expression.trim() ? `"${shorten(text)}"` : `"${shorten(text)}" in "${shorten(expression)}"`;
  if (known.has(text)) throw new TypeError(`${where} takes parameters: give them in brackets, or with curry`);
  if (!text.replace(/\||!|non-/g, '')) throw new TypeError(`Stray ${where}`);
  throw new TypeError(`Unknown word ${where}${suggestionFor(known, text)}`);
}

/** The same words, for an `isit` or a `typeFilter` that throws for a misspelt one. */
export function refusingUnknownWords(store: Store): Store {
  return { ...store, refuseWord };
}

/** Compiles an expression in which an unknown word is an error. */
export function compileStrictly(vocabulary: Vocabulary, expression: string): Rule {
  return compileExpression(expression, {
    find: (name) => findWord(vocabulary, name),
    unknown: (text) => refuseWord(listWords(vocabulary), text, expression),
  });
}

import { shorten } from '../support/describe.js';
import type { Rule } from '../rules/rule.js';
import type { Word } from '../rules/user-rule.js';
import { arityOf } from '../rules/word.js';
import { compileExpression } from './expression.js';
import type { Store } from './store.js';
import { findWord, listWords, type Vocabulary } from './vocabulary.js';

/** No word is near a longer one, and the distance takes quadratic time. */
const MAX_COMPARED_LENGTH = 40;

function editDistance(from: string, to: string): number {
  const row = Array.from(to, (_, index) => index + 1);
  let distance = to.length;
  [...from].forEach((letter, done) => {
    let diagonal = done;
    distance = done + 1;
    row.forEach((above, index) => {
      distance = row[index] = Math.min(above + 1, distance + 1, diagonal + (letter === to[index] ? 0 : 1));
      diagonal = above;
    });
  });
  return distance;
}

/** A word with parameters is suggested only for text that has a bracket. */
function nearestWord(known: ReadonlyMap<string, Word>, text: string): string | undefined {
  const [typed = '', afterBracket] = text.slice(0, MAX_COMPARED_LENGTH).toLowerCase().split('(');
  let nearest: string | undefined;
  let least = Infinity;
  for (const [name, word] of known) {
    const distance = editDistance(typed, name.toLowerCase());
    if (distance < least && (arityOf(word) === 0 || afterBracket !== undefined)) [nearest, least] = [name, distance];
  }
  return nearest;
}

/** Throws the error for text that has no meaning in an expression. */
function refuseWord(known: ReadonlyMap<string, Word>, text: string, expression: string): never {
  if (!text) throw new TypeError('The expression is empty');
  const where = text === expression.trim() ? `"${shorten(text)}"` : `"${shorten(text)}" in "${shorten(expression)}"`;
  if (known.has(text)) throw new TypeError(`${where} takes parameters: give them in brackets, or with curry`);
  if (!text.replace(/\||!|non-/g, '')) throw new TypeError(`Stray ${where}`);
  const nearest = nearestWord(known, text);
  throw new TypeError(`Unknown word ${where}${nearest ? `. Did you mean "${nearest}"?` : ''}`);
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

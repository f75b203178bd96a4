import { compileExpression } from './expression.js';
import type { Rule } from '../rules/rule.js';
import { findOneValueWord, findWord, listWords, type Vocabulary } from './vocabulary.js';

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

function nearestWord(vocabulary: Vocabulary, word: string): string {
  const typed = word.slice(0, MAX_COMPARED_LENGTH).toLowerCase();
  let nearest = '';
  let least = Infinity;
  for (const known of listWords(vocabulary)) {
    const distance = editDistance(typed, known.toLowerCase());
    if (distance < least && !findWord(vocabulary, known)?.parameters) [nearest, least] = [known, distance];
  }
  return nearest;
}

/** Throws the error for a word that has no meaning in an expression. */
export function refuseWord(vocabulary: Vocabulary, word: string, expression: string): never {
  if (!word) throw new TypeError('The expression is empty');
  const where = `"${word}" in "${expression}"`;
  throw new TypeError(
    /^(\||!|non-)+$/.test(word)
      ? `Stray ${where}`
      : `Unknown word ${where}. Did you mean "${nearestWord(vocabulary, word)}"?`,
  );
}

/** Compiles an expression in which an unknown word is an error. */
export function compileStrictly(vocabulary: Vocabulary, expression: string): Rule {
  return compileExpression(
    expression,
    (word) => findOneValueWord(vocabulary, word) ?? refuseWord(vocabulary, word, expression),
  );
}

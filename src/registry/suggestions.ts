import type { Word } from '../rules/user-rule.js';
import { arityOf } from '../rules/word.js';

/** The exports of `typekit/formats`, which are checks and no words of any registry. */
const FORMATS = /^(email|uuid|iso(Date|TimeWithOffset|DateTime|Local(Date)?Time)|ipv[46]|httpUrl|base64|semver)$/;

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

const sortedLetters = (text: string): string => [...text].sort().join('');

/** Swapped letters, and the start of a word, are one slip however many edits they take. */
function distanceTo(name: string, typed: string): number {
  const distance = editDistance(typed, name);
  const isSlip = sortedLetters(typed) === sortedLetters(name) || (typed.length > 2 && name.startsWith(typed));
  return isSlip ? Math.min(distance, 1 + distance / MAX_COMPARED_LENGTH) : distance;
}

/** A word with parameters is suggested only for text that has a bracket. */
function nearestWord(known: ReadonlyMap<string, Word>, text: string): string | undefined {
  const [typed = '', afterBracket] = text.slice(0, MAX_COMPARED_LENGTH).toLowerCase().split('(');
  let nearest: string | undefined;
  let least = Math.floor(typed.length / 3) + 1;
  for (const [name, word] of known) {
    const distance = distanceTo(name.toLowerCase(), typed);
    if (distance < least && (arityOf(word) === 0 || afterBracket !== undefined)) [nearest, least] = [name, distance];
  }
  return nearest;
}

/** The end of the message for an unknown word. It is empty if no word is near. */
export function suggestionFor(known: ReadonlyMap<string, Word>, text: string): string {
  if (FORMATS.test(text)) return `. Import the check ${text} from typekit/formats`;
  const nearest = nearestWord(known, text);
  return nearest ? `. Did you mean "${nearest}"?` : '';
}

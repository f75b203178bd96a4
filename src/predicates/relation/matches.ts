import { isRegExp } from '../object/regexp.js';
import { badArgument } from '../../support/describe.js';
import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';

/**
 * A string in which `pattern` finds a match.
 *
 * @example
 * isMatches('abc', /b/g); // true
 * isMatches(123, /2/); // false
 */
export function isMatches<Value>(value: Value, pattern: RegExp): value is Refine<Value, string, 'matches'> {
  if (!isRegExp(pattern)) throw badArgument('matches: the pattern', 'a RegExp', pattern);
  // Unlike `test`, `search` neither uses nor moves the `lastIndex` of a `g` or `y` pattern.
  return typeof value === 'string' && value.search(pattern) !== -1;
}
declareWord(isMatches, { name: 'matches', isFixed: true, type: 'string' });

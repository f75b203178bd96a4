import { standardRule } from './standard.js';
import { namedRule, userWord, type Word } from './user-rule.js';

/** A user's predicate, check or Standard Schema as a word. */
export function toWord(name: string, source: unknown): Word {
  const standard = standardRule(source);
  return standard ? namedRule(name, standard, name) : userWord(name, source);
}

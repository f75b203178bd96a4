import type { Behaviour } from '../rules/behaviour.js';

/** Which word a failure is put down to. */
export type Blame = Pick<Behaviour, 'code' | 'params' | 'failedWord'>;

/** Of the alternatives' failures, the one to speak of: the only one that names a word, or the only one at all. */
export function soleBlame(blames: readonly Blame[]): Blame {
  const naming = blames.filter((blame) => blame.failedWord);
  const [sole, another] = naming.length > 0 ? naming : blames;
  if (!sole || another) return { code: 'anyOf', params: [], failedWord: undefined };
  return { code: sole.code, params: sole.params, failedWord: sole.failedWord };
}

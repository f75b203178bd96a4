import type { Behaviour } from '../rules/behaviour.js';

/** Which word a failure is put down to. */
export type Blame = Pick<Behaviour, 'code' | 'params' | 'shownParams' | 'baseType' | 'failedWord'>;

export function blameCode(code: string): Blame {
  return { code, params: [], shownParams: undefined, baseType: undefined, failedWord: undefined };
}

export function blameOf({ code, params, shownParams, baseType, failedWord }: Blame): Blame {
  return { code, params, shownParams, baseType, failedWord };
}

/** Of the alternatives' failures, the one to speak of: the only one that names a word, or the only one at all. */
export function soleBlame(blames: readonly Blame[]): Blame {
  const naming = blames.filter((blame) => blame.failedWord);
  const [sole, another] = naming.length > 0 ? naming : blames;
  return sole && !another ? blameOf(sole) : blameCode('anyOf');
}

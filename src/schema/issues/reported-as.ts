import type { Behaviour } from '../../rules/behaviour.js';

/** The code and the parameters under which a failure is reported. For an expression, they are those of one word. */
export type ReportedAs = Pick<Behaviour, 'code' | 'params' | 'shownParams' | 'baseType' | 'failedWord'>;

export function reportedAsCode(code: string): ReportedAs {
  return { code, params: [], shownParams: undefined, baseType: undefined, failedWord: undefined };
}

export function reportedAs({ code, params, shownParams, baseType, failedWord }: ReportedAs): ReportedAs {
  return { code, params, shownParams, baseType, failedWord };
}

/** Of the alternatives' failures, the one to speak of: the only one that names a word, or the only one at all. */
export function reportedAsOneOf(failures: readonly ReportedAs[]): ReportedAs {
  const naming = failures.filter((failure) => failure.failedWord);
  const [sole, another] = naming.length > 0 ? naming : failures;
  return sole && !another ? reportedAs(sole) : reportedAsCode('anyOf');
}

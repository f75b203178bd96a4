// Explains a text that passed neither as it is nor in any reading.
import { once } from '../../../../support/once.js';
import { culpritOf, type Behaviour } from '../../../../rules/behaviour.js';
import { domainOf } from '../../../../rules/facts.js';
import { toIssue } from '../../../../rules/issues.js';
import type { Rule } from '../../../../rules/rule.js';
import { reportedAsCode } from '../../../../schema/issues/reported-as.js';
import { failureAt, failureBy } from '../../steps/failures.js';
import { runOf, type State } from '../../steps/step.js';
import type { Attempt, Explain } from '../interpretation.js';
import { selectPart } from '../selection/select-part.js';
import { OTHER_SPELLING, rulesDemanding, USERS_WORDS, wordsPassingReading } from '../selection/selectors.js';
import { wordsOf } from '../selection/words.js';
import { hintByLooks, hintOfKind, LETTER_CASE, WHITE_SPACE, type TextHint } from './hints.js';
import { READINGS, type ReadingKind, type Respell } from './readings.js';

/** The same failure, with the hint at the end of its message. One that has a message or parts says enough. */
function withHint({ failure, value }: Attempt, hint: TextHint | undefined, state: State): Behaviour {
  const culprit = culpritOf(failure, value, runOf(state));
  if (!hint || culprit.message !== undefined || culprit.failingParts?.(value, runOf(state), 1)) return failure;
  const { message } = toIssue({ path: [], rule: { ...culprit, failedWord: undefined }, value });
  const reported = hint.code ? reportedAsCode(hint.code) : {};
  return { ...culprit, ...reported, cause: undefined, message: `${message} (${hint.text})` };
}

/** Explains by the first attempt, that of the value as it is. `findCause` runs only if the issues are wanted. */
function explainFirst(findCause: (first: Attempt, others: readonly Attempt[], state: State) => Behaviour): Explain {
  return ([first, ...others], _sent, state) => {
    if (!first) return state.failure;
    return failureBy(
      first.failure,
      once(() => findCause(first, others, state)),
      first.failure.test,
    );
  };
}

export function explainByHint(hint: TextHint): Explain {
  return explainFirst((first, _others, state) => withHint(first, hint, state));
}

function spellingHint(words: Rule | undefined, text: string): TextHint | undefined {
  if (!words || words.test(text)) return undefined;
  const trimmed = text.trim();
  if (words.test(trimmed)) return WHITE_SPACE;
  return words.test(trimmed.toLowerCase()) || words.test(trimmed.toUpperCase()) ? LETTER_CASE : undefined;
}

/** Any text gets the hint about booleans. Where other values pass too, its code would hide them from a locale. */
function hintOfRule(rule: Rule, kind: ReadingKind, text: string): TextHint | undefined {
  const hint = hintOfKind(kind, text);
  if (!hint || kind !== 'boolean') return hint;
  const { types = [], literals = [] } = domainOf(rule) ?? {};
  const takesOthers =
    types.some((type) => type !== 'boolean') ||
    literals.some((literal) => typeof literal !== 'boolean' && (literal ?? '') !== '');
  return takesOthers ? { ...hint, code: '' } : hint;
}

export function createExplainText(rule: Rule, respell: Respell): Explain {
  const getWishes = once(() => ({
    kinds: READINGS.map(({ kind }) => kind).filter((kind) => selectPart(rule, rulesDemanding(kind))),
    hasUsersWord: !!selectPart(rule, USERS_WORDS),
    respellable: selectPart(wordsOf(rule), OTHER_SPELLING),
  }));

  return explainFirst((first, readings, state) => {
    const { kinds, hasUsersWord, respellable } = getWishes();
    const text = String(first.value);
    const isMeant = ({ kind, value }: Attempt): boolean =>
      kinds.some((wanted) => wanted === kind) || !!selectPart(rule, wordsPassingReading(text, value));
    const meant = readings.find(isMeant);
    if (meant) return failureAt(rule, { path: [], rule: meant.failure, value: meant.value });
    const trimmed = respell(text.trim());
    const hint =
      spellingHint(respellable, text) ??
      kinds.map((kind) => hintOfRule(rule, kind, trimmed)).find(Boolean) ??
      (hasUsersWord ? hintByLooks(trimmed, readings.at(0)?.kind) : undefined);
    return withHint(first, hint, state);
  });
}

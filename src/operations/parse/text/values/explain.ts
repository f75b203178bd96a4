// Explains a text that passed neither as it is nor in any reading.
import { culpritOf, type Behaviour } from '../../../../rules/behaviour.js';
import { toIssue } from '../../../../rules/issues.js';
import type { Rule } from '../../../../rules/rule.js';
import { reportedAsCode } from '../../../../schema/issues/reported-as.js';
import { inputSideOf } from '../../analysis/input-side.js';
import { failureAt } from '../../steps/failures.js';
import { FAILED, runOf, type Scope, type State } from '../../steps/step.js';
import { selectPart } from '../selection/select-part.js';
import { rulesDemanding, wordsPassingReading, OTHER_SPELLING, USERS_WORDS } from '../selection/selectors.js';
import { hintByLooks, hintOfKind, LETTER_CASE, WHITE_SPACE, type Hint } from './hints.js';
import { READERS, type ReadingKind } from './readings.js';

/** A reading that was tried, and how it failed. */
export interface Attempt {
  readonly kind: ReadingKind;
  readonly reading: unknown;
  readonly failure: Rule;
}

/** The same failure, with the hint at the end of its message. One that has a message or parts says enough. */
export function withHint(failure: Rule, value: unknown, hint: Hint | undefined, state: State): Behaviour {
  const culprit = culpritOf(failure, value, runOf(state));
  if (!hint || culprit.message !== undefined || culprit.failingParts?.(value, runOf(state), 1)) return failure;
  const { message } = toIssue({ path: [], rule: { ...culprit, failedWord: undefined }, value });
  const reported = hint.code ? reportedAsCode(hint.code) : {};
  return { ...culprit, ...reported, cause: undefined, message: `${message} (${hint.text})` };
}

export type ExplainText = (text: string, failure: Rule, attempts: readonly Attempt[], state: State) => Behaviour;

/** It resolves lazy rules. */
export function createExplainText(rule: Rule, scope: Scope): ExplainText {
  const wanted = READERS.map(({ kind }) => kind).filter((kind) => selectPart(rule, rulesDemanding(kind)));
  const hasUsersWord = !!selectPart(rule, USERS_WORDS);
  const respellable = selectPart(rule, OTHER_SPELLING);
  const trial = respellable && scope.stepOf(inputSideOf(respellable));

  const spellingHint = (text: string, state: State): Hint | undefined => {
    const passes = (other: string): boolean => !!trial && other !== text && trial(other, state) !== FAILED;
    const trimmed = text.trim();
    if (passes(trimmed)) return WHITE_SPACE;
    return passes(trimmed.toLowerCase()) || passes(trimmed.toUpperCase()) ? LETTER_CASE : undefined;
  };

  const readingHint = (text: string, attempts: readonly Attempt[]): Hint | undefined => {
    const byKind = wanted.map((kind) => hintOfKind(kind, text)).find(Boolean);
    return byKind ?? (hasUsersWord ? hintByLooks(text, attempts.at(0)?.kind) : undefined);
  };

  return (text, failure, attempts, state) => {
    const meant = attempts.find(
      ({ kind, reading }) => wanted.includes(kind) || selectPart(rule, wordsPassingReading(text, reading)),
    );
    if (meant) return failureAt(rule, { path: [], rule: meant.failure, value: meant.reading });
    return withHint(failure, text, spellingHint(text, state) ?? readingHint(text.trim(), attempts), state);
  };
}

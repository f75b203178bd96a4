// What a value that was sent may stand for. The text `1` may be itself, a number, `true` or an array of one.
import { childrenOf, reach } from '../../../rules/children.js';
import { hasKind } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { inputSideOf } from '../analysis/input-side.js';
import { failureAt } from '../steps/failures.js';
import type { Scope, State, Step } from '../steps/step.js';
import { withoutFallbacks } from './selection/fallbacks.js';
import type { ReadingKind } from './values/readings.js';

/** The part of a rule that asks for some kind of meaning, as steps. */
export interface Taker {
  readonly step: Step;
  /** If the part has a fallback, which takes anything, this tells whether it would take the meaning without that. */
  readonly gate: Step | undefined;
}

export interface Meaning {
  readonly value: unknown;
  readonly taker: Taker;
  /** What a text was read as, if this is a reading of one. */
  readonly kind: ReadingKind | undefined;
}

/** A meaning that was tried, and how it failed. */
export interface Attempt extends Meaning {
  readonly failure: Rule;
}

/** Gives the failure of a value of which every meaning has failed. */
export type Explain = (attempts: readonly Attempt[], sent: unknown, state: State) => Rule;

export interface Interpretation {
  /** In the order in which they are tried. */
  readonly meanings: readonly Meaning[];
  readonly explain: Explain;
}

export type Interpret = (sent: unknown, state: State) => Interpretation;

export function takerOf(part: Rule, scope: Scope): Taker {
  if (!hasKind(part, 'fallback')) return { step: scope.stepOf(part), gate: undefined };
  const gate = scope.stepOf(withoutFallbacks(inputSideOf(part)));
  // For an input side the gate says all. To run both would double the work at each level of nested fallbacks.
  return inputSideOf(part) === part ? { step: gate, gate: undefined } : { step: scope.stepOf(part), gate };
}

export function meaning(value: unknown, taker: Taker, kind?: ReadingKind): Meaning {
  return { value, taker, kind };
}

/** The issues speak of the last meaning. */
export const explainLast: Explain = (attempts, sent, state) => {
  const { value, failure } = attempts.at(-1) ?? { value: sent, failure: state.failure };
  return value === sent ? failure : failureAt(failure, { path: [], rule: failure, value });
};

/** Explains by a failure that the reader has found before the rule saw the value. The rule's `message` still words it. */
export function explainBeforeRule(rule: Rule, failure: Rule): Explain {
  const soleInner = (outer: Rule): readonly Rule[] => {
    const { delegates } = childrenOf(outer);
    return delegates.length === 1 ? delegates : [];
  };
  const messages = reach([rule], soleInner).filter((outer) => outer.kind === 'message');
  return () => messages.reduceRight((inner, message) => message.around(inner), failure);
}

// One alternative of a union, with the steps by which it is tried.
import { once } from '../../../support/once.js';
import type { Rule } from '../../../rules/rule.js';
import { mayPassObject } from '../../../schema/nodes/tags.js';
import { inputSideOf } from '../analysis/input-side.js';
import { sharingKeys } from '../analysis/shared-keys.js';
import { hasEffects, hasKind, isReplacer, rulesOfValue } from '../analysis/structure.js';
import { joinOf, originOf } from '../joins/members.js';
import type { Rival, Scope, Step } from '../steps/step.js';
import { outlineOf } from './outline.js';

/** The steps of a rule, each made when it is first needed. */
export interface Candidate extends Rival {
  readonly step: () => Step;
  /** Whether it has a transform or an async test. Only this builds the lazy rules inside it. */
  readonly hasEffects: () => boolean;
  readonly outline: Rule | undefined;
}

export interface Alternative extends Candidate {
  readonly index: number;
  /** The alternative as it was written. In an `allOf`, `rule` has the other members too. */
  readonly written: Rule;
  /** Whether it builds an object that can take keys from another alternative, and give keys to one. */
  readonly tradesKeys: boolean;
  /** Whether the union must refuse the keys that are left, in this alternative's place. */
  readonly leavesKeys: boolean;
  /** Parses the keys that it gives to an earlier alternative's output. */
  readonly donor: () => Candidate;
}

function tradesKeys(rule: Rule): boolean {
  return (
    hasKind(rule, 'object', 'record') && !rulesOfValue(rule).some((inner) => isReplacer(inner) && mayPassObject(inner))
  );
}

function createCandidate(rule: Rule, isSharing: boolean, scope: Scope): Candidate {
  const stepOf = (some: Rule): Step => scope.stepOf(isSharing ? sharingKeys(some) : some);
  return {
    rule,
    step: once(() => stepOf(rule)),
    trial: once(() => stepOf(inputSideOf(rule))),
    hasEffects: once(() => hasEffects(rule)),
    // Text has yet to be read, so it may fit where it does not seem to.
    outline: scope.reader ? undefined : outlineOf(rule),
  };
}

/**
 * The other members of a join have built their part already, and their transforms must not run again. Where unknown
 * keys are refused, their input sides stay, for the keys that they name further down.
 */
function donorOf(rule: Rule, scope: Scope): Rule {
  const origin = originOf(rule);
  if (!origin) return rule;
  return scope.unknownKeys === 'refuse'
    ? joinOf([...origin.others.map(inputSideOf), origin.alternative])
    : origin.alternative;
}

export function createAlternatives(members: readonly Rule[], scope: Scope): Alternative[] {
  const traders = new Set(scope.unknownKeys === 'keep' ? [] : members.filter(tradesKeys));
  return members.map((rule, index) => {
    const isTrader = traders.size > 1 && traders.has(rule);
    const isSharing = isTrader && scope.unknownKeys === 'refuse';
    const candidate = createCandidate(rule, isSharing, scope);
    return {
      ...candidate,
      index,
      written: originOf(rule)?.alternative ?? rule,
      tradesKeys: isTrader,
      // An outer union may have taken that on already.
      leavesKeys: isSharing && sharingKeys(rule) !== rule,
      donor: once(() => (originOf(rule) ? createCandidate(donorOf(rule, scope), isSharing, scope) : candidate)),
    };
  });
}

/** Tells the compiler of the steps that a valid value may take through an alternative. */
export function prepareCandidates(alternative: Alternative, scope: Scope): void {
  const prepareAll = ({ step, trial, hasEffects }: Candidate): unknown => [step(), hasEffects() && trial()];
  alternative.step();
  scope.prepare(
    () => (alternative.tradesKeys ? [alternative, alternative.donor()] : [alternative]).map(prepareAll),
    alternative.rule,
  );
}

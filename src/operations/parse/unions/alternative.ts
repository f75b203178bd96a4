// One alternative of a union, with the steps by which it is tried.
import { getOrAdd } from '../../../support/get-or-add.js';
import { once } from '../../../support/once.js';
import type { Rule } from '../../../rules/rule.js';
import { mayPassObject } from '../../../schema/nodes/tags.js';
import { inputSideOf } from '../analysis/input-side.js';
import { sharingKeys } from '../analysis/shared-keys.js';
import { hasEffects, hasKind, isReplacer, rulesOfValue } from '../analysis/structure.js';
import { originOf } from '../joins/members.js';
import type { Rival, Scope, Step } from '../steps/step.js';
import { sparedKeys, sparing, withoutOtherMembers } from './donors.js';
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
  /** Parses the keys that it gives to the output of `first`, an earlier alternative. */
  readonly donorFor: (first: Rule) => Candidate;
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

/** Makes the function that gives an alternative's donors. Most earlier alternatives need the same one. */
function createDonors(candidate: Candidate, isSharing: boolean, scope: Scope): Alternative['donorFor'] {
  const getRule = once(() => withoutOtherMembers(candidate.rule, scope));
  const byKeys = new Map<string, Candidate>();
  const byFirst = new Map<Rule, Candidate>();
  const create = (first: Rule): Candidate => {
    const keys = sparedKeys(getRule(), first);
    if (keys.length === 0 && getRule() === candidate.rule) return candidate;
    return getOrAdd(byKeys, JSON.stringify(keys.map(String)), () =>
      createCandidate(sparing(getRule(), keys), isSharing, scope),
    );
  };
  return (first) => getOrAdd(byFirst, first, create);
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
      donorFor: createDonors(candidate, isSharing, scope),
    };
  });
}

/** Tells the compiler of the steps that a valid value may take through a union. */
export function prepareAlternatives(union: Rule, alternatives: readonly Alternative[], scope: Scope): void {
  const prepareAll = ({ step, trial, hasEffects }: Candidate): unknown => [step(), hasEffects() && trial()];
  const traders = alternatives.filter((alternative) => alternative.tradesKeys);
  for (const alternative of alternatives) {
    alternative.step();
    scope.prepare(() => prepareAll(alternative), alternative.rule);
  }
  for (const [index, { rule, donorFor }] of traders.entries()) {
    // Without effects, a donor is the same for every earlier alternative.
    const firsts = (): readonly Alternative[] => traders.slice(0, hasEffects(rule) ? index : Math.min(index, 1));
    scope.prepare(() => firsts().map((first) => prepareAll(donorFor(first.rule))), union);
  }
}

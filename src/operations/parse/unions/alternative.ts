// One alternative of a union, with the steps by which it is tried.
import { getOrAdd } from '../../../support/get-or-add.js';
import { once } from '../../../support/once.js';
import { hasLazy } from '../../../rules/facts.js';
import { hasKind, isReplacer, rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { mayPassObject } from '../../../schema/nodes/tags.js';
import { inputSideOf, mayFailLate } from '../analysis/input-side.js';
import { rememberingFields } from '../analysis/remembered-fields.js';
import { sharingKeys } from '../analysis/shared-keys.js';
import { hasEffects } from '../analysis/structure.js';
import { originOf } from '../joins/members.js';
import { deferredStep, type Rival, type Scope, type Step } from '../steps/step.js';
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
  /** Whether the union's fields remember their outcomes. It builds lazy rules. */
  readonly remembersFields: () => boolean;
  /** Parses the keys that it gives to the output of `first`, an earlier alternative. */
  readonly donorFor: (first: Rule) => Candidate;
}

type StepMaker = (rule: Rule, stepOf: Scope['stepOf']) => Step;

function tradesKeys(rule: Rule): boolean {
  return (
    hasKind(rule, 'object', 'record') && !rulesOfValue(rule).some((inner) => isReplacer(inner) && mayPassObject(inner))
  );
}

/** Whether the alternative, or one inside it, may fail after a transform whose outcome still matters. */
function mayWasteEffects(rule: Rule): boolean {
  const { alternative = rule, others = [] } = originOf(rule) ?? {};
  if (others.some(hasEffects) && mayFailLate(alternative)) return true;
  return [alternative, ...others].some((part) => hasKind(part, 'any') && mayFailLate(part));
}

/** Makes the function that gives the step of an alternative or a donor, with remembered fields if the union needs them. */
function createStepMaker(members: readonly Rule[], remembersFields: () => boolean, scope: Scope): StepMaker {
  const isPlain = members.every((rule) => !originOf(rule) && !hasKind(rule, 'any'));
  const mustWait = !isPlain && members.some(hasLazy);
  return (rule, stepOf) => {
    const create = (): Step => stepOf(remembersFields() ? rememberingFields(rule) : rule);
    return isPlain ? stepOf(rule) : mustWait ? deferredStep(scope, create, rule) : create();
  };
}

function createCandidate(rule: Rule, isSharing: boolean, makeStep: StepMaker, scope: Scope): Candidate {
  const stepOf = (some: Rule): Step => scope.stepOf(isSharing ? sharingKeys(some) : some);
  return {
    rule,
    step: once(() => makeStep(rule, stepOf)),
    trial: once(() => stepOf(inputSideOf(rule))),
    hasEffects: once(() => hasEffects(rule)),
    // Text has yet to be read, so it may fit where it does not seem to.
    outline: scope.reader ? undefined : outlineOf(rule),
  };
}

/** Makes the function that gives an alternative's donors. Most earlier alternatives need the same one. */
function createDonors(
  candidate: Candidate,
  candidateOf: (rule: Rule) => Candidate,
  scope: Scope,
): Alternative['donorFor'] {
  const getRule = once(() => withoutOtherMembers(candidate.rule, scope));
  const byKeys = new Map<string, Candidate>();
  const byFirst = new Map<Rule, Candidate>();
  const create = (first: Rule): Candidate => {
    const keys = sparedKeys(getRule(), first);
    if (keys.length === 0 && getRule() === candidate.rule) return candidate;
    return getOrAdd(byKeys, JSON.stringify(keys.map(String)), () => candidateOf(sparing(getRule(), keys)));
  };
  return (first) => getOrAdd(byFirst, first, create);
}

export function createAlternatives(members: readonly Rule[], scope: Scope): Alternative[] {
  const traders = new Set(scope.unknownKeys === 'keep' ? [] : members.filter(tradesKeys));
  const remembersFields = once(() => members.some(mayWasteEffects));
  const makeStep = createStepMaker(members, remembersFields, scope);
  return members.map((rule, index) => {
    const isTrader = traders.size > 1 && traders.has(rule);
    const isSharing = isTrader && scope.unknownKeys === 'refuse';
    const candidateOf = (some: Rule): Candidate => createCandidate(some, isSharing, makeStep, scope);
    const candidate = candidateOf(rule);
    return {
      ...candidate,
      index,
      written: originOf(rule)?.alternative ?? rule,
      tradesKeys: isTrader,
      // An outer union may have taken that on already.
      leavesKeys: isSharing && sharingKeys(rule) !== rule,
      remembersFields,
      donorFor: createDonors(candidate, candidateOf, scope),
    };
  });
}

/** Tells the compiler of the steps that a valid value may take through a union. */
export function prepareAlternatives(union: Rule, alternatives: readonly Alternative[], scope: Scope): void {
  const prepareAll = ({ step, trial }: Candidate): unknown => [step(), trial()];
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

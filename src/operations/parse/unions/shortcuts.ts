// What generated code may do by itself for each alternative of a union. For anything else it calls the plain step.
import { hasLazy } from '../../../rules/facts.js';
import type { Rule } from '../../../rules/rule.js';
import type { Shortcut } from '../../shared/plans.js';
import { inputSideOf } from '../analysis/input-side.js';
import { fieldsOfValue, hasKind, isLeaf, restOf, rulesOfValue } from '../analysis/structure.js';
import { deferredStep, type Scope, type Step } from '../steps/step.js';
import type { Alternative } from './alternative.js';

/** Whether every object that the rule builds has all the keys of its input. */
function takesEveryKey(rule: Rule): boolean {
  const objects = rulesOfValue(rule).filter(({ kind }) => kind === 'object' || kind === 'record');
  return objects.every((object) => restOf(object) || (object.kind === 'object' && object.isExact));
}

/** Lists the keys that the union must see to, if an input has them and the alternative has passed. */
function keysToSeeTo(
  { rule, tradesKeys, leavesKeys }: Alternative,
  later: readonly Alternative[],
): Shortcut['laterKeys'] {
  if (!tradesKeys || takesEveryKey(rule)) return [];
  const donors = later.filter((other) => other.tradesKeys).map((other) => other.written);
  if (leavesKeys || donors.some((donor) => hasKind(donor, 'record'))) return 'any';
  // A field of one of its own alternatives may not be in the output.
  const isOwn = (key: PropertyKey): boolean => fieldsOfValue(rule).has(key) && !hasKind(rule, 'any');
  return [...new Set(donors.flatMap((donor) => [...fieldsOfValue(donor).keys()]))].filter((key) => !isOwn(key));
}

function trialOf({ rule, trial, hasEffects }: Alternative, scope: Scope): Step | undefined {
  if (!hasLazy(rule)) return hasEffects() ? trial() : undefined;
  return deferredStep(scope, () => (hasEffects() ? trial() : (value) => value), rule);
}

/** Gives the shortcuts, or `undefined` if an alternative has none. It builds no lazy rule, unless an alternative is one. */
export function shortcutsOf(alternatives: readonly Alternative[], scope: Scope): Shortcut[] | undefined {
  if (alternatives.some(({ rule, leavesKeys, hasEffects }) => leavesKeys && (hasLazy(rule) || hasEffects())))
    return undefined;
  return alternatives.map((alternative, index) => {
    const { rule, written, outline, step } = alternative;
    return {
      leaf: isLeaf(rule) ? rule : undefined,
      outline,
      trial: trialOf(alternative, scope),
      step: step(),
      laterKeys: keysToSeeTo(alternative, alternatives.slice(index + 1)),
      mayEndUnion: rule !== written && (hasLazy(rule) || inputSideOf(rule) !== rule),
    };
  });
}

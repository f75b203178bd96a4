// A key that an alternative has taken out on purpose, as by a transform that gives `undefined`, must not come back from a
// later one. An alternative may hold a union itself, whose losers have removed nothing.
import { readField } from '../../../support/field.js';
import { childrenOf, reach } from '../../../rules/children.js';
import { isReplacer, restOf, rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { inputSideOf } from '../analysis/input-side.js';
import { convertsKeys, rulesAt } from '../analysis/structure.js';
import { outcomesOfFields } from '../steps/remembered.js';
import { createState, FAILED, runOf, type Scope, type State } from '../steps/step.js';

/** An object that a union is parsing. */
export interface Subject {
  readonly input: object;
  readonly state: State;
  readonly scope: Scope;
  /** Whether the union's fields remember their outcomes. */
  readonly remembersFields: boolean;
}

function isBlank(key: string, { input, scope }: Subject): boolean {
  return !!scope.reader?.isBlank(readField(input, key));
}

function mayRemoveKey(rule: Rule, key: string, subject: Subject): boolean {
  const rules = rulesAt(rule, key);
  if (rules.length === 0) return false;
  return convertsKeys(rule) || rules.flatMap(rulesOfValue).some(isReplacer) || isBlank(key, subject);
}

/** The other members of a join may name more keys, so those that the rule does not name cannot count against it. */
function passesInputSide(rule: Rule, { input, state, scope }: Subject): boolean {
  // A step would be generated here, long after `compile`. Only text needs one, and that is never generated.
  if (!scope.reader) return !!inputSideOf(rule).test(input, runOf(state));
  const step = scope.with({ unknownKeys: 'drop' }).stepOf(inputSideOf(rule));
  return step(input, createState(rule, runOf(state), undefined)) !== FAILED;
}

/** An object that passes its input side may still fail. Its remembered fields then show whether one gave `undefined`. */
function hasSparedKey(container: Rule, key: string, subject: Subject): boolean {
  if (!subject.remembersFields || restOf(container) || isBlank(key, subject)) return false;
  const outcomes = outcomesOfFields(subject.input, subject.state);
  return outcomes.size > 0 && !outcomes.get(key)?.some(({ output }) => output === undefined);
}

/** Whether `rule`, which has passed and whose output lacks the key, has taken it out on purpose. */
export function removesKey(rule: Rule, key: string, subject: Subject): boolean {
  if (!mayRemoveKey(rule, key, subject)) return false;
  const mayBeRemover = (inner: Rule): boolean => mayRemoveKey(inner, key, subject);
  const taken = reach([rule], (outer) => {
    const suspects = childrenOf(outer).delegates.filter(mayBeRemover);
    return outer.kind === 'any' ? suspects.filter((member) => passesInputSide(member, subject)) : suspects;
  });
  return taken.some((inner) => childrenOf(inner).pieces && !hasSparedKey(inner, key, subject));
}

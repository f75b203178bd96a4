import { isArray } from '../../predicates/collection/array.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { readField } from '../../support/field.js';
import { hasProperties } from '../../support/properties.js';
import type { Rule } from '../../rules/rule.js';
import { canHaveFields } from '../../schema/nodes/object.js';
import { FAILED, leafStep, type Scope, type Step } from './steps/step.js';
import { mayWait } from './analysis/structure.js';
import { andThen } from './waiting/sequence.js';

/** A container's step, made to check an instance and hand it on. A copy would lose its class. */
export function keepingInstances(step: Step, rule: Rule, scope: Scope): Step {
  const check = leafStep(rule);
  return (value, state) => {
    if (!hasProperties(value) || isArray(value) || isPlainObject(value)) return step(value, state);
    if (!mayWait(rule) || (rule.kind === 'object' && !canHaveFields(value, rule.fields))) return check(value, state);

    // A check cannot wait, so a copy is parsed for its verdict alone.
    const fields = rule.kind === 'object' && rule.fields.map(({ key }) => [key, readField(value, key)] as const);
    const copy = fields ? { ...value, ...Object.fromEntries(fields) } : value;
    const copyStep = scope.with({ from: undefined, unknownKeys: 'drop', keepsInstances: !!fields }).stepOf(rule);
    return andThen(copyStep(copy, state), state, (output) => (output === FAILED ? FAILED : value));
  };
}

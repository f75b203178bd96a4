// A refinement names a place in the output, where a list's gaps have closed. Its issue must name the input that was sent.
import { isArray } from '../../../predicates/collection/array.js';
import { isSet } from '../../../predicates/collection/set.js';
import { readField } from '../../../support/field.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import { hasProperties } from '../../../support/properties.js';
import type { Rule } from '../../../rules/rule.js';
import type { Locate } from '../../../schema/nodes/refinement.js';
import { unionRule } from '../../../schema/nodes/union.js';
import { rulesAt } from '../analysis/structure.js';
import type { Scope, State } from '../steps/step.js';
import { sentIndexOf } from './keys/lists.js';
import type { CreateInterpret } from './text-step.js';

/** Makes the function that finds the places in `whole`, which `rule` has parsed. */
export function createLocate(
  createInterpret: CreateInterpret,
  rule: Rule,
  whole: unknown,
  scope: Scope,
  state: State,
): Locate {
  // Many paths go through the same list, whose keys are then read once.
  const containers = new Map<object, unknown>();

  /** Gives the list or the object that nested keys were read as. */
  function containerOf(sent: unknown, rules: readonly Rule[]): unknown {
    if (!hasProperties(sent) || isArray(sent) || isSet(sent) || rules.length === 0) return sent;
    return getOrAdd(containers, sent, () => {
      const interpret = createInterpret('field', unionRule(rules), scope);
      const values = interpret(sent, state).meanings.map((meaning) => meaning.value);
      return values.find(isArray) ?? values[0];
    });
  }

  return (path) => {
    let [value, rules] = [whole, [rule]];
    const sentPath = path.map((key) => {
      const container = containerOf(value, rules);
      value = hasProperties(container) ? readField(container, key) : undefined;
      rules = [...new Set(rules.flatMap((outer) => rulesAt(outer, key)))];
      return typeof key === 'number' ? sentIndexOf(container, key) : key;
    });
    return { path: sentPath, value };
  };
}

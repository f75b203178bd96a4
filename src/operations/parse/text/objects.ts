// What an object that was sent stands for: its keys may nest, they may be the indexes of a list, and a file may be a list of one.
import { isArray } from '../../../predicates/collection/array.js';
import { isBlob } from '../../../predicates/platform/blob.js';
import type { Part } from '../../../rules/behaviour.js';
import { domainOf } from '../../../rules/facts.js';
import { hasKind, rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { lengthOf } from '../../../schema/nodes/items.js';
import { failureOfParts } from '../steps/failures.js';
import type { Position, Scope, State } from '../steps/step.js';
import {
  explainBeforeRule,
  explainLast,
  meaning,
  takerOf,
  type Explain,
  type Interpretation,
} from './interpretation.js';
import { createReadFields } from './keys/fields.js';
import { isGroup } from './keys/groups.js';
import { readList } from './keys/lists.js';
import { nestingsOf } from './keys/unshaped.js';
import type { ListTakers } from './list-takers.js';
import { selectPart } from './selection/select-part.js';
import { FIELDS } from './selection/selectors.js';
import { explainByHint } from './values/explain.js';
import { REPEATED_KEY } from './values/hints.js';

/** How many items the longest tuple has, if the rule takes no other array. */
export function tuplePlacesOf(rule: Rule): number {
  if (hasKind(rule, 'array')) return 0;
  return rulesOfValue(rule).reduce((most, inner) => Math.max(most, inner.kind === 'tuple' ? inner.items.length : 0), 0);
}

export function createInterpretObject(
  position: Position,
  rule: Rule,
  scope: Scope,
  lists: ListTakers,
): (object: object, state: State) => Interpretation {
  const whole = takerOf(rule, scope);
  const takesFields = !!selectPart(rule, FIELDS);
  const readFields = createReadFields(rule, position);
  const tuplePlaces = tuplePlacesOf(rule);
  const explainBy = (faults: readonly Part[]): Explain => explainBeforeRule(rule, failureOfParts(rule, faults));

  const showsShape = !!domainOf(rule) || lists.all.length > 0 || hasKind(rule, 'object', 'record');

  function interpretByKeys(group: object): Interpretation {
    const nestings = nestingsOf(group);
    const faults = nestings[0]?.faults ?? [];
    if (faults.length > 0) return { meanings: [], explain: explainBy(faults) };
    return {
      meanings: nestings.map(({ object }) => meaning(object, whole)),
      explain: (attempts, sent, state) => explainLast(attempts.slice(0, 1), sent, state),
    };
  }

  return (object, state) => {
    if (!showsShape && isGroup(object)) return interpretByKeys(object);
    // Even a rule that names no container, such as `'object'`, must not get a group with the remains of its keys.
    const mayNest = takesFields || (lists.all.length === 0 && isGroup(object));
    const nesting = mayNest ? readFields(object, state) : undefined;
    if (nesting?.faults.length) return { meanings: [], explain: explainBy(nesting.faults) };
    const meanings = [meaning(nesting?.object ?? object, whole)];
    if (lists.all.length === 0) {
      const isRepeated = position !== 'item' && !takesFields && (lengthOf(object) ?? 0) > 1;
      return { meanings, explain: isRepeated ? explainByHint(REPEATED_KEY) : explainLast };
    }
    if (isArray(object))
      return { meanings: [...meanings, ...lists.sets.map((taker) => meaning(object, taker))], explain: explainLast };
    const list =
      isBlob(object) && position !== 'item' ? { items: [object], faults: undefined } : readList(object, tuplePlaces);
    if (list?.faults) return { meanings, explain: explainBy(list.faults) };
    if (list) meanings.push(...lists.all.map((taker) => meaning(list.items, taker)));
    return { meanings, explain: explainLast };
  };
}

import { hasProperties } from '../../../support/properties.js';
import type { Rule } from '../../../rules/rule.js';
import type { Position, Scope } from '../steps/step.js';
import { isNoFile } from './blanks.js';
import { explainLast, meaning, takerOf, type Interpret } from './interpretation.js';
import { listTakersOf } from './list-takers.js';
import { createInterpretObject } from './objects.js';
import type { Respell } from './values/readings.js';
import { createInterpretString } from './values/strings.js';

/** Makes the function that lists what a value may stand for under `rule`. It builds lazy rules. */
export function createInterpret(
  position: Position,
  rule: Rule,
  scope: Scope,
  respell: Respell = (text) => text,
): Interpret {
  const whole = takerOf(rule, scope);
  const lists = listTakersOf(rule, scope);
  // An item is never a list of one, or a recursive list would wrap a text for ever.
  const interpretString = createInterpretString(rule, scope, respell, position === 'item' ? [] : lists.all);
  const interpretObject = createInterpretObject(position, rule, scope, lists);

  return (sent, state) => {
    if (typeof sent === 'string') return interpretString(sent);
    if (hasProperties(sent) && !isNoFile(sent)) return interpretObject(sent, state);
    return { meanings: [meaning(hasProperties(sent) ? undefined : sent, whole)], explain: explainLast };
  };
}

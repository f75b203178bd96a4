// What a value from a form may stand for: the meanings that it has as text, adjusted for blanks and unchecked boxes.
import { isArray } from '../../../../predicates/collection/array.js';
import type { Rule } from '../../../../rules/rule.js';
import { hasDefault } from '../../analysis/structure.js';
import { failureBy } from '../../steps/failures.js';
import { runOf, type Position, type Scope, type State } from '../../steps/step.js';
import { isBlank } from '../blanks.js';
import { createInterpret } from '../interpret.js';
import {
  explainBeforeRule,
  meaning,
  takerOf,
  type Interpret,
  type Interpretation,
  type Meaning,
} from '../interpretation.js';
import { isContainer } from '../selection/selectors.js';
import { isBlankGroup } from './blanks.js';
import { controlOf, hasSilentMember, isEmptiedToNull, isOptional } from './controls.js';
import { tooManyGaps } from './gaps.js';
import { createNormalise } from './inputs.js';
import { createReadItems } from './lists.js';
import { respellNumber } from './numbers.js';

/** Adds a last resort. If that fails too, the issues do not speak of it. */
function orElse({ meanings, explain }: Interpretation, last: Meaning): Interpretation {
  return {
    meanings: [...meanings, last],
    explain: (attempts, sent, state) => explain(attempts.slice(0, -1), sent, state),
  };
}

export function createInterpretForm(position: Position, rule: Rule, scope: Scope): Interpret {
  const normalise = createNormalise(position, rule);
  const interpretText = createInterpret(position, rule, scope, respellNumber);
  const readItems = createReadItems(rule, scope);
  const nothing = meaning(isEmptiedToNull(rule) ? null : undefined, takerOf(rule, scope));
  const mayBeNothing = nothing.value === null || isOptional(rule);
  // A default would check again a box that the person has unchecked.
  const mayBeBlankGroup = (mayBeNothing || (hasDefault(rule) && !hasSilentMember(rule))) && isContainer(rule);

  /** As text, a blank takes the default. But a person who has emptied an input wants `null`, or a list without items. */
  function interpretBlank(text: string, state: State): Interpretation {
    const { meanings, explain } = interpretText(text, state);
    const isEmptiedList = controlOf(rule) === 'list' && readItems([text], text, state)?.length === 0;
    if (isEmptiedList) return interpretText(mayBeNothing ? nothing.value : [], state);
    return { meanings: [...meanings.slice(0, -1), nothing], explain };
  }

  function withItemsAsMeant({ meanings, explain }: Interpretation, sent: unknown, state: State): Interpretation {
    const adjusted: Meaning[] = [];
    for (const one of meanings) {
      if (!isArray(one.value) || one.value.length === 0) {
        adjusted.push(one);
        continue;
      }
      const items = readItems(one.value, sent, state);
      if (!items)
        return {
          meanings: adjusted,
          explain: explainBeforeRule(
            rule,
            failureBy(rule, () => tooManyGaps),
          ),
        };
      adjusted.push(items.length === 0 && mayBeNothing ? nothing : meaning(items, one.taker));
    }
    return { meanings: adjusted, explain };
  }

  return (sent, state) => {
    const value = normalise(sent);
    const isBlankText = typeof value === 'string' && isBlank(value);
    const asText = isBlankText ? interpretBlank(value, state) : interpretText(value, state);
    const interpretation = withItemsAsMeant(asText, sent, state);
    return mayBeBlankGroup && isBlankGroup(sent, runOf(state)) ? orElse(interpretation, nothing) : interpretation;
  };
}

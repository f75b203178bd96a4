// What one text stands for: itself if that passes, and otherwise its first reading that does.
import { rulesOfValue } from '../../../../rules/of-value.js';
import type { Rule } from '../../../../rules/rule.js';
import { hasDefault } from '../../analysis/structure.js';
import type { Scope } from '../../steps/step.js';
import { explainLast, meaning, takerOf, type Interpretation, type Taker } from '../interpretation.js';
import { selectPart } from '../selection/select-part.js';
import { rulesOpenTo } from '../selection/selectors.js';
import { createExplainText, explainByHint } from './explain.js';
import { AMBIGUOUS_NUMBER } from './hints.js';
import { READINGS, type Respell } from './readings.js';
import { createIsAmbiguous } from './thousands.js';

export function isNullable(rule: Rule): boolean {
  return rulesOfValue(rule).some((inner) => inner.kind === 'orNil' && inner.nil === null);
}

/** `lists` take the text as a list of one, where it may stand for that. */
export function createInterpretString(
  rule: Rule,
  scope: Scope,
  respell: Respell,
  lists: readonly Taker[],
): (text: string) => Interpretation {
  const whole = takerOf(rule, scope);
  const wanted = READINGS.flatMap(({ kind, read }) => {
    const part = selectPart(rule, rulesOpenTo(kind));
    return part ? [{ kind, read, taker: takerOf(part, scope) }] : [];
  });
  const takesDefault = hasDefault(rule);
  const nothing = meaning(isNullable(rule) && !takesDefault ? null : undefined, whole);
  const isAmbiguous = createIsAmbiguous(rule);
  const explainText = createExplainText(rule, respell);

  /** The last meaning is that of no value. */
  function interpretBlank(text: string): Interpretation {
    const asText =
      text === '' && takesDefault ? [] : [meaning(text, whole), ...lists.map((taker) => meaning([text], taker))];
    return { meanings: [...asText, nothing], explain: explainLast };
  }

  return (text) => {
    const trimmed = respell(text.trim());
    if (trimmed === '') return interpretBlank(text);
    const meanings = [meaning(text, whole)];
    for (const { kind, read, taker } of wanted) {
      const value = read(trimmed);
      if (value === undefined) continue;
      if (kind === 'number' && isAmbiguous(trimmed)) return { meanings, explain: explainByHint(AMBIGUOUS_NUMBER) };
      meanings.push(meaning(value, taker, kind));
    }
    for (const taker of lists) meanings.push(meaning([text], taker));
    return { meanings, explain: lists.length > 0 ? explainLast : explainText };
  };
}

import { isArray } from '../../../../predicates/collection/array.js';
import type { Rule } from '../../../../rules/rule.js';
import { toReader } from '../../reader.js';
import type { Position, Scope, ReaderHooks } from '../../steps/step.js';
import type { Reader } from '../../types.js';
import { createInterpret } from '../interpret.js';
import type { Interpret } from '../interpretation.js';
import { withoutFallbacks } from '../selection/fallbacks.js';
import { textStep } from '../text-step.js';
import { TEXT_HOOKS } from '../text.js';
import { createReadControl } from './controls.js';

/** A tag may be a box, which sends nothing or several values. */
function meaningsOfTag(tag: unknown): readonly unknown[] {
  const sent = isArray(tag) ? tag.at(-1) : tag;
  return sent === undefined ? [undefined, false] : TEXT_HOOKS.meaningsOfTag(sent);
}

function createInterpretForm(position: Position, rule: Rule, scope: Scope): Interpret {
  const interpret = createInterpret(position, rule, scope);
  const readControl = createReadControl(withoutFallbacks(rule), position === 'field');
  return (sent, state) => {
    const { meanings, explain } = interpret(readControl(sent), state);
    return {
      meanings: meanings.map((one) => (isArray(one.value) ? { ...one, value: readControl(one.value) } : one)),
      explain,
    };
  };
}

/** What a form leaves out is not looked for in what a transform gives, so `forOutput` stays that of text. */
function createHooks(): ReaderHooks {
  return {
    ...TEXT_HOOKS,
    name: 'form',
    stepAt: (position, rule, scope) => textStep(position, rule, scope, createInterpretForm),
    meaningsOfTag,
  };
}

/**
 * Reads as `text` does, and also reads what a browser leaves out or adds, such as an unchecked box.
 *
 * @example
 * import { form, parser } from 'typekit/mini/parse';
 *
 * parser(schema({ news: isBoolean }), { from: form }).parse(new FormData()); // { news: false }
 */
export const form: Reader = /* @__PURE__ */ toReader(/* @__PURE__ */ createHooks());

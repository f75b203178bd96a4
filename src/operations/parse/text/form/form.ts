import { isArray } from '../../../../predicates/collection/array.js';
import type { Rule } from '../../../../rules/rule.js';
import { toReader } from '../../reader.js';
import type { Position, ReaderHooks, Scope, Step } from '../../steps/step.js';
import type { Reader } from '../../types.js';
import { createInterpret } from '../interpret.js';
import { createLocate } from '../locate.js';
import { textStep, type CreateInterpret } from '../text-step.js';
import { TEXT_HOOKS } from '../text.js';
import { meaningsOf } from '../values/readings.js';
import { takingOverBlanks } from './blank-items.js';
import { isBlankInput, isLeftBlank } from './blanks.js';
import { standInFor } from './controls.js';
import { createInterpretForm } from './interpret.js';
import { respellNumber } from './numbers.js';
import { rankBySentKeys } from './unions.js';

/** A tag may be a box, which sends nothing or several values. */
function meaningsOfTag(tag: unknown): readonly unknown[] {
  const sent = isArray(tag) ? tag.at(-1) : tag;
  if (sent === undefined) return [undefined, false, null];
  if (isBlankInput(sent)) return [sent, undefined, null];
  return typeof sent === 'string' ? [sent, ...meaningsOf(respellNumber(sent.trim())).slice(1)] : [sent];
}

const createInterpretTyped: CreateInterpret = (position, rule, scope) =>
  createInterpret(position, rule, scope, respellNumber);

/** What a transform gives was typed by a person too, but what a browser leaves out is not looked for there. */
function createOutputHooks(): ReaderHooks {
  const hooks: ReaderHooks = {
    ...TEXT_HOOKS,
    forOutput: () => hooks,
    stepAt: (position, rule, scope) => textStep(position, rule, scope, createInterpretTyped),
  };
  return hooks;
}

function formStep(position: Position, rule: Rule, scope: Scope): Step {
  const step = textStep(position, rule, scope, createInterpretForm);
  return position === 'item' ? takingOverBlanks(rule, step) : step;
}

function createHooks(): ReaderHooks {
  return {
    ...createOutputHooks(),
    name: 'form',
    stepAt: formStep,
    locateIn: (...place) => createLocate(createInterpretForm, ...place),
    standInFor,
    isBlank: isLeftBlank,
    meaningsOfTag,
    rank: rankBySentKeys,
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

import { isArray } from '../../../../predicates/collection/array.js';
import { toReader } from '../../reader.js';
import type { ReaderHooks } from '../../steps/step.js';
import type { Reader } from '../../types.js';
import { TEXT_HOOKS } from '../text.js';

/** A tag may be a box, which sends nothing or several values. */
function meaningsOfTag(tag: unknown): readonly unknown[] {
  const sent = isArray(tag) ? tag.at(-1) : tag;
  return sent === undefined ? [undefined, false] : TEXT_HOOKS.meaningsOfTag(sent);
}

/** What a form leaves out is not looked for in what a transform gives, so `forOutput` stays that of text. */
function createHooks(): ReaderHooks {
  return { ...TEXT_HOOKS, name: 'form', meaningsOfTag };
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

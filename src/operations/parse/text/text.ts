import { toReader } from '../reader.js';
import type { ReaderHooks } from '../steps/step.js';
import type { Reader } from '../types.js';
import { isAsSent } from './as-sent.js';
import { isBlank } from './blanks.js';
import { createInterpret } from './interpret.js';
import { sentIndexOf } from './keys/lists.js';
import { findStrayKey } from './keys/stray-keys.js';
import { createLocate } from './locate.js';
import { findUntypedNegation } from './negations.js';
import { textStep } from './text-step.js';
import { keepingTextFirst } from './unions.js';
import { meaningsOf } from './values/readings.js';

export const TEXT_HOOKS: ReaderHooks = {
  name: 'text',
  forOutput: () => TEXT_HOOKS,
  stepAt: (position, rule, scope) => textStep(position, rule, scope, createInterpret),
  findRefusal: findUntypedNegation,
  findStrayKey,
  indexAsSent: sentIndexOf,
  locateIn: (...place) => createLocate(createInterpret, ...place),
  standInFor: undefined,
  isBlank,
  isAsSent,
  meaningsOfTag: (tag) => (typeof tag === 'string' ? meaningsOf(tag) : [tag]),
  rank: keepingTextFirst,
};

/**
 * Reads each text as what its rule wants: a number, a boolean, a Date and so on. It is for the option `from` of a parser.
 *
 * @example
 * import { parser, text } from 'typekit/mini/parse';
 *
 * parser(schema({ port: isInteger }), { from: text }).parse({ port: '80' }); // { port: 80 }
 */
export const text: Reader = /* @__PURE__ */ toReader(TEXT_HOOKS);

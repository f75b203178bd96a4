// Which rules ask for a reading, for an array of one, or for the fields of a form.
import { holds } from '../../../support/attempt.js';
import { opaqueRule } from '../../../rules/opaque.js';
import type { Rule } from '../../../rules/rule.js';
import { runsBuiltIn, typeOfWord } from '../../../rules/word.js';
import type { Offer } from './narrow.js';
import type { ReadingKind } from './readings.js';

/** Negations under another name. `required` puts `defined` beside a bare function. */
const NEGATIVE_WORDS = /^(defined|notNil|notEmpty)$/;

/**
 * Whether a test passes an object that merely converts to the reading. `/^[a-z]+$/.test(value)` and `value > 0` both
 * pass `true`, and neither asks for a boolean.
 */
function passesByCoercion(rule: Rule, reading: unknown): boolean {
  let isConverted = false;
  const lookalike = {
    [Symbol.toPrimitive]: (hint: string): unknown => {
      isConverted = true;
      return hint === 'string' ? String(reading) : Number(reading);
    },
  };
  return holds(() => rule.test(lookalike)) && isConverted;
}

/** A user's word may have been written for strings alone. It takes no reading that it throws on, or only coerces. */
function takesReading(rule: Rule, reading: unknown): boolean {
  return holds(() => rule.test(reading)) && !passesByCoercion(rule, reading);
}

function isUsersWord(rule: Rule, isNamed: boolean): boolean {
  return rule.kind === 'word' ? !runsBuiltIn(rule) : rule.kind === 'opaque' && isNamed;
}

export const ANY_READING: Offer = {
  hasNull: true,
  pick: (rule, isNamed) => {
    if (isWordAmong(rule, NEGATIVE_WORDS)) return undefined;
    if (runsBuiltIn(rule) || rule.kind === 'literals' || rule.kind === 'instance') return rule;
    if (rule.kind === 'standard') return isNamed ? rule : undefined;
    if (!runsBuiltIn(rule) && !isUsersWord(rule, isNamed)) return undefined;
    const { expected, code, params } = rule;
    return { ...opaqueRule((reading) => takesReading(rule, reading), expected), code, params };
  },
};

function offerTo(asks: (rule: Rule, isNamed: boolean) => boolean): Offer {
  return { hasNull: false, pick: (rule, isNamed) => (asks(rule, isNamed) ? rule : undefined) };
}

function isWordAmong(rule: Rule, names: RegExp): boolean {
  return rule.kind === 'word' && names.test(rule.facts?.name ?? '');
}

function isClassNamed(rule: Rule, name: string): boolean {
  return rule.kind === 'instance' && rule.Class.name === name;
}

/** Only for a rule that takes nothing but arrays: `maxLength(3)` would pass any text as an array of one. */
export const ARRAY_OF_ONE: Offer = /* @__PURE__ */ offerTo(
  (rule) =>
    rule.kind === 'array' ||
    rule.kind === 'tuple' ||
    isWordAmong(rule, /^(array|nonEmptyArray|jsonArray)$/) ||
    isClassNamed(rule, 'Array'),
);

export const FIELDS: Offer = /* @__PURE__ */ offerTo(
  (rule) =>
    rule.kind === 'object' ||
    rule.kind === 'record' ||
    rule.kind === 'standard' ||
    isWordAmong(rule, /^(plainObject|jsonObject)$/),
);

function demands(rule: Rule, kind: ReadingKind): boolean {
  if (rule.kind === 'literals') return rule.literals.some((literal) => typeof literal === kind);
  const names = { bigint: /^bigint$/i, Date: /^(date|validDate)$/, URL: /^url$/i };
  if (kind === 'bigint' || kind === 'Date' || kind === 'URL') {
    return isWordAmong(rule, names[kind]) || isClassNamed(rule, kind);
  }
  return typeOfWord(rule) === kind;
}

/** The rules that are known to want this kind of reading. */
export function offerOfKind(kind: ReadingKind): Offer {
  return offerTo((rule) => demands(rule, kind));
}

/** The rules of which nobody can tell what they want. */
export const USERS_WORDS: Offer = /* @__PURE__ */ offerTo(isUsersWord);

/** The rules that may be asked about another spelling of a text. A bare function alone gets just the text. */
export const OTHER_SPELLING: Offer = /* @__PURE__ */ offerTo((rule, isNamed) => {
  if (runsBuiltIn(rule)) return !isWordAmong(rule, NEGATIVE_WORDS);
  return rule.kind === 'literals' || rule.kind === 'pattern' || isUsersWord(rule, isNamed);
});

/** The user's words that pass this reading, and not its text. */
export function offerTaken(text: string, reading: unknown): Offer {
  return offerTo(
    (rule, isNamed) => isUsersWord(rule, isNamed) && takesReading(rule, reading) && !holds(() => rule.test(text)),
  );
}

// Which rules ask for a reading, for an array of one, or for the fields of a form.
import { holds } from '../../../../support/attempt.js';
import type { ValueType } from '../../../../support/word-facts.js';
import { domainOf } from '../../../../rules/facts.js';
import { opaqueRule } from '../../../../rules/opaque.js';
import type { Rule } from '../../../../rules/rule.js';
import { hasType } from '../../../../rules/value-type.js';
import { runsBuiltIn } from '../../../../rules/word.js';
import { isAnything } from '../../../../schema/nodes/anything.js';
import { isBuiltIn } from '../../analysis/structure.js';
import type { ReadingKind } from '../values/readings.js';
import { selectPart, type Selector } from './select-part.js';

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

/** Whether it is a user's word that has declared no type, so that nobody can tell what it wants. */
function isUsersWord(rule: Rule, isNamed: boolean): boolean {
  return rule.kind === 'word' ? !runsBuiltIn(rule) && !rule.type : rule.kind === 'opaque' && isNamed;
}

/** A negation under another name, such as `defined`, asks for no value in particular. */
function isPositiveWord(rule: Rule): boolean {
  return rule.kind === 'word' && !rule.facts?.isNegation;
}

function selecting(asks: (rule: Rule, isNamed: boolean) => boolean): Selector {
  return { picksWrapper: () => false, pick: (rule, isNamed) => (asks(rule, isNamed) ? rule : undefined) };
}

function isOfType(rule: Rule, type: ValueType): boolean {
  return !!domainOf(rule)?.types.includes(type);
}

/** Picks the rules that take nothing but arrays. `maxLength(3)` is none: it would pass any text as an array of one. */
export const ARRAYS: Selector = /* @__PURE__ */ selecting((rule) => isOfType(rule, 'array'));

export const SETS: Selector = /* @__PURE__ */ selecting((rule) => rule.kind === 'set');

/** Picks the rules that a repeated key fills. */
export const LISTS: Selector = /* @__PURE__ */ selecting((rule) => isOfType(rule, 'array') || rule.kind === 'set');

/** Picks each fallback, with its own rule closed, so that it gives its substitute. */
export const FALLBACKS: Selector = { picksWrapper: (rule) => rule.kind === 'fallback', pick: () => undefined };

/** Picks the rules that take the fields of a form. */
export const FIELDS: Selector = /* @__PURE__ */ selecting(
  (rule) =>
    rule.kind === 'object' || rule.kind === 'record' || rule.kind === 'standard' || isOfType(rule, 'plainObject'),
);

/** Picks the built-ins that take an object whatever its keys are, as `'jsonValue'` and `'unknown'` do. */
export const ANY_OBJECT: Selector = /* @__PURE__ */ selecting(
  (rule) => isAnything(rule) || (isPositiveWord(rule) && isBuiltIn(rule) && !!rule.test({ key: '' })),
);

const TYPES: { readonly [Kind in ReadingKind]: ValueType } = {
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  null: 'nil',
  Date: 'date',
  URL: 'url',
};

function demands(rule: Rule, kind: ReadingKind): boolean {
  const type = TYPES[kind];
  return isOfType(rule, type) || !!domainOf(rule)?.literals.some((literal) => hasType(literal, type));
}

/** Picks the rules that are known to want this kind of reading, as `integer` wants a number. */
export function rulesDemanding(kind: ReadingKind): Selector {
  return selecting((rule) => demands(rule, kind));
}

/** Picks the rules that want this kind of reading, and those that may, such as a user's word that has declared no type. */
export function rulesOpenTo(kind: ReadingKind): Selector {
  const isObject = kind === 'Date' || kind === 'URL';
  return {
    picksWrapper: (rule) => kind === 'null' && rule.kind === 'orNil' && rule.nil === null,
    pick: (rule, isNamed) => {
      if (isUsersWord(rule, isNamed)) {
        const { expected, code, params } = rule;
        return { ...opaqueRule((reading) => takesReading(rule, reading), expected), code, params };
      }
      const isOpen = !domainOf(rule) || (isObject && isOfType(rule, 'object'));
      const mayWant = rule.kind === 'standard' ? isNamed : isPositiveWord(rule) || rule.kind === 'instance';
      return demands(rule, kind) || (isOpen && mayWant) ? rule : undefined;
    },
  };
}

/** Picks the users' words that have declared no type. */
export const USERS_WORDS: Selector = /* @__PURE__ */ selecting(isUsersWord);

/** Picks the rules that may be asked whether a text would pass in another letter case, or without its white space. */
export const OTHER_SPELLING: Selector = /* @__PURE__ */ selecting(
  (rule, isNamed) =>
    isPositiveWord(rule) || rule.kind === 'literals' || rule.kind === 'pattern' || isUsersWord(rule, isNamed),
);

/** Picks the user's words that pass this reading, and not its text. */
export function wordsPassingReading(text: string, reading: unknown): Selector {
  return selecting(
    (rule, isNamed) => isUsersWord(rule, isNamed) && takesReading(rule, reading) && !holds(() => rule.test(text)),
  );
}

/** Whether nested keys can fill the rule: it takes an object or a list. */
export function isContainer(rule: Rule): boolean {
  return !!(selectPart(rule, FIELDS) ?? selectPart(rule, LISTS));
}

// Chooses the sentence for a failure, in any language.
import { toJsonParams } from '../rules/format.js';
import type { FailureDetails, IssueParam } from '../rules/types/issue.js';
import { showByteLimit } from './bytes.js';
import type { BoundWord, Counts, Language } from './language.js';
import { FORMAT_NAMES, topicOf } from './topics.js';
import { showDate, showNumber } from './values.js';

export type Details = Pick<FailureDetails, 'code' | 'params' | 'received'> & { readonly expected?: string };

type Param = IssueParam | undefined;

/** It is `undefined` where the params cannot be put into words, as those of a user's word with a built-in's name. */
type Sentence = string | undefined;

/** A line break or another control character cannot be shown between quotes. */
const isPrintable = (text: string): boolean => ![...text].some((character) => character < ' ');

function boundSentence(code: BoundWord, bound: Param, say: Language): Sentence {
  const isLower = code === 'atLeast' || code === 'greaterThan';
  if (bound === (isLower ? '-Infinity' : 'Infinity')) return say.number;
  // Rounded this way, the bound passes the same whole seconds as before.
  const date = showDate(bound, say.notation, code === 'atLeast' || code === 'lessThan' ? Math.ceil : Math.floor);
  if (date) return say.dates[code](date);
  const number = showNumber(bound, say.notation);
  return number && say[code](number);
}

function rangeSentence(min: Param, max: Param, say: Language): Sentence {
  if (min === '-Infinity') return boundSentence('atMost', max, say);
  if (max === 'Infinity') return boundSentence('atLeast', min, say);
  const [from, to] = [min, max].map((bound) => showNumber(bound, say.notation, [min, max]));
  return from && to && (from === to ? say.oneOf(from) : say.inRange(from, to));
}

/** A count is a whole number from 0 up, so a bound outside of that is not worth a mention. */
function countSentence(min: Param, max: Param, counts: Counts): Sentence {
  const least = Math.max(Math.ceil(Number(min)), 0);
  const most = Math.floor(Number(max));
  if (!Number.isSafeInteger(least) || !(least <= most)) return undefined;
  if (most >= Number.MAX_SAFE_INTEGER) return least > 0 ? counts.atLeast(least) : undefined;
  if (least === 0) return counts.atMost(most);
  return least === most ? counts.exactly(most) : counts.between(least, most);
}

const isNothing = (received: string): boolean => received === 'null' || received === 'undefined';

/** Whether what was received has no length and no size. */
const isScalar = (received: string): boolean => /^(number|bigint|boolean|symbol|NaN|-?Infinity)$/.test(received);

function lengthSentence(min: Param, max: Param, received: string, say: Language): Sentence {
  if (isNothing(received)) return say.required;
  if (isScalar(received)) return undefined;
  return countSentence(min, max, received === 'string' ? say.characters : say.items);
}

/** A text or an array fails whatever its length, so a number would mislead. */
function sizeSentence(min: Param, max: Param, received: string, say: Language): Sentence {
  return received === 'string' || received === 'array' ? undefined : lengthSentence(min, max, received, say);
}

function bytesSentence(max: Param, received: string, say: Language): Sentence {
  if (isNothing(received)) return say.required;
  if (isScalar(received) || ['string', 'array', 'object'].includes(received)) return undefined;
  const size = showByteLimit(max, say.notation);
  return size && say.maxBytes(size);
}

/** What JSON cannot hold comes as one of these texts, and so does the end of a list that was cut. */
const STAND_IN = /^(undefined|NaN|-?Infinity|-?\d+|Symbol\(.*\)|…)$/;

function choiceSentence(params: readonly IssueParam[], expected: string, say: Language): string {
  const { notation } = say;
  // `expected` has a real text in quotes, which tells `'1'` from `1n`.
  const isText = (param: IssueParam): param is string =>
    typeof param === 'string' && (!STAND_IN.test(param) || expected.includes(JSON.stringify(param)));
  const isNil = (param: IssueParam): boolean => param === null || (param === 'undefined' && !isText(param));
  const show = (param: IssueParam): string | undefined => {
    if (typeof param === 'boolean') return param ? notation.yes : notation.no;
    if (!isText(param)) return showNumber(param, notation, params);
    return isPrintable(param) ? notation.quote(param) : undefined;
  };

  const values = [...new Set(params)].filter((param) => param !== '' && !isNil(param));
  if (values.length === 0) return params.length > 0 ? say.empty : say.choice;
  if (values.length === 1 && typeof values[0] === 'boolean') return values[0] ? say.checked : say.unchecked;
  const choices = values.flatMap((value) => show(value) ?? []);
  if (choices.length < values.length) return say.choice;
  if (params.includes('')) choices.push(notation.blank);
  const last = choices.pop() ?? '';
  return say.oneOf(choices.length > 0 ? notation.or(choices, last) : last);
}

/** Gives the sentence that says the most about a failure. */
export function sentenceFor({ code, params: given, expected = '', received }: Details, say: Language): Sentence {
  const params = toJsonParams(given);
  const [first, second] = params;
  switch (code) {
    case 'atLeast':
    case 'atMost':
    case 'greaterThan':
    case 'lessThan':
      return boundSentence(code, first, say);
    case 'inRange':
      return rangeSentence(first, second, say);
    case 'non-positive':
      return say.atMost('0');
    case 'zero':
      return say.oneOf('0');
    case 'multipleOf': {
      const step = showNumber(first, say.notation);
      return step && say.multipleOf(step);
    }
    case 'startsWith':
    case 'endsWith': {
      // The issue of a direct call hides the text, and has its type instead.
      const isShown = typeof first === 'string' && !expected.includes(`${code}(string)`);
      return isShown && first && isPrintable(first) ? say[code](say.notation.quote(first)) : say.pattern;
    }
    case 'minLength':
      return lengthSentence(first, Infinity, received, say);
    case 'maxLength':
      return lengthSentence(0, first, received, say);
    case 'lengthInRange':
      return lengthSentence(first, second, received, say);
    case 'minSize':
      return sizeSentence(first, Infinity, received, say);
    case 'maxSize':
      return sizeSentence(0, first, received, say);
    case 'maxBytes':
      return bytesSentence(first, received, say);
    case 'tupleOf':
      return countSentence(first, second ?? first, say.items);
    case 'oneOf':
      return choiceSentence(params, expected, say);
    case 'truthy':
      return received === 'boolean' ? say.checked : say.required;
    case 'falsy':
      return received === 'boolean' ? say.unchecked : say.empty;
    case 'instanceOf':
    case 'directInstanceOf':
      // `Date`, `URL` and `File` are words too.
      return say[topicOf(String(first).toLowerCase())];
    default: {
      const format = FORMAT_NAMES.get(code);
      return format ? say.format(format) : say[topicOf(code)];
    }
  }
}

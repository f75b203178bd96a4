// What every language shares: which sentence a failure gets.
import { describe } from '../support/describe.js';
import { noPredicate } from '../support/own-functions.js';
import { toJsonParams } from '../rules/format.js';
import type { FailureDetails, IssueParam } from '../rules/types/issue.js';
import { FORMAT_NAMES, topicOf, type Sentences } from './topics.js';

/** An issue, or what `message` passes to its function. */
type Failure = Pick<FailureDetails, 'code' | 'params' | 'received'> & {
  readonly message?: string;
  readonly custom?: boolean;
};

/** Gives one plain sentence for a person at a form. A message of your own stays as it is. */
export type Locale = (failure: Failure) => string;

/** How one language writes numbers. */
export interface Writer {
  readonly show: (number: number) => string;
  /** A number with its noun: `count(2, 'item', 'items')`. */
  readonly count: (number: number, one: string, other?: string) => string;
}

const ISO_DATE = /^\d{4}-\d\d-\d\dT.*Z$/;

/** A locale does nothing until it is called, so importing one costs no time. */
export function createLocale(language: string, write: (writer: Writer) => Sentences): Locale {
  let sentences: Sentences | undefined;

  // A year or a port has four digits, and no separator.
  const showNumber = (number: number | bigint): string =>
    number.toLocaleString(language, {
      maximumSignificantDigits: 21,
      useGrouping: number >= 10_000 || number <= -10_000,
    });

  const count: Writer['count'] = (number, one, other = one) =>
    `${showNumber(number)} ${new Intl.PluralRules(language).select(number) === 'one' ? one : other}`;

  const show = (param: IssueParam | undefined): string =>
    typeof param === 'number' ? showNumber(param) : String(param);

  /** In UTC, so that a server and its client say the same. */
  function showDate(iso: string): string {
    const time = iso.includes('T00:00:00.000') ? undefined : 'long';
    return new Date(iso).toLocaleString(language, { dateStyle: 'long', timeStyle: time, timeZone: 'UTC' });
  }

  /** A bigint bound comes as its digits. */
  const showBound = (bound: IssueParam | undefined): string =>
    typeof bound === 'string' && /^-?\d+$/.test(bound) ? showNumber(BigInt(bound)) : show(bound);

  function translate({ code, params: given, received }: Failure, say: Sentences): string {
    const params = toJsonParams(given);
    const [first, second] = params;
    const isDateBound = typeof first === 'string' && ISO_DATE.test(first);
    const unit = received === 'string' ? say.characters : say.items;
    switch (code) {
      case 'atLeast':
      case 'atMost':
      case 'greaterThan':
      case 'lessThan':
        return isDateBound ? say.dates[code](showDate(first)) : say[code](showBound(first));
      case 'inRange':
        return say.inRange(show(first), show(second));
      case 'multipleOf':
      case 'startsWith':
      case 'endsWith':
        return say[code](show(first));
      case 'minLength':
      case 'maxLength':
        return received === 'null' || received === 'undefined' ? say.required : say[code](unit(Number(first)));
      case 'lengthInRange':
        return first === second
          ? say.length(unit(Number(first)))
          : say.lengthInRange(show(first), unit(Number(second)));
      case 'tupleOf':
        return say.length(say.items(Number(first)));
      case 'oneOf': {
        const choices = params.filter((param) => param !== 'undefined' && param !== null).map(show);
        if (choices.length === 1 && first === true) return say.checked;
        if (choices.length === 0 || choices.includes('…')) return say.choice;
        return say.oneOf(new Intl.ListFormat(language, { type: 'disjunction' }).format(choices));
      }
      case 'instanceOf':
        // `Date`, `URL` and `File` are words too.
        return say[topicOf(String(first).toLowerCase())];
      default: {
        const format = FORMAT_NAMES.get(code);
        return format ? say.format(format) : say[topicOf(code)];
      }
    }
  }

  return noPredicate<Locale>((failure) => {
    if (typeof failure?.code !== 'string') throw new TypeError(`A locale takes an issue, got ${describe(failure)}`);
    if (failure.custom && failure.message !== undefined) return failure.message;
    return translate(failure, (sentences ??= write({ show: showNumber, count })));
  });
}

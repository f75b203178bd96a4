import { describe } from '../support/describe.js';
import { noPredicate } from '../support/own-functions.js';
import { withoutPath } from './bare-message.js';
import type { Language } from './language.js';
import { sentenceFor, type Details } from './sentence.js';

/** An issue, or what `message` passes to its function. */
type WordedFailure = Details & {
  readonly message?: string;
  readonly custom?: boolean;
};

/** Gives one plain sentence for a person at a form. A message of your own stays as you wrote it. */
export type Locale = (failure: WordedFailure) => string;

/** A locale does nothing until it is called, so importing one costs no time. */
export function createLocale(createLanguage: () => Language): Locale {
  let language: Language | undefined;
  return noPredicate<Locale>((failure) => {
    if (typeof failure?.code !== 'string') throw new TypeError(`A locale takes an issue, got ${describe(failure)}`);
    const { custom, message } = failure;
    if (custom && message !== undefined) return withoutPath({ ...failure, message });
    language ??= createLanguage();
    return sentenceFor(failure, language) ?? language.invalid;
  });
}

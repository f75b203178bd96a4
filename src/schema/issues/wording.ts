import { badArgument } from '../../support/describe.js';
import { isNoPredicate } from '../../support/own-functions.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { Wording } from '../../rules/behaviour.js';
import { refusePromise } from '../../rules/promises.js';
import type { FailureDetails } from '../../rules/types/issue.js';

/** A text, or a function that words each failure, and keeps the usual text by returning `undefined`. */
export type MessageOption = string | ((failure: FailureDetails) => string | undefined);

export function toWording(fn: AnyFunction): Wording {
  // A locale is one of the package's own functions. Its text is not the user's, so another locale may replace it.
  const isLocale = isNoPredicate(fn);
  return (failure) => {
    const message: unknown = Reflect.apply(fn, undefined, [failure]);
    if (typeof message === 'string') return isLocale ? { message } : { message, custom: true };
    refusePromise(message, "A message's function");
    if (message !== undefined)
      throw badArgument("The result of a message's function", 'a string or undefined', message);
    return undefined;
  };
}

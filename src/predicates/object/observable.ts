import { hasMethod } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * An object with a `Symbol.observable` or `'@@observable'` method, as in RxJS.
 *
 * @example
 * isObservable({ '@@observable'() {} }); // true
 * isObservable({ subscribe() {} }); // false
 */
export function isObservable(value: unknown): value is object & Brand<'observable'> {
  // Libraries add this symbol when they load, so it is read on each call.
  const symbol: unknown = Reflect.get(Symbol, 'observable');
  return hasMethod(value, '@@observable') || (typeof symbol === 'symbol' && hasMethod(value, symbol));
}
declareWord(isObservable, { name: 'observable', isFixed: true });

import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';
import { isDate } from './date.js';

/**
 * A `Date` that holds a time.
 *
 * @example
 * isValidDate(new Date(0)); // true
 * isValidDate(new Date('soon')); // false
 */
export function isValidDate(value: unknown): value is Date & Brand<'validDate'> {
  return isDate(value) && holds(() => !Number.isNaN(value.getTime()));
}
declareWord(isValidDate, { name: 'validDate', isFixed: true, type: 'date', isType: true });

import { badArgument } from '../../support/describe.js';
import { hasProperties } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';

/**
 * One of an enum's values. The names that a numeric enum maps back to do not count.
 *
 * @example
 * isEnumCase(0, { Up: 0, 0: 'Up' }); // true
 * isEnumCase('Up', { Up: 0, 0: 'Up' }); // false
 */
export function isEnumCase<Value, Cases extends object>(
  value: Value,
  cases: Cases,
): value is Refine<Value, Cases[keyof Cases & string], 'enumCase'> {
  if (!hasProperties(cases)) throw badArgument('enumCase: the enum', 'an object', cases);
  const number = typeof value === 'string' && Object.hasOwn(cases, value) ? cases[value] : undefined;
  const reverseKey = typeof number === 'number' ? String(number) : undefined;
  return Object.keys(cases).some((key) => cases[key] === value && key !== reverseKey);
}
declareWord(isEnumCase, { name: 'enumCase', isFixed: true });

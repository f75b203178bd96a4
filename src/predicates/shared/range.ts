import { isNumber } from '../primitive/number.js';
import { badArgument } from '../../support/describe.js';

export function requireRange(word: string, min: unknown, max: unknown): void {
  if (!isNumber(min) || !isNumber(max)) throw badArgument(`${word}: each bound`, 'a number', isNumber(min) ? max : min);
}

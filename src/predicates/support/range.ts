import { isNumber } from '../primitive/number.js';
import { badArgument } from './describe.js';

export function requireRange(word: string, min: unknown, max: unknown): void {
  if (!isNumber(min)) throw badArgument(`${word}: min`, 'a number', min);
  if (!isNumber(max)) throw badArgument(`${word}: max`, 'a number', max);
}

import { isValidLength } from '../number/valid-length.js';
import { badArgument } from '../../support/describe.js';

/** Throws unless a parameter is a possible length or size. */
export function requireCount(subject: string, count: unknown): void {
  if (!isValidLength(count)) throw badArgument(subject, 'a non-negative integer', count);
}

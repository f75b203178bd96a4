// What the parser of expressions and the reader of their literals share.
import { shorten } from '../support/describe.js';

/** What was read, and the position after it. */
export interface Scanned<T> {
  readonly value: T;
  readonly end: number;
}

/** The text that a sticky pattern matches at `position`, or `''`. */
export function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0] ?? '';
}

export function skipSpace(text: string, position: number): number {
  return position + matchAt(/\s*/y, text, position).length;
}

/** How much of a long expression an error shows before the place that is wrong. */
const LEAD_IN = 40;

/** A known word has a bad list of parameters. To a user it is a plain `TypeError`. */
export class ParameterError extends TypeError {
  constructor(problem: string, expression: string, position: number) {
    const excerpt = position > LEAD_IN ? `…${expression.slice(position - LEAD_IN)}` : expression;
    super(`${problem}, at character ${position + 1} of "${shorten(excerpt)}"`);
  }
}

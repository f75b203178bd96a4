import { isArray } from '../predicates/collection/array.js';
import { attempt } from '../support/attempt.js';
import { describe } from '../support/describe.js';
import { classNameOf } from '../support/prototypes.js';

function formatItem(item: unknown): string {
  if (typeof item === 'string') return JSON.stringify(item);
  if (typeof item === 'bigint') return `${item}n`;
  if (typeof item === 'function') return item.name || 'function';
  return typeof item !== 'object' || classNameOf(item) === 'RegExp' ? String(item) : describe(item);
}

/** A parameter or a literal from a rule, as it would be written. It is not for the value that was checked. */
export function formatLiteral(literal: unknown): string {
  const format = (): string => (isArray(literal) ? `[${literal.map(formatItem).join(', ')}]` : formatItem(literal));
  return attempt(format) ?? describe(literal);
}

// How the parameters and literals of a rule are shown. None of this is for the value that was checked.
import { isPrimitive } from '../predicates/primitive/primitive.js';
import { isArray } from '../predicates/collection/array.js';
import { attempt } from '../support/attempt.js';
import { describe } from '../support/describe.js';
import type { IssueParam } from './types/issue.js';

/** Of a list that is longer than this, only the first few items are shown. */
const MAX_LISTED = 12;
const FIRST_FEW = 5;

/** Each item as `show` gives it. A long list is cut, and ends with what `rest` makes of the number left out. */
function abridge<Item, Shown>(
  items: readonly Item[],
  show: (item: Item) => Shown,
  rest: (count: number) => Shown,
): Shown[] {
  if (items.length <= MAX_LISTED) return items.map(show);
  return [...items.slice(0, FIRST_FEW).map(show), rest(items.length - FIRST_FEW)];
}

export function formatList<Item>(items: readonly Item[], format: (item: Item) => string, separator: string): string {
  return abridge(items, format, (count) => `… ${count} more`).join(separator);
}

function toText(item: unknown): string {
  if (typeof item === 'function') return item.name || 'function';
  if (isPrimitive(item)) return String(item);
  const type = describe(item);
  if (type === 'Date') return (item as Date).toISOString(); // as its type says
  return type === 'RegExp' ? (item as RegExp).toString() : type; // as its type says
}

function formatItem(item: unknown): string {
  if (typeof item === 'string') return JSON.stringify(item);
  return typeof item === 'bigint' ? `${item}n` : toText(item);
}

/** A parameter or a literal, as it would be written. */
export function formatLiteral(literal: unknown): string {
  const format = (): string => (isArray(literal) ? `[${formatList(literal, formatItem, ', ')}]` : formatItem(literal));
  return attempt(format) ?? describe(literal);
}

function toJsonItem(item: unknown): IssueParam {
  const isJson = item === null || typeof item === 'boolean' || (typeof item === 'number' && Number.isFinite(item));
  return isJson ? item : toText(item);
}

const ellipsis = (): string => '…';

/** What `formatLiteral` shows of each parameter, as JSON data. */
export function toJsonParams(params: readonly unknown[]): IssueParam[] {
  const convert = (param: unknown): IssueParam =>
    isArray(param) ? abridge(param, toJsonItem, ellipsis) : toJsonItem(param);
  return abridge(
    params,
    (param) => (param === null ? null : (attempt(() => convert(param)) ?? describe(param))),
    ellipsis,
  );
}

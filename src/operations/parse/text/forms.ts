import { isFile } from '../../../predicates/platform/file.js';
import { isFormData } from '../../../predicates/platform/form-data.js';
import { isUrlSearchParams } from '../../../predicates/platform/url-search-params.js';
import { attempt } from '../../../support/attempt.js';
import { readField } from '../../../support/field.js';
import { getOrAdd } from '../../../support/get-or-add.js';

function isForm(value: unknown): boolean {
  return isUrlSearchParams(value) || isFormData(value);
}

/** The entries of a `URLSearchParams` or a `FormData` as an object, in which a repeated key has an array. */
export function fieldsOfForm(value: unknown): object | undefined {
  if (!isForm(value)) return undefined;
  // Both are iterable, which the compiler does not know without the platform's types.
  const entries = attempt(() => [...(value as Iterable<[string, unknown]>)]);
  if (!entries) return undefined;
  const lists = new Map<string, unknown[]>();
  for (const [key, item] of entries) getOrAdd(lists, key, (): unknown[] => []).push(item);
  return Object.fromEntries([...lists].map(([key, items]) => [key, items.length === 1 ? items[0] : items]));
}

/** What a browser sends for a file input that was left empty. */
export function isNoFile(value: unknown): boolean {
  return isFile(value) && readField(value, 'name') === '' && readField(value, 'size') === 0;
}

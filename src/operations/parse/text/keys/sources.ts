// What browsers and servers hold text in.
import { isFormData } from '../../../../predicates/platform/form-data.js';
import { isUrlSearchParams } from '../../../../predicates/platform/url-search-params.js';
import { attempt } from '../../../../support/attempt.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import { isPlatformInstance } from '../../../../support/instance.js';

/**
 * The entries of a `URLSearchParams`, a `FormData` or a `Headers` as an object, in which a repeated key has an array.
 * A header takes the spelling that it has among `names`.
 */
export function fieldsOfForm(value: unknown, names: readonly string[]): object | undefined {
  const isHeaders = isPlatformInstance(value, 'Headers');
  if (!isHeaders && !isUrlSearchParams(value) && !isFormData(value)) return undefined;
  // All three are iterable, which the compiler does not know without the platform's types.
  const entries = attempt(() => [...(value as Iterable<[string, unknown]>)]);
  if (!entries) return undefined;
  const lists = new Map<string, unknown[]>();
  for (const [key, item] of entries) {
    const spellings = isHeaders ? names.filter((name) => name.toLowerCase() === key) : [];
    for (const name of spellings.length > 0 ? spellings : [key]) getOrAdd(lists, name, (): unknown[] => []).push(item);
  }
  return Object.fromEntries([...lists].map(([key, items]) => [key, items.length === 1 ? items[0] : items]));
}

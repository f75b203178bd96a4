// What browsers and servers hold text in.
import { isPlainObject } from '../../../../predicates/object/plain-object.js';
import { isFormData } from '../../../../predicates/platform/form-data.js';
import { isUrlSearchParams } from '../../../../predicates/platform/url-search-params.js';
import { attempt } from '../../../../support/attempt.js';
import { isPlatformInstance } from '../../../../support/instance.js';
import { objectOfPairs } from './pairs.js';

/**
 * The entries of a `URLSearchParams`, a `FormData` or a `Headers` as an object, in which a repeated key has an array.
 * A header takes the spelling that it has among `names`.
 */
export function fieldsOfForm(value: unknown, names: readonly string[]): object | undefined {
  if (isPlainObject(value)) return undefined;
  const isHeaders = isPlatformInstance(value, 'Headers');
  if (!isHeaders && !isUrlSearchParams(value) && !isFormData(value)) return undefined;
  // All three are iterable, which the compiler does not know without the platform's types.
  const entries = attempt(() => [...(value as Iterable<[string, unknown]>)]);
  if (!entries || !isHeaders) return entries && objectOfPairs(entries);
  const respelt = entries.flatMap(([key, item]) => {
    const spellings = names.filter((name) => name.toLowerCase() === key);
    return (spellings.length > 0 ? spellings : [key]).map((name) => [name, item] as const);
  });
  return objectOfPairs(respelt);
}

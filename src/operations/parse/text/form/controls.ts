// What browsers and servers hold text in, and what a browser leaves out of a form or adds to it.
import { isArray } from '../../../../predicates/collection/array.js';
import { isFile } from '../../../../predicates/platform/file.js';
import { isFormData } from '../../../../predicates/platform/form-data.js';
import { isUrlSearchParams } from '../../../../predicates/platform/url-search-params.js';
import { attempt } from '../../../../support/attempt.js';
import { readField } from '../../../../support/field.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import { isPlatformInstance } from '../../../../support/instance.js';
import { acceptsUndefined, domainOf, fact } from '../../../../rules/facts.js';
import type { Rule } from '../../../../rules/rule.js';
import { hasDefault, hasKind, rulesOfValue } from '../../analysis/structure.js';
import { withoutItems } from '../keys/lists.js';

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

/** What a browser sends for a file input that was left empty. */
export function isNoFile(value: unknown): boolean {
  return isFile(value) && readField(value, 'name') === '' && readField(value, 'size') === 0;
}

/** The one sort of control that a rule is for, if a browser sends nothing for it while it is empty. */
function controlOf(rule: Rule): 'box' | 'list' | 'group' | undefined {
  const { types = [], literals = [] } = domainOf(rule) ?? {};
  const kinds = new Set([
    ...types,
    ...literals.filter((literal) => literal !== null && literal !== undefined).map((literal) => typeof literal),
  ]);
  if (kinds.size !== 1) return undefined;
  if (kinds.has('boolean')) return 'box';
  if (kinds.has('array')) return hasKind(rule, 'tuple') ? undefined : 'list';
  return hasKind(rule, 'object', 'record') ? 'group' : undefined;
}

/** The control that a missing key stands for. */
const emptyControlOf: (rule: Rule) => ReturnType<typeof controlOf> = /* @__PURE__ */ fact(undefined, (rule) => {
  const control = controlOf(rule);
  if (!hasDefault(rule) && acceptsUndefined(rule)) return undefined;
  if (control !== 'group') return control;
  // A recursive object would otherwise be made for ever.
  if (hasKind(rule, 'lazy') || domainOf(rule)?.literals.includes(null)) return undefined;
  const fields = rulesOfValue(rule).flatMap((inner) => (inner.kind === 'object' ? inner.fields : []));
  return !hasDefault(rule) || fields.every((field) => emptyControlOf(field.rule)) ? control : undefined;
});

/** Gives what the person at the form meant by the value that the browser sent for `rule`. */
export function createReadControl(rule: Rule, isField: boolean): (value: unknown) => unknown {
  const control = controlOf(rule);
  const empty = isField && emptyControlOf(rule);
  return (value) => {
    if (value === undefined || isNoFile(value)) return empty ? { box: false, list: [], group: {} }[empty] : undefined;
    if (typeof value === 'string') return value.replaceAll('\r\n', '\n');
    if (!isArray(value)) return value;
    if (control === 'box' && value.length > 0 && value.every((item) => typeof item === 'string')) return value.at(-1);
    return control === 'list' && value.some(isNoFile) ? withoutItems(value, isNoFile) : value;
  };
}

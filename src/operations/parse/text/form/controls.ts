// What a browser leaves out of a form or adds to it.
import { isArray } from '../../../../predicates/collection/array.js';
import { acceptsUndefined, domainOf, fact } from '../../../../rules/facts.js';
import type { Rule } from '../../../../rules/rule.js';
import { hasDefault, hasKind, rulesOfValue } from '../../analysis/structure.js';
import { isNoFile } from '../blanks.js';
import { withoutItems } from '../keys/lists.js';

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

// A refinement is written for parsed values. In a check, it gets a copy with the defaults and transforms applied.
import { readField } from '../../support/field.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { memoOf } from '../../support/memo.js';
import type { Test } from '../../rules/behaviour.js';
import { converts } from '../../rules/facts.js';
import type { ArrayRule, Field, LazyRule, ObjectRule, Rule, TupleRule } from '../../rules/rule.js';
import { createRun, type Run } from '../../rules/run.js';
import { valueOf } from '../sources/user-function.js';
import { testRecursively } from './recursion.js';

/** Stands for a default or a transform's result that fails its rule, as a parse would. A second copy of the package knows it too. */
export const NO_OUTPUT: unique symbol = /* @__PURE__ */ Symbol.for('typekit.noOutput');

function convertIfPassing(rule: Rule, value: unknown, run: Run | undefined): unknown {
  return rule.test(value, run) ? converted(rule, value, run) : NO_OUTPUT;
}

export function convertFields(fields: readonly Field[], object: object, run: Run | undefined): unknown {
  const entries = fields.map(({ key, rule }) => [key, converted(rule, readField(object, key), run)] as const);
  if (entries.some(([, field]) => field === NO_OUTPUT)) return NO_OUTPUT;
  return {
    ...object,
    ...Object.fromEntries(entries.filter(([key, field]) => field !== undefined || Object.hasOwn(object, key))),
  };
}

export function needsParser(): never {
  throw new TypeError('This check needs values that only a parser can give: use parser, from typekit/parse');
}

/** The keys of a loose object that its rest converts, as fields. */
function otherFields({ fields, rest }: ObjectRule, object: object): Field[] {
  if (!rest || !converts(rest)) return [];
  if (converts(rest.key)) return needsParser();
  const others = Object.keys(object).filter((key) => fields.every((field) => field.key !== key));
  return others.map((key) => ({ key, rule: rest.item }));
}

function convertItems(list: ArrayRule | TupleRule, array: readonly unknown[], run: Run | undefined): unknown {
  const rules = list.kind === 'tuple' ? list.items : [];
  const rest = list.kind === 'tuple' ? list.rest : list.item;
  const items = Array.from({ length: Math.max(array.length, rules.length) }, (_, index) =>
    converted(rules.at(index) ?? rest ?? list, array.at(index), run),
  );
  while (items.length > array.length && items.at(-1) === undefined) items.pop();
  return items.includes(NO_OUTPUT) ? NO_OUTPUT : items;
}

/** An alternative that has no output gives way to the next, as it does in a parser. */
function convertByFirst(alternatives: readonly Rule[], value: unknown, run: Run | undefined): unknown {
  for (const alternative of alternatives) {
    const output = convertIfPassing(alternative, value, run);
    if (output !== NO_OUTPUT) return output;
  }
  return NO_OUTPUT;
}

/** For each lazy rule, its conversion as a test, which leaves what it gives in the run. */
const conversions = /* @__PURE__ */ new WeakMap<Rule, Test>();

/** A value may have passed by an alternative that ignores its depth. Past the limit, or in a cycle, it has no output. */
function convertRecursively(rule: LazyRule, value: unknown, run: Run): unknown {
  const convert = getOrAdd(conversions, rule, (): Test => (piece, own) => {
    memoOf(own, rule).set(piece, converted(rule.target(), piece, own));
    return true;
  });
  return testRecursively(convert, value, run) ? memoOf(run, rule).get(value) : NO_OUTPUT;
}

/** `value`, which has passed `rule`, with the rule's conversions applied. It drops no key. */
export function converted(rule: Rule, value: unknown, run: Run | undefined): unknown {
  if (!converts(rule)) return value;
  switch (rule.kind) {
    case 'object':
      return convertFields([...rule.fields, ...otherFields(rule, value as object)], value as object, run); // it has passed
    case 'array':
    case 'tuple':
      return convertItems(rule, value as unknown[], run); // it has passed
    case 'default':
      return value === undefined
        ? convertIfPassing(rule.inner, rule.freshValue(), run)
        : converted(rule.inner, value, run);
    case 'fallback': {
      const output = convertIfPassing(rule.inner, value, run);
      return output === NO_OUTPUT ? valueOf(rule.substitute) : output;
    }
    case 'transform':
      return rule.outputFor(value, run, convertIfPassing);
    case 'standard':
      return rule.finish(rule.start(value, run), value).output;
    case 'any':
      return convertByFirst(rule.members, value, run);
    case 'lazy':
      return convertRecursively(rule, value, run ?? createRun());
    case 'orNil':
      return value === rule.nil ? value : converted(rule.inner, value, run);
    case 'named':
    case 'message':
    case 'annotated':
    case 'refine':
      return converted(rule.inner, value, run);
    default:
      return needsParser();
  }
}

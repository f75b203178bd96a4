// A refinement, and the function of a transform, are written for parsed values. In a check, they get a copy with the
// defaults and transforms applied.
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

/** Gives what stands for a piece in which the rule converts nothing. */
type Keep = (rule: Rule, value: unknown) => unknown;

const asItIs: Keep = (_rule, value) => value;

function convertIfPassing(rule: Rule, value: unknown, run: Run | undefined, keep: Keep): unknown {
  return rule.test(value, run) ? converted(rule, value, run, keep) : NO_OUTPUT;
}

export function convertFields(
  fields: readonly Field[],
  object: object,
  run: Run | undefined,
  keep: Keep = asItIs,
): unknown {
  const entries = fields.map(({ key, rule }) => [key, converted(rule, readField(object, key), run, keep)] as const);
  if (entries.some(([, field]) => field === NO_OUTPUT)) return NO_OUTPUT;
  return {
    ...object,
    ...Object.fromEntries(entries.filter(([key, field]) => field !== undefined || Object.hasOwn(object, key))),
  };
}

function needsParser(): never {
  throw new TypeError('This check needs values that only a parser can give: use parser, from typekit/parse');
}

/** The other keys of a loose object, as fields. */
function otherFields({ fields, rest }: ObjectRule, object: object): Field[] {
  if (!rest) return [];
  if (converts(rest.key)) return needsParser();
  const others = Object.keys(object).filter((key) => fields.every((field) => field.key !== key));
  return others.map((key) => ({ key, rule: rest.item }));
}

function convertItems(
  list: ArrayRule | TupleRule,
  array: readonly unknown[],
  run: Run | undefined,
  keep: Keep,
): unknown {
  const rules = list.kind === 'tuple' ? list.items : [];
  const rest = list.kind === 'tuple' ? list.rest : list.item;
  const items = Array.from({ length: Math.max(array.length, rules.length) }, (_, index) =>
    converted(rules.at(index) ?? rest ?? list, array.at(index), run, keep),
  );
  while (items.length > array.length && items.at(-1) === undefined) items.pop();
  return items.includes(NO_OUTPUT) ? NO_OUTPUT : items;
}

/** An alternative that has no output gives way to the next, as it does in a parser. */
function convertByFirst(alternatives: readonly Rule[], value: unknown, run: Run | undefined, keep: Keep): unknown {
  for (const alternative of alternatives) {
    const output = convertIfPassing(alternative, value, run, keep);
    if (output !== NO_OUTPUT) return output;
  }
  return NO_OUTPUT;
}

/** A copy keeps every key, so the members that only test have nothing to add to it. To merge two takes a parser. */
function convertByOne(members: readonly Rule[], value: unknown, run: Run | undefined, keep: Keep): unknown {
  const [converting, rival] = members.filter(converts);
  if (!converting || rival) return needsParser();
  const others = members.filter((member) => member !== converting);
  return others.reduce((output, other) => keep(other, output), converted(converting, value, run, keep));
}

/** The conversion of a lazy rule in one run. It is a test, so that it has the limits of one. */
interface Conversion {
  readonly test: Test;
  readonly outputs: ReadonlyMap<unknown, unknown>;
}

function createConversion(rule: LazyRule, keep: Keep): Conversion {
  const outputs = new Map<unknown, unknown>();
  const test: Test = (piece, run) => {
    outputs.set(piece, converted(rule.target(), piece, run, keep));
    return true;
  };
  return { test, outputs };
}

/** A value may have passed by an alternative that ignores its depth. Past the limit, or in a cycle, it has no output. */
function convertRecursively(rule: LazyRule, value: unknown, run: Run, keep: Keep): unknown {
  const { test, outputs } = getOrAdd(memoOf<Conversion>(run, keep), rule, () => createConversion(rule, keep));
  return testRecursively(test, value, run) ? outputs.get(value) : NO_OUTPUT;
}

/** `value`, which has passed `rule`, with the rule's conversions applied. It drops no key. */
export function converted(rule: Rule, value: unknown, run: Run | undefined, keep: Keep = asItIs): unknown {
  if (!converts(rule)) return keep(rule, value);
  switch (rule.kind) {
    case 'object':
      return convertFields([...rule.fields, ...otherFields(rule, value as object)], value as object, run, keep); // it has passed
    case 'array':
    case 'tuple':
      return convertItems(rule, value as unknown[], run, keep); // it has passed
    case 'default':
      return value === undefined
        ? convertIfPassing(rule.inner, rule.freshValue(), run, keep)
        : converted(rule.inner, value, run, keep);
    case 'fallback': {
      const output = convertIfPassing(rule.inner, value, run, keep);
      return output === NO_OUTPUT ? valueOf(rule.substitute) : output;
    }
    case 'transform':
      return rule.outputFor(value, run, (output, result, side) => convertIfPassing(output, result, side, keep));
    case 'standard':
      return rule.finish(rule.start(value, run), value).output;
    case 'any':
      return convertByFirst(rule.members, value, run, keep);
    case 'all':
      return convertByOne(rule.members, value, run, keep);
    case 'lazy':
      return convertRecursively(rule, value, run ?? createRun(), keep);
    case 'orNil':
      return value === rule.nil ? value : converted(rule.inner, value, run, keep);
    case 'named':
    case 'message':
    case 'annotated':
    case 'refine':
      return converted(rule.inner, value, run, keep);
    default:
      return needsParser();
  }
}

// A refinement is written for parsed values. As a check, it gets a copy with the defaults and transforms applied.
import { readField } from '../../support/field.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { memoOf } from '../../support/memo.js';
import { converts } from '../../rules/facts.js';
import type { Field, Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { valueOf } from '../sources/user-function.js';

/** Stands for a default or a transform's result that fails its rule, as a parse would. */
export const NO_OUTPUT: unique symbol = /* @__PURE__ */ Symbol('no output');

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

/** `value`, which has passed `rule`, with the rule's conversions applied. It drops no key. */
export function converted(rule: Rule, value: unknown, run: Run | undefined): unknown {
  if (!converts(rule)) return value;
  switch (rule.kind) {
    case 'object':
      return convertFields(rule.fields, value as object, run); // it has passed
    case 'array':
    case 'tuple': {
      const ruleAt = (index: number): Rule => (rule.kind === 'array' ? rule.item : (rule.items[index] ?? rule));
      const items = Array.from(value as unknown[], (item, index) => converted(ruleAt(index), item, run)); // it has passed
      return items.includes(NO_OUTPUT) ? NO_OUTPUT : items;
    }
    case 'default':
      return value === undefined
        ? convertIfPassing(rule.inner, valueOf(rule.fallback), run)
        : converted(rule.inner, value, run);
    case 'fallback': {
      const output = convertIfPassing(rule.inner, value, run);
      return output === NO_OUTPUT ? valueOf(rule.substitute) : output;
    }
    case 'transform': {
      const parsed = converted(rule.inner, value, run);
      if (parsed === NO_OUTPUT) return parsed;
      return rule.output ? convertIfPassing(rule.output, rule.convert(parsed), run) : rule.convert(parsed);
    }
    case 'standard':
      return rule.finish(rule.start(value, run), value).output;
    case 'any':
      return converted(rule.members.find((member) => member.test(value, run)) ?? rule, value, run);
    case 'lazy':
      return getOrAdd(memoOf(run, rule), value, () => converted(rule.target(), value, run));
    case 'orNil':
      return value === rule.nil ? value : converted(rule.inner, value, run);
    case 'named':
    case 'message':
    case 'annotated':
    case 'refine':
      return converted(rule.inner, value, run);
    default:
      throw new TypeError('This refinement needs values that only a parser can give: use parser, from typekit/parse');
  }
}

import { getOrAdd } from '../../support/get-or-add.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { childrenOf, reach } from '../../rules/children.js';
import { allRule } from '../../rules/logic.js';
import type { Rule } from '../../rules/rule.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { deriveFields, refuseToLoseRefinement } from '../derived/derive.js';
import { toOptional } from '../derived/to-optional.js';
import { lazyRule } from '../nodes/lazy.js';
import { recordRule } from '../nodes/record.js';
import { unionRule } from '../nodes/union.js';
import type { ToRule } from '../sources/to-rule.js';
import type { DeepOptional } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface DeepPartialCombinator<Users = TypekitPredicates> {
  /**
   * `partial` at every depth of objects. The items of an array stay whole, and so does the input of a transform.
   *
   * @example
   * deepPartial({ owner: { id: 'integer', name: 'string' } })({ owner: { name: 'Ada' } }); // true
   */
  <const R extends FieldsSource>(
    base: Spelt<R, Users>,
  ): CheckWith<DeepOptional<RuleInput<R, Users>>, DeepOptional<RuleOutput<R, Users>>>;
}

/** Whether there may be fields to make optional. A lazy rule may not be ready to tell. */
function mayHaveFields(rule: Rule): boolean {
  const next = (outer: Rule): readonly Rule[] => {
    if (outer.kind === 'record') return [outer.item];
    return ['lazy', 'transform', 'not'].includes(outer.kind) ? [] : childrenOf(outer).delegates;
  };
  return reach([rule], next).some(({ kind }) => kind === 'object' || kind === 'lazy');
}

/** `done` lets a recursive rule come back to its own result. */
function loosenFields(rule: Rule, done: Map<Rule, Rule>): Rule {
  return deriveFields('deepPartial', rule, (fields) =>
    fields.map(({ key, rule }) => ({ key, rule: toOptional(loosen(rule, done)) })),
  );
}

function loosenInside(rule: Rule, done: Map<Rule, Rule>): Rule {
  switch (rule.kind) {
    case 'object':
      return loosenFields(rule, done);
    case 'record':
      return recordRule(rule.key, loosen(rule.item, done));
    case 'any':
      return unionRule(rule.members.map((member) => loosen(member, done)));
    case 'all':
      return allRule(
        rule.members.map((member) => loosen(member, done)),
        ' & ',
      );
    case 'lazy':
      return lazyRule(() => loosen(rule.target(), done));
    case 'named':
    case 'annotated':
      return loosen(rule.inner, done);
    case 'orNil':
    case 'message':
    case 'default':
    case 'fallback':
      return rule.around(loosen(rule.inner, done));
    default:
      return refuseToLoseRefinement('deepPartial');
  }
}

function loosen(rule: Rule, done: Map<Rule, Rule>): Rule {
  return getOrAdd(done, rule, () => (mayHaveFields(rule) ? loosenInside(rule, done) : rule));
}

export function createDeepPartial<Users>(toRule: ToRule): DeepPartialCombinator<Users> {
  return createCombinator((base: unknown) => loosenFields(toRule(base), new Map()));
}

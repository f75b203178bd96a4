import { getOrAdd } from '../../support/get-or-add.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { childrenOf, reach } from '../../rules/children.js';
import { allRule } from '../../rules/logic.js';
import type { Rule } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { refuseToLoseRefinement } from '../derived/derive.js';
import { partialObject, partialSchema } from '../derived/partial-fields.js';
import { partialUnion, type TagKeys } from '../derived/partial-union.js';
import { lazyRule } from '../nodes/lazy.js';
import { recordRule } from '../nodes/record.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { DeepOptional } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface DeepPartialCombinator<Users = TypekitPredicates> {
  /**
   * `partial` at every depth of objects. The items of an array stay whole, and so do the input of a transform and a
   * union of objects that has no tag.
   *
   * @example
   * deepPartial({ owner: { id: 'integer', name: 'string' } })({ owner: { name: 'Ada' } }); // true
   */
  <const R extends FieldsSource>(
    base: Spelt<R, Users>,
  ): CheckFrom<R, Users, DeepOptional<RuleInput<R, Users>>, DeepOptional<RuleOutput<R, Users>, RuleInput<R, Users>>>;
}

/** Whether there may be fields to make optional. A lazy rule may not be ready to tell. */
function mayHaveFields(rule: Rule): boolean {
  const next = (outer: Rule): readonly Rule[] => {
    if (outer.kind === 'record') return [outer.item];
    return ['lazy', 'transform', 'not'].includes(outer.kind) ? [] : childrenOf(outer).delegates;
  };
  return reach([rule], next).some(({ kind }) => kind === 'object' || kind === 'lazy');
}

/** `tags` are those of the unions in which the rule is an alternative. */
function loosenInside(rule: Rule, done: Map<Rule, Rule>, tags: TagKeys): Rule {
  const loosenInner = (inner: Rule): Rule => loosen(inner, done, tags);
  switch (rule.kind) {
    case 'object':
      return partialObject(rule, tags, (field) => loosen(field, done));
    case 'record':
      return recordRule(rule.key, loosen(rule.item, done));
    case 'any':
      return partialUnion(
        rule,
        (member, own) => loosen(member, done, [...tags, ...own]),
        () => rule,
      );
    case 'all':
      return allRule(rule.members.map(loosenInner), ' & ');
    case 'lazy':
      return lazyRule(() => loosenInner(rule.target()));
    case 'named':
    case 'annotated':
      return loosenInner(rule.inner);
    case 'orNil':
    case 'message':
    case 'default':
    case 'fallback':
      return rule.around(loosenInner(rule.inner));
    default:
      return refuseToLoseRefinement('deepPartial');
  }
}

/** `done` lets a recursive rule come back to its own result. A result with `tags` holds only within its union. */
function loosen(rule: Rule, done: Map<Rule, Rule>, tags: TagKeys = []): Rule {
  const build = (): Rule => (mayHaveFields(rule) ? loosenInside(rule, done, tags) : rule);
  return tags.length > 0 ? build() : getOrAdd(done, rule, build);
}

export function createDeepPartial<Users>(toRule: ToRule): DeepPartialCombinator<Users> {
  return createCombinator((base: unknown) => {
    const done = new Map<Rule, Rule>();
    return partialSchema('deepPartial', toRule(base), (field) => loosen(field, done));
  });
}

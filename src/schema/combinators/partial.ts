import type { Spelt } from '../../registry/types/spelling.js';
import type { Rule } from '../../rules/rule.js';
import type { ParsingCheck } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { deriveFields } from '../derive.js';
import type { ToRule } from '../to-rule.js';
import type { AllOptional } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';
import { isWrapper, orNilRule } from '../wrapper.js';

export interface PartialCombinator<Users = TypekitPredicates> {
  /**
   * A schema whose every field is optional and has no default, as a PATCH body needs.
   *
   * @example
   * partial({ id: 'integer', name: 'string' })({ name: 'Ada' }); // true
   */
  <const R extends FieldsSource>(
    base: Spelt<R, Users>,
  ): ParsingCheck<AllOptional<RuleInput<R, Users>>, AllOptional<RuleOutput<R, Users>>>;
}

function withoutDefault(rule: Rule): Rule {
  if (rule.kind === 'default') return withoutDefault(rule.inner);
  if (rule.kind !== 'named' && !isWrapper(rule)) return rule;
  const inner = withoutDefault(rule.inner);
  if (inner === rule.inner) return rule;
  return rule.kind === 'named' ? inner : rule.around(inner);
}

/** A parser asks nothing inside `optional` about a missing value, so a default that lies deeper is not used either. */
function toOptional(rule: Rule): Rule {
  const bare = withoutDefault(rule);
  return bare.kind === 'orNil' && bare.nil === undefined ? bare : orNilRule(bare, undefined);
}

export function createPartial<Users>(toRule: ToRule): PartialCombinator<Users> {
  return createCombinator((base: unknown) =>
    deriveFields('partial', toRule(base), (fields) => fields.map(({ key, rule }) => ({ key, rule: toOptional(rule) }))),
  );
}

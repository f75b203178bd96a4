import type { Spelt } from '../../registry/types/spelling.js';
import { acceptsUndefined } from '../../rules/facts.js';
import type { Rule } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { andDefined } from '../derived/and-defined.js';
import { deriveFields } from '../derived/derive.js';
import { leadsToLazy } from '../derived/leads-to-lazy.js';
import { isWrapper } from '../nodes/wrapper.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { AllRequired } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface RequiredCombinator<Users = TypekitPredicates> {
  /**
   * A schema in which no field may be missing or `undefined`.
   *
   * @example
   * required({ name: optional('string') })({}); // false
   */
  <const R extends FieldsSource>(
    base: Spelt<R, Users>,
  ): CheckFrom<
    R,
    Users,
    AllRequired<RuleInput<R, Users>, RuleInput<R, Users>>,
    AllRequired<RuleOutput<R, Users>, RuleInput<R, Users>>
  >;
}

function toRequired(rule: Rule): Rule {
  if (rule.kind === 'default' || (rule.kind === 'orNil' && rule.nil === undefined)) return toRequired(rule.inner);
  if (isWrapper(rule) && rule.kind !== 'fallback') return rule.around(toRequired(rule.inner));
  return !leadsToLazy(rule) && acceptsUndefined(rule) === false ? rule : andDefined(rule);
}

export function createRequired<Users>(toRule: ToRule): RequiredCombinator<Users> {
  return createCombinator((base: unknown) =>
    deriveFields('required', toRule(base), (fields) =>
      fields.map(({ key, rule }) => ({ key, rule: toRequired(rule) })),
    ),
  );
}

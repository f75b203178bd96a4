import { DEFAULTS, type Behaviour } from '../../rules/behaviour.js';
import type { OrNilRule, Rule, WrapperRule } from '../../rules/rule.js';

/** The behaviour of a rule that passes and fails just as `inner` does. */
export function behaveAs(inner: Rule): Behaviour & { readonly inner: Rule } {
  const { test, expected, code, listsValues } = inner;
  return { inner, test, expected, code, ...DEFAULTS, listsValues, cause: () => inner };
}

/** Accepts one more value. Any other is the inner rule's to explain. */
export function orNilRule(inner: Rule, nil: null | undefined): OrNilRule {
  const { test } = inner;
  return {
    kind: 'orNil',
    ...behaveAs(inner),
    nil,
    around: (other) => orNilRule(other, nil),
    test: (value, run) => value === nil || test(value, run),
    expected: `${inner.expected} | ${nil}`,
  };
}

export function isWrapper(rule: Rule): rule is WrapperRule {
  return Object.hasOwn(rule, 'around');
}

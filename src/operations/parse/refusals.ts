// The schemas that have no one right output. A parser refuses them before it sees any data.
import { reach } from '../../rules/children.js';
import { hasLazy, isAsync, parsedChildren } from '../../rules/facts.js';
import type { Rule } from '../../rules/rule.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../schema/derived/map-inner.js';
import { literalsRule } from '../../schema/nodes/literals.js';
import { isOfOtherVersion } from '../../schema/sources/other-versions.js';
import { findFaultInJoin } from './joins/refusals.js';
import type { ReaderHooks } from './steps/step.js';

function findFault(rule: Rule): string | undefined {
  if (isOfOtherVersion(rule)) {
    return 'A check from another version of typekit cannot be parsed: it would keep unknown keys, and get no defaults. Upgrade that copy, or use its own parser(check) as the rule';
  }
  if (rule.kind === 'all') return findFaultInJoin(rule);
  if (rule.kind !== 'not' || !isAsync(rule.inner)) return undefined;
  return 'An async rule cannot stand under not. Negate its test instead: refineAsync(rule, async (value) => !(await test(value)))';
}

/** Gives what is wrong with a schema, for a `TypeError`. It builds lazy rules. */
export function findRefusal(rule: Rule, reader: ReaderHooks | undefined): string | undefined {
  const rules = reach([rule], parsedChildren);
  return rules.map(findFault).find(Boolean) ?? reader?.findRefusal(rule, rules);
}

/** The same rule, in which each lazy rule passes nothing, and so is at odds with no other. */
const withoutLazy: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (!hasLazy(rule)) return rule;
  return rule.kind === 'lazy' ? literalsRule([]) : mapInner(rule, withoutLazy);
});

/** Gives what is wrong with a schema, as far as that shows without building a lazy rule, which may not be ready. */
export function findEarlyRefusal(rule: Rule, reader: ReaderHooks | undefined): string | undefined {
  return findRefusal(withoutLazy(rule), reader);
}

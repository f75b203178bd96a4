// Text is no number, so it passes `'non-negative'` whatever it says.
import { childrenOf } from '../../../rules/children.js';
import { domainOf } from '../../../rules/facts.js';
import type { Rule } from '../../../rules/rule.js';

/** The type of the values that a negation rules out, if they are some of those that text is read as. */
function ruledOutType(inner: Rule): string | undefined {
  // `'non-number'` asks for another type, and text is one.
  if (inner.kind === 'word' && inner.facts?.name === inner.type) return undefined;
  const { types = [], literals = [] } = domainOf(inner) ?? {};
  const all = [...types, ...literals.map((literal) => typeof literal)];
  return all.includes('string')
    ? undefined
    : all.find((type) => type === 'number' || type === 'bigint' || type === 'boolean');
}

function findIn(rule: Rule, seen: Set<Rule>): string | undefined {
  if (seen.has(rule) || domainOf(rule)) return undefined;
  seen.add(rule);
  if (rule.kind === 'not') {
    const type = ruledOutType(rule.inner);
    return (
      type &&
      `From text, "${rule.expected}" would pass any text unread. Give it a type, as in 'number non-negative' or allOf('${type}', …)`
    );
  }
  const faults = childrenOf(rule).delegates.map((inner) => findIn(inner, seen));
  // A member that is no negation may ask for a reading, as a user's word does.
  const hasPositive =
    rule.kind === 'all' && rule.members.some((member) => member.kind === 'word' && member.origin === 'user');
  return hasPositive ? undefined : faults.find(Boolean);
}

/** What is wrong with a negation that stands where text is read, for a `TypeError`. `rules` are all those in `root`. */
export function findUntypedNegation(root: Rule, rules: readonly Rule[]): string | undefined {
  const places = rules.flatMap((rule) => (rule.kind === 'record' ? [rule.item] : (childrenOf(rule).pieces ?? [])));
  const seen = new Set<Rule>();
  return [root, ...places].map((rule) => findIn(rule, seen)).find(Boolean);
}

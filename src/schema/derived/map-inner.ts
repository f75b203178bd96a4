// Rebuilds a rule around other inner rules. It is the counterpart of `rules/children.ts`, which lists them.
import { getOrAdd } from '../../support/get-or-add.js';
import { innerRules } from '../../rules/children.js';
import { allRule, notRule } from '../../rules/logic.js';
import type { LazyRule, Rule } from '../../rules/rule.js';
import { namedRule } from '../../rules/user-rule.js';
import { namingLimit } from '../issues/limits.js';
import { arrayRule } from '../nodes/array.js';
import { keptLinear } from '../nodes/branching.js';
import { derivedLazyRule } from '../nodes/lazy.js';
import { mapRule } from '../nodes/map.js';
import { recordRule } from '../nodes/record.js';
import { setRule } from '../nodes/set.js';
import { transformRule } from '../nodes/transform.js';
import { tupleRule } from '../nodes/tuple.js';
import { unionRule } from '../nodes/union.js';
import { withFields } from './derive.js';

export type RuleMapper = (rule: Rule) => Rule;

function rebuild(rule: Exclude<Rule, LazyRule>, change: RuleMapper): Rule {
  switch (rule.kind) {
    case 'word':
    case 'opaque':
    case 'standard':
    case 'literals':
    case 'instance':
    case 'pattern':
      return rule;
    case 'object': {
      const fields = rule.fields.map((field) => ({ key: field.key, rule: change(field.rule) }));
      const rest = rule.rest && recordRule(change(rule.rest.key), change(rule.rest.item));
      return withFields({ isExact: rule.isExact, rest }, fields);
    }
    case 'array':
      return arrayRule(change(rule.item));
    case 'tuple':
      return tupleRule(rule.items.map(change), rule.rest && change(rule.rest));
    case 'set':
      return setRule(change(rule.item));
    case 'record':
      return recordRule(change(rule.key), change(rule.item));
    case 'map':
      return mapRule(change(rule.key), change(rule.item));
    case 'all':
      return keptLinear(allRule(rule.members.map(change), ' & '));
    case 'any':
      return unionRule(rule.members.map(change));
    case 'not':
      return namingLimit(notRule(change(rule.inner)));
    case 'named':
      return namedRule(rule.name, change(rule.inner), rule.expected);
    case 'transform':
      return transformRule(change(rule.inner), { ...rule, output: rule.output && change(rule.output) });
    case 'orNil':
    case 'message':
    case 'refine':
    case 'annotated':
    case 'default':
    case 'fallback':
      return rule.around(change(rule.inner));
  }
}

/**
 * Gives `rule` with each rule directly inside it replaced by `change(inner)`, or `rule` itself if none changes. The
 * target of a lazy rule is changed on first use.
 */
export function mapInner(rule: Rule, change: RuleMapper): Rule {
  if (rule.kind === 'lazy') return derivedLazyRule([rule], () => change(rule.target()));
  const changed = new Map([...new Set(innerRules(rule))].map((inner) => [inner, change(inner)]));
  const isSame = [...changed].every(([before, after]) => before === after);
  return isSame ? rule : rebuild(rule, (inner) => changed.get(inner) ?? inner);
}

/** Remembers the result for each rule. A recursive rule then comes back to its own result, and does not become endless. */
export function rememberingMapper(change: RuleMapper): RuleMapper {
  const results = new WeakMap<Rule, Rule>();
  return (rule) => getOrAdd(results, rule, change);
}

// Writes the members of an `allOf` that build a value as one rule. What stands around a container is moved outside:
// `allOf(base, anyOf(a, b))` becomes `anyOf(allOf(base, a), allOf(base, b))`.
import { anyRule } from '../../../rules/logic.js';
import type { Rule } from '../../../rules/rule.js';
import { withoutDefault } from '../../../schema/derived/to-optional.js';
import { derivedLazyRule } from '../../../schema/nodes/lazy.js';
import { literalsRule } from '../../../schema/nodes/literals.js';
import { MAX_COMBINATIONS } from '../../shared/joins.js';
import type { Place } from '../conversion.js';
import { isAboutOtherValues } from '../kinds/described.js';
import { isCircular, rulesTestingValue } from '../structure.js';
import { mergeJsonContainers } from './containers.js';
import { divide, joinRules } from './members.js';

const NULL = /* @__PURE__ */ literalsRule([null]);

function countAlternatives(rule: Rule): number {
  return rulesTestingValue(rule).reduce(
    (count, inner) => count + (inner.kind === 'any' ? inner.members.length - 1 : 0),
    1,
  );
}

/** Gives what a member that is no container makes of the others. `replace` joins them with a rule in its place. */
function open(member: Rule, replace: (inner: Rule) => Rule, place: Place): Rule | undefined {
  switch (member.kind) {
    case 'named':
      return member.jsonSchema && !isAboutOtherValues(member.inner, place) ? undefined : replace(member.inner);
    case 'annotated':
      if (member.annotations.jsonSchema && !isAboutOtherValues(member.inner, place)) return undefined;
      return member.around(replace(member.inner));
    case 'message':
      return replace(member.inner);
    case 'refine':
    case 'default':
      return member.around(replace(member.inner));
    case 'orNil':
      if (member.nil === undefined) return replace(withoutDefault(member.inner));
      return anyRule([replace(member.inner), replace(NULL)]);
    case 'lazy':
      return isCircular(member) ? undefined : derivedLazyRule([member], () => replace(member.target()));
    case 'any':
      // Merged alternatives show their tags, and so which of them add keys to another.
      return anyRule(member.members.map((alternative) => mergedOrSame(replace(alternative), place)));
    default:
      return undefined;
  }
}

function mergedOrSame(rule: Rule, place: Place): Rule {
  const { builders, tests } = divide([rule]);
  const merged = builders.length > 1 && mergeBuilders(builders, place);
  return merged ? joinRules([merged, ...tests]) : rule;
}

/** Gives `undefined` if they cannot be merged, as a transform or a rule with a `jsonSchema` of its own cannot. */
export function mergeBuilders(builders: readonly Rule[], place: Place): Rule | undefined {
  if (builders.length === 1) return builders[0];
  if (builders.reduce((count, rule) => count * countAlternatives(rule), 1) > MAX_COMBINATIONS) return undefined;
  // Unions come last, so that what wraps the other members is not repeated for each alternative.
  const unions = builders.filter(({ kind }) => kind === 'any');
  for (const member of [...builders.filter(({ kind }) => kind !== 'any'), ...unions]) {
    const replace = (inner: Rule): Rule => joinRules(builders.map((other) => (other === member ? inner : other)));
    const opened = open(member, replace, place);
    if (opened) return opened;
  }
  return mergeJsonContainers(builders);
}

import type { ValueType } from '../../../support/word-facts.js';
import { reach } from '../../../rules/children.js';
import { domainOf } from '../../../rules/facts.js';
import { rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { typeOfWord } from '../../../rules/word.js';
import { tagsOf } from '../../../schema/nodes/tags.js';
import { admits } from '../analysis/structure.js';

/** Whether a rule may pass a value of a type that another rule names. The word `object` takes an array, but no container does. */
function mayPassType(rule: Rule, type: ValueType): boolean {
  const types = domainOf(rule)?.types;
  if (!types || types.includes(type)) return true;
  if (type === 'array') return rulesOfValue(rule).some((inner) => typeOfWord(inner) === 'object');
  return types.includes('object') && (type === 'plainObject' || type === 'date' || type === 'url');
}

/** Whether `one` names a type or a literal that `other` may pass. */
function overlaps(one: Rule, other: Rule): boolean {
  const { types = [], literals = [] } = domainOf(one) ?? {};
  return types.some((type) => mayPassType(other, type)) || literals.some((literal) => admits(other, literal));
}

function differInTag(one: Rule, other: Rule): boolean {
  const takesOnlyObjects = (rule: Rule): boolean =>
    rule.kind === 'object' || (rule.kind === 'transform' && takesOnlyObjects(rule.inner));
  const differs = ([key, literals]: [PropertyKey, readonly unknown[]]): boolean =>
    tagsOf(other)
      .get(key)
      ?.every((literal) => !literals.includes(literal)) ?? false;
  return takesOnlyObjects(one) && takesOnlyObjects(other) && [...tagsOf(one)].some(differs);
}

function excludeEachOther(one: Rule, other: Rule): boolean {
  if (!domainOf(one) && !domainOf(other)) return false;
  return (!overlaps(one, other) && !overlaps(other, one)) || differInTag(one, other);
}

/** The types of an `allOf` are those of one member, and another may take fewer. */
const withMembers = (rule: Rule): Rule[] => reach([rule], (outer) => (outer.kind === 'all' ? outer.members : []));

/** Whether no value can pass both rules, as their types or their tags show. */
export function areDisjoint(one: Rule, other: Rule): boolean {
  const others = withMembers(other);
  return withMembers(one).some((member) => others.some((rival) => excludeEachOther(member, rival)));
}

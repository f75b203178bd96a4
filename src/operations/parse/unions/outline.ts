// A failed step costs far more than a failed test. So before a union tries an object on an alternative, it tests the
// alternative's outline: the fields that it requires, and those that are literals. That calls no function of the user's.
import { isDefined } from '../../../predicates/nothing/defined.js';
import { acceptsUndefined, literalsOf } from '../../../rules/facts.js';
import { allRule } from '../../../rules/logic.js';
import type { Field, Rule } from '../../../rules/rule.js';
import { builtInWord } from '../../../rules/word.js';
import { leadsToLazy } from '../../../schema/derived/leads-to-lazy.js';
import { literalsRule } from '../../../schema/nodes/literals.js';
import { objectRule } from '../../../schema/nodes/object.js';

const DEFINED = /* @__PURE__ */ builtInWord('defined', isDefined, 'catalog');

function outlineOfField({ key, rule }: Field): Field[] {
  if (leadsToLazy(rule)) return [];
  const literals = literalsOf(rule);
  if (literals) return [{ key, rule: literalsRule(literals) }];
  return acceptsUndefined(rule) === false ? [{ key, rule: DEFINED }] : [];
}

/** Gives a quick test that every value of the rule passes, if the rule has one. It builds no lazy rule. */
export function outlineOf(rule: Rule): Rule | undefined {
  switch (rule.kind) {
    case 'object': {
      const fields = rule.fields.flatMap(outlineOfField);
      return fields.length > 0 ? objectRule(fields) : undefined;
    }
    case 'all': {
      const outlines = rule.members.flatMap((member) => outlineOf(member) ?? []);
      return outlines.length > 0 ? allRule(outlines, ' & ') : undefined;
    }
    case 'named':
    case 'message':
    case 'annotated':
    case 'refine':
    case 'transform':
      return outlineOf(rule.inner);
    default:
      return undefined;
  }
}

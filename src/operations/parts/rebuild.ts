// Rebuilds a rule around inner rules that may pass other values. So what the rule knows of its inner rules is renewed.
import type { ObjectRule, RefineRule, Rule } from '../../rules/rule.js';
import { andDefined, ruleBesideDefined } from '../../schema/derived/and-defined.js';
import { withFields } from '../../schema/derived/derive.js';
import { fieldsWithKeys, objectBehind } from '../../schema/derived/field-keys.js';
import { mapInner, type RuleMapper } from '../../schema/derived/map-inner.js';
import { withNotesOf } from '../../schema/nodes/annotated.js';
import { isAnything } from '../../schema/nodes/anything.js';
import { lazyRule } from '../../schema/nodes/lazy.js';
import { recordRule } from '../../schema/nodes/record.js';
import { refineRule } from '../../schema/nodes/refinement.js';
import { requirePassingDefault } from '../../schema/sources/default-value.js';

/** A loose object that was given no rule for its keys has none to change. */
function rebuildObject(object: ObjectRule, change: RuleMapper): Rule {
  const { isExact, rest } = object;
  if (!rest || !isAnything(rest.key)) return mapInner(object, change);
  const fields = object.fields.map(({ key, rule }) => ({ key, rule: change(rule) }));
  const item = change(rest.item);
  const isSame = item === rest.item && fields.every(({ rule }, index) => rule === object.fields[index]?.rule);
  return isSame ? object : withFields({ isExact, rest: recordRule(rest.key, item) }, fields);
}

/** If `inner` lacks a field that the function needs, the function waits until all of `inner` has passed. */
function refineOther({ judge, judgeLater, fixedObjections, failure, needs }: RefineRule, inner: Rule): Rule {
  const [keys, object] = [needs?.map(({ key }) => key), objectBehind(inner)];
  const fields = keys && object && fieldsWithKeys(object.fields, keys);
  const renewed = fields?.length === keys?.length ? fields : undefined;
  return refineRule(inner, { judge, judgeLater, fixedObjections, failure, needs: renewed });
}

/** Gives `rule` with each rule directly inside it replaced by `change(inner)`, or `rule` itself if none changes. */
export function rebuild(rule: Rule, change: RuleMapper): Rule {
  const around = (inner: Rule, wrap: RuleMapper): Rule => {
    const other = change(inner);
    return other === inner ? rule : wrap(other);
  };
  switch (rule.kind) {
    case 'object':
      return rebuildObject(rule, change);
    case 'lazy':
      // `change` is the user's, so it may start a chain that has no end, as the function of `lazy` may.
      return lazyRule(() => change(rule.target()));
    case 'annotated':
      return around(rule.inner, (other) => withNotesOf(rule, other));
    case 'refine':
      return around(rule.inner, (other) => refineOther(rule, other));
    case 'default':
      return around(rule.inner, (other) => {
        requirePassingDefault(other, rule.fallback);
        return rule.around(other);
      });
    default: {
      const rebuilt = mapInner(rule, change);
      const required = rebuilt !== rule && ruleBesideDefined(rebuilt);
      return required ? andDefined(required) : rebuilt;
    }
  }
}

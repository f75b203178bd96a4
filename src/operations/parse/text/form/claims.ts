// Which of the keys that were sent a rule would use, at any depth.
import { isArray } from '../../../../predicates/collection/array.js';
import { readField } from '../../../../support/field.js';
import { hasProperties } from '../../../../support/properties.js';
import { fact, hasLazy } from '../../../../rules/facts.js';
import { hasKind, restOf, rulesOfValue } from '../../../../rules/of-value.js';
import type { Rule } from '../../../../rules/rule.js';
import { isAnything } from '../../../../schema/nodes/anything.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { unionRule } from '../../../../schema/nodes/union.js';
import { fieldsOfValue } from '../../analysis/structure.js';
import { runOf, type State } from '../../steps/step.js';
import { createReadFields } from '../keys/fields.js';
import { readList, sentIndexOf } from '../keys/lists.js';
import { isLeftBlank } from './blanks.js';
import { controlOf, standInFor } from './controls.js';
import { itemRuleOf } from './lists.js';

/** What a rule makes of the keys that were sent. A blank value counts as not sent. */
interface Claim {
  /** The keys that it names. That of a group or a list has the claim on what is inside. */
  readonly keys: ReadonlyMap<PropertyKey, Claim | undefined>;
  /** Whether it has a box or a list that was not sent. */
  readonly leans: boolean;
}

const NO_CLAIM: Claim = { keys: /* @__PURE__ */ new Map(), leans: false };

/** Gives one rule for each field, whichever of the rule's objects has it. */
const fieldRulesOf = /* @__PURE__ */ fact<ReadonlyMap<PropertyKey, Rule>>(
  /* @__PURE__ */ new Map(),
  (rule) => new Map([...fieldsOfValue(rule)].map(([key, rules]) => [key, unionRule([...new Set(rules)])])),
);

const fieldReaderOf = /* @__PURE__ */ fact(undefined, (rule) =>
  controlOf(rule) === 'group' ? createReadFields(rule, 'field') : undefined,
);

const mayRecur = (rule: Rule): boolean => rule.kind === 'lazy' && hasLazy(rule.target());

/** Gives the claim on the rows of a list, by the indexes that were sent. */
function claimOfRows(rule: Rule, value: object, state: State): Claim | undefined {
  const list = isArray(value) ? { items: value, faults: undefined } : readList(value, 0);
  if (!list || list.faults) return undefined;
  const rowRule = controlOf(rule) === 'list' ? itemRuleOf(rule) : undefined;
  const claims = list.items.map((row) => rowRule && innerClaimOf(rowRule, row, state));
  const filled = [...claims.entries()].filter(([index]) => !isLeftBlank(list.items[index], runOf(state)));
  return {
    keys: new Map(filled.map(([index, claim]) => [String(sentIndexOf(list.items, index)), claim])),
    leans: claims.some((claim) => claim?.leans),
  };
}

/** Gives the claim on the keys inside a group, or inside the rows of a list. */
function innerClaimOf(rule: Rule, value: unknown, state: State): Claim | undefined {
  // A recursive union would read all that is below it again at each level.
  if (!hasProperties(value) || rulesOfValue(rule).some(mayRecur)) return undefined;
  const group = fieldReaderOf(rule)?.(value, state)?.object;
  if (group) return claimOfKeys(rule, group, state);
  return controlOf(rule) === 'list' ? claimOfRows(rule, value, state) : undefined;
}

/** The rule for the values of the keys that no field names. A loose object without one only lets those keys through. */
const otherValuesOf = /* @__PURE__ */ fact(undefined, (rule) => {
  const items = rulesOfValue(rule).flatMap((inner) => {
    const item = restOf(inner)?.item;
    return item && (inner.kind === 'record' || !isAnything(item)) ? item : [];
  });
  return items.length > 0 ? unionRule(items) : undefined;
});

function claimOfKeys(rule: Rule, object: object, state: State): Claim {
  const others = otherValuesOf(rule);
  const otherFields = others ? keysOf(object)?.map((key) => [key, others] as const) : [];
  const keys = new Map<PropertyKey, Claim | undefined>();
  let leans = false;
  for (const [key, field] of new Map([...(otherFields ?? []), ...fieldRulesOf(rule)])) {
    const value = readField(object, key);
    if (isLeftBlank(value, runOf(state))) {
      leans ||= fieldRulesOf(rule).has(key) && standInFor(field) !== undefined;
      continue;
    }
    const inner = innerClaimOf(field, value, state);
    keys.set(key, inner);
    leans ||= !!inner?.leans;
  }
  return { keys, leans };
}

export function claimOf(rule: Rule, object: object, state: State): Claim {
  const rows = hasKind(rule, 'array', 'tuple', 'set') ? claimOfRows(rule, object, state) : undefined;
  return rows ?? (isArray(object) ? NO_CLAIM : claimOfKeys(rule, object, state));
}

/** Whether `one` names every key that `other` does. */
export function covers(one: Claim | undefined, other: Claim | undefined): boolean {
  if (!one || !other) return true;
  return [...other.keys].every(([key, inner]) => one.keys.has(key) && covers(one.keys.get(key), inner));
}

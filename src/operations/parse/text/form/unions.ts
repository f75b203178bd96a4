// `{ all: 'boolean' }` passes any form, as its box may be unchecked. That must not hide a mistake in another alternative.
import { isArray } from '../../../../predicates/collection/array.js';
import { readField } from '../../../../support/field.js';
import { isKeyedObject } from '../../../../support/keyed.js';
import { hasProperties } from '../../../../support/properties.js';
import { fact, hasLazy } from '../../../../rules/facts.js';
import type { Rule } from '../../../../rules/rule.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { tagsOf } from '../../../../schema/nodes/tags.js';
import { unionRule } from '../../../../schema/nodes/union.js';
import { fieldsOfValue, hasKind, namesKey, rulesOfValue } from '../../analysis/structure.js';
import { runOf, type Contest, type Rival, type Scope, type Sequence, type State } from '../../steps/step.js';
import { createReadFields } from '../keys/fields.js';
import { readList } from '../keys/lists.js';
import { keepingTextFirst } from '../unions.js';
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

/** Gives one rule for each field, whichever of the rule's objects has it. */
const fieldRulesOf = /* @__PURE__ */ fact<ReadonlyMap<PropertyKey, Rule>>(
  /* @__PURE__ */ new Map(),
  (rule) => new Map([...fieldsOfValue(rule)].map(([key, rules]) => [key, unionRule([...new Set(rules)])])),
);

const fieldReaderOf = /* @__PURE__ */ fact(undefined, (rule) =>
  controlOf(rule) === 'group' ? createReadFields(rule, 'field') : undefined,
);

const mayRecur = (rule: Rule): boolean => rule.kind === 'lazy' && hasLazy(rule.target());

/** Gives the claim on the keys inside a group, or inside the rows of a list. */
function innerClaimOf(rule: Rule, value: unknown, state: State): Claim | undefined {
  // A recursive union would read all that is below it again at each level.
  if (!hasProperties(value) || rulesOfValue(rule).some(mayRecur)) return undefined;
  const group = fieldReaderOf(rule)?.(value, state)?.object;
  if (group) return claimOf(rule, group, state);
  const rowRule = controlOf(rule) === 'list' && itemRuleOf(rule);
  const list = rowRule && (isArray(value) ? { items: value, faults: undefined } : readList(value, 0));
  if (!list || list.faults) return undefined;
  const claims = list.items.map((row) => innerClaimOf(rowRule, row, state));
  return { keys: new Map(claims.entries()), leans: claims.some((claim) => claim?.leans) };
}

function claimOf(rule: Rule, object: object, state: State): Claim {
  const isSent = (key: PropertyKey): boolean => !isLeftBlank(readField(object, key), runOf(state));
  const takesAllKeys = hasKind(rule, 'record') || (hasKind(rule, 'array', 'tuple', 'set') && !!readList(object, 0));
  const otherKeys = takesAllKeys ? keysOf(object)?.filter(isSent) : [];
  const keys = new Map<PropertyKey, Claim | undefined>(otherKeys?.map((key) => [key, undefined]));
  let leans = false;
  for (const [key, field] of fieldRulesOf(rule)) {
    if (!isSent(key)) {
      leans ||= standInFor(field) !== undefined;
      continue;
    }
    const inner = innerClaimOf(field, readField(object, key), state);
    keys.set(key, inner);
    leans ||= !!inner?.leans;
  }
  return { keys, leans };
}

/** Whether `one` names every key that `other` does. */
function covers(one: Claim | undefined, other: Claim | undefined): boolean {
  if (!one || !other) return true;
  return [...other.keys].every(([key, inner]) => one.keys.has(key) && covers(one.keys.get(key), inner));
}

/** A tag that is a box says which alternative was meant, even when it is unchecked. */
function differInTag(one: Rule, other: Rule): boolean {
  return [...tagsOf(one)].some(([key, tags]) =>
    tagsOf(other)
      .get(key)
      ?.every((tag) => !tags.includes(tag)),
  );
}

/** Lists the alternatives that lean on what was not sent, while another names their keys and more. */
function findOutdone<R extends Rival>(rivals: readonly R[], object: object, state: State): R[] {
  const entrants = rivals.map((rival) => ({ rival, claim: claimOf(rival.rule, object, state) }));
  const isOutdone = ({ rival, claim }: (typeof entrants)[number]): boolean =>
    entrants.some(
      (other) =>
        covers(other.claim, claim) && !covers(claim, other.claim) && !differInTag(rival.rule, other.rival.rule),
    );
  return entrants.filter((entrant) => entrant.claim.leans && isOutdone(entrant)).map(({ rival }) => rival);
}

/** Leaves out the alternatives that only unchecked boxes and empty lists would make win. */
export function* rankBySentKeys<R extends Rival>(
  rivals: readonly R[],
  contest: Contest,
  scope: Scope,
): Sequence<readonly R[]> {
  const { value, state } = contest;
  if (!isKeyedObject(value)) return yield* keepingTextFirst(rivals, contest, scope);
  const outdone = findOutdone(rivals, value, state);
  const ranked = yield* keepingTextFirst(
    rivals.filter((rival) => !outdone.includes(rival)),
    contest,
    scope,
  );
  if (scope.unknownKeys !== 'refuse' || outdone.length === 0) return ranked;
  // Their blank inputs are still no unknown keys. They cannot win here, as they would leave a key that was sent.
  const blankKeys = keysOf(value)?.filter((key) => isLeftBlank(readField(value, key), runOf(state))) ?? [];
  return [...ranked, ...outdone.filter(({ rule }) => blankKeys.some((key) => namesKey(rule, key)))];
}

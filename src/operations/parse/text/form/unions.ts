// `{ all: 'boolean' }` passes any form, as its box may be unchecked. That must not hide a mistake in another alternative.
import { isArray } from '../../../../predicates/collection/array.js';
import { readField } from '../../../../support/field.js';
import { isKeyedObject } from '../../../../support/keyed.js';
import type { Rule } from '../../../../rules/rule.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { tagsOf } from '../../../../schema/nodes/tags.js';
import { namesKey } from '../../analysis/structure.js';
import { runOf, type Contest, type Rival, type Scope, type Sequence, type State } from '../../steps/step.js';
import { keepingTextFirst } from '../unions.js';
import { isLeftBlank } from './blanks.js';
import { claimOf, covers } from './claims.js';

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
  if (!isKeyedObject(value) && !isArray(value)) return yield* keepingTextFirst(rivals, contest, scope);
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

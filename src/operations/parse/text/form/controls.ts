// A browser sends nothing for an unchecked box, or for a list with nothing chosen. Only the rule tells what is missing.
import { acceptsUndefined, domainOf, fact } from '../../../../rules/facts.js';
import { hasKind, rulesOfValue } from '../../../../rules/of-value.js';
import type { Rule, TupleRule } from '../../../../rules/rule.js';
import { fieldsOfValue, hasDefault } from '../../analysis/structure.js';
import { MAX_KEY_DEPTH } from '../keys/groups.js';
import { withoutFallbacks } from '../selection/fallbacks.js';
import { wordsOf } from '../selection/words.js';
import { isNullable } from '../values/strings.js';

export type Control = 'box' | 'list' | 'tuple' | 'group';

/** The one sort of control that a rule is for, unless that is an input of one text or file. */
export const controlOf: (rule: Rule) => Control | undefined = /* @__PURE__ */ fact(undefined, (rule) => {
  const { types = [], literals = [] } = domainOf(withoutFallbacks(rule)) ?? {};
  const kinds = new Set([
    ...types,
    ...literals.filter((literal) => literal !== null && literal !== undefined).map((literal) => typeof literal),
  ]);
  if (kinds.size !== 1) return undefined;
  if (kinds.has('boolean')) return 'box';
  if (hasKind(rule, 'tuple')) return 'tuple';
  if (kinds.has('array') || hasKind(rule, 'set')) return 'list';
  return hasKind(rule, 'object', 'record') ? 'group' : undefined;
});

/** Lists the tuples that the rule takes, the shortest first. */
export function tuplesOf(rule: Rule): TupleRule[] {
  const tuples = rulesOfValue(rule).filter((inner) => inner.kind === 'tuple');
  return tuples.sort((one, other) => one.minLength - other.minLength);
}

function membersOf(rule: Rule): Rule[] {
  return [...fieldsOfValue(rule).values(), ...tuplesOf(rule).map((tuple) => tuple.items)].flat();
}

const hasMembers = (rule: Rule): boolean => controlOf(rule) === 'group' || controlOf(rule) === 'tuple';

function membersAndValuesOf(rule: Rule): Rule[] {
  const records = rulesOfValue(rule).filter((inner) => inner.kind === 'record');
  return [...membersOf(rule), ...records.map((record) => record.item)];
}

/** Whether groups nest in the rule deeper than any key can, as they do in a recursive one. */
const nestsWithoutEnd = /* @__PURE__ */ fact(true, (rule) => {
  let groups = [rule];
  for (let depth = 0; depth < MAX_KEY_DEPTH && groups.length > 0; depth++) {
    groups = [...new Set(groups.flatMap(membersAndValuesOf))].filter(hasMembers);
  }
  return groups.length > 0;
});

const mayBeEndless = (rule: Rule): boolean => hasMembers(rule) && hasKind(rule, 'lazy') && nestsWithoutEnd(rule);

const isSilentMember = (member: Rule): boolean => !mayBeEndless(member) && maySendNothing(member);

/** Whether the rule is for a box or a list, or has nothing but those. A group that contains itself has more. */
export const maySendNothing: (rule: Rule) => boolean = /* @__PURE__ */ fact(false, (rule) => {
  if (!hasMembers(rule)) return controlOf(rule) !== undefined;
  const members = membersAndValuesOf(rule);
  return members.length > 0 && members.every(isSilentMember);
});

/** Whether a missing key stays missing. A refinement or a fallback around `optional` does not change that. */
export function isOptional(rule: Rule): boolean {
  const bare = withoutFallbacks(rule);
  return !hasDefault(bare) && (acceptsUndefined(bare) ?? !!domainOf(bare)?.literals.includes(undefined));
}

function takesNull(rule: Rule): boolean {
  return !!domainOf(withoutFallbacks(rule))?.literals.includes(null) && !!wordsOf(rule).test(null);
}

/** Whether an emptied input stands for `null`. Under `'integer | nil'` it stays missing, as it does in text. */
export function isEmptiedToNull(rule: Rule): boolean {
  return isNullable(rule) || (takesNull(rule) && !isOptional(rule));
}

/** Whether a group has a box or a list, so that to send nothing for it is an answer. */
export function hasSilentMember(rule: Rule): boolean {
  return membersOf(rule).some(isSilentMember);
}

/** Whether a group that sent nothing passes as one whose boxes are unchecked. Radio buttons beside them may be unanswered. */
function mayBeUnchecked(rule: Rule): boolean {
  const others = membersOf(rule).filter((member) => !isSilentMember(member));
  return (
    others.length === 0 || (hasSilentMember(rule) && others.every((other) => isOptional(other) || hasDefault(other)))
  );
}

const createStandIn = /* @__PURE__ */ fact<(() => unknown) | undefined>(undefined, (rule) => {
  switch (isOptional(rule) ? undefined : controlOf(rule)) {
    case 'box':
      // Radio buttons can be left unanswered. A default shows that it is a box, which may be checked at first.
      return takesNull(rule) && !hasDefault(rule) ? () => null : () => false;
    case 'list':
      return () => [];
    case 'tuple':
      return maySendNothing(rule) ? () => Array.from({ length: tuplesOf(rule)[0]?.minLength ?? 0 }) : undefined;
    case 'group': {
      // A required group is made in any case, so that the issues are those of its inputs. A recursive one would never end.
      const isRequired = !hasDefault(rule) && !takesNull(rule) && !mayBeEndless(rule);
      return isRequired || mayBeUnchecked(rule) ? () => ({}) : undefined;
    }
    case undefined:
      return undefined;
  }
});

/** Gives the value that a missing key stands for, or `undefined` if it is just missing. */
export function standInFor(rule: Rule): unknown {
  return createStandIn(rule)?.();
}

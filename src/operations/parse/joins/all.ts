// `allOf` is parsed by merging its members' rules, so that a value has one builder. Each member that stands in the way
// is opened in turn: `allOf(base, anyOf(a, b))` becomes `anyOf(allOf(base, a), allOf(base, b))`. Once only containers
// are left, they merge into one.
import { once } from '../../../support/once.js';
import { hasLazy, converts, isAsync } from '../../../rules/facts.js';
import { isReplacer } from '../../../rules/of-value.js';
import type { OrNilRule, AllRule, UnionRule, DefaultRule, Rule } from '../../../rules/rule.js';
import { rememberingMapper } from '../../../schema/derived/map-inner.js';
import { ANYTHING } from '../../../schema/nodes/anything.js';
import { derivedLazyRule } from '../../../schema/nodes/lazy.js';
import { unionRule } from '../../../schema/nodes/union.js';
import { inputSideOf } from '../analysis/input-side.js';
import { hasDefault, isLeaf } from '../analysis/structure.js';
import { joinedDefaultStep } from '../steps/conversions.js';
import { failureBy } from '../steps/failures.js';
import { deferredStep, FAILED, type Scope, type Step } from '../steps/step.js';
import { nilStep } from '../steps/wrappers.js';
import { onFailure, andThen } from '../waiting/sequence.js';
import { asOneIssue } from '../waiting/tally.js';
import { checkedJoinStep, ONLY_CHECKED } from './checking.js';
import { mergeContainers } from './containers.js';
import { keepingInstances } from './instances.js';
import { flatten, isWrittenByUser, joinAlternative, joinOf, type Division } from './members.js';
import { isWorded, keepingMessages } from './messages.js';
import { isSameRule } from './same-rule.js';
import { testedStep } from './tests.js';

/** The join of `members`, with `replacement` in the place of one of them. */
function joinWith(members: readonly Rule[], member: Rule, replacement: Rule): Rule {
  return joinOf(members.map((other) => (other === member ? replacement : other)));
}

/** A lazy rule for a join that has lazy members. It is remembered, so that a recursive join comes back to it. */
const lazyJoinOf = /* @__PURE__ */ rememberingMapper((join) => {
  const members = flatten([join]);
  const targets = (): Rule[] => members.map((member) => (member.kind === 'lazy' ? member.target() : member));
  return derivedLazyRule(
    members.filter((member) => member.kind === 'lazy'),
    () => joinOf(targets()),
  );
});

function distribute(members: readonly Rule[], union: UnionRule): Rule {
  // Merged with a copy of itself, a union would try each alternative again beside each of the others.
  const distinct = members.filter((member) => member === union || !isSameRule(member, union));
  return unionRule(union.members.map((alternative) => joinAlternative(distinct, union, alternative)));
}

/**
 * A missing value takes the default only if the other members let it be missing. All the defaults are opened at once:
 * they are equal, but for those of an input side, which give nothing.
 */
function defaultOfJoin(members: readonly Rule[], first: DefaultRule, scope: Scope): Step {
  const defaults = members.filter((member) => member.kind === 'default');
  const present = joinOf(members.map((member) => (member.kind === 'default' ? member.inner : member)));
  const rest = members.filter((member) => member.kind !== 'default');
  const others = scope.stepOf(rest.length > 0 ? inputSideOf(joinOf(rest)) : ANYTHING);
  const fillIn = joinedDefaultStep(defaults.find(({ fallback }) => fallback !== undefined) ?? first, present, scope);
  const ifMissing: Step = (value, state) =>
    andThen(others(value, state), state, (output) => (output === FAILED ? FAILED : fillIn(value, state)));
  return nilStep(undefined, ifMissing, scope.stepOf(present));
}

/** The members that take `nil` by `optional` or `nullable` have nothing to say about it, and are opened for any other value. */
function nilOfJoin(members: readonly Rule[], nil: null | undefined, scope: Scope): Step {
  const takesNil = (member: Rule): member is OrNilRule => member.kind === 'orNil' && member.nil === nil;
  const others = members.filter((member) => !takesNil(member));
  const ifNil = others.length > 0 ? deferredStep(scope, () => scope.stepOf(joinOf(others))) : (value: unknown) => value;
  return nilStep(nil, ifNil, scope.stepOf(joinOf(members.map((member) => (takesNil(member) ? member.inner : member)))));
}

/** `refusals.ts` has made sure that whatever stands beside a replacer only repeats it, or can never pass with it. */
function divide(members: readonly Rule[]): Division {
  const builder = members.find(isReplacer);
  if (!builder) return mergeContainers(members);
  return { builder, tests: members.filter((member) => !isSameRule(member, builder)).map(inputSideOf) };
}

/** The step for two or more members, each of which builds the value. */
function mergedStep(members: readonly Rule[], scope: Scope): Step {
  if (members.some(isWorded)) {
    const bare = joinOf(members.map((member) => (isWorded(member) ? member.inner : member)));
    // A message makes one issue of all that its member has against the value.
    return keepingMessages(members, asOneIssue(scope.stepOf(bare)), scope);
  }
  if (members.some((member) => member.kind === 'lazy')) return scope.stepOf(lazyJoinOf(joinOf(members)));

  // The rest asks about defaults and input sides, which may build a lazy rule. That must wait for first use.
  const mustWait =
    members.some(hasLazy) &&
    members.some((member) => member.kind === 'orNil' || member.kind === 'default' || isReplacer(member));
  return mustWait ? deferredStep(scope, () => openedStep(members, scope), joinOf(members)) : openedStep(members, scope);
}

/** Opens a member that wraps another rule, or merges the members if there is none. */
function openedStep(members: readonly Rule[], scope: Scope): Step {
  // A default or a nil makes two steps. Refinements go first, so that those inside them are all opened together.
  const refined = members.find((member) => member.kind === 'refine');
  if (refined) return scope.stepOf(refined.around(joinWith(members, refined, refined.inner)));
  for (const member of members) {
    if (member.kind === 'default') return defaultOfJoin(members, member, scope);
    // A default must go through the rule inside `optional` too, so it is opened first.
    if (member.kind === 'orNil' && (member.nil === null || !members.some(hasDefault)))
      return nilOfJoin(members, member.nil, scope);
  }
  // Unions come last, so that what wraps the other members is not repeated for each alternative.
  const union = members.find((member) => member.kind === 'any');
  if (union) return scope.stepOf(distribute(members, union));

  const { builder, tests } = divide(members);
  return testedStep(builder, { before: tests, after: [] }, scope);
}

/** Where a parser only repeats its check, it gives the check's issues, which are those of the first member that fails. */
function explainedByCheck(rule: AllRule, step: Step): Step {
  const repeatsCheck = once(() => !converts(rule) && !isAsync(rule));
  return onFailure(step, (failure) =>
    repeatsCheck() ? failureBy(rule, (value, run) => rule.cause?.(value, run) ?? failure, failure.test) : failure,
  );
}

function joinStep(members: readonly Rule[], scope: Scope): Step {
  const builders = members.filter((member) => !isLeaf(member));
  if (builders.length === members.length && builders.length > 1) return mergedStep(builders, scope);
  const start = members.findIndex((member) => !isLeaf(member));
  const tests = { before: members.slice(0, start), after: members.slice(start).filter(isLeaf) };
  return testedStep(joinOf(builders), tests, scope);
}

export function allStep(rule: AllRule, scope: Scope): Step {
  const members = flatten(rule.members);
  if (members.includes(ONLY_CHECKED)) return checkedJoinStep(members, scope);
  const step = keepingInstances(rule, joinStep(members, scope), scope);
  return isWrittenByUser(rule) && !scope.reader ? explainedByCheck(rule, step) : step;
}

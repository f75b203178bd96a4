// The first alternative that passes gives the output. Later objects that pass add the keys that it does not name.
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { readField } from '../../../support/field.js';
import { memoOf } from '../../../support/memo.js';
import { once } from '../../../support/once.js';
import { hasProperties, type Properties } from '../../../support/properties.js';
import { isBranching } from '../../../rules/facts.js';
import { someTest } from '../../../rules/logic.js';
import type { AnyRule, Rule } from '../../../rules/rule.js';
import { closestOf } from '../../../schema/issues/closest.js';
import { withOwnTally } from '../waiting/agenda.js';
import { droppedKeys, failureOfParts, unknownKeyParts } from '../dropped.js';
import { isConverted, noteNamedKeys } from '../join.js';
import { noteRemoved, removedKeysOf, writeField } from '../steps/output.js';
import { fail, FAILED, failureOf, runOf, type Outcome, type Scope, type State, type Step } from '../steps/step.js';
import { hasKind, isLeaf, needsTrial, rulesOfValue } from '../analysis/structure.js';
import { keepingTextFirst } from '../text/unions.js';
import { follow, giveOutcome, type Sequence } from '../waiting/sequence.js';

interface Alternative {
  readonly rule: Rule;
  readonly step: Step;
  readonly trial: Step;
  /** A transform or an async test must not run for an alternative that another field rules out. */
  readonly isTriedFirst: boolean;
  /** Whether it may add this key to an earlier alternative's output. */
  readonly names: (key: string) => boolean;
}

interface Plan {
  readonly alternatives: readonly Alternative[];
  readonly addsKeys: boolean;
  readonly comparesText: boolean;
}

const takesKeys = (rule: Rule): boolean => hasKind(rule, 'object', 'record');

function namesOf(rule: Rule): Alternative['names'] {
  if (hasKind(rule, 'record')) return () => true;
  const fields = rulesOfValue(rule).flatMap((inner) => (inner.kind === 'object' ? inner.fields : []));
  const keys = new Set(fields.map((field) => field.key));
  return (key) => keys.has(key);
}

function createPlan({ members }: AnyRule, scope: Scope): Plan {
  const addsKeys = members.filter(takesKeys).length > 1;
  const inner = addsKeys && scope.sharing === 'none' ? scope.with({ sharing: 'level' }) : scope;
  const trial = inner.with({ isTrial: true, unknownKeys: scope.unknownKeys === 'keep' ? 'drop' : scope.unknownKeys });
  const alternatives = members.map((rule) => ({
    rule,
    step: inner.stepOf(rule),
    trial: trial.stepOf(rule),
    isTriedFirst: !scope.isTrial && needsTrial(rule),
    names: namesOf(rule),
  }));
  return { alternatives, addsKeys, comparesText: !!scope.from && members.some((member) => !isLeaf(member)) };
}

/** The failure of a union knows how each alternative failed. */
type UnionFailure = Rule & { readonly failures: ReadonlyMap<Rule, Rule> };

function unionFailure(rule: Rule, failures: ReadonlyMap<Rule, Rule>): UnionFailure {
  const list = [...failures.values()];
  const test = someTest(list.map((failure) => failure.test));
  // Each alternative of an outer union may ask again.
  let verdict: { readonly is: boolean | undefined } | undefined;
  let closest: ReturnType<typeof closestOf> | undefined;
  const failure = failureOf(rule, {
    test: (value, run) => (verdict ??= { is: test(value, run) }).is,
    cause: (value, run) => (closest ??= closestOf(list, value, run)),
  });
  return Object.assign(failure, { failures });
}

/** The part of a union's failure that is about `some`: one of its alternatives, or a union of several. */
export function failureOfMembers(failure: Rule, some: Rule): Rule {
  const failures = readField(failure, 'failures') as UnionFailure['failures'] | undefined; // as `unionFailure` wrote it
  const own = failures?.get(some);
  if (own || !failures || some.kind !== 'any') return own ?? failure;
  return unionFailure(some, new Map([...failures].filter(([member]) => some.members.includes(member))));
}

function canAddTo(output: unknown, value: unknown, state: State): output is Properties {
  return output !== value && isPlainObject(output) && !isConverted(output, state);
}

/** A copy of `output`, which a recursive rule may have handed out elsewhere too, with these keys of `later`. */
function withKeys(output: Properties, later: Properties, keys: readonly string[]): Properties {
  const joined = { ...output };
  for (const key of removedKeysOf(output)) noteRemoved(joined, key);
  const removed = new Set(removedKeysOf(later));
  for (const key of keys) {
    if (Object.hasOwn(later, key)) writeField(joined, key, later[key]);
    else if (removed.has(key)) noteRemoved(joined, key);
  }
  return joined;
}

export function alternativesStep(rule: AnyRule, scope: Scope): Step {
  const getPlan = once(() => createPlan(rule, scope));
  const refusesKeys = scope.unknownKeys === 'refuse' && scope.sharing === 'none';

  function* attempt({ step, trial, isTriedFirst }: Alternative, value: unknown, state: State): Sequence {
    if (isTriedFirst && hasProperties(value) && (yield [trial, value]) === FAILED) return FAILED;
    return yield [state.waiting ? withOwnTally(step) : step, value];
  }

  function* addKeys(first: Properties, others: readonly Alternative[], value: object, state: State): Sequence {
    let output = first;
    let missing = droppedKeys(output, value);
    for (const other of others) {
      if (!missing.some(other.names)) continue;
      const later = yield* attempt(other, value, state);
      if (later === FAILED || !isPlainObject(later) || isConverted(later, state)) continue;
      // A key that holds `undefined` may have got a default.
      const isSent = (key: string): boolean => readField(value, key) !== undefined || later[key] === undefined;
      output = withKeys(output, later, missing.filter(other.names).filter(isSent));
      missing = droppedKeys(output, value);
    }
    if (!refusesKeys || missing.length === 0) return output;
    return fail(state, failureOfParts(rule, unknownKeyParts(missing, value)) ?? rule);
  }

  function* tryInTurn(value: unknown, state: State): Sequence {
    const { alternatives, addsKeys, comparesText } = getPlan();
    const ordered = comparesText && hasProperties(value) ? yield* keepingTextFirst(alternatives, value) : alternatives;
    const failures = new Map<Rule, Rule>();
    for (const [index, alternative] of ordered.entries()) {
      let output = yield* attempt(alternative, value, state);
      if (addsKeys && hasProperties(value) && canAddTo(output, value, state)) {
        output = yield* addKeys(output, ordered.slice(index + 1), value, state);
      } else if (output === value && scope.sharing === 'deep' && isPlainObject(value)) {
        const named = yield* addKeys({}, ordered.slice(index + 1), value, state);
        if (isPlainObject(named)) noteNamedKeys(value, named, state);
      }
      if (output !== FAILED) return output;
      failures.set(alternative.rule, state.failure);
    }
    return fail(state, unionFailure(rule, failures));
  }

  /** Unions inside unions would parse one object once for each way to reach it. */
  function* tryOnce(value: unknown, state: State): Sequence {
    const known = memoOf<Outcome>(runOf(state), tryOnce);
    const outcome = known.get(value) ?? { output: yield* tryInTurn(value, state), failure: state.failure };
    known.set(value, outcome);
    return giveOutcome(outcome, state);
  }

  return (value, state) =>
    follow((hasProperties(value) && isBranching(rule) ? tryOnce : tryInTurn)(value, state), state);
}

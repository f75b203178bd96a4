// Most values need little of what a union can do. For them a plain loop is enough, or the same loop as generated code.
import { holds } from '../../../support/attempt.js';
import { hasProperties } from '../../../support/properties.js';
import { hasLazy } from '../../../rules/facts.js';
import { hasKind, restOf, rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { lacksKey, type AlternativesPlan, type Shortcut } from '../../shared/plans.js';
import { inputSideOf } from '../analysis/input-side.js';
import { fieldsOfValue, isLeaf } from '../analysis/structure.js';
import { FAILED, type State, deferredStep, type Scope, type Step } from '../steps/step.js';
import type { Alternative } from './alternative.js';

/** Whether every object that the rule builds has all the keys of its input. */
function takesEveryKey(rule: Rule): boolean {
  const objects = rulesOfValue(rule).filter(({ kind }) => kind === 'object' || kind === 'record');
  return objects.every((object) => restOf(object) || (object.kind === 'object' && object.isExact));
}

/** Past this many keys of later alternatives, it is quicker to look for any key that an output lacks. */
const MAX_LATER_KEYS = 100;

/** Lists, for each alternative, the keys that the later ones name. */
function listLaterKeys(alternatives: readonly Alternative[]): Shortcut['laterKeys'][] {
  const lists: Shortcut['laterKeys'][] = [];
  let keys: Shortcut['laterKeys'] = [];
  for (const { written, tradesKeys } of [...alternatives].reverse()) {
    lists.push(keys);
    if (!tradesKeys || keys === 'any') continue;
    const more: PropertyKey[] = [...new Set([...keys, ...fieldsOfValue(written).keys()])];
    keys = hasKind(written, 'record') || more.length > MAX_LATER_KEYS ? 'any' : more;
  }
  return lists.reverse();
}

/** Picks the keys that the union must see to, if an input has them and the alternative has passed. */
function keysToSeeTo(
  { rule, tradesKeys, leavesKeys }: Alternative,
  later: Shortcut['laterKeys'],
): Shortcut['laterKeys'] {
  if (!tradesKeys || takesEveryKey(rule)) return [];
  if (leavesKeys || later === 'any') return 'any';
  // A field of one of its own alternatives may not be in the output.
  return hasKind(rule, 'any') ? later : later.filter((key) => !fieldsOfValue(rule).has(key));
}

function trialOf({ rule, trial, hasEffects }: Alternative, scope: Scope): Step | undefined {
  if (!hasLazy(rule)) return hasEffects() ? trial() : undefined;
  return deferredStep(scope, () => (hasEffects() ? trial() : (value) => value), rule);
}

/** Gives the shortcuts, or `undefined` if an alternative has none. It builds no lazy rule, unless an alternative is one. */
export function shortcutsOf(alternatives: readonly Alternative[], scope: Scope): Shortcut[] | undefined {
  if (alternatives.some(({ rule, leavesKeys, hasEffects }) => leavesKeys && (hasLazy(rule) || hasEffects())))
    return undefined;
  const laterKeys = listLaterKeys(alternatives);
  return alternatives.map((alternative, index) => {
    const { rule, written, outline, step } = alternative;
    return {
      leaf: isLeaf(rule) ? rule : undefined,
      outline,
      trial: trialOf(alternative, scope),
      step: step(),
      laterKeys: keysToSeeTo(alternative, laterKeys[index] ?? []),
      mayEndUnion: rule !== written && (hasLazy(rule) || inputSideOf(rule) !== rule),
    };
  });
}

function hasKeysLeft({ laterKeys }: Shortcut, output: unknown, input: unknown): boolean {
  if (laterKeys.length === 0) return false;
  // An alternative that trades keys passes few values that are no object, and for those the answer may be yes.
  const hasNone = (): boolean =>
    laterKeys === 'any'
      ? !lacksKey(output as object, input as object)
      : !laterKeys.some((key) => key in (input as object));
  return !holds(hasNone);
}

/** Tries each alternative in turn, and hands over to `resume` where there is more to do. It cannot wait. */
export function takeShortcuts(
  shortcuts: readonly Shortcut[],
  { resume, failAll }: Pick<AlternativesPlan, 'resume' | 'failAll'>,
  value: unknown,
  state: State,
): unknown {
  const failures: (Rule | undefined)[] = [];
  for (let index = 0; index < shortcuts.length; index++) {
    const shortcut = shortcuts[index] as Shortcut; // within the length
    const { outline, trial, step, mayEndUnion } = shortcut;
    if (outline && !outline.test(value, state.run)) continue;
    if (!trial || !hasProperties(value) || trial(value, state) !== FAILED) {
      const output = step(value, state);
      if (output === FAILED ? mayEndUnion : hasKeysLeft(shortcut, output, value))
        return resume(index, output, failures, value, state);
      if (output !== FAILED) return output;
    }
    failures[index] = state.failure;
  }
  return failAll(failures, value, state);
}

// Under `unknownKeys: 'refuse'`, the rules of an `allOf` must know of each other's keys, at every depth.
import type { Rule } from '../../rules/rule.js';
import type { Scope } from './step.js';
import { piecesOf, rulesOfValue } from './structure.js';

/** The scope in which these rules, and no others, look into the same value. */
export function withCompanions(scope: Scope, rules: readonly Rule[]): Scope {
  const companions = rulesOfValue(rules).filter((rule) => rule.kind === 'standard' || piecesOf(rule));
  return scope.with({ companions });
}

/** The rules that a companion has for the piece at `key`, or for any piece. Another library's schema may name any key. */
function rulesAt(companion: Rule, key: PropertyKey | undefined): readonly Rule[] {
  if (companion.kind === 'object' && key !== undefined) {
    return companion.fields.filter((field) => field.key === key).map((field) => field.rule);
  }
  if (companion.kind === 'tuple' && typeof key === 'number') return companion.items.slice(key, key + 1);
  return piecesOf(companion) ?? [companion];
}

/** The scope for the piece at `key`, or for every piece. */
export function scopeAt(scope: Scope, key?: PropertyKey): Scope {
  const rules = scope.companions.flatMap((companion) => rulesAt(companion, key));
  return withCompanions(scope, rules);
}

export function isNamedByCompanion({ companions }: Scope, key: string): boolean {
  const takesKeys = ({ kind }: Rule): boolean => kind === 'object' || kind === 'record' || kind === 'standard';
  return companions.some((companion) => takesKeys(companion) && rulesAt(companion, key).length > 0);
}

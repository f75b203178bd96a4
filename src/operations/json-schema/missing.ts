// Whether a field may be missing, which is what `required` says.
import { attempt } from '../../support/attempt.js';
import { negate } from '../../rules/logic.js';
import type { Rule } from '../../rules/rule.js';
import { isWrapper } from '../../schema/wrapper.js';
import type { Place } from './conversion.js';
import { holdsKind, MAX_LAZY_DEPTH } from './structure.js';
import { runsBuiltIn } from './words/built-ins.js';

/** Whether a rule passes `undefined`, as far as that shows without running any code of the user's. */
function knownOfUndefined(rule: Rule, isNegated: boolean, followed: readonly Rule[]): boolean | undefined {
  const ask = (inner: Rule): boolean | undefined => knownOfUndefined(inner, isNegated, followed);
  switch (rule.kind) {
    case 'word':
      return runsBuiltIn(rule) ? rule.test(undefined) : undefined;
    case 'opaque':
    case 'standard':
      return undefined;
    case 'all':
    case 'any': {
      const decisive = rule.kind === 'any';
      const verdicts = rule.members.map(ask);
      if (verdicts.includes(decisive)) return decisive;
      return verdicts.includes(undefined) ? undefined : !decisive;
    }
    case 'not':
      return negate(knownOfUndefined(rule.inner, !isNegated, followed));
    case 'lazy':
      if (followed.includes(rule) || followed.length > MAX_LAZY_DEPTH) return undefined;
      return knownOfUndefined(rule.target(), isNegated, [...followed, rule]);
    case 'default':
    case 'fallback':
      return true;
    case 'orNil':
      return rule.nil === undefined || ask(rule.inner);
    case 'refine':
      // The refinement is left out, which must never make a field required.
      return !isNegated && ask(rule.inner);
    case 'named':
    case 'message':
    case 'annotated':
    case 'transform':
      return ask(rule.inner);
    case 'literals':
    case 'instance':
    case 'pattern':
    case 'object':
    case 'array':
    case 'tuple':
    case 'record':
    case 'set':
    case 'map':
      return rule.test(undefined);
  }
}

/** If only the user's predicate knows, it is asked, just as the check would ask it about a missing field. */
function passesUndefined(rule: Rule): boolean {
  return knownOfUndefined(rule, false, []) ?? attempt(() => rule.test(undefined)) === true;
}

/** Whether a parser may give `undefined` for a rule. */
function givesUndefined(rule: Rule, place: Place, followed: readonly Rule[]): boolean {
  const ask = (inner: Rule): boolean => givesUndefined(inner, place, [...followed, rule]);
  if (followed.includes(rule)) return false;
  switch (rule.kind) {
    case 'default': {
      const isFilled = rule.fallback !== undefined && typeof rule.fallback !== 'function';
      return (!isFilled || holdsKind(rule.inner, ['transform', 'standard'], place)) && ask(rule.inner);
    }
    case 'transform':
      return !rule.output || passesUndefined(rule.output);
    case 'standard': {
      const result = attempt(() => rule.finish(rule.start(undefined, undefined), undefined));
      return !!result && !result.parts && result.output === undefined;
    }
    case 'orNil':
      return rule.nil === undefined || ask(rule.inner);
    case 'any':
      return rule.members.some(ask);
    case 'all':
      return (
        passesUndefined(rule) || rule.members.some((member) => holdsKind(member, ['transform'], place) && ask(member))
      );
    case 'lazy':
      return ask(rule.target());
    default:
      return rule.kind === 'named' || isWrapper(rule) ? ask(rule.inner) : passesUndefined(rule);
  }
}

export function mayBeMissing(rule: Rule, place: Place): boolean {
  return place.view.isOutput ? givesUndefined(rule, place, []) : passesUndefined(rule);
}

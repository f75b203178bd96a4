// Whether a field may be missing, which is what `required` says.
import { isArray } from '../../predicates/collection/array.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { attempt } from '../../support/attempt.js';
import { childrenOf, reach } from '../../rules/children.js';
import { acceptsUndefined, isConversion } from '../../rules/facts.js';
import type { Rule } from '../../rules/rule.js';
import { isWrapper } from '../../schema/nodes/wrapper.js';
import type { Place } from './conversion.js';
import { holdsKind, isDescribedBy, rulesTestingValue } from './structure.js';

/** Whether a rule has a function that may refuse a value, of which the schema says nothing. */
const isLeftOut = (rule: Rule): boolean => rule.kind === 'refine' || (rule.kind === 'transform' && !!rule.testResult);

/**
 * If only the user's predicate knows, it is asked, just as the check would ask it about a missing field. What is left out
 * must never make a field required.
 */
export function passesUndefined(rule: Rule): boolean {
  const known = acceptsUndefined(rule);
  if (known !== undefined) return known;
  if (rule.kind === 'named' || isWrapper(rule)) return passesUndefined(rule.inner);
  if (rule.kind === 'all') return rule.members.every(passesUndefined);
  if (rule.kind === 'any') return rule.members.some(passesUndefined);
  return rulesTestingValue(rule).some(isLeftOut) || attempt(() => rule.test(undefined)) === true;
}

/** Lists the rules that a parser may ask about a missing value. `optional` answers for it, and asks no other. */
function askedIfMissing(rule: Rule): Rule[] {
  const asksNoOther = (outer: Rule): boolean =>
    outer.kind === 'not' || (outer.kind === 'orNil' && outer.nil === undefined);
  return reach([rule], (outer) => (asksNoOther(outer) ? [] : childrenOf(outer).delegates));
}

const hasDefault = (rule: Rule): boolean => askedIfMissing(rule).some(({ kind }) => kind === 'default');

/** Whether a parser may give a value in the place of a missing one. */
export function fillsMissing(rule: Rule): boolean {
  return askedIfMissing(rule).some(isConversion);
}

/** The rule for a value that is there. */
const ifSent = (rule: Rule): Rule => (rule.kind === 'orNil' && rule.nil === undefined ? ifSent(rule.inner) : rule);

/** Whether a parser may give `undefined` for a rule. */
function givesUndefined(rule: Rule, followed: readonly Rule[]): boolean {
  const ask = (inner: Rule): boolean => givesUndefined(inner, [...followed, rule]);
  if (followed.includes(rule)) return false;
  switch (rule.kind) {
    case 'default': {
      const isFilled = rule.fallback !== undefined && typeof rule.fallback !== 'function';
      return (!isFilled || holdsKind(rule.inner, 'transform', 'standard')) && ask(rule.inner);
    }
    case 'transform':
      return !rule.output || ask(rule.output);
    case 'fallback':
      return rule.substitute === undefined || typeof rule.substitute === 'function' || ask(rule.inner);
    case 'standard': {
      const result = attempt(() => rule.finish(rule.start(undefined, undefined), undefined));
      return !!result && !result.parts && result.output === undefined;
    }
    case 'orNil':
      return rule.nil === undefined || ask(rule.inner);
    case 'any':
      return rule.members.some(ask);
    case 'all':
      if (rule.members.some((member) => hasDefault(member) && !ask(member))) return false;
      return (
        passesUndefined(rule) || rule.members.some((member) => holdsKind(member, 'transform') && ask(ifSent(member)))
      );
    case 'lazy':
      return ask(rule.target());
    default:
      return rule.kind === 'named' || isWrapper(rule) ? ask(rule.inner) : passesUndefined(rule);
  }
}

/** Whether a rule passes what a form's parser reads for a missing key: `false`, `null`, or a container with nothing in it. */
function passesStandIn(rule: Rule, standIn: unknown, place: Place, followed: readonly Rule[]): boolean {
  const ask = (inner: Rule): boolean => passesStandIn(inner, standIn, place, [...followed, rule]);
  if (followed.includes(rule)) return false;
  if (rule.kind === 'fallback' || (rule.kind === 'orNil' && rule.nil === standIn)) return true;
  if (rule.kind === 'named' || isWrapper(rule)) return ask(rule.inner);
  switch (rule.kind) {
    case 'all': {
      // The other members test the Set that is read from an empty list.
      const isReadAsSet = isArray(standIn) && isDescribedBy([rule], 'set');
      return rule.members.every(
        (member) => ask(member) || (isReadAsSet && attempt(() => member.test(new Set())) === true),
      );
    }
    case 'any':
      return rule.members.some(ask);
    case 'lazy':
      return ask(rule.target());
    case 'object':
      return isPlainObject(standIn) && rule.fields.every((field) => mayBeMissing(field.rule, place));
    case 'tuple':
      return isArray(standIn) && rule.items.every((item) => mayBeMissing(item, place));
    case 'set':
      return isArray(standIn);
    default:
      return attempt(() => rule.test(standIn)) === true;
  }
}

export function mayBeMissing(rule: Rule, place: Place): boolean {
  if (place.view.isOutput) return givesUndefined(rule, []);
  const standIn = place.view.standInFor?.(rule);
  return standIn === undefined ? passesUndefined(rule) : passesStandIn(rule, standIn, place, []);
}

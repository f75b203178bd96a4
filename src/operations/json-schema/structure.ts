// What a rule leads to, through its inner rules.
import type { Rule } from '../../rules/rule.js';
import { isWrapper } from '../../schema/wrapper.js';
import { errorAt, type Place } from './conversion.js';

/** Past this many lazy rules, one inside another, they are taken to go on for ever. */
export const MAX_LAZY_DEPTH = 100;

/** The place inside a lazy rule. */
export function enterLazy(place: Place): Place {
  if (place.lazyDepth < MAX_LAZY_DEPTH) return { ...place, lazyDepth: place.lazyDepth + 1 };
  throw errorAt(
    { ...place, path: place.path.length > 60 ? `${place.path.slice(0, 60)}…` : place.path },
    'lazy builds a new rule at every level, so its JSON Schema has no end. Keep the check in a variable, and return that',
  );
}

/** The rules that test the very value that `rule` does. */
function rulesOfValue(rule: Rule): readonly Rule[] {
  if (rule.kind === 'all' || rule.kind === 'any') return rule.members;
  if (rule.kind === 'lazy') return [rule.target()];
  return rule.kind === 'named' || rule.kind === 'not' || isWrapper(rule) ? [rule.inner] : [];
}

/** The rules that a parser follows from `rule`, into the parts of the value too. */
function rulesToParse(rule: Rule): readonly Rule[] {
  if (rule.kind === 'object') return rule.fields.map((field) => field.rule);
  if (rule.kind === 'tuple') return rule.items;
  if (rule.kind === 'array' || rule.kind === 'set') return [rule.item];
  if (rule.kind === 'record' || rule.kind === 'map') return [rule.key, rule.item];
  return rule.kind === 'not' ? [] : rulesOfValue(rule);
}

function leadsTo(start: Rule, next: typeof rulesOfValue, isSought: (rule: Rule) => boolean, place: Place): boolean {
  const seen = new Set<Rule>();
  const search = (rule: Rule, at: Place): boolean => {
    if (seen.has(rule)) return false;
    seen.add(rule);
    const inside = rule.kind === 'lazy' ? enterLazy(at) : at;
    return next(rule).some((inner) => isSought(inner) || search(inner, inside));
  };
  return search(start, place);
}

/** Whether a rule comes back to itself with the same value, which would send a validator round for ever. */
export function isCircular(rule: Rule, place: Place): boolean {
  return leadsTo(rule, rulesOfValue, (inner) => inner === rule, place);
}

/** Whether a parser meets a rule of one of these kinds, in `rule` or under it. */
export function holdsKind(rule: Rule, kinds: readonly Rule['kind'][], place: Place): boolean {
  const isSought = (inner: Rule): boolean => kinds.includes(inner.kind);
  return isSought(rule) || leadsTo(rule, rulesToParse, isSought, place);
}

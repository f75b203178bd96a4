// A record's keys are data, and may have dots and brackets of their own, as `ann@example.com` does.
import { isNil } from '../../../../predicates/nothing/nil.js';
import { reach } from '../../../../rules/children.js';
import { domainOf, fact, parsedChildren } from '../../../../rules/facts.js';
import { hasKind } from '../../../../rules/of-value.js';
import type { Rule } from '../../../../rules/rule.js';
import { rulesAt, fieldsOfValue } from '../../analysis/structure.js';
import { withoutFallbacks } from '../selection/fallbacks.js';
import { selectPart } from '../selection/select-part.js';
import { isContainer, ANY_OBJECT, FIELDS, LISTS } from '../selection/selectors.js';
import { MAX_KEY_DEPTH } from './groups.js';
import { firstNameOf, isIndex, splitAt, splitKey, wasInBrackets, type FormKey, type SplitKey } from './split.js';

/** Lists the ways to split a key that was not sent in brackets: at each dot, and at its first bracket. */
function waysToSplit(text: string): SplitKey[] {
  if (text.startsWith('[')) {
    // In `[web][port]`, the record's key is in brackets with no name before them.
    const inner = splitAt(text, 0)?.rest;
    const way = inner && splitKey(inner);
    return way ? [way] : [];
  }
  const ways: SplitKey[] = [];
  for (const { index, 0: separator } of text.matchAll(/[.[]/g)) {
    const way = splitAt(text, index);
    if (way) ways.push(way);
    if (separator === '[' || ways.length > MAX_KEY_DEPTH) break;
  }
  return ways;
}

const startsList = ({ rest }: SplitKey): boolean => firstNameOf(rest) === '' || isIndex(firstNameOf(rest));

/** Whether the rule takes a single value too, such as a number. */
function takesOneValue(rule: Rule): boolean {
  const { types = [], literals = [] } = domainOf(withoutFallbacks(rule)) ?? {};
  return (
    types.some((type) => type !== 'object' && type !== 'plainObject') || literals.some((literal) => !isNil(literal))
  );
}

const takesNestedKeys = /* @__PURE__ */ fact(false, (rule) => isContainer(rule) || !!selectPart(rule, ANY_OBJECT));

/** Whether a key goes on inside a field. `a.b` may be a key of its own, as in an environment, but `a[b]` is meant for `a`. */
export function leadsInto(fieldRules: readonly Rule[], split: SplitKey): boolean {
  return wasInBrackets(split) || fieldRules.some(takesNestedKeys);
}

/**
 * Makes the function that finds the way to split a key whose rest makes sense to a value under `items`. So the key of a
 * record of `{ port }` ends before the last dot of `example.com.port`.
 */
export function createFindMeantWay(items: readonly Rule[]): (ways: readonly SplitKey[]) => SplitKey | undefined {
  const takesList = items.some((item) => selectPart(item, LISTS));
  const takesAnyKey = items.some(
    (item) => selectPart(item, FIELDS) && (hasKind(item, 'record') || !hasKind(item, 'object')),
  );
  const fields = items.flatMap((item) => [...fieldsOfValue(item)]);
  const namesField = ({ rest: { text } }: SplitKey): boolean =>
    fields.some(([name, rules]) => {
      const split = typeof name === 'string' && text.startsWith(name) && splitAt(text, name.length);
      return split ? leadsInto(rules, split) : text === name;
    });

  // In `10.0.0.1`, what follows the index shows that it is none, unless the list's items are containers.
  const nestsInItems = items.some((item) => rulesAt(item, 0).some(isContainer));
  const fillsItem = ({ rest }: SplitKey): boolean => nestsInItems || isIndex(rest.text);
  // In `a.b[7]`, the record's key is `a` only if `b` could be a list. Otherwise the 7 is a key like any other.
  const hasListInside = reach(items, parsedChildren).some((rule) => selectPart(rule, LISTS));

  return (ways) => {
    const [first] = ways;
    const bracket = ways.find(wasInBrackets);
    if (takesAnyKey) return bracket && !(hasListInside && startsList(bracket)) ? bracket : first;
    return ways.find(
      (way) =>
        namesField(way) || (takesList && startsList(way) && (way === bracket || (way === first && fillsItem(way)))),
    );
  };
}

/** Makes the function that splits the keys of a record, whose values meet the rules in `items`. */
export function createSplitRecordKeys(items: readonly Rule[]): (keys: readonly FormKey[]) => (SplitKey | undefined)[] {
  const findMeantWay = createFindMeantWay(items);
  const takesContainer = items.some(isContainer);
  const takesText = items.some((item) => selectPart(item, LISTS) ?? takesOneValue(item));

  return (keys) => {
    const ways = keys.map((key) => (takesContainer && key.nameLength === undefined ? waysToSplit(key.text) : []));
    const meant = keys.map((key, index) =>
      key.nameLength === undefined ? findMeantWay(ways[index] ?? []) : splitKey(key),
    );
    // What is left names no field. It goes with the other keys of its record, to be dropped or refused there.
    const heads = new Set(takesText ? [] : meant.map((way) => way?.head));
    return meant.map(
      (way, index) => way ?? ways[index]?.find((other) => heads.has(other.head) || wasInBrackets(other)),
    );
  };
}

// Turns a form, or an object with nested keys, into the object that the rules of one level expect.
import { isArray } from '../../../../predicates/collection/array.js';
import { isKeyedObject } from '../../../../support/keyed.js';
import { once } from '../../../../support/once.js';
import { hasKind, restOf, rulesOfValue } from '../../../../rules/of-value.js';
import type { Rule } from '../../../../rules/rule.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { fieldsOfValue } from '../../analysis/structure.js';
import type { Position, State } from '../../steps/step.js';
import { levelOf, type Level, isGroup, nestKeys, type Nesting } from './groups.js';
import { createFindMeantWay, createSplitRecordKeys, leadsInto } from './record-keys.js';
import { fieldsOfForm } from './sources.js';
import { SEPARATOR, splitAt, wasInBrackets, type FormKey, type SplitKey } from './split.js';
import { declareKeys, findKeysLeftOut } from './stray-keys.js';
import { nestAsObject } from './unshaped.js';

/** Makes the function that splits a key whose head is one of the rule's fields. */
function createSplitFieldKey(rule: Rule, names: readonly string[]): (text: string) => SplitKey | undefined {
  const fields = fieldsOfValue(rule);
  const namesThatNest = names.filter((name) => SEPARATOR.test(name));
  return (text) => {
    const name = namesThatNest.find((candidate) => text.startsWith(candidate) && splitAt(text, candidate.length));
    const split = splitAt(text, name?.length ?? text.search(SEPARATOR));
    const rules = split && fields.get(split.head);
    return rules && leadsInto(rules, split) ? split : undefined;
  };
}

/**
 * Makes the question whether a key that starts with a field's name is meant for that field, where the rule takes other
 * keys too. Beside the field `www`, the key `www.example.com` is one of those.
 */
function createIsForField(rule: Rule): (key: FormKey, split: SplitKey) => boolean {
  const finders = new Map(
    [...fieldsOfValue(rule)].map(([name, rules]) => [name, once(() => createFindMeantWay(rules))]),
  );
  const hasRecord = hasKind(rule, 'record');
  return ({ nameLength }, split) => {
    const suitsField = (): boolean => !!finders.get(split.head)?.()([split]);
    if (nameLength === undefined) return wasInBrackets(split) || suitsField();
    return split.head.length >= nameLength || (!hasRecord && suitsField());
  };
}

/** Makes the function that splits all the keys of one level. A field whose name is the whole key wins. */
function createSplitKeys(rule: Rule, names: readonly string[]): (level: Level) => (SplitKey | undefined)[] {
  const fields = fieldsOfValue(rule);
  const splitFieldKey = createSplitFieldKey(rule, names);
  const items = rulesOfValue(rule).flatMap((inner) => restOf(inner)?.item ?? []);
  const splitRecordKeys = items.length > 0 ? createSplitRecordKeys(items) : undefined;
  const isForField = createIsForField(rule);
  return ({ entries }) => {
    const asRecord = splitRecordKeys?.(entries.map(({ key }) => key));
    return entries.map(({ key }, index) => {
      if (fields.has(key.text)) return undefined;
      const asField = splitFieldKey(key.text);
      return !asRecord || (asField && isForField(key, asField)) ? asField : asRecord[index];
    });
  };
}

/** A form sends texts and files. A key that holds an object was written as a key, whatever dots it has. */
const holdsObject = (value: unknown): boolean => (isArray(value) ? value.some(isKeyedObject) : isKeyedObject(value));

/** Makes the function that gives the object which a value stands for, if it stands for one. It builds lazy rules. */
export function createReadFields(rule: Rule, position: Position): (value: object, state: State) => Nesting | undefined {
  const names = [...fieldsOfValue(rule).keys()].filter((key) => typeof key === 'string');
  const splitKeys = hasKind(rule, 'object', 'record') ? createSplitKeys(rule, names) : undefined;
  const takesOtherKeys = rulesOfValue(rule).some(restOf);
  const hasSeveralObjects = rulesOfValue(rule).filter((inner) => inner.kind === 'object').length > 1;

  function nest(object: object, isForm: boolean): Nesting | undefined {
    const keys = keysOf(object);
    if (!keys) return undefined;
    if (!splitKeys) return isGroup(object) ? nestAsObject(object) : { object, faults: [] };
    if (!keys.some((key) => SEPARATOR.test(key))) return { object, faults: [] };
    // Below the top, the keys of a plain object are the names that someone gave them.
    const level = levelOf(object, isForm || position === 'input' ? holdsObject : () => true);
    const splits = splitKeys(level);
    const faults = takesOtherKeys ? [] : findKeysLeftOut(fieldsOfValue(rule), level, splits);
    return faults.length > 0 ? { object, faults } : nestKeys(level, splits);
  }

  return (value, state) => {
    const form = fieldsOfForm(value, names);
    const nesting = nest(form ?? value, !!form);
    if (nesting && hasSeveralObjects) declareKeys(nesting.object, names, state);
    return nesting;
  };
}

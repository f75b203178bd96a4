// Turns a form, or an object with nested keys, into the object that the rules of one level expect.
import { isPlainObject } from '../../../../predicates/object/plain-object.js';
import { readField } from '../../../../support/field.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import type { Part } from '../../../../rules/behaviour.js';
import type { Rule } from '../../../../rules/rule.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { hasKind, rulesOfValue } from '../../analysis/structure.js';
import { writeField } from '../../steps/output.js';
import type { State } from '../../steps/step.js';
import { fieldsOfForm } from '../form/controls.js';
import { selectPart } from '../selection/select-part.js';
import { ARRAY_OF_ONE, FIELDS } from '../selection/selectors.js';
import { isGroup, nestKeys, splitKey, type Nesting, type SplitKey } from './groups.js';
import { readList } from './lists.js';
import { declareKeys } from './stray-keys.js';

const isContainer = (rule: Rule): boolean => !!(selectPart(rule, FIELDS) ?? selectPart(rule, ARRAY_OF_ONE));

/** For a rule that shows no fields, such as `'jsonObject'` or another library's schema, the keys alone give the shape. */
function nestFully(group: object, path: readonly PropertyKey[], faults: Part[]): unknown {
  const list = path.length > 0 ? readList(group, 0) : undefined;
  const nesting = list ? undefined : nestKeys(group, keysOf(group) ?? [], splitKey);
  for (const fault of (list ?? nesting)?.faults ?? []) faults.push({ ...fault, path: [...path, ...fault.path] });
  const nest = (piece: unknown, key: PropertyKey): unknown =>
    isPlainObject(piece) && isGroup(piece) ? nestFully(piece, [...path, key], faults) : piece;
  if (list && !list.faults) return list.items.map(nest);
  const object = nesting?.object ?? group;
  const copy = {};
  for (const key of keysOf(object) ?? []) writeField(copy, key, nest(readField(object, key), key));
  return copy;
}

/** Gives the object that a value stands for, or `undefined` if it stands for none. It builds lazy rules. */
export function createReadFields(rule: Rule): (value: object, state: State) => Nesting | undefined {
  const rules = rulesOfValue(rule);
  const objects = rules.filter((inner) => inner.kind === 'object');
  const fields = new Map<PropertyKey, Rule[]>();
  for (const { key, rule } of objects.flatMap((object) => object.fields))
    getOrAdd(fields, key, (): Rule[] => []).push(rule);
  const names = [...fields.keys()].filter((key) => typeof key === 'string');
  const namesThatNest = names.filter((name) => splitKey(name));
  const nestsAnyKey = rules.some((inner) => inner.kind === 'record' && isContainer(inner.item));
  const showsFields = hasKind(rule, 'object', 'record');

  const split = (key: string): SplitKey | undefined => {
    if (fields.has(key)) return undefined;
    const parts = splitKey(
      key,
      namesThatNest.find((name) => key.startsWith(name) && splitKey(key, name.length))?.length,
    );
    const ofHead = parts && fields.get(parts.head);
    // `a.b` may be a key of its own, as in an environment. `a[b]` is meant for `a`, even if that takes one value.
    if (ofHead) return parts.hasBrackets || ofHead.some(isContainer) ? parts : undefined;
    return nestsAnyKey ? parts : undefined;
  };

  return (value, state) => {
    const object = fieldsOfForm(value, names) ?? value;
    if (objects.length > 1) declareKeys(names, state);
    const keys = keysOf(object);
    if (!keys) return undefined;
    if (showsFields) return nestKeys(object, keys, split);
    const faults: Part[] = [];
    return { object: isGroup(object) ? (nestFully(object, [], faults) as object) : object, faults }; // the top is no list
  };
}

// For a rule that shows no fields, such as `'jsonObject'` or another library's schema, the keys alone give the shape.
import { isPlainObject } from '../../../../predicates/object/plain-object.js';
import { readField } from '../../../../support/field.js';
import { writeField } from '../../../../support/write-field.js';
import type { Part } from '../../../../rules/behaviour.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { isGroup, levelOf, nestKeys, type Nesting } from './groups.js';
import { readList, sentIndexesOf, type SentList } from './lists.js';
import { splitKey } from './split.js';

/** Numbers that do not count from 0 may be years or ids, which a list would lose. */
function readGaplessList(group: object): SentList | undefined {
  const list = readList(group, 0);
  const indexes = list && !list.faults ? sentIndexesOf(list.items) : undefined;
  return indexes && Number(indexes.at(-1)) >= indexes.length ? undefined : list;
}

function nestEveryKey(group: object): Nesting {
  const level = levelOf(group, () => true);
  const splits = level.entries.map(({ key }) => splitKey(key));
  return nestKeys(level, splits);
}

/** `list` is what the group was read as, if it is to be one. */
function nestFully(group: object, list: SentList | undefined, path: readonly PropertyKey[], faults: Part[]): object {
  const nesting = list ? undefined : nestEveryKey(group);
  for (const fault of (list ?? nesting)?.faults ?? []) faults.push({ ...fault, path: [...path, ...fault.path] });
  const nestPiece = (piece: unknown, key: PropertyKey): unknown =>
    isPlainObject(piece) && isGroup(piece) ? nestFully(piece, readGaplessList(piece), [...path, key], faults) : piece;
  if (list && !list.faults) return list.items.map(nestPiece);
  const object = nesting?.object ?? group;
  const copy = {};
  for (const key of keysOf(object) ?? []) writeField(copy, key, nestPiece(readField(object, key), key));
  return copy;
}

function nest(group: object, list: SentList | undefined): Nesting {
  const faults: Part[] = [];
  return { object: nestFully(group, list, [], faults), faults };
}

/** Gives the object that a group's keys spell, with all that is nested in it. */
export function nestAsObject(group: object): Nesting {
  return nest(group, undefined);
}

/** Lists what a group may stand for. `a[0]` spells a list, or else an object. `a[]` spells only a list. */
export function nestingsOf(group: object): Nesting[] {
  const list = readGaplessList(group);
  const hasIndexes = list && !list.faults && sentIndexesOf(list.items);
  return hasIndexes ? [nest(group, list), nestAsObject(group)] : [nest(group, list)];
}

import { isObject } from '../object/object.js';
import { builtInKind } from '../../support/built-ins.js';
import { isEnumerable, type Properties } from '../../support/properties.js';
import { prototypeOf } from '../../support/prototypes.js';
import { hasOnlyContents, isList, type Collection, type List } from './contents.js';
import { isEqual } from './equal.js';
import type { EqualityRules } from './rules.js';
import { countDistinct } from './unordered.js';

/** Deeper pairs wait in a list, so the call stack stays small. */
const MAX_RECURSION = 64;
/** Remembering a pair costs more than comparing it, so this many children are compared between two such records. */
const CHILDREN_PER_RECORD = 100;

interface Walk {
  readonly rules: EqualityRules;
  /** How many more children may be compared before pairs are remembered. */
  credit: number;
  /** What a new record earns: nothing, once the data shares objects, or is so deep that it may be a cycle. */
  creditPerRecord: number;
  /** A union-find forest of the objects that are taken to be equal. */
  parents: Map<object, object> | undefined;
  readonly postponed: [object, object][];
  /** Collections with objects as keys, and arrays with holes, at the same index on both sides. */
  readonly unordered: [object[], object[]];
}

function rootOf(parents: Map<object, object>, object: object): object {
  for (let parent; (parent = parents.get(object));) {
    const grandparent = parents.get(parent) ?? parent;
    parents.set(object, grandparent);
    object = grandparent;
  }
  return object;
}

/** Whether the pair is already taken to be equal. From now on it is: a difference ends the whole walk anyway. */
function isKnownPair(walk: Walk, left: object, right: object): boolean {
  const parents = (walk.parents ??= new Map<object, object>());
  const leftRoot = rootOf(parents, left);
  const rightRoot = rootOf(parents, right);
  if (leftRoot === rightRoot) {
    walk.creditPerRecord = 0;
    return true;
  }
  parents.set(leftRoot, rightRoot);
  walk.credit += walk.creditPerRecord;
  return false;
}

/** Leaves a pair to `countDistinct`, and takes it to be equal until then. */
function setAside(walk: Walk, left: object, right: object): true {
  walk.unordered[0].push(left);
  walk.unordered[1].push(right);
  return true;
}

function compareLists(walk: Walk, left: List, right: List, depth: number): boolean {
  const { length } = left;
  if (length !== right.length) return false;
  walk.credit -= length;
  for (let index = 0; index < length; index++) {
    const item = left[index];
    // An array with holes may claim any length. The second stage reads only the items that are there.
    if (item === undefined && !(index in left)) return setAside(walk, left, right);
    if (!compare(walk, item, right[index], depth)) return false;
  }
  return true;
}

function compareKeys(walk: Walk, left: Properties, right: Properties, depth: number): boolean {
  const rightKeys = Object.keys(right);
  const size = rightKeys.length + walk.rules.symbolsOf(right).length;
  walk.credit -= size;
  let count = 0;
  // `for…in` is the quickest way to read the fields, and two objects mostly have their keys in one order.
  for (const key in left) {
    if (!Object.prototype.hasOwnProperty.call(left, key)) continue;
    if (key !== rightKeys[count++] && !isEnumerable(right, key)) return false;
    if (!compare(walk, left[key], right[key], depth)) return false;
  }
  for (const key of walk.rules.symbolsOf(left)) {
    count++;
    if (!isEnumerable(right, key) || !compare(walk, left[key], right[key], depth)) return false;
  }
  return count === size;
}

function compareCollections(walk: Walk, left: Collection, right: Collection, depth: number): boolean {
  if (left.size !== right.size) return false;
  walk.credit -= left.size;
  const map = builtInKind(right) === 'Map' && (right as ReadonlyMap<unknown, unknown>); // as its kind says
  for (const [key, item] of left.entries()) {
    if (isObject(key)) return setAside(walk, left, right);
    if (!right.has(key) || (map && !compare(walk, item, map.get(key), depth))) return false;
  }
  return true;
}

function compareObjects(walk: Walk, left: object, right: object, depth: number): boolean {
  const { rules } = walk;
  const prototype = prototypeOf(left);
  if (prototype !== prototypeOf(right) && rules.classOf(left) !== rules.classOf(right)) return false;
  if (Array.isArray(left)) return Array.isArray(right) && compareLists(walk, left, right, depth);
  if (Array.isArray(right)) return false;
  const contents = prototype === Object.prototype ? undefined : rules.contentsOf(left);
  if (contents === false) return false;
  if (contents) {
    // Objects of one class have contents of one kind.
    const other = rules.contentsOf(right);
    const isSame = isList(contents)
      ? compareLists(walk, contents, other as List, depth)
      : compareCollections(walk, contents, other as Collection, depth);
    if (!isSame || hasOnlyContents(left)) return isSame;
  }
  return compareKeys(walk, left as Properties, right as Properties, depth); // any object may be indexed
}

function compare(walk: Walk, left: unknown, right: unknown, depth: number): boolean {
  if (left === right) return true;
  if (!isObject(left) || !isObject(right)) return isEqual(left, right);
  if (walk.credit < 0 && isKnownPair(walk, left, right)) return true;
  if (depth < MAX_RECURSION) return compareObjects(walk, left, right, depth + 1);
  walk.creditPerRecord = 0;
  walk.postponed.push([left, right]);
  return true;
}

/** Deep equality under the given rules. What cannot be read, such as a throwing getter, cannot be shown equal. */
export function areEqual(left: unknown, right: unknown, rules: EqualityRules): boolean {
  const walk: Walk = {
    rules,
    credit: CHILDREN_PER_RECORD,
    creditPerRecord: CHILDREN_PER_RECORD,
    parents: undefined,
    postponed: [],
    unordered: [[], []],
  };
  try {
    if (!compare(walk, left, right, 0)) return false;
    for (let pair; (pair = walk.postponed.pop());) {
      if (!compareObjects(walk, ...pair, 0)) return false;
    }
    return walk.unordered[0].length === 0 || countDistinct(walk.unordered, rules) === 1;
  } catch {
    return false;
  }
}

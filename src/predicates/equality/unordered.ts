import { isArray } from '../collection/array.js';
import { isObject } from '../object/object.js';
import { attempt } from '../../support/attempt.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { ownIndices } from '../../support/indices.js';
import type { Properties } from '../../support/properties.js';
import { groupByItems, type Binary, type BinaryNode } from './binary.js';
import { hasOnlyContents, isList } from './contents.js';
import { addToGroup, refine, sorted, type GraphNode, type Groups } from './partition.js';
import type { EqualityRules } from './rules.js';

/** An object's child, under a key, an index, or `null` for an entry of a collection. */
type Edge = [label: PropertyKey | null, child: unknown];

interface Silhouette {
  readonly edges: Edge[];
  /** Binary data stays whole, because an edge for each byte would take a hundred times the memory. */
  readonly binary: Binary | undefined;
}

/** `undefined` for an object that equals only itself. */
function silhouetteOf(object: object, rules: EqualityRules): Silhouette | undefined {
  const contents = isArray(object) ? object : rules.contentsOf(object);
  if (contents === false) return undefined;
  const edges: Edge[] = [];
  let binary: Binary | undefined;
  if (isArray(contents)) {
    // A hole equals `undefined`, so neither has an edge.
    for (const index of ownIndices(contents, contents.length)) {
      if (contents[index] !== undefined) edges.push([index, contents[index]]);
    }
  } else if (contents && isList(contents)) {
    binary = contents as Binary; // the other kind of list
  } else {
    for (const entry of contents ?? []) edges.push([null, entry]);
  }
  if (!contents || !(isArray(object) || hasOnlyContents(object))) {
    const keys = [...Object.keys(object), ...rules.symbolsOf(object)];
    for (const key of keys) edges.push([key, (object as Properties)[key]]); // any object may be indexed
  }
  return { edges, binary };
}

/** An object in the graph, with the root from which the search first reached it. */
interface Reached extends GraphNode {
  readonly object: object;
  readonly root: object;
}

/**
 * How many of the objects differ from one another. Trying pairs, of these or of the members of Sets and Maps, would take
 * quadratic time at best. So this sorts every reachable object into a block of equal ones, and counts the roots' blocks.
 */
export function countDistinct(objects: readonly object[], rules: EqualityRules): number {
  const ids = new Map<unknown, number>();
  const idOf = (token: unknown): number => getOrAdd(ids, token, () => ids.size);
  const nodes = new Map<object, Reached>();
  let nextLevel: Reached[] = [];
  let isShared = false;
  const reach = (object: object, root: object): Reached => {
    isShared ||= nodes.has(object);
    return getOrAdd(nodes, object, () => {
      const node = { object, root, incoming: undefined, block: undefined };
      nextLevel.push(node);
      return node;
    });
  };
  const roots = objects.map((object) => reach(object, object));

  // Objects start in one group when their classes and primitive children agree.
  const groups: Groups = new Map();
  const binaries: BinaryNode[] = [];
  const read = (parent: Reached): void => {
    const { object, root } = parent;
    const silhouette = attempt(() => silhouetteOf(object, rules));
    const traits: string[] = [];
    for (const [key, child] of silhouette?.edges ?? []) {
      const label = idOf(key);
      if (isObject(child)) {
        const node = reach(child, root);
        node.incoming = { parent, label, next: node.incoming };
      } else traits.push(`${label}:${idOf(child)}`);
    }
    const kind = silhouette ? `${idOf(rules.classOf(object))} ${isArray(object) && object.length}` : idOf(object);
    const key = `${kind} ${sorted(traits)}`;
    if (silhouette?.binary) binaries.push([silhouette.binary, key, parent]);
    else addToGroup(groups, key, parent);
  };

  while (nextLevel.length > 0) {
    const level = nextLevel;
    nextLevel = [];
    // A tree that is deeper than all the others differs from them, so the rest of it is not read. Otherwise `unique` on
    // each level of a tree would take quadratic time.
    const isDeepest = !isShared && level.every(({ root }) => root === level[0]?.root);
    if (isDeepest) groups.set('unread', level);
    else level.forEach(read);
  }
  groupByItems(groups, binaries);

  refine(groups);
  return new Set(roots.map((root) => root.block)).size;
}

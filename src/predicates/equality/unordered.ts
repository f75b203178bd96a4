import { isObject } from '../object/object.js';
import { attempt } from '../support/attempt.js';
import type { Properties } from '../support/properties.js';
import { isList } from './contents.js';
import { getOrAdd, refine, type GraphNode } from './partition.js';
import type { EqualityRules } from './rules.js';

/** An object's child, under a key, an index, or `null` for an entry of a collection. */
type Edge = [label: PropertyKey | null, child: unknown];

/** `undefined` for an object that equals only itself. */
function edgesOf(object: object, rules: EqualityRules): Edge[] | undefined {
  const isArray = Array.isArray(object);
  const contents = isArray ? object : (rules.contentsOf(object) ?? []);
  if (!contents) return undefined;
  const edges: Edge[] = isList(contents)
    ? Array.from(contents, (item, index) => [index, item])
    : Array.from(contents, (entry) => [null, entry]);
  if (!isArray && !ArrayBuffer.isView(object)) {
    for (const key of rules.keysOf(object)) edges.push([key, (object as Properties)[key]]); // any object may be indexed
  }
  return edges;
}

/**
 * Deep equality where the members of Sets and Maps must be paired. Trying pairs would take quadratic time at best,
 * so this sorts every reachable object into a block of equal ones, and asks whether the two roots share a block.
 */
export function areEqualInAnyOrder(left: object, right: object, rules: EqualityRules): boolean {
  const ids = new Map<unknown, number>();
  const idOf = (token: unknown): number => getOrAdd(ids, token, () => ids.size);
  const unsorted = new Set<GraphNode>();
  const nodes = new Map<object, GraphNode>();
  const nodeOf = (object: object): GraphNode => getOrAdd(nodes, object, () => ({ incoming: [], block: unsorted }));
  const roots = [nodeOf(left), nodeOf(right)] as const;

  // Objects start in one block when their classes and primitive children agree. The loop meets the nodes it adds.
  const blocks = new Map<string, Set<GraphNode>>();
  for (const [object, node] of nodes) {
    const edges = attempt(() => edgesOf(object, rules));
    const traits = [edges ? `${Array.isArray(object) ? '[' : '{'}${idOf(rules.classOf(object))}` : idOf(object)];
    for (const [label, child] of edges ?? []) {
      if (isObject(child)) nodeOf(child).incoming.push([node, idOf(label)]);
      else traits.push(`${idOf(label)}:${idOf(child)}`);
    }
    node.block = getOrAdd(blocks, traits.sort().join(), () => new Set()).add(node);
  }

  refine(blocks.values());
  return roots[0].block === roots[1].block;
}

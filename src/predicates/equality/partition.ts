/** A node of a graph whose edges have numbers as labels. */
export interface GraphNode {
  readonly incoming: [parent: GraphNode, label: number][];
  /** The nodes that it cannot be told from, so far. */
  block: Set<GraphNode>;
}

export function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

/** The parents of a block's nodes, grouped by their own block and then by their edges into this one. */
function groupParents(block: Set<GraphNode>): Map<Set<GraphNode>, Map<string, GraphNode[]>> {
  const labelsOf = new Map<GraphNode, number[]>();
  for (const node of block) {
    for (const [parent, label] of node.incoming) getOrAdd(labelsOf, parent, () => []).push(label);
  }
  const groups = new Map<Set<GraphNode>, Map<string, GraphNode[]>>();
  for (const [parent, labels] of labelsOf) {
    const byLabels = getOrAdd(groups, parent.block, () => new Map());
    getOrAdd(byLabels, labels.sort().join(), () => []).push(parent);
  }
  return groups;
}

/**
 * Splits blocks until the nodes of each have the same number of edges, of each label, into every block. This is
 * Hopcroft's partition refinement: only the smaller half of a split needs another look, so it takes O(m log n).
 */
export function refine(blocks: Iterable<Set<GraphNode>>): void {
  const waiting = new Set(blocks);
  for (const splitter of waiting) {
    waiting.delete(splitter);
    for (const [block, groups] of groupParents(splitter)) {
      for (const group of groups.values()) {
        if (group.length === block.size) continue;
        const half = new Set(group);
        for (const node of group) {
          block.delete(node);
          node.block = half;
        }
        waiting.add(waiting.has(block) || half.size < block.size ? half : block);
      }
    }
  }
}

import { getOrAdd } from '../../support/get-or-add.js';

/** A node of a graph whose edges have numbers as labels. */
export interface GraphNode {
  /** The edges that point here, as a linked list. */
  incoming: Edge | undefined;
  block: Block | undefined;
}

interface Edge {
  readonly parent: GraphNode;
  readonly label: number;
  readonly next: Edge | undefined;
}

/** Nodes that cannot be told apart, so far. `members` may still list some that have left. */
interface Block {
  readonly id: number;
  members: GraphNode[];
  size: number;
  isWaiting: boolean;
}

export type Groups = Map<string, GraphNode[]>;

export function addToGroup(groups: Groups, key: string, node: GraphNode): void {
  getOrAdd(groups, key, () => []).push(node);
}

/** The parents of a block's nodes, grouped by their own block and their edges into this one. */
function groupParents(block: Block): Groups {
  const labelsOfParents = new Map<GraphNode, number[]>();
  block.members = block.members.filter((node) => node.block === block);
  for (const node of block.members) {
    for (let edge = node.incoming; edge; edge = edge.next) {
      getOrAdd(labelsOfParents, edge.parent, () => []).push(edge.label);
    }
  }
  const groups: Groups = new Map();
  for (const [parent, labels] of labelsOfParents) addToGroup(groups, `${parent.block?.id} ${sorted(labels)}`, parent);
  return groups;
}

/** A key for a list whose order does not count. */
export function sorted(items: (string | number)[]): string {
  return items.sort().join();
}

/**
 * Splits the groups until the nodes of each block have the same number of edges, of each label, into every block.
 * This is Hopcroft's partition refinement: only the smaller half of a split is looked at again, so it is O(m log n).
 */
export function refine(initial: Groups): void {
  const waiting: Block[] = [];
  let blocks = 0;
  const split = (members: GraphNode[]): void => {
    const rest = members[0]?.block;
    if (members.length === rest?.size) return;
    const block: Block = { id: blocks++, members, size: members.length, isWaiting: false };
    for (const node of members) node.block = block;
    if (rest) rest.size -= block.size;
    const next = rest && !rest.isWaiting && rest.size < block.size ? rest : block;
    next.isWaiting = true;
    waiting.push(next);
  };

  initial.forEach(split);
  for (let block; (block = waiting.pop());) {
    block.isWaiting = false;
    groupParents(block).forEach(split);
  }
}

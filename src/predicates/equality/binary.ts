import { addToGroup, type GraphNode, type Groups } from './partition.js';

/** The items of a typed array, or the bytes of a buffer. */
export type Binary = ArrayLike<number | bigint>;

/** A node that holds binary data, with the key of the group that its other traits would put it in. */
export type BinaryNode = [items: Binary, key: string, node: GraphNode];

/** A total order, in which `NaN` comes first and equals itself. */
function order(left: Binary, right: Binary): number {
  if (left.length !== right.length) return left.length - right.length;
  for (let index = 0; index < left.length; index++) {
    const a = left[index] as number | bigint; // both are within the length
    const b = right[index] as number | bigint;
    if (a < b || (a !== a && b === b)) return -1;
    if (a > b || (b !== b && a === a)) return 1;
  }
  return 0;
}

/** Adds the nodes to groups whose items are equal. Sorting finds them with no copy, and no hash that could collide. */
export function groupByItems(groups: Groups, nodes: BinaryNode[]): void {
  let rank = 0;
  let previous: Binary | undefined;
  for (const [items, key, node] of nodes.sort(([left], [right]) => order(left, right))) {
    if (previous && order(previous, items) !== 0) rank++;
    previous = items;
    addToGroup(groups, `${rank}#${key}`, node);
  }
}

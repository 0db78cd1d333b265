/**
 * The nodes of a persistent counted B+ tree. A node never changes once it is in a tree.
 *
 * A node is one flat array, of exactly the length that it needs. Its first cell is its size, the number of pairs below
 * it. Its entries follow in the order of their keys, and take two cells each.
 *
 * - In a leaf, an entry is a key and its value. All leaves are equally far from the root.
 * - In a branch, an entry is the first key below a child, and that child.
 * - A node has at most `MAX_ENTRIES` entries. Every node but the root has at least `MIN_ENTRIES`, and a root that is a
 *   branch has at least two.
 *
 * This tree holds a=1, b=2, c=3 and d=4. Real nodes have many more entries.
 *
 * ```text
 * branch              | 4 | 'a' | child | 'c' | child |
 *                                  /              \
 * leaves   | 2 | 'a' | 1 | 'b' | 2 |              | 2 | 'c' | 3 | 'd' | 4 |
 * ```
 */
export type Node = readonly unknown[];

/** This must be a power of two, because a path holds one index in each group of bits: see `search.ts`. */
export const MAX_ENTRIES = 32;
/** This is well below half of `MAX_ENTRIES`, so that removing a pair does not undo the split that adding it caused. */
export const MIN_ENTRIES = 10;

/** The cell that holds a node's size. */
export const SIZE = 0;

export function emptyLeaf(): Node {
  const leaf = newNode(0);
  leaf[SIZE] = 0;
  return leaf;
}

/** Returns the cell that holds the key of the entry `index`. The entry's value or child is in the next cell. */
export function cellOf(index: number): number {
  return 2 * index + 1;
}

export function sizeOf(node: Node): number {
  return node[SIZE] as number;
}

export function entryCount(node: Node): number {
  return node.length >> 1;
}

/** A leaf has one pair for each entry. A branch has more, because each of its children holds several pairs. */
export function isLeaf(node: Node): boolean {
  return sizeOf(node) === entryCount(node);
}

export function keyAt<K>(node: Node, index: number): K {
  return node[2 * index + 1] as K;
}

export function valueAt<V>(leaf: Node, index: number): V {
  return leaf[2 * index + 2] as V;
}

export function childAt(branch: Node, index: number): Node {
  return branch[2 * index + 2] as Node;
}

/** Returns the number of pairs below the first `count` children of `branch`. */
export function sizeOfChildren(branch: Node, count: number): number {
  let size = 0;
  for (let i = 0; i < count; i++) size += sizeOf(childAt(branch, i));
  return size;
}

/**
 * Spreads `entries` evenly over as few new nodes as possible, and returns the entries that the parent of those nodes
 * needs. Both lists are flat arrays with two cells for each entry, and no size in front.
 */
export function packEntries(entries: readonly unknown[], intoLeaves: boolean): unknown[] {
  const parentEntries: unknown[] = [];
  const total = entries.length / 2;
  let packed = 0;
  for (let nodesLeft = Math.ceil(total / MAX_ENTRIES); nodesLeft > 0; nodesLeft--) {
    const count = Math.ceil((total - packed) / nodesLeft);
    const node = newNode(count);
    for (let i = 0; i < 2 * count; i++) node[cellOf(0) + i] = entries[2 * packed + i];
    node[SIZE] = intoLeaves ? count : sizeOfChildren(node, count);
    parentEntries.push(keyAt(node, 0), node);
    packed += count;
  }
  return parentEntries;
}

/** Packs sorted entries into nodes, and those into branches, level by level. Returns the one node at the top. */
export function rootOver(entries: readonly unknown[], intoLeaves: boolean): Node {
  const parentEntries = packEntries(entries, intoLeaves);
  return parentEntries.length > 2 ? rootOver(parentEntries, false) : (parentEntries[1] as Node);
}

/**
 * Allocates a node with room for `count` entries. Storing `undefined` makes V8 give the array its general format, even
 * if it will hold only numbers. All nodes then have one format, which keeps the code that reads them fast.
 */
export function newNode(count: number): unknown[] {
  const node = new Array<unknown>(cellOf(count));
  node[SIZE] = undefined;
  return node;
}

/**
 * The structure of a counted B+ tree: inserting, removing, rebalancing and access by rank, for any kind of leaf.
 * Nothing in this file compares keys. Searching by key is in `tree-store.ts`.
 *
 * - The pairs are in the leaves, and all leaves are `height` levels below the root.
 * - A branch stores each child together with the first key below that child. Those keys are kept up to date, so a
 *   removed key never stays in memory as a separator.
 * - A node's `size` is the number of pairs below it. Adding up sizes gives the rank of a pair in O(log n).
 * - Between writes no node is full, and every node but the root is at least a third full.
 *
 * This is a tree of height 1 that holds a=1, b=2, c=3 and d=4. Real nodes have many more entries.
 *
 * ```text
 * branch                | 'a' | child | 'c' | child |                size = 4
 *                                /              \
 * leaves     | 'a' | 1 | 'b' | 2 |              | 'c' | 3 | 'd' | 4 |
 *                  size = 2                           size = 2
 * ```
 */
import { type Path, ROOT_WEIGHT } from './path';
import { type Branch, BRANCH_CAPACITY, PairNode, type TreeNode } from './tree-node';

/** Identifies one pair in the tree by its leaf and its index within that leaf. */
export interface LeafEntry<K, V> {
  readonly leaf: TreeNode<K, V>;
  readonly index: number;
}

type AnyNode<K> = TreeNode<K, unknown>;

export class BTree<K, V> {
  root: AnyNode<K>;
  height = 0;

  constructor(leaf: TreeNode<K, V>) {
    this.root = leaf;
  }

  /**
   * Makes this empty tree a copy of `original`. The new leaves are modelled on this tree's own empty leaf. That matters
   * in a `TreeBidiMap`, where a leaf refers to its map's arrays of keys and values: the new leaves must use the copy's
   * arrays.
   */
  copyFrom(original: BTree<K, V>): void {
    const leaf = this.root;
    const copyOf = (node: AnyNode<K>, level: number, parent?: Branch<K>): AnyNode<K> => {
      const copy = (level === 0 ? leaf : node).emptyLike(true);
      copy.copyEntries(node);
      copy.size = node.size;
      copy.parent = parent;
      for (let i = 0; level > 0 && i < node.length; i++) {
        copy.setValue(i, copyOf(node.valueAt(i) as AnyNode<K>, level - 1, copy as Branch<K>));
      }
      return copy;
    };
    this.root = copyOf(original.root, original.height);
    this.height = original.height;
  }

  /**
   * Fills this empty tree from the leaves up, which is faster than inserting the pairs one by one.
   *
   * `pairs` is a flat array, `[key, value, key, value, ...]`. `side` is 0 to sort by the first cell of each pair, or 1
   * to sort by the second. `order` lists the indexes of the pairs in sorted order. It is `undefined` if the pairs are
   * sorted already.
   */
  build(pairs: readonly unknown[], side: number, order: readonly number[] | undefined): void {
    let nodes = packIntoNodes(this.root, pairs, side, order);
    for (; nodes.length > 1; this.height++) {
      const children: unknown[] = [];
      for (const node of nodes) children.push(node.keyAt(0), node);
      nodes = packIntoNodes<K>(new PairNode(BRANCH_CAPACITY), children, 0, undefined);
      for (const branch of nodes) branch.size = adoptChildren(branch as Branch<K>);
    }
    this.root = nodes[0];
  }

  leafAt(path: Path): TreeNode<K, V> {
    let node = this.root;
    for (let level = this.height, rest = Math.floor(path / ROOT_WEIGHT); level > 0; level--) {
      node = (node as Branch<K>).valueAt(rest & (BRANCH_CAPACITY - 1));
      rest = Math.floor(rest / BRANCH_CAPACITY);
    }
    return node as TreeNode<K, V>;
  }

  /**
   * Returns the leaf and index of the pair that has `rank` pairs before it. If `rank` equals the size of the tree, the
   * result points just past the last pair.
   */
  locate(rank: number): LeafEntry<K, V> {
    let node = this.root;
    for (let level = this.height; level > 0; level--) {
      const branch = node as Branch<K>;
      node = branch.valueAt(0);
      for (let i = 1; i < branch.length && rank >= node.size; i++) {
        rank -= node.size;
        node = branch.valueAt(i);
      }
    }
    return { leaf: node as TreeNode<K, V>, index: rank };
  }

  rankOf(leaf: AnyNode<K>, index: number): number {
    let rank = index;
    for (let node = leaf; node.parent !== undefined; node = node.parent) {
      const { parent } = node;
      for (let i = 0; parent.valueAt(i) !== node; i++) rank += parent.valueAt(i).size;
    }
    return rank;
  }

  insert(leaf: TreeNode<K, V>, index: number, key: K, value: V): void {
    leaf.insert(index, key, value);
    recordChange(leaf, index, 1);
    if (leaf.length === leaf.capacity) this.splitOrShare(leaf);
  }

  /**
   * Replaces the key of a leaf entry with an equal key. A branch stores the first key of each child, so the branches
   * above are updated too if they hold the old key.
   */
  replaceKey({ leaf, index }: LeafEntry<K, V>, key: K): void {
    leaf.setKey(index, key);
    recordChange(leaf, index, 0);
  }

  /**
   * Removes the entry at `index` from `leaf` without rebalancing the tree. No entry moves to another leaf, so the
   * caller can keep using a leaf that it found earlier. The caller must call `mergeOrBorrow` afterwards.
   */
  detach(leaf: TreeNode<K, V>, index: number): void {
    leaf.remove(index);
    recordChange(leaf, index, -1);
  }

  /**
   * Rebalances the tree after a removal from `leaf`. A node that is less than a third full borrows entries from a
   * neighbour or merges with that neighbour. After a merge, the parent is checked in the same way.
   */
  mergeOrBorrow(leaf: AnyNode<K>): void {
    let node = leaf;
    for (let parent = node.parent; parent !== undefined && 3 * node.length < node.capacity; parent = node.parent) {
      const left = Math.max(0, parent.indexOfValue(node) - 1);
      const total = parent.valueAt(left).length + parent.valueAt(left + 1).length;
      if (4 * total > 3 * node.capacity) return redistribute(parent, left, total >> 1, node !== leaf);
      redistribute(parent, left, total, node !== leaf);
      parent.remove(left + 1);
      if (parent.parent === undefined && parent.length === 1) {
        this.root = parent.valueAt(0);
        this.root.parent = undefined;
        parent.remove(0);
        this.height--;
      }
      node = parent;
    }
  }

  /**
   * Rebalances the tree after an insertion has filled `leaf`. A full node moves entries to a neighbour if at least an
   * eighth of that neighbour is free. Otherwise the node splits in two, which may fill its parent in turn. Trying the
   * neighbours first saves a fifth of the memory.
   */
  private splitOrShare(leaf: AnyNode<K>): void {
    for (let node = leaf; node.length === node.capacity; node = node.parent as Branch<K>) {
      const parent = node.parent ?? this.growRoot();
      const at = parent.indexOfValue(node);
      const before = at > 0 ? parent.valueAt(at - 1).length : node.length;
      const after = at + 1 < parent.length ? parent.valueAt(at + 1).length : node.length;
      const least = Math.min(before, after);
      if (8 * least <= 7 * node.capacity) {
        return redistribute(parent, least === before ? at - 1 : at, (least + node.length) >> 1, node !== leaf);
      }
      const sibling = node.emptyLike(false);
      sibling.parent = parent;
      parent.insert(at + 1, node.keyAt(0), sibling);
      redistribute(parent, at, node.length >> 1, node !== leaf);
    }
  }

  private growRoot(): Branch<K> {
    const child = this.root;
    const root: Branch<K> = new PairNode(BRANCH_CAPACITY);
    root.insert(0, child.keyAt(0), child);
    root.size = child.size;
    child.parent = root;
    this.root = root;
    this.height++;
    return root;
  }
}

/**
 * Distributes the flat array `pairs` evenly over new nodes of the same kind as `model`. It uses as few nodes as
 * possible while leaving at least one entry free in each.
 */
function packIntoNodes<K>(
  model: AnyNode<K>,
  pairs: readonly unknown[],
  side: number,
  order: readonly number[] | undefined,
): AnyNode<K>[] {
  const nodes: AnyNode<K>[] = [];
  const count = pairs.length / 2;
  for (let from = 0, left = Math.ceil(count / (model.capacity - 1)); left > 0; left--) {
    const node = model.emptyLike(false);
    node.size = Math.ceil((count - from) / left);
    node.fill(pairs, side, order, from, node.size);
    from += node.size;
    nodes.push(node);
  }
  return nodes;
}

/**
 * Updates `leaf` and its ancestors after the entry at `index` was added, removed or replaced. Adds `change` (1, -1 or
 * 0) to their sizes. If the leaf's first key changed, the branches that store that key get the new one.
 */
function recordChange<K>(leaf: AnyNode<K>, index: number, change: number): void {
  leaf.size += change;
  for (let branch = leaf.parent; branch !== undefined; branch = branch.parent) branch.size += change;
  for (let node = leaf; index === 0 && node.parent !== undefined; node = node.parent) {
    index = node.parent.indexOfValue(node);
    node.parent.setKey(index, leaf.keyAt(0));
  }
}

/**
 * Moves entries between the neighbouring children `at` and `at + 1` of `parent`, until the left child has `leftLength`
 * entries.
 */
function redistribute<K>(parent: Branch<K>, at: number, leftLength: number, areBranches: boolean): void {
  const left = parent.valueAt(at);
  const right = parent.valueAt(at + 1);
  if (leftLength < left.length) left.transfer(leftLength, left.length - leftLength, right, 0);
  else right.transfer(0, leftLength - left.length, left, left.length);
  if (right.length > 0) parent.setKey(at + 1, right.keyAt(0));
  left.size = areBranches ? adoptChildren(left as Branch<K>) : left.length;
  right.size = areBranches ? adoptChildren(right as Branch<K>) : right.length;
}

/** Makes `branch` the parent of its children, and returns the sum of their sizes. */
function adoptChildren<K>(branch: Branch<K>): number {
  let size = 0;
  for (let i = 0; i < branch.length; i++) {
    const child = branch.valueAt(i);
    child.parent = branch;
    size += child.size;
  }
  return size;
}

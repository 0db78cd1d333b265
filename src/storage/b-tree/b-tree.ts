/**
 * The shape of a counted B+ tree, for any kind of leaf. Nothing here compares keys.
 *
 * - All leaves are `height` levels below the root.
 * - A branch holds each child under that child's first key, so no removed key lingers as a separator.
 * - A node's `size` is the number of pairs below it.
 * - No node is full, and every node but the root is at least a third full.
 */
import { type Path, ROOT_DIGIT } from './path';
import { type Branch, BRANCH_CAPACITY, PairNode, type TreeNode } from './tree-node';

/** An entry of a leaf. */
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

  /** Makes this empty tree a copy of `original`, with leaves of its own kind. */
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

  /** Builds this empty tree from the bottom up, from a run of pairs as `TreeNode.fill` takes it. */
  build(pairs: readonly unknown[], side: number): void {
    let nodes = packIntoNodes(this.root, pairs, side);
    for (; nodes.length > 1; this.height++) {
      const children: unknown[] = [];
      for (const node of nodes) children.push(node.keyAt(0), node);
      nodes = packIntoNodes<K>(new PairNode(BRANCH_CAPACITY), children, 0);
      for (const branch of nodes) branch.size = adoptChildren(branch as Branch<K>);
    }
    this.root = nodes[0];
  }

  leafAt(path: Path): TreeNode<K, V> {
    let node = this.root;
    for (let level = this.height, rest = Math.floor(path / ROOT_DIGIT); level > 0; level--) {
      node = (node as Branch<K>).valueAt(rest & (BRANCH_CAPACITY - 1));
      rest = Math.floor(rest / BRANCH_CAPACITY);
    }
    return node as TreeNode<K, V>;
  }

  /** Where the pair with `rank` is; for the tree's size, the gap after the last pair. */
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
    for (let node = leaf, parent = node.parent; parent !== undefined; node = parent, parent = node.parent) {
      for (let i = 0; parent.valueAt(i) !== node; i++) rank += parent.valueAt(i).size;
    }
    return rank;
  }

  insert(leaf: TreeNode<K, V>, index: number, key: K, value: V): void {
    leaf.insert(index, key, value);
    recordChange(leaf, index, 1);
    if (leaf.length === leaf.capacity) this.splitOrShare(leaf);
  }

  /** Replaces a key with an equal one, also in the branches that use it as a separator. */
  replaceKey({ leaf, index }: LeafEntry<K, V>, key: K): void {
    leaf.setKey(index, key);
    recordChange(leaf, index, 0);
  }

  /** Removes an entry but moves no other to another leaf, so that a second place stays usable. Call `mergeOrBorrow` after. */
  detach(leaf: TreeNode<K, V>, index: number): void {
    leaf.remove(index);
    recordChange(leaf, index, -1);
  }

  /** While `leaf` or a branch above it is too empty, merges it with a neighbour or borrows from one. */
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

  /** While `leaf` or a branch above it is full, shares with a neighbour or splits. Sharing first saves a fifth of the memory. */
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
    this.root = child.parent = root;
    this.height++;
    return root;
  }
}

/** As few nodes like `model` as hold `pairs` without being full, evenly filled. */
function packIntoNodes<K>(model: AnyNode<K>, pairs: readonly unknown[], side: number): AnyNode<K>[] {
  const nodes: AnyNode<K>[] = [];
  const count = pairs.length / 2;
  for (let from = 0, left = Math.ceil(count / (model.capacity - 1)); left > 0; left--) {
    const node = model.emptyLike(false);
    node.fill(pairs, side, from, (node.size = Math.ceil((count - from) / left)));
    from += node.size;
    nodes.push(node);
  }
  return nodes;
}

/** Brings the counts and first keys above `leaf` up to date after an entry came or went at `index`. */
function recordChange<K>(leaf: AnyNode<K>, index: number, change: number): void {
  leaf.size += change;
  for (let branch = leaf.parent; branch !== undefined; branch = branch.parent) branch.size += change;
  for (let node = leaf; index === 0 && node.parent !== undefined; node = node.parent) {
    index = node.parent.indexOfValue(node);
    node.parent.setKey(index, leaf.keyAt(0));
  }
}

/** Moves entries between the children at `at` and `at + 1` until the left one has `leftLength`. */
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

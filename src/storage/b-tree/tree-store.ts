import type { Comparator } from '../../interfaces/elements';
import type { SortedStore, TwoWayCursor } from '../../interfaces/readable-store';
import { ABSENT, type Absent } from '../../lang/absent';
import { EMPTY } from '../../lang/arrays';
import { compareBy, requireOrderable } from '../../lang/order';
import { RankCursor } from '../rank-cursor';
import { Store } from '../store';
import { walkSorted } from '../walks';
import { BTree } from './b-tree';
import { GAP, indexOf, isGap, type Path, ROOT_WEIGHT } from './path';
import { isAscending, sortedOrder } from './sorted-order';
import {
  type Branch,
  BRANCH_CAPACITY,
  GENERAL,
  type Mode,
  modeOf,
  NUMBERS,
  PairNode,
  REFLEXIVE,
  STRINGS,
  type TreeNode,
} from './tree-node';

/**
 * A sorted store on a B+ tree. This class searches by comparing keys, and leaves the tree's structure to `BTree`. Undo
 * steps and cursors find their pairs by rank, so they never call the comparator.
 */
export class TreeStore<K, V> extends Store<K, V, Path> implements SortedStore<K, V> {
  tree: BTree<K, V>;
  /**
   * How searches compare keys. Numbers and strings in natural order each have a fast mode, and all other keys use
   * `GENERAL`. The mode is chosen whenever an empty store gets its first key.
   */
  private mode: Mode = GENERAL;

  constructor(
    readonly comparator: Comparator<K> | undefined,
    leaf: TreeNode<K, V> = new PairNode(),
  ) {
    super(undefined);
    this.tree = new BTree(leaf);
  }

  size(): number {
    return this.tree.root.size;
  }

  compare(a: K, b: K): number {
    const order = compareBy(this.comparator, a, b);
    // A user's comparator might never return 0, not even for a key and itself. A bidi map overrides that and treats
    // identical keys as equal. Otherwise one direction could fail to find a pair that the other direction holds. A
    // one-way map accepts the comparator's answer, as Java's `TreeMap` does.
    return a === b && this.state.isBidi ? 0 : order;
  }

  /**
   * Returns the value of `key`, or `fallback` if the key is absent. This repeats the search of `find`, because calling
   * `find` and then `valueAt` would descend the tree twice.
   */
  lookup<D>(key: K, fallback: D): V | D {
    const mode = this.modeFor(key);
    let node = this.tree.root;
    for (let level = this.tree.height; level > 0; level--) {
      node = (node as Branch<K>).valueAt(this.childFor(node as Branch<K>, key, mode));
    }
    const index = this.indexIn(node as TreeNode<K, V>, key, mode);
    return index < 0 ? fallback : (node.valueAt(index) as V);
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const path = this.find(key);
    return isGap(path) ? fallback : this.tree.leafAt(path).keyAt(indexOf(path));
  }

  rank(key: K, inclusive: boolean): number {
    const path = this.find(key);
    return this.tree.rankOf(this.tree.leafAt(path), indexOf(path) + Number(inclusive && !isGap(path)));
  }

  cursor(rank = 0): TwoWayCursor<K, V> {
    return new TreeCursor(this, rank);
  }

  walk(): Iterator<[K, V]> {
    return walkSorted(this);
  }

  emptyLike<T>(): TreeStore<K, T> {
    return new TreeStore(this.comparator);
  }

  find(key: K): Path {
    const mode = this.modeFor(key);
    let node = this.tree.root;
    let path = 0;
    for (let level = this.tree.height, weight = ROOT_WEIGHT; level > 0; level--) {
      const child = this.childFor(node as Branch<K>, key, mode);
      path += child * weight;
      weight *= BRANCH_CAPACITY;
      node = (node as Branch<K>).valueAt(child);
    }
    const index = this.indexIn(node as TreeNode<K, V>, key, mode);
    return path + (index < 0 ? GAP + ~index : index);
  }

  findForWrite(key: K): Path {
    // An empty tree has no stored key to compare `key` with, so the search would not call the comparator. Compare `key`
    // with itself instead, so that a key that cannot be ordered throws before it is stored.
    if (this.size() === 0) requireOrderable(this.comparator, key);
    return this.find(key);
  }

  valueAt(path: Path): V | Absent {
    return isGap(path) ? ABSENT : this.tree.leafAt(path).valueAt(indexOf(path));
  }

  write(path: Path, key: K, value: V, atEvicted?: Path): void {
    const leaf = this.tree.leafAt(path);
    const index = indexOf(path);
    if (!isGap(path)) {
      if (this.state.undoLog) this.logValue(leaf, index);
      leaf.setValue(index, value);
      if (atEvicted !== undefined) this.erase(atEvicted);
    } else if (atEvicted === undefined) {
      this.insert(leaf, index, key, value);
    } else {
      // This write inserts a new key and evicts another key. Remove the evicted key, insert the new key, and only then
      // rebalance the evicted key's leaf. Rebalancing any earlier could move entries between leaves, so that `leaf` and
      // `index` would point to the wrong place.
      const evictedLeaf = this.tree.leafAt(atEvicted);
      this.detach(evictedLeaf, indexOf(atEvicted));
      this.insert(leaf, evictedLeaf === leaf && indexOf(atEvicted) < index ? index - 1 : index, key, value);
      this.tree.mergeOrBorrow(evictedLeaf);
    }
  }

  replaceKey(path: Path, key: K, storedKey: K): void {
    const entry = { leaf: this.tree.leafAt(path), index: indexOf(path) };
    if (this.state.undoLog) {
      const rank = this.tree.rankOf(entry.leaf, entry.index);
      this.logUndo(() => this.tree.replaceKey(this.tree.locate(rank), storedKey));
    }
    this.tree.replaceKey(entry, key);
  }

  erase(path: Path): void {
    this.remove(this.tree.leafAt(path), indexOf(path));
  }

  clear(): void {
    if (this.size() > 0) this.noteStructuralChange();
    this.tree = new BTree(this.tree.locate(0).leaf.emptyLike(true));
  }

  override copyFrom(original: TreeStore<K, V>): void {
    this.tree.copyFrom(original.tree);
    this.mode = original.mode;
    this.noteStructuralChange();
  }

  override prepareLoad(pairs: unknown[], side: number): (() => void) | undefined {
    const mode = modeOf(pairs[side] as K, this.comparator);
    const isSorted = isAscending(pairs as K[], side, mode, this.comparator);
    const order = isSorted ? undefined : sortedOrder(pairs, side, mode);
    if (!isSorted && !order) return undefined;
    return () => {
      this.mode = mode;
      this.tree.build(pairs, side, order);
      this.noteStructuralChange();
    };
  }

  private modeFor(key: K): Mode {
    const mode = this.mode;
    if (mode === NUMBERS ? typeof key === 'number' && key === key : mode === STRINGS && typeof key === 'string') {
      return mode;
    }
    if (this.comparator === undefined && this.size() === 0) this.compare(key, key);
    return this.state.isBidi ? REFLEXIVE : GENERAL;
  }

  private childFor(branch: Branch<K>, key: K, mode: Mode): number {
    return Math.max(0, branch.search(key, mode, this.comparator) - 1);
  }

  /**
   * Returns the index of `key` in `leaf`. If the key is absent, returns the bitwise complement (`~`) of the index at
   * which it would be inserted, which is negative.
   */
  private indexIn(leaf: TreeNode<K, V>, key: K, mode: Mode): number {
    const after = leaf.search(key, mode, this.comparator);
    if (after === 0) return ~after;
    const stored = leaf.keyAt(after - 1);
    return (mode >= GENERAL ? this.compare(key, stored) === 0 : stored === key) ? after - 1 : ~after;
  }

  private insert(leaf: TreeNode<K, V>, index: number, key: K, value: V): void {
    if (this.state.undoLog) this.logInsert(leaf, index);
    if (this.size() === 0) this.mode = modeOf(key, this.comparator);
    this.tree.insert(leaf, index, key, value);
    this.noteStructuralChange();
  }

  private remove(leaf: TreeNode<K, V>, index: number): void {
    this.detach(leaf, index);
    this.tree.mergeOrBorrow(leaf);
  }

  private detach(leaf: TreeNode<K, V>, index: number): void {
    if (this.state.undoLog) this.logDetach(leaf, index);
    this.tree.detach(leaf, index);
    this.noteStructuralChange();
  }

  private logInsert(leaf: TreeNode<K, V>, index: number): void {
    const rank = this.tree.rankOf(leaf, index);
    this.logUndo(() => {
      const entry = this.tree.locate(rank);
      this.remove(entry.leaf, entry.index);
    });
  }

  private logValue(leaf: TreeNode<K, V>, index: number): void {
    const [rank, value] = [this.tree.rankOf(leaf, index), leaf.valueAt(index)];
    this.logUndo(() => {
      const entry = this.tree.locate(rank);
      entry.leaf.setValue(entry.index, value);
    });
  }

  private logDetach(leaf: TreeNode<K, V>, index: number): void {
    const [rank, key, value] = [this.tree.rankOf(leaf, index), leaf.keyAt(index), leaf.valueAt(index)];
    this.logUndo(() => {
      const gap = this.tree.locate(rank);
      this.insert(gap.leaf, gap.index, key, value);
    });
  }
}

/**
 * A cursor over a `TreeStore`. It caches the current leaf, so that most steps need not descend the tree. The leaf is
 * looked up again by rank when the cursor steps out of it, and after any write to the store.
 */
class TreeCursor<K, V> extends RankCursor<K, V> {
  private leaf: TreeNode<K, V> = EMPTY;
  private index = 0;
  private writeCount = -1;

  constructor(
    private readonly store: TreeStore<K, V>,
    gap: number,
  ) {
    super(gap);
  }

  protected moveTo(rank: number): void {
    this.index += rank - this.current;
    this.current = rank;
    if (this.writeCount !== this.store.writeCount || this.index < 0 || this.index >= this.leaf.length) {
      ({ leaf: this.leaf, index: this.index } = this.store.tree.locate(rank));
      this.writeCount = this.store.writeCount;
    }
    this.key = this.leaf.keyAt(this.index);
    this.value = this.leaf.valueAt(this.index);
  }
}

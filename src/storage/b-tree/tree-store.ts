import type { Comparator } from '../../interfaces/elements';
import type { SortedSource, TwoWayCursor } from '../../interfaces/seam';
import { compareBy } from '../../lang/order';
import { EMPTY } from '../arrays';
import { Store } from '../store';
import { BTree, type Place } from './b-tree';
import { type Branch, GENERAL, type Mode, NUMBERS, PairNode, STRINGS, type TreeNode } from './tree-node';

/** A sorted storage: the part of the B+ tree that compares keys. Its journal and cursors go by rank, and compare none. */
export class TreeStore<K, V> extends Store<K, V> implements SortedSource<K, V> {
  tree: BTree<K, V>;
  protected readonly sought: Place<K, V>;
  protected readonly marked: Place<K, V>;
  /** The fastest way to compare the stored keys. */
  private mode: Mode = GENERAL;

  constructor(
    readonly comparator: Comparator<K> | undefined,
    leaf: TreeNode<K, V> = new PairNode(),
  ) {
    super(undefined);
    this.tree = new BTree(leaf);
    this.sought = { leaf, index: 0 };
    this.marked = { leaf, index: 0 };
  }

  size(): number {
    return this.tree.root.size;
  }

  compare(a: K, b: K): number {
    return compareBy(this.comparator, a, b);
  }

  lookup<D>(key: K, fallback: D): V | D {
    const mode = this.modeFor(key);
    const leaf = this.leafFor(key, mode);
    const index = this.indexIn(leaf, key, mode);
    return index < 0 ? fallback : leaf.valueAt(index);
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const place = { ...this.sought };
    return this.find(key, place) ? place.leaf.keyAt(place.index) : fallback;
  }

  rank(key: K, inclusive: boolean): number {
    const place = { ...this.sought };
    const found = this.find(key, place);
    return this.rankOf(place) + Number(found && inclusive);
  }

  cursor(rank = 0): TwoWayCursor<K, V> {
    return new TreeCursor(this, rank);
  }

  seek<D>(key: K, fallback: D): V | D {
    // A first key meets no other, so this is what checks it and the comparator.
    if (this.size() === 0) this.compare(key, key);
    const place = this.sought;
    return this.find(key, place) ? place.leaf.valueAt(place.index) : fallback;
  }

  mark<D>(key: K, fallback: D): V | D {
    const place = this.marked;
    return this.find(key, place) ? place.leaf.valueAt(place.index) : fallback;
  }

  insert(key: K, value: V): void {
    if (this.journal) this.logInsert(this.rankOf(this.sought));
    this.insertAt(this.sought, key, value);
  }

  replace(_key: K, value: V): void {
    if (this.journal) this.logValue(this.sought);
    this.sought.leaf.setValue(this.sought.index, value);
    this.writes++;
  }

  erase(_key: K): void {
    this.detach(this.marked);
    this.tree.refill(this.marked.leaf);
  }

  /** Erases first and refills last, which keeps both places usable. */
  override rekey(key: K, _oldKey: K, value: V): void {
    const { sought, marked } = this;
    this.detach(marked);
    if (sought.leaf === marked.leaf && sought.index > marked.index) sought.index--;
    this.insert(key, value);
    this.tree.refill(marked.leaf);
  }

  clear(): void {
    if (this.size() > 0) this.restructured();
    this.tree = new BTree((this.sought.leaf = this.marked.leaf = this.sought.leaf.blank(true)));
  }

  scratch(): TreeStore<K, V> {
    return new TreeStore(this.comparator);
  }

  protected rankOf(place: Place<K, V>): number {
    return this.tree.rankOf(place.leaf, place.index);
  }

  private modeFor(key: K): Mode {
    const mode = this.mode;
    if (mode === NUMBERS ? typeof key === 'number' && key === key : mode === STRINGS && typeof key === 'string')
      return mode;
    if (this.comparator === undefined && this.size() === 0) this.compare(key, key);
    return GENERAL;
  }

  private leafFor(key: K, mode: Mode): TreeNode<K, V> {
    const tree = this.tree;
    let node = tree.root;
    for (let level = tree.height; level > 0; level--) {
      const branch = node as Branch<K>;
      node = branch.valueAt(Math.max(0, branch.search(key, mode, this.comparator) - 1));
    }
    return node as TreeNode<K, V>;
  }

  /** The index of `key` in `leaf`, or the complement (`~`) of the index where it belongs. */
  private indexIn(leaf: TreeNode<K, V>, key: K, mode: Mode): number {
    const after = leaf.search(key, mode, this.comparator);
    if (after === 0) return ~after;
    const stored = leaf.keyAt(after - 1);
    return (mode === GENERAL ? this.compare(key, stored) === 0 : stored === key) ? after - 1 : ~after;
  }

  /** Points `place` at `key`, or at the gap where it belongs, and returns whether it is there. */
  private find(key: K, place: Place<K, V>): boolean {
    const mode = this.modeFor(key);
    const leaf = this.leafFor(key, mode);
    const index = this.indexIn(leaf, key, mode);
    place.leaf = leaf;
    place.index = index < 0 ? ~index : index;
    return index >= 0;
  }

  private insertAt(place: Place<K, V>, key: K, value: V): void {
    if (this.size() === 0 && this.comparator === undefined) {
      this.mode = typeof key === 'number' ? NUMBERS : typeof key === 'string' ? STRINGS : GENERAL;
    }
    this.tree.insert(place.leaf, place.index, key, value);
    this.restructured();
  }

  private detach(place: Place<K, V>): void {
    if (this.journal) this.logDetach(place);
    this.tree.detach(place.leaf, place.index);
    this.restructured();
  }

  private logInsert(rank: number): void {
    this.log(() => {
      const { leaf, index } = this.tree.locate(rank, this.marked);
      this.tree.detach(leaf, index);
      this.tree.refill(leaf);
    });
  }

  private logValue(place: Place<K, V>): void {
    const [rank, value] = [this.rankOf(place), place.leaf.valueAt(place.index)];
    this.log(() => this.tree.locate(rank, place).leaf.setValue(place.index, value));
  }

  private logDetach(place: Place<K, V>): void {
    const [rank, key, value] = [this.rankOf(place), place.leaf.keyAt(place.index), place.leaf.valueAt(place.index)];
    this.log(() => this.insertAt(this.tree.locate(rank, place), key, value));
  }
}

/** Knows its place by rank. The leaf is only a shortcut, looked up again at its ends and after any write. */
class TreeCursor<K, V> implements TwoWayCursor<K, V>, Place<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  leaf: TreeNode<K, V> = EMPTY;
  index = 0;
  /** The rank of the current pair. */
  private current = -1;
  private writes = -1;

  constructor(
    private readonly store: TreeStore<K, V>,
    /** The number of pairs before the cursor. */
    private gap: number,
  ) {}

  next(): void {
    this.moveTo(this.gap++);
  }

  previous(): void {
    this.moveTo(--this.gap);
  }

  removed(): void {
    this.gap = this.current;
  }

  private moveTo(rank: number): void {
    this.index += rank - this.current;
    this.current = rank;
    if (this.writes !== this.store.writes || this.index < 0 || this.index >= this.leaf.length) {
      this.store.tree.locate(rank, this);
      this.writes = this.store.writes;
    }
    this.key = this.leaf.keyAt(this.index);
    this.value = this.leaf.valueAt(this.index);
  }
}

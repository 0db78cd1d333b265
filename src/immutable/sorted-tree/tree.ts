import type { Comparator } from '../../interfaces/elements';
import type { SortedStore, TwoWayCursor } from '../../interfaces/readable-store';
import { RankCursor } from '../../storage/rank-cursor';
import { walkSorted } from '../../storage/walks';
import { type PersistentStore, UnchangingStore } from '../structure';
import { childAt, emptyLeaf, entryCount, isLeaf, keyAt, type Node, sizeOf, valueAt } from './node';
import { compareKeys, find, flipGap, keyOnPath, lookup, rankOfPath } from './search';

/** One direction of an `ImmutableSortedBidiMap`: the root node of a persistent B+ tree, and the order of its keys. */
export class Tree<K, V> extends UnchangingStore implements PersistentStore<K, V>, SortedStore<K, V> {
  /** This must be an own field, because `mistaken-sources.ts` recognizes a structured clone of a map by it. */
  readonly equivalence = undefined;

  constructor(
    readonly comparator: Comparator<K> | undefined,
    public root: Node = emptyLeaf(),
  ) {
    super();
  }

  size(): number {
    return sizeOf(this.root);
  }

  compare(a: K, b: K): number {
    return compareKeys(this.comparator, a, b);
  }

  has(key: K): boolean {
    return find(this.root, key, this.comparator) >= 0;
  }

  lookup<D>(key: K, fallback: D): V | D {
    return lookup<K, V, D>(this.root, key, this.comparator, fallback);
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const path = find(this.root, key, this.comparator);
    return path < 0 ? fallback : keyOnPath<K>(this.root, path);
  }

  rank(key: K, inclusive: boolean): number {
    const path = find(this.root, key, this.comparator);
    return path < 0 ? rankOfPath(this.root, flipGap(path)) : rankOfPath(this.root, path) + Number(inclusive);
  }

  cursor(rank = 0): TwoWayCursor<K, V> {
    return new LeafCursor(this.root, rank);
  }

  walk(): Iterator<[K, V]> {
    return walkSorted(this);
  }

  fork(): Tree<K, V> {
    return new Tree(this.comparator, this.root);
  }
}

/** A cursor that remembers its current leaf, and descends from the root only when it steps out of that leaf. */
class LeafCursor<K, V> extends RankCursor<K, V> {
  private leaf = emptyLeaf();
  /** The rank of the first pair of `leaf`. */
  private leafStart = 0;

  constructor(
    private readonly root: Node,
    gap: number,
  ) {
    super(gap);
  }

  protected moveTo(rank: number): void {
    if (rank < this.leafStart || rank >= this.leafStart + entryCount(this.leaf)) this.descendTo(rank);
    this.current = rank;
    this.key = keyAt(this.leaf, rank - this.leafStart);
    this.value = valueAt(this.leaf, rank - this.leafStart);
  }

  private descendTo(rank: number): void {
    let node = this.root;
    let start = 0;
    while (!isLeaf(node)) {
      let index = 0;
      for (; start + sizeOf(childAt(node, index)) <= rank; index++) start += sizeOf(childAt(node, index));
      node = childAt(node, index);
    }
    this.leaf = node;
    this.leafStart = start;
  }
}

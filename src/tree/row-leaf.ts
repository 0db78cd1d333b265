import type { Comparator } from '../interfaces/elements';
import { type Branch, type Mode, notAfter, NUMBERS, type TreeNode } from '../storage/b-tree/tree-node';
import type { Column } from './column';

/**
 * The number of entries at which a leaf is full. It is large because each leaf has a typed array, and a typed array has
 * about 200 bytes of overhead.
 */
const CAPACITY = 256;
/**
 * The number of entries that a tree's first leaf has room for at the start. The room doubles as needed. V8 keeps an
 * `Int32Array` of up to 16 elements inside its own heap, which makes it much faster to allocate than a longer one.
 */
const FIRST_ROOM = 16;
/**
 * While the map's array of keys is shorter than this, the array is assumed to fit in the CPU cache. Leaves then search
 * for a number with a branchless binary search. From this length on they use an ordinary binary search. That is faster
 * when reads miss the cache, because branch prediction starts the next read early.
 */
const CACHED_CELLS = 2 ** 13;

/**
 * A B+ tree leaf that holds row numbers instead of keys and values. The rows point into a column of keys and a column
 * of values that both trees of a `TreeBidiMap` share, so each pair is stored only once.
 */
export class RowLeaf<K, V> implements TreeNode<K, V> {
  parent: Branch<K> | undefined = undefined;
  length = 0;
  size = 0;
  /** The row number of each entry of this leaf, in the order of the entries' keys. */
  rows: Int32Array;

  constructor(
    private readonly keys: Column<K>,
    private readonly values: Column<V>,
    room = FIRST_ROOM,
  ) {
    this.rows = new Int32Array(room);
  }

  get capacity(): number {
    return CAPACITY;
  }

  keyAt(index: number): K {
    return this.keys.cells[this.rows[index]];
  }

  valueAt(index: number): V {
    return this.values.cells[this.rows[index]];
  }

  setKey(index: number, key: K): void {
    this.keys.cells[this.rows[index]] = key;
  }

  /**
   * Does nothing. A `TreeBidiMap` has two trees that share one array of keys and one array of values. In a `put`, each
   * tree writes only the array that it sorts by, so the other tree stores this value.
   */
  setValue(): void {}

  search(key: K, mode: Mode, comparator: Comparator<K> | undefined): number {
    const rows = this.rows;
    const cells = this.keys.cells;
    let low = 0;
    if (mode === NUMBERS && cells.length < CACHED_CELLS && this.length > 0) {
      for (let left = this.length; left > 1; left -= left >> 1) {
        low += (left >> 1) & -Number((cells[rows[low + (left >> 1)]] as number) <= (key as number));
      }
      return low + Number((cells[rows[low]] as number) <= (key as number));
    }
    for (let high = this.length; low < high;) {
      const middle = (low + high) >> 1;
      if (notAfter(cells[rows[middle]], key, mode, comparator)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  insert(index: number, key: K): void {
    if (this.length === this.rows.length) {
      const rows = new Int32Array(2 * this.length);
      rows.set(this.rows);
      this.rows = rows;
    }
    this.rows.copyWithin(index + 1, index, this.length);
    this.rows[index] = this.keys.take(key);
    this.length++;
  }

  remove(index: number): void {
    this.keys.release(this.rows[index]);
    this.rows.copyWithin(index, index + 1, this.length);
    this.length--;
  }

  transfer(from: number, count: number, target: this, to: number): void {
    target.rows.copyWithin(to + count, to, target.length);
    target.rows.set(this.rows.subarray(from, from + count), to);
    this.rows.copyWithin(from, from + count, this.length);
    target.length += count;
    this.length -= count;
  }

  emptyLike(isRoot: boolean): RowLeaf<K, V> {
    return new RowLeaf(this.keys, this.values, isRoot ? FIRST_ROOM : CAPACITY);
  }

  /**
   * Fills this empty leaf with the row numbers of `count` pairs. The pairs themselves are not needed, because a bulk
   * load stores pair number `i` in row `i` of the arrays of keys and values.
   */
  fill(
    _pairs: readonly unknown[],
    _side: number,
    order: readonly number[] | undefined,
    from: number,
    count: number,
  ): void {
    for (let i = 0; i < count; i++) this.rows[i] = order ? order[from + i] : from + i;
    this.length = count;
  }

  copyEntries(original: this): void {
    this.rows = original.rows.slice();
    this.length = original.length;
  }
}

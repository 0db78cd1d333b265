import type { Comparator } from '../../interfaces/elements';
import { EMPTY, resized } from '../../lang/arrays';
import { compareBy } from '../../lang/order';

/**
 * The modes in which a search can compare keys. `NUMBERS` and `STRINGS` use `<=` directly for keys in natural order,
 * which saves a function call and its type checks. `GENERAL` calls the comparator, or `naturalOrder` if there is none.
 */
export const NUMBERS = 0;
export const STRINGS = 1;
export const GENERAL = 2;
/** Compares as `GENERAL` does, except that a key always equals itself, even if the comparator never returns 0. */
export const REFLEXIVE = 3;
export type Mode = typeof NUMBERS | typeof STRINGS | typeof GENERAL | typeof REFLEXIVE;

/** Returns the mode for a tree whose first key is `key`. */
export function modeOf<K>(key: K, comparator: Comparator<K> | undefined): Mode {
  if (comparator !== undefined) return GENERAL;
  return typeof key === 'number' ? NUMBERS : typeof key === 'string' ? STRINGS : GENERAL;
}

/**
 * Returns whether `stored` sorts before `key` or equals it. The lines for numbers and strings are separate on purpose.
 * Each `<=` then sees only one type, so the JavaScript engine can optimize it for that type.
 */
export function notAfter<K>(stored: K, key: K, mode: Mode, comparator: Comparator<K> | undefined): boolean {
  if (mode === NUMBERS) return (stored as number) <= (key as number);
  if (mode === STRINGS) return (stored as string) <= (key as string);
  return compareBy(comparator, key, stored) >= 0 || (mode === REFLEXIVE && key === stored);
}

/**
 * A node of the B+ tree, which holds entries sorted by key. In a leaf, the entries are the map's pairs. In a branch,
 * the value of an entry is a child node, and its key is the first key below that child.
 */
export interface TreeNode<K, V> {
  parent: Branch<K> | undefined;
  /**
   * The number of entries. When an insertion makes `length` reach `capacity`, the tree splits the node or moves entries
   * out.
   */
  length: number;
  readonly capacity: number;
  /** The number of pairs in this node if it is a leaf, or in all the leaves below it if it is a branch. */
  size: number;
  keyAt(index: number): K;
  valueAt(index: number): V;
  setKey(index: number, key: K): void;
  setValue(index: number, value: V): void;
  /** Returns the number of entries whose key sorts before `key` or equals it. */
  search(key: K, mode: Mode, comparator: Comparator<K> | undefined): number;
  insert(index: number, key: K, value: V): void;
  remove(index: number): void;
  /**
   * Moves `count` entries, starting at index `from`, out of this node, and inserts them into `target` at index `to`.
   */
  transfer(from: number, count: number, target: this, to: number): void;
  /**
   * Creates an empty node of the same kind. If `isRoot` is true, the node starts with a small array that grows as
   * needed. Otherwise its array is allocated at full capacity.
   */
  emptyLike(isRoot: boolean): TreeNode<K, V>;
  /**
   * Fills this empty node with `count` pairs. Their indexes are `order[from]`, `order[from + 1]` and so on.
   * Without `order`, they are `from`, `from + 1` and so on.
   *
   * `pairs` is a flat array with two cells for each pair. `side` is 0 if this node's key is the first cell of a pair,
   * or 1 if it is the second. The other cell is the value.
   */
  fill(
    pairs: readonly unknown[],
    side: number,
    order: readonly number[] | undefined,
    from: number,
    count: number,
  ): void;
  /** Replaces this node's entries with a shallow copy of the entries of `original`, a node of the same kind. */
  copyEntries(original: this): void;
}

export type Branch<K> = PairNode<K, TreeNode<K, unknown>>;

/**
 * The number of entries at which a `PairNode` leaf is full. It is lower than the capacity of a branch, because each
 * insertion or removal shifts about half of a leaf's entries. Branches change far less often.
 */
const LEAF_CAPACITY = 32;
export const BRANCH_CAPACITY = 64;
/**
 * The number of entries that a `PairNode` has room for at first, unless its constructor is told otherwise. The room
 * doubles as needed, so a small map uses little memory.
 */
const FIRST_ROOM = 8;

/**
 * A node that stores its keys and values in its own array. All branches are of this class, as are the leaves of
 * `TreeMap` and `DualTreeBidiMap`. The leaves of `TreeBidiMap` are `RowLeaf` objects instead.
 */
export class PairNode<K, V> implements TreeNode<K, V> {
  parent: Branch<K> | undefined = undefined;
  length = 0;
  size = 0;
  /**
   * Entry `i` has its key at `2 * i` and its value at `2 * i + 1`, so reading a key also brings its value into the CPU
   * cache.
   */
  private cells: (K | V)[];

  constructor(
    readonly capacity = LEAF_CAPACITY,
    room = FIRST_ROOM,
  ) {
    this.cells = resized([], 0, 2 * room);
  }

  keyAt(index: number): K {
    return this.cells[2 * index] as K;
  }

  valueAt(index: number): V {
    return this.cells[2 * index + 1] as V;
  }

  setKey(index: number, key: K): void {
    this.cells[2 * index] = key;
  }

  setValue(index: number, value: V): void {
    this.cells[2 * index + 1] = value;
  }

  indexOfValue(value: V): number {
    let index = 0;
    while (this.valueAt(index) !== value) index++;
    return index;
  }

  search(key: K, mode: Mode, comparator: Comparator<K> | undefined): number {
    if (mode === NUMBERS) return this.searchNumbers(key as number);
    const cells = this.cells;
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >> 1;
      if (notAfter(cells[2 * middle] as K, key, mode, comparator)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  insert(index: number, key: K, value: V): void {
    const room = this.cells.length;
    if (2 * this.length === room) this.cells = resized(this.cells, room, 2 * room);
    this.open(index, 1);
    this.setKey(index, key);
    this.setValue(index, value);
  }

  remove(index: number): void {
    this.close(index, 1);
  }

  transfer(from: number, count: number, target: this, to: number): void {
    target.open(to, count);
    for (let i = 0; i < 2 * count; i++) target.cells[2 * to + i] = this.cells[2 * from + i];
    this.close(from, count);
  }

  emptyLike(isRoot: boolean): PairNode<K, V> {
    return new PairNode(this.capacity, isRoot ? FIRST_ROOM : this.capacity);
  }

  fill(
    pairs: readonly unknown[],
    side: number,
    order: readonly number[] | undefined,
    from: number,
    count: number,
  ): void {
    const cells = this.cells;
    for (let i = 0; i < count; i++) {
      const keyCell = 2 * (order ? order[from + i] : from + i) + side;
      cells[2 * i] = pairs[keyCell] as K;
      cells[2 * i + 1] = pairs[keyCell ^ 1] as V;
    }
    this.length = count;
  }

  copyEntries(original: this): void {
    this.cells = original.cells.slice();
    this.length = original.length;
  }

  /**
   * A binary search for number keys, which returns how many keys are less than or equal to `key`. Each comparison is
   * turned into arithmetic instead of an `if`, because the processor would mispredict that branch half of the time.
   */
  private searchNumbers(key: number): number {
    const cells = this.cells as number[];
    let low = 0;
    for (let left = this.length; left > 1; left -= left >> 1) {
      low += (left >> 1) & -Number(cells[2 * (low + (left >> 1))] <= key);
    }
    return this.length === 0 ? 0 : low + Number(cells[2 * low] <= key);
  }

  private open(index: number, count: number): void {
    const cells = this.cells;
    for (let i = 2 * this.length - 2; i >= 2 * index; i -= 2) {
      const to = i + 2 * count;
      cells[to + 1] = cells[i + 1];
      cells[to] = cells[i];
    }
    this.length += count;
  }

  private close(index: number, count: number): void {
    const cells = this.cells;
    this.length -= count;
    const end = 2 * this.length;
    for (let i = 2 * index; i < end; i += 2) {
      const from = i + 2 * count;
      cells[i] = cells[from];
      cells[i + 1] = cells[from + 1];
    }
    for (let i = end; i < end + 2 * count; i++) cells[i] = EMPTY;
  }
}

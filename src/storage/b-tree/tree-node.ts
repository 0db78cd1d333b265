import type { Comparator } from '../../interfaces/elements';
import { EMPTY, resized } from '../../lang/arrays';
import { compareBy } from '../../lang/order';

/** How a search compares. Numbers and strings in natural order use the operators, which saves a call and its checks. */
export const NUMBERS = 0;
export const STRINGS = 1;
export const GENERAL = 2;
/** As `GENERAL`, but an element equals itself whatever the comparator says. */
export const REFLEXIVE = 3;
export type Mode = typeof NUMBERS | typeof STRINGS | typeof GENERAL | typeof REFLEXIVE;

/** Whether `stored` is not after `key`. The two `<=` are separate so that each sees one type only. */
export function notAfter<K>(stored: K, key: K, mode: Mode, comparator: Comparator<K> | undefined): boolean {
  if (mode === NUMBERS) return (stored as number) <= (key as number);
  if (mode === STRINGS) return (stored as string) <= (key as string);
  return compareBy(comparator, key, stored) >= 0 || (mode === REFLEXIVE && key === stored);
}

/** A sorted run of entries. In a leaf they are the map's pairs; in a branch, each child under its first key. */
export interface TreeNode<K, V> {
  parent: Branch<K> | undefined;
  /** The number of entries. A node that reaches `capacity` is relieved at once. */
  length: number;
  readonly capacity: number;
  /** The number of pairs at or below this node. */
  size: number;
  keyAt(index: number): K;
  valueAt(index: number): V;
  setKey(index: number, key: K): void;
  setValue(index: number, value: V): void;
  /** How many entries are not after `key`. */
  search(key: K, mode: Mode, comparator: Comparator<K> | undefined): number;
  insert(index: number, key: K, value: V): void;
  remove(index: number): void;
  /** Moves `count` entries, starting at `from`, into `target` at `to`. */
  transfer(from: number, count: number, target: this, to: number): void;
  /** An empty node of the same kind, with all its room allocated unless it is to be a root. */
  emptyLike(isRoot: boolean): TreeNode<K, V>;
  /** Fills a blank node with `count` pairs, starting at `from`. Pair i has its key at 2i + `side`, next to its value. */
  fill(pairs: readonly unknown[], side: number, from: number, count: number): void;
  /** Takes on the entries of a node of the same kind. */
  copyEntries(original: this): void;
}

export type Branch<K> = PairNode<K, TreeNode<K, unknown>>;

/** Every write shifts half a leaf, so leaves are smaller than branches, which are mostly read. */
const LEAF_CAPACITY = 32;
export const BRANCH_CAPACITY = 64;
/** A root starts this small, and doubles. */
const FIRST_ROOM = 8;

/** A node that holds its keys and values itself: every branch, and the leaves of `TreeMap`. */
export class PairNode<K, V> implements TreeNode<K, V> {
  parent: Branch<K> | undefined = undefined;
  length = 0;
  size = 0;
  /** Entry i → its key at 2i and its value at 2i + 1, so that finding the key also loads the value. */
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

  fill(pairs: readonly unknown[], side: number, from: number, count: number): void {
    const cells = this.cells;
    for (let i = 0; i < 2 * count; i++) cells[i] = pairs[(2 * from + i) ^ side] as K | V;
    this.length = count;
  }

  copyEntries(original: this): void {
    this.cells = original.cells.slice();
    this.length = original.length;
  }

  /** Adds the outcome of each comparison instead of branching on it, which saves a misprediction every other step. */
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
    for (let i = 2 * this.length - 2, to = i + 2 * count; i >= 2 * index; i -= 2, to -= 2) {
      cells[to + 1] = cells[i + 1];
      cells[to] = cells[i];
    }
    this.length += count;
  }

  private close(index: number, count: number): void {
    const cells = this.cells;
    const end = 2 * (this.length -= count);
    for (let i = 2 * index, from = i + 2 * count; i < end; i += 2, from += 2) {
      cells[i] = cells[from];
      cells[i + 1] = cells[from + 1];
    }
    for (let i = end; i < end + 2 * count; i++) cells[i] = EMPTY;
  }
}

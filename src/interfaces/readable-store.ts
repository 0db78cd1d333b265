/**
 * The internal interfaces for reading a store, which is the data structure behind one direction of a map. Views,
 * iterators and navigation use only these interfaces, so the same code serves hash tables, trees and tries.
 */
import type { Comparator, Equivalence } from './elements';

/**
 * Steps through the pairs of a store. `next()` loads the next pair into `key` and `value`. A cursor makes no checks:
 * its caller must not move it past the end, nor after other code has added, removed or moved a key.
 */
export interface Cursor<K, V> {
  key: K;
  value: V;
  next(): void;
  /** Called by an iterator just before it removes the current pair, so that the cursor can prepare for the removal. */
  willRemove?(): void;
  /** Called by an iterator after it has removed the current pair, so that the cursor can correct its position. */
  removed?(): void;
}

export interface TwoWayCursor<K, V> extends Cursor<K, V> {
  previous(): void;
}

/** The read methods of a store, which is the data structure that holds one direction of a map. */
export interface ReadableStore<K, V> {
  /**
   * Goes up with every write, including a write that only replaces a value. It is always `NaN` for a user's own
   * `BidiMap`, whose writes the library cannot count.
   */
  readonly writeCount: number;
  /** Goes up whenever a key is added, removed or moved. Unlike `structureVersion`, it is not restored by a rollback. */
  readonly structuralChanges: number;
  /**
   * Identifies the current keys and their order. Iterators throw when this number changes. A rollback restores the
   * earlier number, so that an iteration can continue after a failed write, unless a user's backing map may have
   * changed its order. For a user's own `BidiMap`, this number is just the map's size.
   */
  readonly structureVersion: number;
  readonly equivalence: Equivalence<K> | undefined;
  size(): number;
  has(key: K): boolean;
  lookup<D>(key: K, fallback: D): V | D;
  storedKey<D>(key: K, fallback: D): K | D;
  cursor(): Cursor<K, V>;
  /** Returns an iterator that tolerates changes to the store. It skips a pair that is removed before being reached. */
  walk(): Iterator<[K, V]>;
}

export interface SortedStore<K, V> extends ReadableStore<K, V> {
  readonly comparator: Comparator<K> | undefined;
  compare(a: K, b: K): number;
  /** Returns the number of keys that come before `key`. If `inclusive` is true and `key` is present, it counts too. */
  rank(key: K, inclusive: boolean): number;
  /** Returns a cursor whose first `next()` loads the pair at index `rank` of the sorted order. */
  cursor(rank?: number): TwoWayCursor<K, V>;
}

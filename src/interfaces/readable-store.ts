/**
 * The internal interfaces for reading a store, which is the data structure behind one direction of a map. Views,
 * iterators and navigation use only these interfaces, so the same code serves hash tables, trees and tries.
 */
import type { Comparator, Equivalence } from './elements';

/**
 * Steps through the pairs of a store. `next()` loads the next pair into `key` and `value`.
 *
 * A cursor makes no checks, so its caller must not move it past the end. The caller must also stop using it once other
 * code has added, removed or moved a key.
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
   * A counter that goes up with every write, even a write that only replaces a value.
   *
   * A decorator can wrap a user's `BidiMap` that extends none of this library's classes. The library cannot count the
   * writes to such a map, so the counter is then always `NaN`.
   */
  readonly writeCount: number;
  /**
   * A counter that goes up whenever the library adds, removes or moves a key. Rolling back a transaction does not
   * restore this counter, whereas it normally restores `structureVersion`.
   */
  readonly structuralChanges: number;
  /**
   * A number that changes whenever a key is added, removed or moved. Fail-fast iterators throw when it changes. A
   * rollback normally restores the earlier number, so that an iteration can continue after a failed write.
   *
   * There are two special cases. If a rollback puts a key back into a user's own backing map, the order may change, so
   * the number is not restored. And for a `BidiMap` that extends none of this library's classes, the number is just the
   * map's size.
   */
  readonly structureVersion: number;
  readonly equivalence: Equivalence<K> | undefined;
  size(): number;
  has(key: K): boolean;
  lookup<D>(key: K, fallback: D): V | D;
  storedKey<D>(key: K, fallback: D): K | D;
  cursor(): Cursor<K, V>;
  /**
   * Returns an iterator that keeps working when the store changes during the loop. If a pair is removed before the
   * iterator reaches it, that pair is skipped.
   */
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

/** The store of an `LRUBidiMap`, in which reading or updating a pair normally marks the pair as recently used. */
export interface CacheStore {
  /** Runs `action`. Meanwhile, no pair is marked as recently used. */
  withoutUse<T>(action: () => T): T;
}

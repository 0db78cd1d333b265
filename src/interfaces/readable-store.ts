/**
 * The internal seam between storage and everything that reads it. Views, iterators and navigation know a storage only
 * through these types, which is why each of them is written once.
 */
import type { Comparator, Equivalence } from './elements';

/** Walks a source. The caller counts, so a cursor is never moved past an end, nor after a foreign structural change. */
export interface Cursor<K, V> {
  key: K;
  value: V;
  next(): void;
  /** Announces that the current pair is about to be removed. */
  willRemove?(): void;
  /** Reports that the current pair has been removed. */
  removed?(): void;
}

export interface TwoWayCursor<K, V> extends Cursor<K, V> {
  previous(): void;
}

/** The reading side of one direction. */
export interface ReadableStore<K, V> {
  /** Counts the writes. */
  readonly writeCount: number;
  /** Counts the structural changes: a key came, left or moved. */
  readonly structuralChanges: number;
  /** Names the present keys and order. A rollback brings the old name back, so that iterations can go on. */
  readonly structureVersion: number;
  readonly equivalence: Equivalence<K> | undefined;
  size(): number;
  has(key: K): boolean;
  lookup<D>(key: K, fallback: D): V | D;
  storedKey<D>(key: K, fallback: D): K | D;
  cursor(): Cursor<K, V>;
  /** The pairs, for a loop that may change them: one that is deleted before its turn is left out. */
  walk(): Iterator<[K, V]>;
}

export interface SortedStore<K, V> extends ReadableStore<K, V> {
  readonly comparator: Comparator<K> | undefined;
  compare(a: K, b: K): number;
  /** How many keys come before `key`, counting `key` itself if `inclusive`. */
  rank(key: K, inclusive: boolean): number;
  /** A cursor that stands before the pair at `rank`. */
  cursor(rank?: number): TwoWayCursor<K, V>;
}

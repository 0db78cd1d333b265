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
export interface Source<K, V> {
  /** Counts the writes. */
  readonly writes: number;
  /** Counts the structural changes: a key came, left or moved. */
  readonly changes: number;
  /** Names the present keys and order. A rollback brings the old name back, so that iterations can go on. */
  readonly shape: number;
  readonly equivalence: Equivalence<K> | undefined;
  size(): number;
  has(key: K): boolean;
  lookup<D>(key: K, fallback: D): V | D;
  storedKey<D>(key: K, fallback: D): K | D;
  cursor(): Cursor<K, V>;
  /** The pairs, for a loop that may change them: one that is deleted before its turn is left out. */
  walk(): Iterator<[K, V]>;
}

export interface SortedSource<K, V> extends Source<K, V> {
  readonly comparator: Comparator<K> | undefined;
  compare(a: K, b: K): number;
  /** How many keys come before `key`, counting `key` itself if `inclusive`. */
  rank(key: K, inclusive: boolean): number;
  /** A cursor that stands before the pair at `rank`. */
  cursor(rank?: number): TwoWayCursor<K, V>;
}

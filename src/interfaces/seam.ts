/**
 * The internal seam between storage and everything else. Views, iterators and Java's default methods know a storage
 * only through these types, which is why each of them is written once.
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
  /** Counts structural changes. A rollback that restores the order restores this too. */
  readonly mods: number;
  /** Counts all changes, and never goes back. */
  readonly writes: number;
  readonly equivalence: Equivalence<K> | undefined;
  size(): number;
  lookup<D>(key: K, fallback: D): V | D;
  storedKey<D>(key: K, fallback: D): K | D;
  cursor(): Cursor<K, V>;
}

export interface SortedSource<K, V> extends Source<K, V> {
  readonly comparator: Comparator<K> | undefined;
  compare(a: K, b: K): number;
  /** How many keys come before `key`, counting `key` itself if `inclusive`. */
  rank(key: K, inclusive: boolean): number;
  /** A cursor that stands before the pair at `rank`. */
  cursor(rank?: number): TwoWayCursor<K, V>;
}

/** Steps that undo a transaction's writes when run last to first. */
export type Journal = (() => void)[];

/**
 * One writable direction. A write has two phases: `seek` and `mark` run the user's comparator or hash and remember a
 * place each; the other methods act on those places and run no user code, so they cannot fail halfway.
 */
export interface WritableSource<K, V> extends Source<K, V> {
  mods: number;
  /** Set while user code runs in the middle of a write, so that it cannot start another. */
  locked: boolean;
  readonly journal: Journal | undefined;
  /** Starts or, given `undefined`, stops recording how to undo each write. */
  record(journal: Journal | undefined): void;
  /** Finds where `key` is or belongs, for `insert` or `replace`. */
  seek<D>(key: K, fallback: D): V | D;
  /** Finds where `key` is, for `erase`. */
  mark<D>(key: K, fallback: D): V | D;
  insert(key: K, value: V): void;
  replace(key: K, value: V): void;
  erase(key: K): void;
  clear(): void;
  /** An empty, independent storage that tells keys apart as this one does. */
  scratch(): WritableSource<K, V>;
}

/** What the code that the two immutable maps share needs from their data structures, the trie and the tree. */
import type { ReadableStore } from '../interfaces/readable-store';
import type { FlatPairs } from '../interop/sources';
import type { Absent } from '../lang/absent';

/**
 * One direction of an immutable map. An update calls `fork()` and writes to the fork. Once a store belongs to a map, it
 * is never written to again.
 */
export interface PersistentStore<K, V> extends ReadableStore<K, V> {
  /** The root node. A fork has the same root as its original until a write changes its pairs. */
  readonly root: object;
  /** Returns a new store that shares all its nodes with this store, in O(1). */
  fork(): PersistentStore<K, V>;
}

/** The base class of the trie and the tree. A store that belongs to a map never changes, so its counters stay at 0. */
export abstract class UnchangingStore {
  get structureVersion(): number {
    return 0;
  }

  get structuralChanges(): number {
    return 0;
  }

  get writeCount(): number {
    return 0;
  }
}

export type Stores<K, V> = [normal: PersistentStore<K, V>, reverse: PersistentStore<V, K>];

/**
 * The writes of one data structure. Each keeps the two directions one-to-one, and changes neither if it throws.
 *
 * A builder passes the token `owner`. The structure may mark the nodes that it creates with that token, and change
 * those nodes in place when it is given the same token again.
 */
export interface Structure {
  /** The name under which the console prints a builder. */
  readonly builderName: string;
  /** Stores a pair, evicting any other pair that holds `value`. Returns the key's old value, or `ABSENT`. */
  put<K, V>(
    normal: PersistentStore<K, V>,
    reverse: PersistentStore<V, K>,
    key: K,
    value: V,
    owner?: object,
  ): V | Absent;
  /** Removes the pair of `key`. Returns its value, or `ABSENT`. */
  remove<K, V>(normal: PersistentStore<K, V>, reverse: PersistentStore<V, K>, key: K, owner?: object): V | Absent;
  /**
   * Returns new stores that hold all of `pairs`, and compare elements as the empty stores `normal` and `reverse` do.
   * Returns `undefined` if the pairs have to be put one by one instead, for example because there is a duplicate.
   */
  load<K, V>(
    normal: PersistentStore<K, V>,
    reverse: PersistentStore<V, K>,
    pairs: FlatPairs<K, V>,
  ): Stores<K, V> | undefined;
}

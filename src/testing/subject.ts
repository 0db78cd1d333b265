/** One named check. `run` throws if the map breaks the contract. */
export interface ContractCheck {
  /** A sentence that says what must hold. */
  readonly name: string;
  /** Runs the check on fresh maps. */
  readonly run: () => void;
}

/** The class under test, and what it supports. */
export interface ContractSubject<K, V, M> {
  /** Returns a new map that holds exactly `pairs`, put in that order. */
  create(pairs: [K, V][]): M;
  /** At least six distinct keys that the map accepts, in the map's order if it is sorted. Default: `'a'` to `'f'`. */
  keys?: readonly K[];
  /** At least six distinct values that go with any of the keys, ordered likewise. Default: 1 to 6. */
  values?: readonly V[];
  /** `true` if `null` and `undefined` can be stored on both sides, `false` if both refuse them; else not checked. */
  nulls?: boolean;
  /**
   * The order of iteration. `'sorted'` also checks the `SortedMap` methods. `'use'` is that of an LRU map with room for six
   * pairs. Default: `'none'`.
   */
  order?: 'none' | 'insertion' | 'sorted' | 'use';
  /** `false` for an unmodifiable or immutable map. Default: `true`. */
  writes?: boolean;
}

/** One test for your test runner. `run` throws if the map does not behave as its interface promises. */
export interface ContractCheck {
  /** A sentence that says what must hold. */
  readonly name: string;
  /** Runs the check on fresh maps. */
  readonly run: () => void;
}

/** Describes the map class under test: how to create an instance, and which features the class supports. */
export interface ContractSubject<K, V, M> {
  /** Returns a new map that holds exactly `pairs`, stored in the order given. */
  create(pairs: [K, V][]): M;
  /**
   * At least six distinct keys that the map accepts. For a sorted map, list them in the map's order. The default is
   * `'a'` to `'f'`.
   *
   * The map must store each of these keys unchanged. If your `put` converts keys to upper case, list upper-case keys.
   */
  keys?: readonly K[];
  /**
   * At least six distinct values. The map must accept each of them with any of the `keys`. For a sorted bidi map, list
   * them in the order of its inverse. The default is 1 to 6.
   *
   * The map must store each of these values unchanged. If your `put` rounds values, list values that are already round.
   */
  values?: readonly V[];
  /**
   * Pass `true` if the map accepts `null` and `undefined` as keys and as values, and `false` if it refuses them. If you
   * leave this out, neither behaviour is checked.
   */
  nulls?: boolean;
  /**
   * The order in which the map iterates. The default, `'none'`, expects no particular order. `'sorted'` also checks the
   * `SortedMap` methods. `'use'` is for an LRU cache, which must have room for six pairs.
   */
  order?: 'none' | 'insertion' | 'sorted' | 'use';
  /** Pass `false` for an unmodifiable or immutable map, to check that it refuses writes. The default is `true`. */
  writes?: boolean;
}

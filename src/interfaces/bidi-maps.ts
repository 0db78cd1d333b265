import type { Comparator } from './elements';
import type { OrderedMapIterator } from './iterators';
import type { IterableMap, OrderedMap, ReadonlyIterableMap, SortedMap } from './maps';
import type { MapSource } from './sources';
import type { EntrySetView, NativeMapView, SetView } from './views';

/** What `insert` found in its way. `displaced` lists the old pairs, the key's first. */
export type InsertResult<K, V> =
  | {
      /** Key and value were both free. */
      kind: 'neither';
      /** Nothing. */
      displaced: [];
    }
  | {
      /** The key was taken, or the value was, or that very pair was there. */
      kind: 'key' | 'value' | 'pair';
      /** The one old pair. */
      displaced: [[K, V]];
    }
  | {
      /** Key and value were taken by two different pairs. */
      kind: 'both';
      /** The key's old pair, then the value's. */
      displaced: [[K, V], [K, V]];
    };

/** A one-to-one map, without the methods that write. */
export interface ReadonlyBidiMap<K, V> extends ReadonlyIterableMap<K, V> {
  /**
   * The key that holds `value`, or `undefined`. It costs the same as `get`.
   *
   * @example
   * ```ts
   * new DualHashBidiMap({ cat: 'katze' }).getKey('katze'); // => 'cat'
   * ```
   */
  getKey(value: V): K | undefined;
  /** The live, cached view with keys and values swapped. Its inverse is this map. */
  inverseBidiMap(): ReadonlyBidiMap<V, K>;
  /** An independent map with the pairs that `predicate` accepts. */
  filter(predicate: (key: K, value: V) => boolean): ReadonlyBidiMap<K, V>;
  /** An independent map with the same pairs. */
  clone(): ReadonlyBidiMap<K, V>;
}

/** A one-to-one map: each key has one value and each value one key, after any call through any route. */
export interface BidiMap<K, V> extends IterableMap<K, V>, ReadonlyBidiMap<K, V> {
  /**
   * Maps `key` to `value`, evicting any other pair that holds `value`. The map can shrink.
   *
   * @returns the value that `key` had before
   * @example
   * ```ts
   * const seats = new DualHashBidiMap([['ana', 1], ['bo', 2]]);
   * seats.put('ana', 2); // => 1
   * seats.size(); // => 1
   * ```
   */
  put(key: K, value: V): V | undefined;
  /**
   * Puts the pair, and tells what it displaced.
   *
   * @example
   * ```ts
   * const seats = new DualHashBidiMap({ ana: 1, bo: 2 });
   * seats.insert('ana', 2); // => { kind: 'both', displaced: [ [ 'ana', 1 ], [ 'bo', 2 ] ] }
   * ```
   */
  insert(key: K, value: V): InsertResult<K, V>;
  /**
   * Puts the pair, but never evicts another key.
   *
   * @returns the value that `key` had before
   * @throws {@link DuplicateValueException} if another key holds `value`
   * @example
   * ```ts
   * const seats = new DualHashBidiMap({ ana: 1 });
   * seats.putUnique('ana', 2); // => 1
   * seats.putUnique('bo', 2); // throws DuplicateValueException
   * ```
   */
  putUnique(key: K, value: V): V | undefined;
  /**
   * Puts a pair whose key and value are both new.
   *
   * @throws {@link DuplicateKeyException} if `key` is present; this is checked first
   * @throws {@link DuplicateValueException} if `value` is present
   */
  add(key: K, value: V): void;
  /**
   * Puts the pair if its key and value are both new, and returns whether it did.
   *
   * @example
   * ```ts
   * new DualHashBidiMap({ ana: 1 }).tryAdd('bo', 1); // => false
   * ```
   */
  tryAdd(key: K, value: V): boolean;
  /** Adds every pair of `source`, or none. Duplicates inside the source count too. */
  addAll(source: MapSource<K, V>): void;
  /** Removes the pair that holds `value`, and returns its key. */
  removeValue(value: V): K | undefined;
  /** Keeps only the pairs that `predicate` accepts, and returns whether the map changed. */
  retain(predicate: (key: K, value: V) => boolean): boolean;
  /**
   * The live, cached view with keys and values swapped. Its inverse is this map.
   *
   * @example
   * ```ts
   * const words = new DualHashBidiMap({ cat: 'katze' });
   * words.inverseBidiMap().put('hund', 'dog');
   * words.get('dog'); // => 'hund'
   * ```
   */
  inverseBidiMap(): BidiMap<V, K>;
  /** An independent map of the same class and options, with the pairs that `predicate` accepts. */
  filter(predicate: (key: K, value: V) => boolean): BidiMap<K, V>;
  /** An independent map of the same class, options and pairs. A decorator gives a copy of the decorated map. */
  clone(): BidiMap<K, V>;
  /** The live, cached view of the keys. */
  keySet(): SetView<K>;
  /** The live, cached set of the values, in step with the keys. Its `contains` is a lookup. */
  values(): SetView<V>;
  /** The live, cached view of the entries, in step with the keys. */
  entrySet(): EntrySetView<K, V>;
  /** The live, cached view for code that wants a native `Map`. Its `set` is this map's `put`, so it can evict. */
  asMap(): NativeMapView<K, V>;
}

/** A bidi map with an order on both sides. */
export interface OrderedBidiMap<K, V> extends BidiMap<K, V>, OrderedMap<K, V> {
  /** The live, cached inverse, in the order of the values. */
  inverseBidiMap(): OrderedBidiMap<V, K>;
  /** An independent map of the same class and options, with the pairs that `predicate` accepts. */
  filter(predicate: (key: K, value: V) => boolean): OrderedBidiMap<K, V>;
  /** An independent map of the same class, options and pairs. A decorator gives a copy of the decorated map. */
  clone(): OrderedBidiMap<K, V>;
  /** A new iterator over the pairs that moves both ways. */
  mapIterator(): OrderedMapIterator<K, V>;
}

/** A bidi map sorted by key, whose inverse is sorted by value. */
export interface SortedBidiMap<K, V> extends OrderedBidiMap<K, V>, SortedMap<K, V> {
  /** What orders the values; `undefined` for natural order. */
  valueComparator(): Comparator<V> | undefined;
  /** The live, cached inverse, sorted by value. */
  inverseBidiMap(): SortedBidiMap<V, K>;
  /** An independent map of the same class and options, with the pairs that `predicate` accepts. */
  filter(predicate: (key: K, value: V) => boolean): SortedBidiMap<K, V>;
  /** An independent map of the same class, options and pairs. A decorator gives a copy of the decorated map. */
  clone(): SortedBidiMap<K, V>;
}

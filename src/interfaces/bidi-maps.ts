import type { Comparator } from './elements';
import type { OrderedMapIterator } from './iterators';
import type { IterableMap, OrderedMap, ReadonlyIterableMap, SortedMap } from './maps';
import type { MapSource } from './sources';
import type { EntrySetView, NativeMapView, SetView } from './views';

/**
 * The result of `insert(key, value)`. `kind` tells which of the two arguments were already in the map. `displaced`
 * lists the old pairs that had the key or the value.
 */
export type InsertResult<K, V> =
  | {
      /** Before the call of `insert`, neither its key nor its value was in the map. */
      kind: 'neither';
      /** An empty list, because `insert` replaced no pair. */
      displaced: [];
    }
  | {
      /**
       * What `insert` found in the map: only its key (`'key'`), only its value (`'value'`), or both together in one
       * pair (`'pair'`).
       */
      kind: 'key' | 'value' | 'pair';
      /** The one old pair that `insert` replaced. That pair had the same key, the same value, or both. */
      displaced: [[K, V]];
    }
  | {
      /** Before the call of `insert`, its key was in one pair of the map, and its value was in another pair. */
      kind: 'both';
      /**
       * The two old pairs that `insert` replaced: first the pair with the same key, then the pair with the same value.
       */
      displaced: [[K, V], [K, V]];
    };

/** A one-to-one map, without the methods that write. */
export interface ReadonlyBidiMap<K, V> extends ReadonlyIterableMap<K, V> {
  /**
   * Returns the key that has `value`, or `undefined` if no key has it. This is a lookup like `get`, not a scan.
   *
   * @example
   * ```ts
   * new DualHashBidiMap({ cat: 'katze' }).getKey('katze'); // => 'cat'
   * ```
   */
  getKey(value: V): K | undefined;
  /**
   * Returns a view of this map with keys and values swapped. It is not a copy, so it shows later changes to this map.
   */
  inverseBidiMap(): ReadonlyBidiMap<V, K>;
  /** Returns a map of the pairs for which `predicate` returns true. This map does not change. */
  filter(predicate: (key: K, value: V) => boolean): ReadonlyBidiMap<K, V>;
  /**
   * Returns a copy of this map. The keys and values themselves are not copied. An immutable map needs no copy, and
   * returns itself.
   */
  clone(): ReadonlyBidiMap<K, V>;
}

/**
 * A one-to-one map: each key has one value, and each value has one key. Use `get` to look up a value by its key, and
 * `getKey` to look up a key by its value.
 *
 * Because values are unique, `put` removes (evicts) any other pair that has the value. Use `add` or `putUnique` to get
 * an error instead.
 *
 * @example
 * ```ts
 * const words: BidiMap<string, string> = new DualHashBidiMap({ cat: 'katze' });
 * words.get('cat'); // => 'katze'
 * words.getKey('katze'); // => 'cat'
 * ```
 */
export interface BidiMap<K, V> extends IterableMap<K, V>, ReadonlyBidiMap<K, V> {
  /**
   * Maps `key` to `value`. If another key already has `value`, that pair is removed (evicted), so the map can shrink.
   * Use `putUnique` or `add` to get an error instead.
   *
   * @returns the value that `key` had before, or `undefined` if the key is new
   * @example
   * ```ts
   * const seats = new DualHashBidiMap([['ana', 1], ['bo', 2]]);
   * seats.put('ana', 2); // => 1
   * seats.containsKey('bo'); // => false
   * seats.size(); // => 1
   * ```
   */
  put(key: K, value: V): V | undefined;
  /**
   * Maps `key` to `value` as `put` does, and returns the old pairs that had the key or the value. A full
   * {@link LRUBidiMap} may also drop a pair to make room, and the result does not list that pair.
   *
   * @remarks
   * If a subclass overrides `put`, the result describes the pair that the override passes to `super.put`. If the
   * override calls `super.put` several times, the result describes the first of those pairs that collides. If the
   * override stores nothing, the result's `kind` is `'neither'`, or `'pair'` if the map already holds that very pair.
   *
   * @example
   * ```ts
   * const seats = new DualHashBidiMap({ ana: 1, bo: 2 });
   * seats.insert('ana', 2); // => { kind: 'both', displaced: [ [ 'ana', 1 ], [ 'bo', 2 ] ] }
   * ```
   */
  insert(key: K, value: V): InsertResult<K, V>;
  /**
   * Maps `key` to `value`, but throws if another key already has `value`. As with `put`, `key` may already be in the
   * map, and its old value is then replaced.
   *
   * @returns the value that `key` had before, or `undefined` if the key is new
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
   * Adds a new pair, and throws if its key or its value is already in the map. It never replaces a pair, though a full
   * {@link LRUBidiMap} drops its least recently used pair to make room.
   *
   * @throws {@link DuplicateKeyException} if `key` is already in the map; this is checked first
   * @throws {@link DuplicateValueException} if `value` is already in the map
   * @example
   * ```ts
   * const seats = new DualHashBidiMap({ ana: 1 });
   * seats.add('bo', 2);
   * seats.add('cy', 2); // throws DuplicateValueException
   * ```
   */
  add(key: K, value: V): void;
  /**
   * Adds the pair and returns `true` if neither its key nor its value is in the map. Otherwise it changes nothing and
   * returns `false`.
   *
   * @example
   * ```ts
   * new DualHashBidiMap({ ana: 1 }).tryAdd('bo', 1); // => false
   * ```
   */
  tryAdd(key: K, value: V): boolean;
  /**
   * Adds every pair of `source`, as `add` does. If any pair is refused, none is added.
   *
   * @throws {@link CollisionException} if a pair's key or value is already in the map. The pairs that this call has
   * added so far count too.
   * @example
   * ```ts
   * const seats = new DualHashBidiMap({ ana: 1 });
   * seats.addAll({ bo: 2, cy: 1 }); // throws DuplicateValueException
   * seats.size(); // => 1
   * ```
   */
  addAll(source: MapSource<K, V>): void;
  /**
   * Removes the pair that has `value`. Returns its key, or `undefined` if there was no such pair.
   *
   * @example
   * ```ts
   * new DualHashBidiMap({ ana: 1 }).removeValue(1); // => 'ana'
   * ```
   */
  removeValue(value: V): K | undefined;
  /**
   * Removes every pair for which `predicate` returns false. Returns whether the map changed.
   *
   * @example
   * ```ts
   * const seats = new DualHashBidiMap({ ana: 1, bo: 2 });
   * seats.retain((_name, seat) => seat > 1); // => true
   * seats.toString(); // => '{bo=2}'
   * ```
   */
  retain(predicate: (key: K, value: V) => boolean): boolean;
  /**
   * Returns a view of this map with keys and values swapped. It is not a copy: a change to either map shows in both.
   * Every call returns the same object, and the inverse of that object is this map.
   *
   * @example
   * ```ts
   * const words = new DualHashBidiMap({ cat: 'katze' });
   * words.inverseBidiMap().put('hund', 'dog');
   * words.get('dog'); // => 'hund'
   * ```
   */
  inverseBidiMap(): BidiMap<V, K>;
  /**
   * Returns a new map of the pairs for which `predicate` returns true. This map does not change. The new map has the
   * same class and options as this map. If this map is a decorator, the new map has those of the decorated map.
   */
  filter(predicate: (key: K, value: V) => boolean): BidiMap<K, V>;
  /**
   * Returns a copy of this map, of the same class and with the same options. The keys and values themselves are not
   * copied. On a decorator, it returns a copy of the decorated map.
   */
  clone(): BidiMap<K, V>;
  /**
   * Returns a view of the keys. The view shows later changes, and removing a key from it removes the pair from the map.
   */
  keySet(): SetView<K>;
  /**
   * Returns a view of the values, in the same order as the keys. The view shows later changes, and removing a value
   * from it removes the pair from the map. The view is a set, and its `contains` is a lookup rather than a scan.
   */
  values(): SetView<V>;
  /**
   * Returns a view of the entries, in the same order as the keys. The view shows later changes, and removing an entry
   * from it removes the pair from the map.
   */
  entrySet(): EntrySetView<K, V>;
  /**
   * Returns a view of this map with the methods of a native `Map`, such as `set`, `has` and `size`. The view's `set`
   * calls `put`, so it removes any other pair that has the value.
   */
  asMap(): NativeMapView<K, V>;
}

/**
 * A {@link BidiMap} that can be iterated forwards and backwards. Its keys have one order, and its values have an order
 * of their own, which the inverse map follows.
 */
export interface OrderedBidiMap<K, V> extends BidiMap<K, V>, OrderedMap<K, V> {
  /**
   * Returns a view of this map with keys and values swapped. It is not a copy. The view has its own order: for example,
   * the inverse of a sorted map is sorted by that map's values.
   */
  inverseBidiMap(): OrderedBidiMap<V, K>;
  /**
   * Returns a new map of the pairs for which `predicate` returns true. This map does not change. The new map has the
   * same class and options as this map. If this map is a decorator, the new map has those of the decorated map.
   */
  filter(predicate: (key: K, value: V) => boolean): OrderedBidiMap<K, V>;
  /**
   * Returns a copy of this map, of the same class and with the same options. The keys and values themselves are not
   * copied. On a decorator, it returns a copy of the decorated map.
   */
  clone(): OrderedBidiMap<K, V>;
  /** Returns a new iterator over the pairs, which can move forwards and backwards. */
  mapIterator(): OrderedMapIterator<K, V>;
}

/** A {@link BidiMap} that is sorted by key. Its inverse is sorted by this map's values. */
export interface SortedBidiMap<K, V> extends OrderedBidiMap<K, V>, SortedMap<K, V> {
  /** Returns the comparator that sorts the values, or `undefined` if they are in natural order. */
  valueComparator(): Comparator<V> | undefined;
  /** Returns a view of this map with keys and values swapped, sorted by this map's values. It is not a copy. */
  inverseBidiMap(): SortedBidiMap<V, K>;
  /**
   * Returns a new map of the pairs for which `predicate` returns true. This map does not change. The new map has the
   * same class and options as this map. If this map is a decorator, the new map has those of the decorated map.
   */
  filter(predicate: (key: K, value: V) => boolean): SortedBidiMap<K, V>;
  /**
   * Returns a copy of this map, of the same class and with the same options. The keys and values themselves are not
   * copied. On a decorator, it returns a copy of the decorated map.
   */
  clone(): SortedBidiMap<K, V>;
}

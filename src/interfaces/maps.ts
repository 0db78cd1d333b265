import type { Comparator, MapEntry, Pair } from './elements';
import type { MapIterator, OrderedMapIterator } from './iterators';
import type { MapSource } from './sources';
import type { EntrySetView, NativeMapView, ReadonlySetView, SetView } from './views';

/** What every map of this library can do without writing. `for...of` yields `[key, value]` and fails fast. */
export interface ReadonlyIterableMap<K, V> extends Iterable<[K, V]> {
  /** The number of pairs. It is a method, unlike the `size` of a native `Map`. */
  size(): number;
  /** Whether there are no pairs. */
  isEmpty(): boolean;
  /** The value of `key`, or `undefined` if it is absent. */
  get(key: K): V | undefined;
  /** The value of `key`, even if that is `null` or `undefined`; `fallback` if the key is absent. */
  getOrDefault<D = V>(key: K, fallback: D): V | D;
  /** Whether `key` is present. */
  containsKey(key: K): boolean;
  /** Whether some key holds `value`: a lookup on a bidi map, a scan on a one-way map. */
  containsValue(value: V): boolean;
  /** The key object that the map holds for a key equal to `key`, or `undefined`. */
  storedKey(key: K): K | undefined;
  /** Calls `action` with each key and value: key first, as in Java. Fails fast, as an iterator does. */
  forEach(action: (key: K, value: V) => void): void;
  /** Whether `predicate` accepts at least one pair. */
  some(predicate: (key: K, value: V) => boolean): boolean;
  /** Whether `predicate` accepts all pairs. */
  every(predicate: (key: K, value: V) => boolean): boolean;
  /** The live, cached view of the keys. */
  keySet(): ReadonlySetView<K>;
  /** The live, cached view of the values, in step with the keys. */
  values(): ReadonlySetView<V>;
  /** The live, cached view of the entries, in step with the keys. */
  entrySet(): ReadonlySetView<MapEntry<K, V>, Pair<K, V>>;
  /** A new iterator over the pairs. */
  mapIterator(): MapIterator<K, V>;
  /** The live, cached view for code that wants a native `ReadonlyMap`. */
  asMap(): ReadonlyMap<K, V>;
  /** The pairs in a new array. */
  toArray(): [K, V][];
  /** The pairs in a new native `Map`. */
  toMap(): Map<K, V>;
  /**
   * The pairs in a new plain object. `__proto__` is an ordinary key.
   *
   * @throws {@link IllegalArgumentException} for a key that is no string, number or bigint, or for two keys such as `1` and
   * `'1'` that name one property
   */
  toObject(): Record<string, V>;
  /**
   * The pairs as an array, for `JSON.stringify`. `fromJSON` reads it back.
   *
   * @throws {@link IllegalArgumentException} for an element that JSON would turn into `null`, or a map that holds itself
   * @example
   * ```ts
   * JSON.stringify(new DualTreeBidiMap({ a: 1, b: 2 })); // => '[["a",1],["b",2]]'
   * ```
   */
  toJSON(): [K, V][];
  /** Whether `other` is a map of this library or a native `Map` with the same pairs, in any order. */
  equals(other: unknown): boolean;
  /** The sum of the entries' hash codes, as in Java. A side with an {@link Equivalence} is hashed by it. */
  hashCode(): number;
  /** The map as `{a=1, b=2}`. Never throws. */
  toString(): string;
}

/**
 * Java's `Map` with a {@link MapIterator}. A call that fails changes nothing, and whatever stores a pair calls `put`.
 * Where Java treats `null` as "no value", both `null` and `undefined` count.
 */
export interface IterableMap<K, V> extends ReadonlyIterableMap<K, V> {
  /** Maps `key` to `value`, and returns the value that `key` had before. In a range of a bidi map it can evict. */
  put(key: K, value: V): V | undefined;
  /** Puts each pair of `source` in order: all of them or, if anything throws, none. On a bidi map it can evict. */
  putAll(source: MapSource<K, V>): void;
  /** Puts the pair if `key` has no value, and returns the value that it had. On a bidi map it can evict. */
  putIfAbsent(key: K, value: V): V | undefined;
  /** Removes the pair of `key`, and returns its value. */
  remove(key: K): V | undefined;
  /** Removes the pair only if `key` holds `value`, and returns whether it did. */
  remove(key: K, value: V): boolean;
  /** Puts the pair only if `key` is present, and returns the value that it had. On a bidi map it can evict. */
  replace(key: K, value: V): V | undefined;
  /** Puts the pair only if `key` holds `oldValue`, and returns whether it did. On a bidi map it can evict. */
  replace(key: K, oldValue: V, value: V): boolean;
  /**
   * Gives every key the value that `replacer` returns. A bidi map judges the results as a whole, so values can swap.
   *
   * @throws {@link DuplicateValueException} if two keys of a bidi map would hold one value
   * @example
   * ```ts
   * const map = new DualTreeBidiMap({ a: 0, b: 1, c: 2 });
   * map.replaceAll((_key, value) => (value + 1) % 3);
   * map.toString(); // => '{a=1, b=2, c=0}'
   * ```
   */
  replaceAll(replacer: (key: K, value: V) => V): void;
  /** Puts and returns the result of `remap`, or removes the key if that is no value. On a bidi map it can evict. */
  compute(key: K, remap: (key: K, value: V | undefined) => V | null | undefined): V | undefined;
  /**
   * The value of `key`. If it has none, puts and returns the result of `create`, unless that is no value either.
   * On a bidi map it can evict.
   *
   * @example
   * ```ts
   * const ids = new HashBidiMap<string, number>();
   * let nextId = 0;
   * ['to', 'be', 'to'].map((word) => ids.computeIfAbsent(word, () => nextId++)); // => [ 0, 1, 0 ]
   * ```
   */
  computeIfAbsent(key: K, create: (key: K) => V): V;
  /** The same, for a `create` that may decline. */
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | undefined;
  /** As `compute`, but only if `key` has a value. */
  computeIfPresent(key: K, remap: (key: K, value: V) => V | null | undefined): V | undefined;
  /**
   * Puts `value` if `key` has none; otherwise the result of `combine`, removing the key if that is no value.
   * On a bidi map it can evict.
   */
  merge(key: K, value: V, combine: (oldValue: V, value: V) => V | null | undefined): V | undefined;
  /** Removes every pair. */
  clear(): void;
  /** The live, cached view of the keys. */
  keySet(): SetView<K>;
  /**
   * The live, cached view of the values, in step with the keys. On a one-way map it may hold repeats and, as in Java,
   * equals only itself.
   */
  values(): SetView<V>;
  /** The live, cached view of the entries, in step with the keys. */
  entrySet(): EntrySetView<K, V>;
  /**
   * The live, cached view for code that wants a native `Map`. Its `set` is this map's `put`, and changing the map
   * inside a loop over it never throws.
   *
   * @example
   * ```ts
   * const map = new DualHashBidiMap<string, number>();
   * const native: Map<string, number> = map.asMap();
   * native.set('a', 1);
   * map.getKey(1); // => 'a'
   * ```
   */
  asMap(): NativeMapView<K, V>;
}

/** A map whose keys have an order that can be walked both ways. */
export interface OrderedMap<K, V> extends IterableMap<K, V> {
  /** The first key. Throws {@link NoSuchElementException} if the map is empty. */
  firstKey(): K;
  /** The last key. Throws {@link NoSuchElementException} if the map is empty. */
  lastKey(): K;
  /** The key after `key`; `undefined` if `key` is last or absent. */
  nextKey(key: K): K | undefined;
  /** The key before `key`; `undefined` if `key` is first or absent. */
  previousKey(key: K): K | undefined;
  /** A new iterator over the pairs that moves both ways. */
  mapIterator(): OrderedMapIterator<K, V>;
}

/**
 * Java's `NavigableMap`, with ranks. Range views are live, can be nested, and refuse to store a key outside their
 * bounds. The entries that navigation returns are read-only snapshots. Navigation, ranks and `size()` cost O(log n).
 *
 * @example
 * ```ts
 * const map = new DualTreeBidiMap({ a: 1, c: 2, e: 3 });
 * map.ceilingKey('b'); // => 'c'
 * map.headMap('d').descendingMap().toString(); // => '{c=2, a=1}'
 * map.indexOfKey('e'); // => 2
 * ```
 */
export interface SortedMap<K, V> extends OrderedMap<K, V> {
  /** What orders the keys; `undefined` for natural order. */
  comparator(): Comparator<K> | undefined;
  /** The view of the keys before `to`, and of `to` itself if `inclusive` (default `false`). */
  headMap(to: K, inclusive?: boolean): SortedMap<K, V>;
  /** The view of the keys after `from`, and of `from` itself if `inclusive` (default `true`). */
  tailMap(from: K, inclusive?: boolean): SortedMap<K, V>;
  /** The view of the keys from `from`, included, to `to`, excluded. */
  subMap(from: K, to: K): SortedMap<K, V>;
  /** The view of the keys between `from` and `to`, each included as stated. */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): SortedMap<K, V>;
  /** The view of the same pairs in reverse order. */
  descendingMap(): SortedMap<K, V>;
  /** The last key before `key`, or `undefined`. */
  lowerKey(key: K): K | undefined;
  /** The last key not after `key`, or `undefined`. */
  floorKey(key: K): K | undefined;
  /** The first key not before `key`, or `undefined`. */
  ceilingKey(key: K): K | undefined;
  /** The first key after `key`, or `undefined`. */
  higherKey(key: K): K | undefined;
  /** The entry of `lowerKey(key)`, or `undefined`. */
  lowerEntry(key: K): MapEntry<K, V> | undefined;
  /** The entry of `floorKey(key)`, or `undefined`. */
  floorEntry(key: K): MapEntry<K, V> | undefined;
  /** The entry of `ceilingKey(key)`, or `undefined`. */
  ceilingEntry(key: K): MapEntry<K, V> | undefined;
  /** The entry of `higherKey(key)`, or `undefined`. */
  higherEntry(key: K): MapEntry<K, V> | undefined;
  /** The first entry, or `undefined` if the map is empty. */
  firstEntry(): MapEntry<K, V> | undefined;
  /** The last entry, or `undefined` if the map is empty. */
  lastEntry(): MapEntry<K, V> | undefined;
  /** Removes and returns the first entry; `undefined` if the map is empty. */
  pollFirstEntry(): MapEntry<K, V> | undefined;
  /** Removes and returns the last entry; `undefined` if the map is empty. */
  pollLastEntry(): MapEntry<K, V> | undefined;
  /** The key at `index`, from 0. Throws {@link IndexOutOfBoundsException} if there is none. */
  keyAt(index: number): K;
  /** The value at `index`, from 0. Throws {@link IndexOutOfBoundsException} if there is none. */
  valueAt(index: number): V;
  /** The position of `key`, from 0; `-1` if it is absent. */
  indexOfKey(key: K): number;
}

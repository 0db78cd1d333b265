import type { Comparator, MapEntry, Pair } from './elements';
import type { MapIterator, OrderedMapIterator } from './iterators';
import type { MapSource } from './sources';
import type { EntrySetView, NativeMapView, ReadonlySetView, SetView } from './views';

/**
 * The read methods that every map of this library has.
 *
 * `for...of` yields `[key, value]` pairs. If the loop's body adds, removes or reorders keys, the next step throws
 * {@link ConcurrentModificationException}. To change the map during a loop, as a native `Map` allows, loop over
 * `asMap()` instead.
 */
export interface ReadonlyIterableMap<K, V> extends Iterable<[K, V]> {
  /** Returns the number of pairs. It is a method, unlike the `size` property of a native `Map`. */
  size(): number;
  /** Returns whether the map has no pairs. */
  isEmpty(): boolean;
  /** Returns the value of `key`, or `undefined` if the key is not in the map. */
  get(key: K): V | undefined;
  /**
   * Returns the value of `key`, or `fallback` if the key is absent. If the key's value is `null` or `undefined`, it
   * returns that value and not `fallback`.
   */
  getOrDefault<D = V>(key: K, fallback: D): V | D;
  /** Returns whether `key` is in the map, like `has` on a native `Map`. */
  containsKey(key: K): boolean;
  /** Returns whether any key has `value`. A bidi map looks the value up, while a one-way map scans all its pairs. */
  containsValue(value: V): boolean;
  /**
   * Returns the map's own key that equals `key`, or `undefined` if there is none. The result can differ from `key` when
   * two different objects or strings count as equal.
   *
   * @example
   * ```ts
   * const keyEquivalence = equivalenceBy((name: string) => name.toLowerCase());
   * new DualHashBidiMap({ Accept: 1 }, { keyEquivalence }).storedKey('ACCEPT'); // => 'Accept'
   * ```
   */
  storedKey(key: K): K | undefined;
  /**
   * Calls `action(key, value)` for each pair. The key comes first, as in Java, whereas a native `Map` passes the value
   * first. Throws {@link ConcurrentModificationException} if `action` adds, removes or reorders keys.
   */
  forEach(action: (key: K, value: V) => void): void;
  /** Returns whether `predicate(key, value)` is true for at least one pair. */
  some(predicate: (key: K, value: V) => boolean): boolean;
  /** Returns whether `predicate(key, value)` is true for every pair. It returns `true` for an empty map. */
  every(predicate: (key: K, value: V) => boolean): boolean;
  /** Returns a view of the keys. It is not a copy, so it shows later changes to the map. */
  keySet(): ReadonlySetView<K>;
  /** Returns a view of the values, in the same order as the keys. It shows later changes to the map. */
  values(): ReadonlySetView<V>;
  /** Returns a view of the entries, in the same order as the keys. It shows later changes to the map. */
  entrySet(): ReadonlySetView<MapEntry<K, V>, Pair<K, V>>;
  /** Returns a new Java-style iterator over the keys, whose `getValue()` gives the current key's value. */
  mapIterator(): MapIterator<K, V>;
  /** Returns a view of this map for code that expects a native `ReadonlyMap`. It shows later changes to the map. */
  asMap(): ReadonlyMap<K, V>;
  /** Returns a new array of the `[key, value]` pairs. */
  toArray(): [K, V][];
  /** Copies the pairs into a new native `Map`. For a view instead of a copy, use `asMap()`. */
  toMap(): Map<K, V>;
  /**
   * Copies the pairs into a new plain object. A key named `__proto__` becomes an ordinary property.
   *
   * @throws {@link IllegalArgumentException} if a key is not a string, number or bigint. It is also thrown if two keys
   * would become the same property, as `1` and `'1'` would.
   */
  toObject(): Record<string, V>;
  /**
   * Returns the pairs as an array, which is what `JSON.stringify` writes for the map. `fromJSON` reads that form back.
   *
   * @remarks
   * JSON writes `null` for `undefined`, `NaN`, an infinity, an invalid date, a function or a symbol. This method throws
   * rather than lose such a key or value. It also throws if part of a key or value would become `null`, like the `NaN`
   * in `[1, NaN]`. The following cases do not throw:
   *
   * - JSON leaves out an object's property if the property holds `undefined`, a function or a symbol. So the value
   *   `{ a: 1, b: undefined }` is written as `{"a":1}`.
   * - A key or value whose own `toJSON` method returns `null` is written as `null`.
   *
   * @throws {@link IllegalArgumentException} if the map contains itself, or if JSON would write `null` in place of
   * data such as `NaN` or `undefined`
   * @example
   * ```ts
   * JSON.stringify(new DualTreeBidiMap({ a: 1, b: 2 })); // => '[["a",1],["b",2]]'
   * ```
   */
  toJSON(): [K, V][];
  /**
   * Returns whether `other` has the same pairs as this map, in any order. `other` can be any map of this library, or a
   * native `Map`.
   */
  equals(other: unknown): boolean;
  /**
   * Returns the sum of the entries' hash codes, as in Java. Keys or values that have an {@link Equivalence} are hashed
   * with its `hash`.
   */
  hashCode(): number;
  /** Returns the pairs as text, in the form `{a=1, b=2}`. It never throws. */
  toString(): string;
}

/**
 * A map that can be changed, with the methods of Java's `Map`. A write that throws normally leaves the map unchanged.
 * But listeners and `onEvict` callbacks run after the write, so an error from them does not undo it.
 *
 * Methods such as `putAll`, `compute` and `merge` store pairs as `put` does. On a bidi map they can therefore evict a
 * pair: storing a value removes any other pair that has that value.
 */
export interface IterableMap<K, V> extends ReadonlyIterableMap<K, V> {
  /**
   * Maps `key` to `value`. Returns the key's previous value, or `undefined` if the key is new.
   *
   * On a bidi map, any other pair that has `value` is removed (evicted). A range view of a bidi map, such as a
   * `headMap`, evicts that pair even if it is outside the range.
   */
  put(key: K, value: V): V | undefined;
  /**
   * Stores each pair of `source` in order, as `put` does. If reading or storing a pair fails, the map is left
   * unchanged. On a bidi map, storing a value removes any other pair that has it. To get an error instead, use the bidi
   * map's `addAll`.
   */
  putAll(source: MapSource<K, V>): void;
  /**
   * Maps `key` to `value` only if the key has no value yet. A value of `null` or `undefined` counts as no value.
   * Returns the key's previous value. On a bidi map, storing `value` removes any other pair that has it.
   */
  putIfAbsent(key: K, value: V): V | undefined;
  /** Removes `key` from the map. Returns its value, or `undefined` if the key was absent. */
  remove(key: K): V | undefined;
  /**
   * Removes `key` only if its value equals `value`. Returns whether the pair was removed.
   *
   * Any call with exactly two arguments has this meaning. So `remove(key, undefined)` removes the key only if the key's
   * value is `undefined`.
   */
  remove(key: K, value: V): boolean;
  /**
   * Gives `key` a new value only if the key is already in the map. Returns the previous value, or `undefined` if the
   * key is absent. On a bidi map, storing `value` removes any other pair that has it.
   */
  replace(key: K, value: V): V | undefined;
  /**
   * Gives `key` a new value only if its current value equals `oldValue`, and returns whether it did. On a bidi map,
   * storing `value` removes any other pair that has it.
   *
   * Any call with three arguments has this meaning, even if the third argument is `undefined`.
   */
  replace(key: K, oldValue: V, value: V): boolean;
  /**
   * Replaces each value with the result of `replacer(key, value)`. On a bidi map only the final values must be unique,
   * so keys can swap their values.
   *
   * @remarks
   * `replaceAll` first checks that the new values are distinct, and then stores each pair by calling `put`. A
   * subclass's `put` may alter the pair, so `replaceAll` also checks the pair that reaches `super.put`. If the override
   * turns the key into another key that is already present, `replaceAll` throws {@link DuplicateKeyException}.
   *
   * @throws {@link DuplicateValueException} if two keys of a bidi map would get the same value
   * @example
   * ```ts
   * const map = new DualTreeBidiMap({ a: 0, b: 1, c: 2 });
   * map.replaceAll((_key, value) => (value + 1) % 3);
   * map.toString(); // => '{a=1, b=2, c=0}'
   * ```
   */
  replaceAll(replacer: (key: K, value: V) => V): void;
  /**
   * Sets the value of `key` to `remap(key, currentValue)`, and returns the new value. If `remap` returns `null` or
   * `undefined`, the key is removed. On a bidi map, storing the result removes any other pair that has it.
   *
   * @example
   * ```ts
   * const counts = new HashMap<string, number>();
   * counts.compute('a', (_key, count) => (count ?? 0) + 1); // => 1
   * counts.compute('a', () => undefined);
   * counts.containsKey('a'); // => false
   * ```
   */
  compute(key: K, remap: (key: K, value: V | undefined) => V | null | undefined): V | undefined;
  /**
   * Returns the value of `key`. If the key has no value yet, it first stores the result of `create(key)`. On a bidi
   * map, storing the result removes any other pair that has it.
   *
   * Here `null` and `undefined` count as no value: `create` runs for a key that has such a value, and such a result is
   * not stored.
   *
   * @example
   * ```ts
   * const ids = new HashBidiMap<string, number>();
   * let nextId = 0;
   * ['to', 'be', 'to'].map((word) => ids.computeIfAbsent(word, () => nextId++)); // => [ 0, 1, 0 ]
   * ```
   */
  computeIfAbsent(key: K, create: (key: K) => V): V;
  /**
   * Returns the value of `key`, first storing the result of `create(key)` if the key has no value. If `create` returns
   * `null` or `undefined`, nothing is stored and the call returns `undefined`.
   */
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | undefined;
  /**
   * If `key` has a value, replaces it with `remap(key, currentValue)` and returns the new value. On a bidi map, storing
   * the result removes any other pair that has it.
   *
   * Here `null` and `undefined` count as no value: a key that has such a value is left alone, and such a result from
   * `remap` removes the key.
   */
  computeIfPresent(key: K, remap: (key: K, value: V) => V | null | undefined): V | undefined;
  /**
   * Stores `value` if `key` has no value yet, and otherwise stores `combine(oldValue, value)`. Returns the new value.
   * If `combine` returns `null` or `undefined`, the key is removed. On a bidi map, storing a value removes any other
   * pair that has it.
   *
   * @example
   * ```ts
   * const totals = new HashMap({ a: 1 });
   * totals.merge('a', 5, (total, amount) => total + amount); // => 6
   * totals.merge('b', 5, (total, amount) => total + amount); // => 5
   * ```
   */
  merge(key: K, value: V, combine: (oldValue: V, value: V) => V | null | undefined): V | undefined;
  /** Removes every pair. */
  clear(): void;
  /**
   * Returns a view of the keys. The view shows later changes, and removing a key from it removes the pair from the map.
   */
  keySet(): SetView<K>;
  /**
   * Returns a view of the values, in the same order as the keys. The view shows later changes, and removing a value
   * from it removes the pair from the map.
   *
   * On a one-way map, such as a `HashMap`, the view is not a set, because a value can occur several times. As in Java,
   * such a view equals only itself.
   */
  values(): SetView<V>;
  /**
   * Returns a view of the entries, in the same order as the keys. The view shows later changes, and removing an entry
   * from it removes the pair from the map.
   */
  entrySet(): EntrySetView<K, V>;
  /**
   * Returns a view of this map with the methods of a native `Map`, such as `set`, `has` and `size`. The view's `set`
   * calls this map's `put`. As with a native `Map`, you may change the map while you loop over the view.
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

/** A map whose keys have an order. It can be iterated forwards and backwards. */
export interface OrderedMap<K, V> extends IterableMap<K, V> {
  /** Returns the first key. Throws {@link NoSuchElementException} if the map is empty. */
  firstKey(): K;
  /** Returns the last key. Throws {@link NoSuchElementException} if the map is empty. */
  lastKey(): K;
  /** Returns the key after `key`. Returns `undefined` if `key` is the last key, and also if `key` is not in the map. */
  nextKey(key: K): K | undefined;
  /**
   * Returns the key before `key`. Returns `undefined` if `key` is the first key, and also if `key` is not in the map.
   */
  previousKey(key: K): K | undefined;
  /** Returns a new iterator over the pairs, which can move forwards and backwards. */
  mapIterator(): OrderedMapIterator<K, V>;
}

/**
 * A map that is sorted by key, without the methods that write. It is the type of the range views of an
 * {@link ImmutableSortedBidiMap}, and every {@link SortedMap} is assignable to it.
 *
 * Range views, such as `headMap`, are not copies. Finding a neighbouring key, access by index and a range view's
 * `size()` take O(log n) time.
 *
 * @example
 * ```ts
 * const lastTwo = (map: ReadonlySortedMap<string, number>) => map.tailMap(map.keyAt(map.size() - 2)).toString();
 * lastTwo(ImmutableSortedBidiMap.from({ a: 1, b: 2, c: 3 })); // => '{b=2, c=3}'
 * lastTwo(new TreeMap({ x: 1, y: 1 })); // => '{x=1, y=1}'
 * ```
 */
export interface ReadonlySortedMap<K, V> extends ReadonlyIterableMap<K, V> {
  /** Returns the first key. Throws {@link NoSuchElementException} if the map is empty. */
  firstKey(): K;
  /** Returns the last key. Throws {@link NoSuchElementException} if the map is empty. */
  lastKey(): K;
  /** Returns the key after `key`. Returns `undefined` if `key` is the last key, and also if `key` is not in the map. */
  nextKey(key: K): K | undefined;
  /**
   * Returns the key before `key`. Returns `undefined` if `key` is the first key, and also if `key` is not in the map.
   */
  previousKey(key: K): K | undefined;
  /** Returns a new iterator over the pairs, which can move forwards and backwards. */
  mapIterator(): OrderedMapIterator<K, V>;
  /** Returns the comparator that sorts the keys, or `undefined` if they are in natural order. */
  comparator(): Comparator<K> | undefined;
  /** Returns a view of the pairs whose keys come before `to`. Pass `true` as `inclusive` to include `to` itself. */
  headMap(to: K, inclusive?: boolean): ReadonlySortedMap<K, V>;
  /**
   * Returns a view of the pairs from the key `from` onwards. Pass `false` as `inclusive` to leave out `from` itself.
   */
  tailMap(from: K, inclusive?: boolean): ReadonlySortedMap<K, V>;
  /** Returns a view of the pairs from the key `from` up to, but not including, the key `to`. */
  subMap(from: K, to: K): ReadonlySortedMap<K, V>;
  /** Returns a view of the pairs between the keys `from` and `to`. The two flags say whether each bound is included. */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): ReadonlySortedMap<K, V>;
  /** Returns a view of this map in reverse order. */
  descendingMap(): ReadonlySortedMap<K, V>;
  /** Returns the nearest key before `key`, or `undefined` if there is none. `key` need not be in the map. */
  lowerKey(key: K): K | undefined;
  /** Returns the nearest key at or before `key`, or `undefined` if there is none. `key` need not be in the map. */
  floorKey(key: K): K | undefined;
  /** Returns the nearest key at or after `key`, or `undefined` if there is none. `key` need not be in the map. */
  ceilingKey(key: K): K | undefined;
  /** Returns the nearest key after `key`, or `undefined` if there is none. `key` need not be in the map. */
  higherKey(key: K): K | undefined;
  /** Returns the entry of the nearest key before `key`, or `undefined` if there is none. */
  lowerEntry(key: K): MapEntry<K, V> | undefined;
  /** Returns the entry of the nearest key at or before `key`, or `undefined` if there is none. */
  floorEntry(key: K): MapEntry<K, V> | undefined;
  /** Returns the entry of the nearest key at or after `key`, or `undefined` if there is none. */
  ceilingEntry(key: K): MapEntry<K, V> | undefined;
  /** Returns the entry of the nearest key after `key`, or `undefined` if there is none. */
  higherEntry(key: K): MapEntry<K, V> | undefined;
  /** Returns the first entry, or `undefined` if the map is empty. */
  firstEntry(): MapEntry<K, V> | undefined;
  /** Returns the last entry, or `undefined` if the map is empty. */
  lastEntry(): MapEntry<K, V> | undefined;
  /**
   * Returns the key at `index` in sorted order, counting from 0. Throws {@link IndexOutOfBoundsException} if the index
   * is out of range.
   */
  keyAt(index: number): K;
  /**
   * Returns the value of the key at `index` in sorted order, counting from 0. Throws {@link IndexOutOfBoundsException}
   * if the index is out of range.
   */
  valueAt(index: number): V;
  /** Returns the index of `key` in sorted order, counting from 0, or `-1` if the key is not in the map. */
  indexOfKey(key: K): number;
}

/**
 * A map that is sorted by key, like Java's `NavigableMap`, with access by index too.
 *
 * `headMap`, `tailMap` and `subMap` return range views, which are not copies: a change to the view or the map shows in
 * both. A range view can be narrowed further. Storing a key outside its range throws {@link IllegalArgumentException}.
 *
 * Methods such as `firstEntry` return read-only snapshots. Finding a neighbouring key, access by index and a range
 * view's `size()` take O(log n) time.
 *
 * @example
 * ```ts
 * const map = new DualTreeBidiMap({ a: 1, c: 2, e: 3 });
 * map.ceilingKey('b'); // => 'c'
 * map.headMap('d').descendingMap().toString(); // => '{c=2, a=1}'
 * map.indexOfKey('e'); // => 2
 * ```
 */
export interface SortedMap<K, V> extends OrderedMap<K, V>, ReadonlySortedMap<K, V> {
  /** Returns a view of the pairs whose keys come before `to`. Pass `true` as `inclusive` to include `to` itself. */
  headMap(to: K, inclusive?: boolean): SortedMap<K, V>;
  /**
   * Returns a view of the pairs from the key `from` onwards. Pass `false` as `inclusive` to leave out `from` itself.
   */
  tailMap(from: K, inclusive?: boolean): SortedMap<K, V>;
  /** Returns a view of the pairs from the key `from` up to, but not including, the key `to`. */
  subMap(from: K, to: K): SortedMap<K, V>;
  /** Returns a view of the pairs between the keys `from` and `to`. The two flags say whether each bound is included. */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): SortedMap<K, V>;
  /** Returns a view of this map in reverse order. */
  descendingMap(): SortedMap<K, V>;
  /** Removes and returns the first entry, or returns `undefined` if the map is empty. */
  pollFirstEntry(): MapEntry<K, V> | undefined;
  /** Removes and returns the last entry, or returns `undefined` if the map is empty. */
  pollLastEntry(): MapEntry<K, V> | undefined;
  /** Returns a view of the keys, in sorted order. Removing a key from the view removes the pair from the map. */
  keySet(): SetView<K>;
  /** Returns a view of the values, in the order of their keys. Removing a value from the view removes its pair. */
  values(): SetView<V>;
  /** Returns a view of the entries, in the order of their keys. Removing an entry from the view removes the pair. */
  entrySet(): EntrySetView<K, V>;
  /** Returns a view of this map with the methods of a native `Map`, such as `set`, `has` and `size`. */
  asMap(): NativeMapView<K, V>;
}

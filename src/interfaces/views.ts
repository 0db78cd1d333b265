import type { MapEntry, Pair } from './elements';
import type { ViewIterator } from './iterators';

/**
 * A view of a map's keys, values or entries, without the methods that write. It always shows the map's current
 * contents.
 *
 * @typeParam T - the type of the view's elements
 * @typeParam Query - the type that `contains` accepts. For an entry set, that includes `[key, value]` arrays.
 */
export interface ReadonlySetView<T, Query = T> extends Iterable<T> {
  /** Returns the number of elements. */
  size(): number;
  /** Returns whether the view has no elements. */
  isEmpty(): boolean;
  /** Returns whether `element` is in the view. The comparison follows the map's rules for equality. */
  contains(element: Query): boolean;
  /** Returns whether all of `elements` are in the view. */
  containsAll(elements: Iterable<Query>): boolean;
  /** Returns a Java-style iterator, with `hasNext()` and `next()`, over the elements in the map's order. */
  iterator(): ViewIterator<T>;
  /** Calls `action` with each element, in the map's order. */
  forEach(action: (element: T) => void): void;
  /** Returns the elements in a new array. */
  toArray(): T[];
  /**
   * Returns whether `other` has the same elements, in any order. `other` can be a set view or a native `Set`. The
   * `values()` view of a one-way map is not a set, and equals only itself.
   */
  equals(other: unknown): boolean;
  /** Returns the sum of the elements' hash codes, as in Java. */
  hashCode(): number;
  /** Returns the elements as text, in the form `[a, b]`. */
  toString(): string;
}

/**
 * A view of a map's keys, values or entries. It always shows the map's current contents, and removing an element from
 * the view removes the whole pair from the map.
 *
 * @example
 * ```ts
 * const map = new DualTreeBidiMap({ a: 1, b: 2, c: 3 });
 * map.values().removeIf((value) => value % 2 === 1); // => true
 * map.keySet().toArray(); // => [ 'b' ]
 * ```
 */
export interface SetView<T, Query = T> extends ReadonlySetView<T, Query> {
  /** Removes `element` from the view, which removes its whole pair from the map. Returns whether it was there. */
  remove(element: Query): boolean;
  /** Removes each of `elements` from the view, and so its pair from the map. Returns whether the map changed. */
  removeAll(elements: Iterable<Query>): boolean;
  /**
   * Keeps only the view's elements that are in `elements`. The pairs of all other elements are removed from the map.
   * Returns whether the map changed.
   *
   * On a view of a sorted map, an item of `elements` that the map cannot order is ignored. For example, if the keys are
   * strings, `keySet().retainAll(['a', 5])` ignores the `5` instead of throwing.
   */
  retainAll(elements: Iterable<Query>): boolean;
  /** Removes the pair of each element for which `predicate` returns true. Returns whether the map changed. */
  removeIf(predicate: (element: T) => boolean): boolean;
  /** Removes all the pairs in this view from the map. */
  clear(): void;
  /** Always throws {@link UnsupportedOperationException}. To add a pair, call `put` on the map. */
  add(element: Query): boolean;
  /** Always throws {@link UnsupportedOperationException}. To add a pair, call `put` on the map. */
  addAll(elements: Iterable<Query>): boolean;
}

/** A live view of a map's entries. Methods such as `contains` and `remove` take an entry or a `[key, value]` pair. */
export type EntrySetView<K, V> = SetView<MapEntry<K, V>, Pair<K, V>>;

/**
 * The view that `asMap()` returns. It has the methods of a native `Map`, but it is not `instanceof Map`.
 *
 * @remarks
 * You may change the map while you loop over this view. The loop does not throw, and its running time stays linear in
 * the number of pairs. If you delete a pair before the loop reaches it, the loop skips that pair. Apart from that, the
 * map's class decides which pairs the loop visits:
 *
 * - On a {@link DualHashBidiMap}, {@link DualLinkedHashBidiMap}, {@link HashMap} or {@link LinkedHashMap}, the loop
 *   visits exactly the pairs that a loop over a native `Map` would visit.
 * - On a sorted map, the loop goes on in sorted order. If you add `b` and `d` while visiting `c`, the loop visits `d`
 *   but not `b`.
 * - On any other map, the loop remembers the keys that it has visited, and visits each key once. To save memory, it may
 *   forget a key that has left the map. If you add such a key back, the loop may visit it again.
 *
 * A sorted map throws when you look up a key that it cannot order, such as `null`. This view's `has`, `get` and
 * `delete` treat such a key as absent instead, so `map.asMap().has(null)` returns `false`.
 */
export interface NativeMapView<K, V> extends Map<K, V> {
  /**
   * Returns the value of `key`. If the key is absent, it first stores `value` under that key. On a bidi map, storing
   * `value` removes (evicts) any other pair that has it.
   */
  getOrInsert(key: K, value: V): V;
  /**
   * Returns the value of `key`. If the key is absent, it first stores the result of `compute(key)` under that key. On a
   * bidi map, storing the result removes (evicts) any other pair that has it.
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
}

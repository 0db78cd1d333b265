import type { MapEntry, Pair } from './elements';
import type { ViewIterator } from './iterators';

/**
 * The reading half of a live view of a map's keys, values or entries.
 *
 * @typeParam T - what the view yields
 * @typeParam Query - what it can be asked about: for an entry set, plain pairs too
 */
export interface ReadonlySetView<T, Query = T> extends Iterable<T> {
  /** The number of elements. */
  size(): number;
  /** Whether there are no elements. */
  isEmpty(): boolean;
  /** Whether `element` is in the view, by the map's own equality. */
  contains(element: Query): boolean;
  /** Whether every one of `elements` is in the view. */
  containsAll(elements: Iterable<Query>): boolean;
  /** A fail-fast iterator in the map's order. */
  iterator(): ViewIterator<T>;
  /** Calls `action` with each element, in the map's order. */
  forEach(action: (element: T) => void): void;
  /** The elements in a new array. */
  toArray(): T[];
  /** Whether `other` is a set view or native `Set` with the same elements. */
  equals(other: unknown): boolean;
  /** The sum of the elements' hash codes, as in Java. */
  hashCode(): number;
  /** The view as `[a, b]`. */
  toString(): string;
}

/**
 * A live view of a map's keys, values or entries. Removing from it removes pairs from the map.
 *
 * @example
 * ```ts
 * const map = new DualTreeBidiMap({ a: 1, b: 2, c: 3 });
 * map.values().removeIf((value) => value % 2 === 1); // => true
 * map.keySet().toArray(); // => [ 'b' ]
 * ```
 */
export interface SetView<T, Query = T> extends ReadonlySetView<T, Query> {
  /** Removes the pair of `element`, and returns whether there was one. */
  remove(element: Query): boolean;
  /** Removes each of `elements`, and returns whether the map changed. */
  removeAll(elements: Iterable<Query>): boolean;
  /** Removes all but `elements`, and returns whether the map changed. */
  retainAll(elements: Iterable<Query>): boolean;
  /** Removes the elements that `predicate` accepts, and returns whether the map changed. */
  removeIf(predicate: (element: T) => boolean): boolean;
  /** Removes every pair that the view shows. */
  clear(): void;
  /** Always throws {@link UnsupportedOperationException}: store pairs through the map. */
  add(element: Query): boolean;
  /** Always throws {@link UnsupportedOperationException}: store pairs through the map. */
  addAll(elements: Iterable<Query>): boolean;
}

/** A live view of a map's entries. Its methods accept an entry or a `[key, value]` pair. */
export type EntrySetView<K, V> = SetView<MapEntry<K, V>, Pair<K, V>>;

/** A live view with the API of a native `Map`. It is not `instanceof Map`. */
export interface NativeMapView<K, V> extends Map<K, V> {
  /** The value of `key`, after putting `value` there if the key was absent. */
  getOrInsert(key: K, value: V): V;
  /** The value of `key`, after putting the result of `compute` there if the key was absent. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
}

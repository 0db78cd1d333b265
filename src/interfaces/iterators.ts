/**
 * Java's `Iterator`. It fails fast: after a structural change by any other route, moving or writing throws
 * {@link ConcurrentModificationException}. A `for...of` loop consumes what is left of it.
 */
export interface ViewIterator<T> extends Iterable<T> {
  /** Whether `next()` has an element to return. */
  hasNext(): boolean;
  /**
   * Moves to the next element and returns it.
   *
   * @throws {@link NoSuchElementException} at the end
   */
  next(): T;
  /**
   * Removes the current element's pair from both directions.
   *
   * @throws {@link IllegalStateException} before the first move, or twice for one element
   */
  remove(): void;
}

/** An iterator that can start again. */
export interface ResettableIterator<T> extends ViewIterator<T> {
  /** Goes back to the start of the map as it is now. */
  reset(): void;
}

/**
 * Iterates over keys and gives access to the current pair, without an entry object for each.
 *
 * @example
 * ```ts
 * const map = new DualTreeBidiMap({ a: 1, b: 2 });
 * const iterator = map.mapIterator();
 * while (iterator.hasNext()) {
 *   iterator.next();
 *   iterator.setValue(iterator.getValue() * 10);
 * }
 * map.toString(); // => '{a=10, b=20}'
 * ```
 */
export interface MapIterator<K, V> extends ResettableIterator<K> {
  /** The current key. Throws {@link IllegalStateException} before the first move and after `remove()`. */
  getKey(): K;
  /** The current value. Throws as `getKey()` does. */
  getValue(): V;
  /**
   * Gives the current key a new value through the map's `put`. The iteration goes on.
   *
   * @returns the old value
   * @throws {@link DuplicateValueException} if another key of a bidi map holds `value`
   */
  setValue(value: V): V;
}

/** A map iterator that moves both ways. It stands between pairs, so turning around returns the same key again. */
export interface OrderedMapIterator<K, V> extends MapIterator<K, V> {
  /** Whether `previous()` has a key to return. */
  hasPrevious(): boolean;
  /**
   * Moves to the previous key and returns it.
   *
   * @throws {@link NoSuchElementException} at the start
   */
  previous(): K;
}

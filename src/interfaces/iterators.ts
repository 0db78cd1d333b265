/**
 * An iterator with `hasNext()` and `next()`, like Java's `Iterator`. It also works in `for...of`, which continues from
 * the iterator's current position.
 *
 * It fails fast. If other code adds, removes or reorders the map's keys, the iterator's next move or write throws
 * {@link ConcurrentModificationException}.
 *
 * @remarks
 * During an iteration, you may give an existing key a new value that no other key has. That write does end an iteration
 * over the inverse, where the value is a new key. It can also end an iteration over an {@link LRUBidiMap}, where `put`
 * moves the key to the end. To avoid that move, call the `setValue` of a {@link MapIterator}.
 *
 * If a write fails during an iteration, you can catch the error and continue. {@link CustomBackingMap} describes the
 * one exception.
 */
export interface ViewIterator<T> extends Iterable<T> {
  /** Returns whether `next()` has another element to return. */
  hasNext(): boolean;
  /**
   * Moves to the next element and returns it.
   *
   * @throws {@link NoSuchElementException} if there are no more elements
   */
  next(): T;
  /**
   * Removes the current element's pair from the map. This is the safe way to remove a pair while iterating.
   *
   * @throws {@link IllegalStateException} if `next()` has not been called, or the element is already removed
   */
  remove(): void;
}

/** An iterator that can start again. */
export interface ResettableIterator<T> extends ViewIterator<T> {
  /** Moves the iterator back to the start. It then iterates over the map's current contents. */
  reset(): void;
}

/**
 * An iterator over a map's keys. It can also read and write the current key's value, without creating entry objects.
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
  /**
   * Returns the key that the iterator last moved to. Throws {@link IllegalStateException} if there is no current key,
   * as before the first `next()` or right after `remove()`.
   */
  getKey(): K;
  /**
   * Returns the value of the key that the iterator last moved to. Throws {@link IllegalStateException} if there is no
   * current key, as before the first `next()` or right after `remove()`.
   */
  getValue(): V;
  /**
   * Gives the current key a new value in the map. The iteration can continue after the call. If another key of a bidi
   * map has `value`, this method throws, whereas `put` would remove that key.
   *
   * @returns the old value
   * @throws {@link DuplicateValueException} if another key of a bidi map holds `value`
   */
  setValue(value: V): V;
}

/**
 * A {@link MapIterator} that can also move backwards. Its position is between two pairs, so `previous()` right after
 * `next()` returns the same key again.
 */
export interface OrderedMapIterator<K, V> extends MapIterator<K, V> {
  /** Returns whether `previous()` has a key to return. */
  hasPrevious(): boolean;
  /**
   * Moves to the previous key and returns it.
   *
   * @throws {@link NoSuchElementException} if the iterator is at the start
   */
  previous(): K;
}

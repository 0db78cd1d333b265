/**
 * A function that orders two elements. It returns a negative number if `a` comes first, zero if they are equal, and a
 * positive number if `b` comes first.
 *
 * @remarks
 * A sorted map throws {@link IllegalArgumentException} if its comparator returns a boolean, `NaN` or nothing. However,
 * a `NaN` from comparing an infinity or an object with itself counts as 0. So `(a, b) => a - b` works for `Infinity`,
 * although `Infinity - Infinity` is `NaN`. In plain JavaScript, a comparator may also return a bigint.
 *
 * Some comparators, such as `(a, b) => (a < b ? -1 : 1)`, never return 0. A sorted bidi map still treats each element
 * as equal to itself. A one-way {@link TreeMap} trusts the comparator, as in Java, so its `get` cannot find a stored
 * key.
 *
 * As in Java, some methods of a sorted map compare values by the default equality, and not with the map's
 * `valueComparator`. They include `remove(key, value)`, `replace(key, oldValue, newValue)`, `equals` and
 * `entrySet().contains`. So even if your comparator ignores case, `remove('cat', 'KATZE')` does not remove `cat=katze`.
 */
export type Comparator<T> = (a: T, b: T) => number;

/**
 * Your own definition of equality for the keys or the values of a hash map, for example to ignore case.
 * {@link equivalenceBy} builds an equivalence from a single function.
 *
 * @remarks
 * If `hash` returns the same number for many elements, the map becomes slow, because it must search those elements one
 * by one. The same is true of an element's own `hashCode` method.
 *
 * @example
 * ```ts
 * const anyCase: Equivalence<string> = {
 *   equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
 *   hash: (text) => [...text.toLowerCase()].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) | 0, 0),
 * };
 * new DualHashBidiMap([['Accept', 1]], { keyEquivalence: anyCase }).get('ACCEPT'); // => 1
 * ```
 */
export interface Equivalence<T> {
  /** Returns whether `a` and `b` count as the same key or value. */
  equals(a: T, b: T): boolean;
  /**
   * Returns a hash code. Equal elements must get the same number, and unequal elements should get different numbers.
   */
  hash(x: T): number;
}

/** A key and its value. */
export type Pair<K, V> = readonly [K, V];

/**
 * One key and its value, like Java's `Map.Entry`. It can be destructured as `[key, value]`, though it is not an array.
 *
 * @example
 * ```ts
 * const [key, value] = entry('a', 1);
 * key.repeat(value + 1); // => 'aa'
 * ```
 */
export interface MapEntry<K, V> extends Pair<K, V> {
  /** The same as `getKey()`. */
  readonly 0: K;
  /** The same as `getValue()`. */
  readonly 1: V;
  /** Always 2, as for any pair. */
  readonly length: 2;
  /** Returns the key. */
  getKey(): K;
  /**
   * Returns the key's current value in the map. If the key has been removed, it returns the last value that this entry
   * saw.
   *
   * Some entries are snapshots, whose value never changes. They come from `entry()` and from methods such as
   * `firstEntry`.
   */
  getValue(): V;
  /**
   * Gives the key a new value in the map. A loop over the map's entries can continue after the call. If another key of
   * a bidi map has `value`, this method throws, whereas `put` would remove that key.
   *
   * @returns the old value
   * @throws {@link DuplicateValueException} if another key of a bidi map holds `value`
   * @throws {@link DuplicateKeyException} if an overridden `put` turns the key into another key that is present
   * @throws {@link IllegalStateException} if the key has been removed from the map. Putting the key back makes the
   * entry work again.
   * @throws {@link UnsupportedOperationException} if the entry is a snapshot, or its map is read-only
   */
  setValue(value: V): V;
  /** Returns whether `other` is an entry with an equal key and an equal value. */
  equals(other: unknown): boolean;
  /** Returns the key's hash code XOR the value's hash code, as in Java. */
  hashCode(): number;
  /** Returns the entry as text, in the form `key=value`. */
  toString(): string;
}

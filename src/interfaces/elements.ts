/** Orders two elements: negative when `a` comes first, zero when they are equal, positive otherwise. */
export type Comparator<T> = (a: T, b: T) => number;

/**
 * Replaces the default equality on one side of a hash map.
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
  /** Whether `a` and `b` count as the same element. */
  equals(a: T, b: T): boolean;
  /** A number that is the same for equal elements, and should differ for others. */
  hash(x: T): number;
}

/** A key and its value. */
export type Pair<K, V> = readonly [K, V];

/**
 * Java's `Map.Entry`. It also reads as a `[key, value]` pair, though it is not an array.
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
  /** The key. */
  getKey(): K;
  /** The value that the key has now, or the last one seen here if the key has left the map. */
  getValue(): V;
  /**
   * Gives the key a new value through the map's `put`, without ending the iteration that the entry came from.
   *
   * @returns the old value
   * @throws {@link DuplicateValueException} if another key of a bidi map holds `value`
   * @throws {@link IllegalStateException} if the key has left the map
   */
  setValue(value: V): V;
  /** Whether `other` is an entry with an equal key and an equal value. */
  equals(other: unknown): boolean;
  /** The key's hash code XOR the value's, as in Java. */
  hashCode(): number;
  /** The entry as `key=value`. */
  toString(): string;
}

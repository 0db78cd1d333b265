import { areEqual } from './equality';
import { hashCodeOf } from './hash-code';

/**
 * Helpers for writing the `equals` and `hashCode` methods of your own classes, like Java's `java.util.Objects`.
 *
 * They follow the default equality, so they compare and hash an array by identity, and not by its contents.
 *
 * @example
 * ```ts
 * Objects.hash('a', 1, null); // => 123039
 * Objects.equals(new Date(0), new Date(0)); // => true
 * ```
 */
export const Objects = {
  /**
   * Returns whether a hash map would by default treat `a` and `b` as the same key. Objects with `equals` and `hashCode`
   * are compared by `equals`, dates by their time, and everything else as in a native `Map`.
   */
  equals(this: void, a: unknown, b: unknown): boolean {
    return areEqual(a, b);
  },

  /**
   * Returns a hash code that agrees with `Objects.equals`. For strings, 32-bit integers, booleans and `null`, it is the
   * same number as in Java.
   */
  hashCode(this: void, x: unknown): number {
    return hashCodeOf(x);
  },

  /** Combines the hash codes of all `parts` into one. The order of the parts matters. */
  hash(this: void, ...parts: unknown[]): number {
    return parts.reduce<number>((hash, part) => (Math.imul(hash, 31) + hashCodeOf(part)) | 0, 1);
  },
};

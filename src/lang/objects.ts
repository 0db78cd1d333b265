import { areEqual } from './equality';
import { hashCodeOf } from './hash-code';

/**
 * Java's `Objects`, for writing the `equals` and `hashCode` of a value class.
 *
 * @example
 * ```ts
 * Objects.hash('a', 1, null); // => 123039
 * Objects.equals(new Date(0), new Date(0)); // => true
 * ```
 */
export const Objects = {
  /** Whether the two are equal as keys of a hash map are: by `equals`, by a date's time, or else as in a native `Map`. */
  equals(this: void, a: unknown, b: unknown): boolean {
    return areEqual(a, b);
  },

  /** The hash code that goes with `equals`. It is Java's for strings, 32-bit integers, booleans and `null`. */
  hashCode(this: void, x: unknown): number {
    return hashCodeOf(x);
  },

  /** One hash code for all `parts`, in their order. */
  hash(this: void, ...parts: unknown[]): number {
    return parts.reduce<number>((hash, part) => (Math.imul(hash, 31) + hashCodeOf(part)) | 0, 1);
  },
};

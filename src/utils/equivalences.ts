import type { Equivalence } from '../interfaces/elements';
import { requireFunction } from '../lang/arguments';
import { areEqual } from '../lang/equality';
import type { SeededEquivalence } from '../storage/hash-table/table-hash';
import { containerKind, equalContents, hashOfContents, type HashScheme, JAVA_HASH, SEEDED_HASH } from './contents';

/**
 * Builds an equivalence with two hash functions. The public `hash` follows Java's rules. The hidden `$seededHash`
 * collides less often, and is what the library's hash tables use.
 */
function equivalenceOf<T>(
  equals: (a: T, b: T) => boolean,
  hash: (element: T, scheme: HashScheme, seed: number) => number,
): Equivalence<T> {
  const equivalence = { equals, hash: (element: T) => hash(element, JAVA_HASH, 0) };
  const seededHash: SeededEquivalence<T>['$seededHash'] = (element, seed) => hash(element, SEEDED_HASH, seed);
  // A user may copy an equivalence and replace its functions, as in `{ ...equivalence, equals, hash }`. The old
  // `$seededHash` would not agree with the new `equals`. So it is made non-enumerable, which keeps it out of the copy.
  return Object.defineProperty(equivalence, '$seededHash', { value: seededHash });
}

/**
 * An {@link Equivalence} that compares arrays, typed arrays and plain objects by their contents, including nested ones.
 * Other elements are compared by the default equality. So is any object that has `equals` and `hashCode` methods.
 *
 * Its `hash` treats an array as a Java `List`, and an object as a Java `Map`. Hashing an element that contains itself
 * throws {@link IllegalArgumentException}.
 *
 * @remarks
 * Different strings or arrays can have the same Java hash code, as `'Aa'` and `'BB'` do. Such elements do not slow a
 * map down, because the map uses a stronger hash internally. The same is true with {@link equivalenceBy}.
 *
 * The order of an object's properties does not matter. An element can safely be nested 1,000 levels deep. If it is
 * nested so deeply that the stack would overflow, the map throws {@link IllegalArgumentException}.
 *
 * @example
 * ```ts
 * const board = new DualHashBidiMap([[[0, 4], 'king']], { keyEquivalence: structuralEquivalence });
 * board.get([0, 4]); // => 'king'
 * ```
 */
// A user passes this constant as an option, such as `keyEquivalence`. With the type `Equivalence<unknown>` alone,
// TypeScript would then infer the map's key type as `unknown`. Adding `Equivalence<never>` prevents that.
export const structuralEquivalence: Equivalence<unknown> & Equivalence<never> = equivalenceOf<unknown>(
  (a, b) => equalContents(a, b),
  hashOfContents,
);

/**
 * Creates an {@link Equivalence} under which two elements are equal if `keyOf` returns equal results for them.
 *
 * To compare by several fields, return an array or a new plain object, such as `[p.x, p.y]`. Arrays, typed arrays and
 * newly created plain objects are compared by their contents. If `keyOf` returns an existing plain object, as
 * `(p) => p.owner` does, that object is compared by identity. Inside a returned array, the same object would be
 * compared by its contents.
 *
 * @example
 * ```ts
 * const anyCase = equivalenceBy((name: string) => name.toLowerCase());
 * new DualHashBidiMap({ Accept: 1 }, { keyEquivalence: anyCase }).get('ACCEPT'); // => 1
 * ```
 */
export function equivalenceBy<T>(keyOf: (element: T) => unknown): Equivalence<T> {
  requireFunction(keyOf, 'keyOf');
  const isComposite = (key: unknown, element: T): boolean => {
    const kind = containerKind(key);
    return kind === 'Object' ? key !== keyOf(element) : kind !== undefined;
  };
  return equivalenceOf<T>(
    (a, b) => {
      const key = keyOf(a);
      return isComposite(key, a) ? equalContents(key, keyOf(b)) : areEqual(key, keyOf(b));
    },
    (element, scheme, seed) => {
      const key = keyOf(element);
      return isComposite(key, element) ? hashOfContents(key, scheme, seed) : scheme.leaf(key, seed);
    },
  );
}

import type { Equivalence } from '../interfaces/elements';
import { requireFunction } from '../lang/arguments';
import { areEqual } from '../lang/equality';
import type { SeededEquivalence } from '../storage/hash-table/table-hash';
import { containerKind, equalContents, hashOfContents, type HashScheme, JAVA_HASH, SEEDED_HASH } from './contents';

/** Makes an equivalence whose public `hash` is Java's, and which gives the library's tables a better one. */
function equivalenceOf<T>(
  equals: (a: T, b: T) => boolean,
  hash: (element: T, scheme: HashScheme, seed: number) => number,
): Equivalence<T> {
  const equivalence = { equals, hash: (element: T) => hash(element, JAVA_HASH, 0) };
  const seededHash: SeededEquivalence<T>['$seededHash'] = (element, seed) => hash(element, SEEDED_HASH, seed);
  // The property is not enumerable, so that a copy with another `equals`, such as `{ ...equivalence, equals }`, lacks it.
  return Object.defineProperty(equivalence, '$seededHash', { value: seededHash });
}

/**
 * Compares arrays, typed arrays and plain objects by their contents, nested ones too, and everything else as usual. An array
 * hashes as a Java `List`, and an object as a `Map`. A cycle gets an {@link IllegalArgumentException}.
 *
 * @example
 * ```ts
 * const board = new DualHashBidiMap([[[0, 4], 'king']], { keyEquivalence: structuralEquivalence });
 * board.get([0, 4]); // => 'king'
 * ```
 */
// The `never` half keeps TypeScript from inferring a map's element type as `unknown`.
export const structuralEquivalence: Equivalence<unknown> & Equivalence<never> = equivalenceOf<unknown>(
  (a, b) => equalContents(a, b),
  hashOfContents,
);

/**
 * Compares elements by what `keyOf` returns for them. An array or typed array counts by its contents, and so does a
 * plain object that `keyOf` makes anew at each call.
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

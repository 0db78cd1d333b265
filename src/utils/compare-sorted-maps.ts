import type { Comparator } from '../interfaces/elements';
import type { ReadonlySortedMap } from '../interfaces/maps';
import { badArgument } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { compareBy } from '../lang/order';

/** A `SortedBidiMap` or an `ImmutableSortedBidiMap`. */
type SortedOnBothSides<K, V> = ReadonlySortedMap<K, V> & { valueComparator(): Comparator<V> | undefined };

/**
 * Compares two elements. If they are identical, it returns 0 without calling the comparator. Some comparators never
 * return 0, such as `(a, b) => (a > b ? 1 : -1)`, and would make a map differ from itself.
 */
function compare<T>(comparator: Comparator<T> | undefined, a: T, b: T): number {
  return a === b ? 0 : compareBy(comparator, a, b);
}

/**
 * Compares two sorted bidi maps pair by pair, as a dictionary compares words letter by letter. Within a pair it
 * compares the keys first and then the values, with the comparators of `a`. If one map runs out of pairs before a
 * difference is found, that shorter map comes first. Either map may be an {@link ImmutableSortedBidiMap}.
 *
 * @returns -1 if `a` comes first, 1 if `b` comes first, and 0 if neither does
 * @example
 * ```ts
 * compareSortedMaps(new TreeBidiMap({ a: 1 }), new TreeBidiMap({ a: 1, b: 0 })); // => -1
 * ```
 */
export function compareSortedMaps<K, V>(a: SortedOnBothSides<K, V>, b: SortedOnBothSides<K, V>): number {
  if (!hasMethods(a, 'valueComparator')) throw badArgument('a', 'a SortedBidiMap', a);
  if (!hasMethods(b, 'valueComparator')) throw badArgument('b', 'a SortedBidiMap', b);
  const [left, right] = [a.mapIterator(), b.mapIterator()];
  while (left.hasNext() && right.hasNext()) {
    const order =
      compare(a.comparator(), left.next(), right.next()) ||
      compare(a.valueComparator(), left.getValue(), right.getValue());
    if (order !== 0) return Math.sign(order);
  }
  return Math.sign(a.size() - b.size());
}

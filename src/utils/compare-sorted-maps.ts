import type { SortedBidiMap } from '../interfaces/bidi-maps';
import type { Comparator } from '../interfaces/elements';
import { badArgument } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { compareBy } from '../lang/order';

/** On a bidi map an element equals itself, whatever the comparator says. */
function compare<T>(comparator: Comparator<T> | undefined, a: T, b: T): number {
  return a === b ? 0 : compareBy(comparator, a, b);
}

/**
 * Orders two sorted bidi maps pair by pair, key before value, by the comparators of `a`. A map that is the start of
 * the other comes first.
 *
 * @returns -1, 0 or 1
 * @example
 * ```ts
 * compareSortedMaps(new TreeBidiMap({ a: 1 }), new TreeBidiMap({ a: 1, b: 0 })); // => -1
 * ```
 */
export function compareSortedMaps<K, V>(a: SortedBidiMap<K, V>, b: SortedBidiMap<K, V>): number {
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

/**
 * Finds the order of a source's keys, so that a tree can be built from the bottom up. In both functions, `pairs` is a
 * flat array, `[key, value, key, value, ...]`. `side` is 0 to look at the first cell of each pair, or 1 for the second.
 */
import type { Comparator } from '../../interfaces/elements';
import { isPlainPrimitive } from '../../lang/equality';
import { requireOrderable } from '../../lang/order';
import { sortedIndexes } from './merge-sort';
import { GENERAL, type Mode, notAfter, NUMBERS, REFLEXIVE, STRINGS } from './tree-node';

/**
 * Returns whether the keys are in strictly ascending order already, and can be stored as they are. That rules out `-0`,
 * which a map stores as `0`, and a key that does not fit `mode`, such as `NaN` or a string among numbers.
 */
export function isAscending<K>(
  pairs: readonly K[],
  side: number,
  mode: Mode,
  comparator: Comparator<K> | undefined,
): boolean {
  try {
    requireOrderable(comparator, pairs[side]);
    for (let i = side; i < pairs.length; i += 2) {
      const key = pairs[i];
      if (mode === STRINGS ? typeof key !== 'string' : Object.is(key, -0)) return false;
      if (mode === NUMBERS && (typeof key !== 'number' || key !== key)) return false;
      if (i > side && notAfter(key, pairs[i - 2], mode === GENERAL ? REFLEXIVE : mode, comparator)) return false;
    }
    return true;
  } catch {
    // A key could not be compared. Drop the error, so that the pairs are put one by one. The same error then comes from
    // the `put` of the pair that causes it.
    return false;
  }
}

/**
 * Sorts keys that are all numbers or all strings in natural order, and returns the indexes of their pairs in that
 * order. Returns `undefined` if a key occurs twice or is `NaN` or `-0`, and for keys of any other kind. Keys with a
 * user's comparator are not sorted, because sorting with a faulty comparator could hide a duplicate that inserting
 * would find.
 */
export function sortedOrder<K>(pairs: readonly K[], side: number, mode: Mode): number[] | undefined {
  if (mode === GENERAL) return undefined;
  const keys = new Array<K>(pairs.length / 2);
  for (let i = 0; i < keys.length; i++) {
    keys[i] = pairs[2 * i + side];
    if (typeof keys[i] !== typeof keys[0] || !isPlainPrimitive(keys[i])) return undefined;
  }
  const order = sortedIndexes(keys as (string | number)[]);
  const hasDuplicate = order.some((pair, rank) => rank > 0 && keys[pair] === keys[order[rank - 1]]);
  return hasDuplicate ? undefined : order;
}

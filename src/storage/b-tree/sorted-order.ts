import type { Comparator } from '../../interfaces/elements';
import { isPlainPrimitive } from '../../lang/equality';
import { requireOrderable } from '../../lang/order';
import { GENERAL, type Mode, notAfter, NUMBERS, REFLEXIVE } from './tree-node';

/**
 * Returns the indexes of the pairs in sorted order, so that a tree can be built from the bottom up. Returns `undefined`
 * if the pairs have to be inserted one by one instead, as when a key occurs twice.
 *
 * `pairs` is a flat array, `[key, value, key, value, ...]`. `side` is 0 to sort by the first cell of each pair, or 1 to
 * sort by the second.
 *
 * This function sorts only numbers and strings in natural order. For other keys, it returns `undefined` unless they are
 * in ascending order already. Sorting with a user's faulty comparator could hide a duplicate that inserting would find.
 */
export function sortedOrder<K>(
  pairs: readonly K[],
  side: number,
  mode: Mode,
  comparator: Comparator<K> | undefined,
): number[] | undefined {
  const keys = new Array<K>(pairs.length / 2);
  const order = new Array<number>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = (keys[i] = pairs[2 * i + side]);
    const fitsMode = mode === GENERAL ? !Object.is(key, -0) : typeof key === typeof keys[0] && isPlainPrimitive(key);
    if (!fitsMode) return undefined;
    order[i] = i;
  }
  const isAscending = (by: Mode): boolean =>
    order.every((pair, i) => i === 0 || !notAfter(keys[pair], keys[order[i - 1]], by, comparator));

  if (mode === GENERAL) {
    try {
      requireOrderable(comparator, keys[0]);
      return isAscending(REFLEXIVE) ? order : undefined;
    } catch {
      // A key could not be compared. Drop the error and return `undefined`, so that the caller puts the pairs one by
      // one. Any error then comes from the `put` of the pair that causes it.
      return undefined;
    }
  }
  if (isAscending(mode)) return order;
  // The keys are either all numbers or all strings. The two `sort` calls below are identical on purpose. Each callback
  // sees only one type of key, so the JavaScript engine can optimize it for that type.
  if (mode === NUMBERS) order.sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
  else order.sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
  return isAscending(mode) ? order : undefined;
}

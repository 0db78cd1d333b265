import type { Comparator } from '../../interfaces/elements';
import { isPlainPrimitive } from '../../lang/equality';
import { requireOrderable } from '../../lang/order';
import { GENERAL, type Mode, notAfter, NUMBERS, REFLEXIVE } from './tree-node';

/**
 * Returns the indexes of the pairs in ascending order of their keys, so that a tree can be built from the bottom up. In
 * the flat array `pairs`, pair `i` has its key at `2 * i + side`. Returns `undefined` if the pairs have to be inserted
 * one by one instead, as when a key occurs twice.
 *
 * Only numbers and strings in natural order are sorted here. Other keys must be in ascending order already, because
 * sorting with a user's faulty comparator could hide a duplicate that inserting would find.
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
      // Gives up if a key cannot be compared. The caller then puts the pairs one by one, and `put` throws the error for
      // the pair that causes it.
      return undefined;
    }
  }
  if (isAscending(mode)) return order;
  // The two callbacks are separate so that each `<` sees only one type, which lets the engine optimize it.
  if (mode === NUMBERS) order.sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
  else order.sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
  return isAscending(mode) ? order : undefined;
}

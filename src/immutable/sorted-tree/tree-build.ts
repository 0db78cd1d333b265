/** Builds the two trees of an immutable sorted map at once: it sorts the pairs for each side, and packs them into nodes. */
import type { Comparator } from '../../interfaces/elements';
import type { FlatPairs } from '../../interop/sources';
import { resized } from '../../lang/arrays';
import { withoutMinusZero } from '../../lang/equality';
import { isAscending, sortedOrder } from '../../storage/b-tree/sorted-order';
import { GENERAL, modeOf } from '../../storage/b-tree/tree-node';
import { rootOver } from './node';
import { compareKeys } from './search';
import { Tree } from './tree';

/**
 * Returns trees that hold `pairs`, with the comparators of `normal` and `reverse`. Returns `undefined` if an element
 * occurs twice or cannot be ordered. The caller then puts the pairs one by one, which finds the pair that is at fault.
 */
export function buildTrees<K, V>(
  normal: Tree<K, V>,
  reverse: Tree<V, K>,
  pairs: FlatPairs<K, V>,
): [Tree<K, V>, Tree<V, K>] | undefined {
  if (pairs.length === 0) return undefined;
  const byKey = sortedEntries(pairs as K[], 0, normal.comparator);
  const byValue = byKey && sortedEntries(pairs as V[], 1, reverse.comparator);
  if (!byValue) return undefined;
  return [new Tree(normal.comparator, rootOver(byKey, true)), new Tree(reverse.comparator, rootOver(byValue, true))];
}

/** Returns the leaf entries of the tree whose keys are the cells of `pairs` on `side`, or `undefined` for bad keys. */
function sortedEntries<K>(pairs: K[], side: number, comparator: Comparator<K> | undefined): K[] | undefined {
  const mode = modeOf(pairs[side], comparator);
  if (isAscending(pairs, side, mode, comparator)) return arranged(pairs, side, undefined);
  const order = mode === GENERAL ? orderByComparator(pairs, side, comparator) : sortedOrder(pairs, side, mode);
  if (order === undefined) return undefined;
  const entries = arranged(pairs, side, order);
  // `sortedOrder` looks for duplicates itself. After a sort with a comparator, equal keys are next to each other, and a
  // faulty comparator may have left the keys in any order. Checking that the keys ascend finds both problems.
  return mode !== GENERAL || isAscending(entries, 0, mode, comparator) ? entries : undefined;
}

/** Returns the indexes of the pairs in the order of their keys, or `undefined` if a comparison throws. */
function orderByComparator<K>(pairs: K[], side: number, comparator: Comparator<K> | undefined): number[] | undefined {
  const order = Array.from({ length: pairs.length / 2 }, (_, index) => index);
  try {
    return order.sort((a, b) => compareKeys(comparator, pairs[2 * a + side], pairs[2 * b + side]));
  } catch {
    return undefined;
  }
}

/** Copies `pairs` in the given order, or in their own order if there is none, with the cell on `side` first. */
function arranged<K>(pairs: K[], side: number, order: readonly number[] | undefined): K[] {
  const entries = resized<K>([], 0, pairs.length);
  for (let rank = 0; 2 * rank < pairs.length; rank++) {
    const cell = 2 * (order ? order[rank] : rank);
    entries[2 * rank] = withoutMinusZero(pairs[cell + side]);
    entries[2 * rank + 1] = withoutMinusZero(pairs[cell + 1 - side]);
  }
  return entries;
}

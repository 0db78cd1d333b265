/**
 * A bulk load fills an empty map with many pairs in one pass. That is faster than putting the pairs one by one, which
 * grows the map's arrays step by step and checks each pair for collisions. Loading speed matters because most maps are
 * filled once and then only read.
 */
import type { FlatPairs } from '../interop/sources';
import type { Store } from '../storage/store';
import { isInCheckedPut } from './checked-put';
import { assertNotReadonlyProxy, countWrite, write } from './write';

/**
 * `tryBulkLoad` declines a source with this many pairs or fewer. Putting so few pairs one by one is as quick, and lets
 * a small hash table do without an index.
 */
const FEW_PAIRS = 8;

/**
 * Tries to fill an empty map with all of `pairs` at once, and returns whether it did. It declines, for example, if
 * `pairs` has a duplicate or only a few pairs. The map is then unchanged, and the caller must put the pairs one by one.
 * So this function never has to evict a pair or report a duplicate.
 */
export function tryBulkLoad<K, V>(
  normal: Store<K, V>,
  reverse: Store<V, K> | undefined,
  pairs: FlatPairs<K, V>,
): boolean {
  if (pairs.length <= 2 * FEW_PAIRS || !normal.prepareLoad || normal.size() > 0) return false;
  const load = (): boolean => {
    // Three things need to see pairs arrive one by one: the map's listeners (`recorder`), an undo log, and a method
    // such as `add` that is checking an overridden `put` for collisions. If any of them is active, the bulk load is
    // declined.
    if (normal.state.recorder || normal.state.undoLog || isInCheckedPut()) return false;
    const fillNormal = normal.prepareLoad?.(pairs, 0);
    const fillReverse = fillNormal && reverse?.prepareLoad?.(pairs, 1);
    if (!fillNormal || (reverse && !fillReverse)) return false;
    assertNotReadonlyProxy(normal);
    fillNormal();
    fillReverse?.();
    countWrite(normal, reverse);
    return true;
  };
  return write(load, normal, reverse);
}

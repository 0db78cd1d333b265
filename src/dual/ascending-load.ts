import { isInCheckedPut } from '../core/checked-put';
import { assertNotReadonlyProxy, write, countWrite } from '../core/write';
import type { FlatPairs } from '../interop/sources';
import { TreeStore } from '../storage/b-tree/tree-store';
import type { TwoStores } from './backing';

/** A source with no more pairs than this is put one by one. */
const FEW_PAIRS = 16;

/**
 * Builds two empty trees at once from pairs that ascend on both sides, unless something could see the single pairs
 * arrive. Returns whether it did.
 */
export function loadAscending<K, V>(
  { $store: normal, $reverse: reverse }: TwoStores<K, V>,
  pairs: FlatPairs<K, V>,
): boolean {
  if (pairs.length <= 2 * FEW_PAIRS || !(normal instanceof TreeStore && reverse instanceof TreeStore)) return false;
  if (normal.size() > 0 || normal.state.recorder || normal.state.undoLog || isInCheckedPut()) return false;
  const load = (): boolean => {
    try {
      if (!normal.canLoad(pairs, 0) || !reverse.canLoad(pairs, 1)) return false;
    } catch {
      // Putting the pairs one by one meets the same error, and can tell the item.
      return false;
    }
    assertNotReadonlyProxy(normal);
    normal.load(pairs, 0);
    reverse.load(pairs, 1);
    countWrite(normal, reverse);
    return true;
  };
  return write(load, normal, reverse);
}

import { isInCheckedPut } from '../core/checked-put';
import { assertNotReadonlyProxy, write, countWrite } from '../core/write';
import type { FlatPairs } from '../interop/sources';
import { TreeStore } from '../storage/b-tree/tree-store';
import type { TwoStores } from './backing';

/** `loadAscending` leaves a source with this many pairs or fewer to be put one pair at a time. */
const FEW_PAIRS = 16;

/**
 * A fast path for filling an empty sorted map. If both the keys and the values of `pairs` are already in ascending
 * order, it builds the two trees directly, which saves a tree search for each pair. It is not used while a listener, an
 * undo log or a collision check needs to see each pair.
 *
 * @returns `true` if the pairs were loaded, or `false` if nothing changed and the caller must put them one by one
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
      // A key or value could not be compared. Falls back to putting the pairs one by one, which runs into the same
      // error and can report the position of the bad pair.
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

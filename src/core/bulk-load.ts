/**
 * Fills an empty map with many pairs in one pass, which is called a bulk load. That saves growing the map's arrays step
 * by step and checking for collisions before each pair. It pays because most maps are filled once, and then only read.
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
 * Fills an empty map with all of `pairs` at once, and returns true. If that is not possible, for example because
 * `pairs` has a duplicate, it changes nothing and returns false. The caller then puts the pairs one by one, and so all
 * errors and evictions come from the ordinary `put`.
 */
export function tryBulkLoad<K, V>(
  normal: Store<K, V>,
  reverse: Store<V, K> | undefined,
  pairs: FlatPairs<K, V>,
): boolean {
  if (pairs.length <= 2 * FEW_PAIRS || !normal.prepareLoad || normal.size() > 0) return false;
  const load = (): boolean => {
    // Declines the bulk load if the map has listeners or an undo log, or if a method such as `add` is in the middle of
    // calling an overridden `put`. Each of those needs to see the pairs arrive one by one.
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

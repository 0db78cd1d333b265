/**
 * Support for decorators with "hidden storage". The term means that the library cannot always see or undo the
 * decorator's writes. There are two kinds of such decorators:
 *
 * - The decorator overrides `decorated()`. It can then switch to another map at any time, for example to copy on write.
 * - The decorator wraps a user's own `BidiMap`, which extends none of this library's classes. That map has no undo log.
 *
 * A decorator or range view on top of either kind has hidden storage too. No other map runs the code in this file.
 */
import type { TwoStores } from '../dual/backing';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Store } from '../storage/store';
import type { CheckedPut, CheckedPutTarget } from '../writes/checked-put';
import { collisionOf } from '../writes/collisions';
import { applyReplacement, type Replaceable, type Replacement } from '../writes/replace-values';
import { atomically, innermostTransaction } from '../writes/transaction';
import { putPair, write } from '../writes/write';

/**
 * Calls a decorator's `put` on behalf of a method such as `add` or `putUnique`. The `outcome` of the result says
 * whether the pair was stored, was refused, or was ignored by `put`.
 *
 * Duplicates are normally detected when the pair reaches one of the library's stores. But `map` may pass the pair to a
 * user's own `BidiMap`, or switch to another map, so that check might never run. This function therefore checks first,
 * and does not call `put` if the pair is refused.
 */
export function checkPutOnHiddenStorage<K, V>(map: CheckedPutTarget<K, V>, put: CheckedPut<K, V>): CheckedPut<K, V> {
  const verdictBefore = put.judgeAsGiven();
  if (verdictBefore.outcome === 'refused') return verdictBefore;
  const store = map.$wholeStore;
  const writeCount = store.writeCount;
  const verdict = put.callPut();
  if (verdict) return verdict;
  if (map.$wholeStore === store && store.writeCount === writeCount) return put.judgeSkippedPut();
  // The library did not see the decorator's `put` store a pair, but the map may have changed. Assume that the pair was
  // stored, and return `verdictBefore`, the result of checking the pair before the call. The map "may have changed" if
  // it was written to or replaced, or if it is a user's own `BidiMap`, whose writes cannot be counted.
  verdictBefore.result = put.result;
  return verdictBefore;
}

/**
 * A decorator calls this just before it passes a pair to a user's own `BidiMap` implementation. That is the library's
 * last chance to check the pair. If a method such as `add` or `putUnique` is running on the map, it is told whether the
 * key or the value is taken. If that method refuses the pair, this function throws.
 */
export function judgeBeforeHandingOver<K, V>({ $store, $reverse }: TwoStores<K, V>, key: K, value: V): void {
  const collision = collisionOf($store, $reverse, key, value);
  for (let open = innermostTransaction(); open; open = open.outer) {
    if (open.checkedPut && open.covers($store.state)) open.checkedPut.judge($store, collision);
  }
}

/**
 * Stores the new values of a `replaceAll` on a decorator that may be copy-on-write. Such a decorator shares a map with
 * others, and switches to its own copy on the first `put`.
 *
 * When keys swap values, `applyReplacement` removes the pairs before it calls `put`. Those removals would damage the
 * shared map. So this function first makes a trial `put` and undoes it, to make the decorator switch to its copy. A
 * decorator might still switch only after the removals. In that case the removed pairs are put back into the shared map
 * at the end.
 */
export function applyReplacementOnHiddenStorage<K, V>(map: Replaceable<K, V>, replacement: Replacement<K, V>): void {
  const { oldPairs, newValues, firstSwap } = replacement;
  if (firstSwap >= 0) rehearsePut(map, oldPairs[firstSwap][0], newValues[firstSwap]);
  let refillSharedMap: (() => void) | undefined;
  applyReplacement(map, replacement, (pairs) => {
    // Some of `pairs` may have left the map already, so remove only those that are still there. A pair can be missing
    // because `rehearsePut` made a trial `put` that evicted it. The library cannot undo that eviction in a map that it
    // cannot see.
    const removed = pairs.filter(([key]) => map.$store.has(key));
    map.$removeKeys(removed.map(([key]) => key));
    const [store, reverse] = [map.$wholeStore, map.$reverse as Store<V, K>];
    refillSharedMap = () => {
      if (map.$wholeStore !== store) for (const [key, value] of removed) write(putPair, store, reverse, key, value);
    };
  });
  refillSharedMap?.();
}

/** Calls `put` and rolls it back. The only purpose is to make a copy-on-write decorator switch to its own copy. */
function rehearsePut<K, V>(map: Replaceable<K, V>, key: K, value: V): void {
  try {
    atomically([map], () => {
      map.put(key, value);
      throw new Error('This error only rolls the transaction back.');
    });
  } catch {
    // This `put` was only a trial, so every error is ignored. Usually the error is the one thrown on purpose to roll
    // the trial back. If `put` itself threw, it can throw again when `replaceAll` stores the pair for real.
  }
}

/**
 * Runs `action`, and restores the pairs of `map` if `action` throws. This stands in for a transaction when `map` is a
 * user's own `BidiMap` implementation. Such a map has no undo log, so all its pairs are copied beforehand.
 */
export function restoringOnFailure<K, V, T>(map: BidiMap<K, V>, action: () => T): T {
  const before = [...map];
  try {
    return action();
  } catch (error) {
    map.clear();
    for (const [key, value] of before) map.put(key, value);
    throw error;
  }
}

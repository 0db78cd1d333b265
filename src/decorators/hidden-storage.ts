/**
 * Support for decorators whose writes the library cannot always see or undo, which it calls "hidden storage". There are
 * two kinds:
 *
 * - A decorator that overrides `decorated()`. It can switch to another map at any time, for example to copy on write.
 * - A decorator around a user's own `BidiMap` that extends none of this library's classes, and so has no undo log.
 *
 * A decorator or range view on top of either kind has hidden storage too. No other map runs the code in this file.
 */
import type { CheckedPut, CheckedPutTarget } from '../core/checked-put';
import { collisionOf } from '../core/collisions';
import { applyReplacement, type Replaceable, type Replacement } from '../core/replace-values';
import { atomically, innermostTransaction } from '../core/transaction';
import { putPair, write } from '../core/write';
import type { TwoStores } from '../dual/backing';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Store } from '../storage/store';

/**
 * Calls a decorator's `put` for a method such as `add` or `putUnique`, and returns a `CheckedPut` whose `outcome` says
 * what became of the pair. Collisions are normally checked when the pair reaches a store, but this decorator may write
 * to a map that the library cannot see. So the caller's key and value are also checked before `put` is called.
 */
export function checkPutOnHiddenStorage<K, V>(map: CheckedPutTarget<K, V>, put: CheckedPut<K, V>): CheckedPut<K, V> {
  const verdictBefore = put.judgeAsGiven();
  if (verdictBefore.outcome === 'refused') return verdictBefore;
  const store = map.$wholeStore;
  const writeCount = store.writeCount;
  const verdict = put.callPut();
  if (verdict) return verdict;
  if (map.$wholeStore === store && store.writeCount === writeCount) return put.judgeSkippedPut();
  // Assumes that `put` stored the pair, and reports the check that was made beforehand. The library saw no pair reach a
  // store, but the map was written to or replaced. A user's own `BidiMap` also fails the test above, because its writes
  // cannot be counted: its `writeCount` is `NaN`, which never equals itself.
  verdictBefore.result = put.result;
  return verdictBefore;
}

/**
 * Checks a pair for collisions on behalf of any call in progress such as `add` or `putUnique`, and throws if that call
 * refuses the pair. A decorator calls this just before it passes the pair to a user's own `BidiMap` implementation,
 * because the library cannot see the pair after that.
 */
export function judgeBeforeHandingOver<K, V>({ $store, $reverse }: TwoStores<K, V>, key: K, value: V): void {
  const collision = collisionOf($store, $reverse, key, value);
  for (let open = innermostTransaction(); open; open = open.outer) {
    if (open.checkedPut && open.covers($store.state)) open.checkedPut.judge($store, collision);
  }
}

/**
 * Stores the new values of a `replaceAll` on a decorator that may copy its map on the first `put` (copy-on-write).
 *
 * When keys swap values, `applyReplacement` removes the pairs before it calls `put`, so the removals would hit the
 * original map, which others share. To prevent that, a trial `put` is made and undone first, which makes the decorator
 * switch to its copy. If the decorator switches only later, the shared map gets its pairs back at the end.
 */
export function applyReplacementOnHiddenStorage<K, V>(map: Replaceable<K, V>, replacement: Replacement<K, V>): void {
  const { oldPairs, newValues, firstSwap } = replacement;
  if (firstSwap >= 0) rehearsePut(map, oldPairs[firstSwap][0], newValues[firstSwap]);
  let refillSharedMap: (() => void) | undefined;
  applyReplacement(map, replacement, (pairs) => {
    // Skips keys that are already gone. The trial `put` in `rehearsePut` may have evicted a pair, and that is not
    // undone if the decorator wrote to a map that the library cannot see.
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
    // Ignores the error thrown above, and any error from `put`. If `put` rejects this pair, it will throw again when
    // `replaceAll` stores the pair for real.
  }
}

/**
 * Runs `action`, and restores the pairs of `map` if it throws. This stands in for a transaction on a user's own
 * `BidiMap` implementation, which has no undo log, so all its pairs have to be copied first.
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

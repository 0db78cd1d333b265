/**
 * Everything that serves a decorator with hidden storage, which is one whose writes the library cannot always see.
 * There are two such decorators:
 *
 * - One that overrides `decorated()`. It can switch to another map at any time, as a copy-on-write decorator does.
 * - One around a map written from scratch, which extends none of our classes, and so has no undo log.
 *
 * No other map runs any code of this file.
 */
import type { CheckedPut, CheckedPutTarget } from '../core/checked-put';
import { collisionOf } from '../core/collisions';
import { applyReplacement, type Replaceable, type Replacement } from '../core/replace-values';
import { atomically, innermostTransaction } from '../core/transaction';
import { putPair, write } from '../core/write';
import type { TwoStores } from '../dual/backing';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Store } from '../storage/store';

/** Runs a checked put. The pair may never reach a storage that we see, so it is also judged as given, beforehand. */
export function checkPutOnHiddenStorage<K, V>(map: CheckedPutTarget<K, V>, put: CheckedPut<K, V>): CheckedPut<K, V> {
  const verdictBefore = put.judgeAsGiven();
  if (verdictBefore.outcome === 'refused') return verdictBefore;
  const store = map.$wholeStore;
  const writeCount = store.writeCount;
  const verdict = put.callPut();
  if (verdict) return verdict;
  if (map.$wholeStore === store && store.writeCount === writeCount) return put.judgeSkippedPut();
  // The map has changed although no pair was seen, so `put` has stored the pair out of our sight.
  verdictBefore.result = put.result;
  return verdictBefore;
}

/**
 * Lets the running checked puts judge a pair that a decorator is about to hand to a map written from scratch. That is
 * the last point at which the library sees the pair.
 */
export function judgeBeforeHandingOver<K, V>({ $store, $reverse }: TwoStores<K, V>, key: K, value: V): void {
  const collision = collisionOf($store, $reverse, key, value);
  for (let open = innermostTransaction(); open; open = open.outer) {
    if (open.checkedPut && open.covers($store.state)) open.checkedPut.judge($store, collision);
  }
}

/**
 * The second half of `replaceAll`. When keys swap values, they are removed before the first `put`. A copy-on-write
 * decorator makes its copy only in `put`, so those removals would hit the map that it shares. A rehearsed `put` makes it
 * switch first. If it still switches only later, the shared map gets its pairs back at the end.
 */
export function applyReplacementOnHiddenStorage<K, V>(map: Replaceable<K, V>, replacement: Replacement<K, V>): void {
  const { oldPairs, newValues, firstSwap } = replacement;
  if (firstSwap >= 0) rehearsePut(map, oldPairs[firstSwap][0], newValues[firstSwap]);
  let refillSharedMap: (() => void) | undefined;
  applyReplacement(map, replacement, (pairs) => {
    // The rehearsal may have evicted a pair for good, since a write that the library cannot see is not undone.
    const removed = pairs.filter(([key]) => map.$store.has(key));
    map.$removeKeys(removed.map(([key]) => key));
    const [store, reverse] = [map.$wholeStore, map.$reverse as Store<V, K>];
    refillSharedMap = () => {
      if (map.$wholeStore !== store) for (const [key, value] of removed) write(putPair, store, reverse, key, value);
    };
  });
  refillSharedMap?.();
}

/** Makes one `put` and undoes it. */
function rehearsePut<K, V>(map: Replaceable<K, V>, key: K, value: V): void {
  try {
    atomically([map], () => {
      map.put(key, value);
      throw new Error('This error only rolls the transaction back.');
    });
  } catch {
    // Ignores an error of `put` too. If it refuses this pair, it will refuse the real call as well.
  }
}

/** A transaction on a map written from scratch. Such a map has no undo log, so this copies all its pairs first. */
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

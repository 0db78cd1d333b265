/**
 * Implements `setValue` and `replaceAll`, which give existing keys new values. Both methods throw if two keys of a bidi
 * map would end up with the same value. In that they differ from `put`, which would evict the other key.
 */
import { ABSENT } from '../lang/absent';
import { DuplicateValueException } from '../lang/exceptions';
import { IdentitySet } from '../storage/hash-table/element-sets';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { WritableViewedMap } from '../views/viewed-map';
import { CheckedPut, type CheckedPutTarget } from './checked-put';
import { isSamePair, refusalOf, type Refuses } from './collisions';
import { putPair, putOneWay, write } from './write';

const REPLACE_ALL_ADVICE = 'Give each key a different value.';

/** The members of a map, or of a range view, that `setValue` and `replaceAll` use. */
export interface Replaceable<K, V> extends CheckedPutTarget<K, V>, WritableViewedMap<K, V> {
  readonly $reverse: Store<V, K> | undefined;
  $atomically<T>(action: () => T): T;
  $checkedPut(key: K, value: V, refuses: Refuses): CheckedPut<K, V>;
}

/** The plan for one `replaceAll`: the current pairs, and the new values that the user's callback returned for them. */
export interface Replacement<K, V> {
  readonly oldPairs: readonly [K, V][];
  /** The new value for each of `oldPairs`. */
  readonly newValues: readonly V[];
  /**
   * Marks the first key that wants a value which a later key still holds. It is an index into `oldPairs`, or -1 if
   * there is no such key. For example, it is 0 when `{a=1, b=2}` is to become `{a=2, b=1}`, because `a` wants the value
   * of `b`.
   */
  readonly firstSwap: number;
}

/**
 * Gives an existing `key` a new value through the map's `put`. If another key of a bidi map holds that value, the
 * returned `CheckedPut` has the outcome `'refused'`.
 *
 * An overridden `put` may overwrite the value of a different existing key instead. This function then normally throws
 * `DuplicateKeyException`, and the caller's transaction undoes the change.
 */
export function putNewValue<K, V>(map: Replaceable<K, V>, key: K, oldValue: V, value: V): CheckedPut<K, V> {
  const put = map.$checkedPut(key, value, 'eviction');
  const { outcome, collision, hasSeenKey } = put;
  if (outcome !== 'stored' || hasSeenKey || !collision.ofKey || isSamePair(collision)) return put;
  // An overridden `put` was called with `key`, but changed the value of another existing key, `collision.ofKey[0]`.
  // That is an error, except in two cases:
  // - `key` already had `value`. The override had nothing to store for `key`, so its other write counts as deliberate.
  // - The map treats the two keys as equal, so the right pair was changed.
  if (Object.is(oldValue, value) || Object.is(collision.ofKey[0], map.$wholeStore.storedKey(key, ABSENT))) return put;
  throw refusalOf(collision, 'anything');
}

/**
 * Plans a `replaceAll` without changing the map: calls `replacer` for each pair and collects the new values. On a bidi
 * map, it throws if two keys would get the same value.
 */
export function planReplacement<K, V>(map: Replaceable<K, V>, replacer: (key: K, value: V) => V): Replacement<K, V> {
  const oldPairs = pairsOf(map.$store);
  const newValues = map.$withLock(() => oldPairs.map(([key, value]) => replacer(key, value)));
  if (map.$reverse === undefined) return { oldPairs, newValues, firstSwap: -1 };
  const keys = oldPairs.map(([key]) => key);
  requireDistinct(map.$reverse, keys, newValues);
  return { oldPairs, newValues, firstSwap: findFirstSwap(map, keys, newValues) };
}

/**
 * Stores the new values that `planReplacement` has collected for `replaceAll`. It must run in a transaction.
 *
 * A key may want a value that a later key still holds, as when two keys swap values. A plain `put` would evict that
 * later key. So in that case all the pairs are removed first, and then put back in their old order with their new
 * values.
 *
 * @param removePairs - removes the pairs before a swap. Only `decorators/hidden-storage.ts` passes its own function.
 */
export function applyReplacement<K, V>(
  map: Replaceable<K, V>,
  { oldPairs, newValues, firstSwap }: Replacement<K, V>,
  removePairs = (pairs: readonly [K, V][]): unknown => map.$removeKeys(pairs.map(([key]) => key)),
): void {
  let hasRemoved = firstSwap >= 0;
  if (hasRemoved) removePairs(oldPairs);
  oldPairs.forEach(([key, oldValue], i) => {
    let put = putNewValue(map, key, oldValue, newValues[i]);
    // An overridden `put` that alters values can cause a collision that `planReplacement` did not foresee. Free the old
    // values by removing the current pair and all later pairs, and try once more. The rest of this loop puts the later
    // pairs back with their new values.
    if (put.outcome === 'refused' && !hasRemoved) {
      hasRemoved = true;
      removePairs(oldPairs.slice(i));
      put = putNewValue(map, key, oldValue, newValues[i]);
    }
    put.orThrow(undefined, REPLACE_ALL_ADVICE);
    // This key may have been removed to free its value, and an overridden `put` may then have ignored its new pair. The
    // old pair is put back in that case, because `replaceAll` must not lose a key.
    if (hasRemoved && !map.$store.has(key)) restorePair(map, key, oldValue);
  });
  if (hasRemoved) map.$wholeStore.state.reinsertions++;
}

/** Puts a removed pair back, bypassing any overridden `put`. Throws if another key has taken the value meanwhile. */
function restorePair<K, V>(map: Replaceable<K, V>, key: K, value: V): void {
  const put = new CheckedPut(map, key, value, 'anything');
  write(putPair, map.$wholeStore, map.$reverse as Store<V, K>, key, value, put);
  put.orThrow();
}

function requireDistinct<K, V>(reverse: Store<V, K>, keys: readonly K[], values: readonly V[]): void {
  const keyByValue = reverse.emptyLike<K>();
  keys.forEach((key, i) => {
    const rival = keyByValue.lookup(values[i], ABSENT);
    if (rival !== ABSENT) {
      throw new DuplicateValueException(key, values[i], [rival, values[i]], undefined, REPLACE_ALL_ADVICE);
    }
    putOneWay(keyByValue, undefined, values[i], key);
  });
}

function findFirstSwap<K, V>(map: Replaceable<K, V>, keys: readonly K[], newValues: readonly V[]): number {
  const keysSoFar = new IdentitySet<K>();
  return keys.findIndex((key, i) => {
    keysSoFar.add(key);
    const holder = map.$keyOf(newValues[i]);
    return holder !== ABSENT && !keysSoFar.has(holder);
  });
}

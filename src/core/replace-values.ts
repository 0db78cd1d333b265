/** Gives stored keys new values, for `setValue` and `replaceAll`. Unlike `put`, these never evict another key. */
import { ABSENT } from '../lang/absent';
import { DuplicateValueException } from '../lang/exceptions';
import { IdentitySet } from '../storage/hash-table/element-sets';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { WritableViewedMap } from '../views/viewed-map';
import { CheckedPut, type CheckedPutTarget } from './checked-put';
import { isSamePair, refusalOf, type Refuses } from './collisions';
import { putPair, putOneWay, write } from './write';

/** What these functions need from a map or a range view. */
export interface Replaceable<K, V> extends CheckedPutTarget<K, V>, WritableViewedMap<K, V> {
  readonly $reverse: Store<V, K> | undefined;
  $atomically<T>(action: () => T): T;
  $checkedPut(key: K, value: V, refuses: Refuses): CheckedPut<K, V>;
}

/** The work that a `replaceAll` has to do. */
export interface Replacement<K, V> {
  readonly oldPairs: readonly [K, V][];
  /** The new value for each of `oldPairs`. */
  readonly newValues: readonly V[];
  /** The index of the first new value that a later key still holds, as in a swap; -1 if there is none. */
  readonly firstSwap: number;
}

/**
 * Puts `value` for a key that is in the map, unless another key holds that value. It throws if an overridden `put` has
 * changed the value of some other key instead. The caller's transaction then undoes that.
 */
export function putNewValue<K, V>(map: Replaceable<K, V>, key: K, oldValue: V, value: V): CheckedPut<K, V> {
  const put = map.$checkedPut(key, value, 'eviction');
  const { outcome, collision, hasSeenKey } = put;
  if (outcome !== 'stored' || hasSeenKey || !collision.ofKey || isSamePair(collision)) return put;
  // The overridden `put` did not store `key` itself. That is fine if `key` already had `value`, or if it stored a key
  // that equals `key`.
  if (Object.is(oldValue, value) || Object.is(collision.ofKey[0], map.$wholeStore.storedKey(key, ABSENT))) return put;
  throw refusalOf(collision, 'anything');
}

/** The first half of `replaceAll`: calls `replacer` for each pair and checks the results. It changes nothing. */
export function planReplacement<K, V>(map: Replaceable<K, V>, replacer: (key: K, value: V) => V): Replacement<K, V> {
  const oldPairs = pairsOf(map.$store);
  const newValues = map.$withLock(() => oldPairs.map(([key, value]) => replacer(key, value)));
  if (map.$reverse === undefined) return { oldPairs, newValues, firstSwap: -1 };
  const keys = oldPairs.map(([key]) => key);
  requireDistinct(map.$reverse, keys, newValues);
  return { oldPairs, newValues, firstSwap: findFirstSwap(map, keys, newValues) };
}

/**
 * The second half of `replaceAll`, which must run in a transaction: puts the new values. Where keys swap values, a `put`
 * would evict a key whose turn has not come. So those keys are removed first, and come back in their old order.
 */
export function applyReplacement<K, V>(
  map: Replaceable<K, V>,
  { oldPairs, newValues, firstSwap }: Replacement<K, V>,
  removePairs = (pairs: readonly [K, V][]): void => void map.$removeKeys(pairs.map(([key]) => key)),
): void {
  let hasRemoved = firstSwap >= 0;
  if (hasRemoved) removePairs(oldPairs);
  oldPairs.forEach(([key, oldValue], i) => {
    let put = putNewValue(map, key, oldValue, newValues[i]);
    // An overridden `put` that changes the values can cause a swap that the plan did not foresee.
    if (put.outcome === 'refused' && !hasRemoved) {
      hasRemoved = true;
      removePairs(oldPairs.slice(i));
      put = putNewValue(map, key, oldValue, newValues[i]);
    }
    put.orThrow();
    // An overridden `put` may ignore the new value. The key then gets its old value back.
    if (hasRemoved && !map.$store.has(key)) restorePair(map, key, oldValue);
  });
  if (hasRemoved) map.$wholeStore.state.reinsertions++;
}

/** Stores a pair without calling `put`. It throws if another key has taken the value in the meantime. */
function restorePair<K, V>(map: Replaceable<K, V>, key: K, value: V): void {
  const put = new CheckedPut(map, key, value, 'anything');
  write(putPair, map.$wholeStore, map.$reverse as Store<V, K>, key, value, put);
  put.orThrow();
}

function requireDistinct<K, V>(reverse: Store<V, K>, keys: readonly K[], values: readonly V[]): void {
  const keyByValue = reverse.emptyLike<K>();
  keys.forEach((key, i) => {
    const rival = keyByValue.lookup(values[i], ABSENT);
    if (rival !== ABSENT) throw new DuplicateValueException(key, values[i], [rival, values[i]]);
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

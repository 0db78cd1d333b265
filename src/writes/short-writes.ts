/**
 * Short ways for the two most common writes to a hash-based map: adding a new pair, and removing a pair.
 *
 * They do what `write` does with `putPair` and `removePair`, for a map that has no listener, transaction or lock. The
 * gain comes from being separate code. The general functions see every kind of store that a program uses, and the
 * engine then stops inlining their calls. These two see only hash tables. That is also why they repeat the few lines of
 * `assertNotReadonlyProxy` and `countWrite` instead of calling them.
 */
import { ABSENT, type Absent } from '../lang/absent';
import { isComparedByIdentity } from '../lang/equality';
import { lostElement } from '../lang/exceptions';
import { readOnlyRefusal } from '../lang/read-only';
import { isCache } from '../lang/store-kinds';
import { HashIndex } from '../storage/hash-table/hash-index';
import type { Store } from '../storage/store';
import type { WriteState } from '../storage/write-state';
import { innermostTransaction } from './transaction';

/** Whether `store` is a hash table with the default equality, and not a cache. It is asked once for each map. */
export function suitsShortWrites(store: Store<unknown, unknown>): boolean {
  return store instanceof HashIndex && store.equivalence === undefined && !isCache(store);
}

/** Whether the functions of this file may write to the map that owns `state` right now. */
export function allowsShortWrite(state: WriteState): boolean {
  return state.hasShortWrites && !state.locked && state.recorder === undefined && innermostTransaction() === undefined;
}

/** Whether `element` is stored as it is, unlike `-0`, and is found without a call of the user's `hashCode`. */
function isOrdinary(element: unknown): boolean {
  return typeof element === 'object' ? isComparedByIdentity(element) : !Object.is(element, -0);
}

/** Adds a pair of two ordinary elements that are both absent, and returns `true`. Otherwise it changes nothing. */
export function tryPutNewPair<K, V>(normal: HashIndex<K, V>, reverse: HashIndex<V, K>, key: K, value: V): boolean {
  if (!isOrdinary(key) || !isOrdinary(value)) return false;
  const atKey = normal.findForWrite(key);
  if (atKey >= 0) return false;
  const atValue = reverse.findForWrite(value);
  if (atValue >= 0) return false;
  // The lock keeps out a synchronous Vue effect, which can run at any assignment below.
  const { state } = normal;
  state.locked = true;
  try {
    const before = normal.writeCount++;
    if (normal.writeCount === before) throw readOnlyRefusal();
    normal.addPair(reverse, key, value, ~atKey, ~atValue);
    normal.writeCount++;
    reverse.writeCount++;
    return true;
  } finally {
    state.locked = false;
  }
}

/** Removes the pair of `key`. Returns its value, or `ABSENT` if the map has no such key. */
export function removeHashedPair<K, V>(normal: HashIndex<K, V>, reverse: HashIndex<V, K>, key: K): V | Absent {
  const { state } = normal;
  state.locked = true;
  try {
    const atKey = normal.find(key);
    if (atKey < 0) return ABSENT;
    const value = normal.valueAt(atKey) as V;
    const atValue = reverse.findOtherHalf(value, atKey);
    if (atValue < 0) throw lostElement(value);
    const before = normal.writeCount++;
    if (normal.writeCount === before) throw readOnlyRefusal();
    normal.erasePair(reverse, atKey, atValue);
    normal.writeCount++;
    reverse.writeCount++;
    return value;
  } finally {
    state.locked = false;
  }
}

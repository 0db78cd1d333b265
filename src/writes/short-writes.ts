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
import { HASH_SHIFT, MAX_IDENTITIES, SEED } from '../storage/hash-table/index-constants';
import { hashSample } from '../storage/hash-table/sample';
import { freeSlotFor } from '../storage/hash-table/slots';
import { hashInteger } from '../storage/hash-table/table-hash';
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

/**
 * Returns the hash with which `element` can be added to `table`. Returns a negative number if the element may be present,
 * and for an element that needs the general way: `-0`, and an object whose `hashCode` would then be called twice.
 */
function hashIfAbsent<T>(table: HashIndex<T, unknown>, element: T): number {
  const { slots } = table;
  if (Object.is(element, -0)) return -1;
  if (
    slots !== undefined &&
    (typeof element === 'string' || (typeof element === 'number' && (element | 0) === element))
  ) {
    // An empty slot proves that the element is absent, without reading any key.
    const hash = (typeof element === 'string' ? hashSample(element, slots) : hashInteger(element, SEED)) >>> HASH_SHIFT;
    if (table.used < MAX_IDENTITIES && freeSlotFor(slots, hash) >= 0) return hash;
  }
  return typeof element !== 'object' || isComparedByIdentity(element) ? ~table.findForWrite(element) : -1;
}

/** Adds the pair and returns `true` if its key and value are both plainly absent. Otherwise it changes nothing. */
export function tryPutNewPair<K, V>(normal: HashIndex<K, V>, reverse: HashIndex<V, K>, key: K, value: V): boolean {
  const keyHash = hashIfAbsent(normal, key);
  const valueHash = keyHash < 0 ? -1 : hashIfAbsent(reverse, value);
  if (valueHash < 0) return false;
  // The lock keeps out a synchronous Vue effect, which can run at any assignment below.
  const { state } = normal;
  state.locked = true;
  try {
    const before = normal.writeCount++;
    if (normal.writeCount === before) throw readOnlyRefusal();
    normal.addPair(reverse, key, value, keyHash, valueHash);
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

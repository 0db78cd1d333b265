/**
 * Adds pairs to a mutable map and removes them. Each such change is one call of `write`, which runs a step function
 * such as `putPair` or `removePair`. Only a rollback and the filling of a new clone bypass `write`.
 *
 * `putPair` and `removePair` do all their lookups first, because a lookup can run the user's hash function or
 * comparator, which may throw. Only then do they change the stores and record the change for listeners.
 */
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { withoutMinusZero } from '../lang/equality';
import { concurrentChange, lostElement } from '../lang/exceptions';
import { readOnlyRefusal } from '../lang/read-only';
import type { Store } from '../storage/store';
import { keysOf, pairsOf } from '../storage/walks';
import type { WriteState } from '../storage/write-state';
import { type CheckedPut, isInCheckedPut, judgeInCheckedPuts, noteRemovalInCheckedPuts } from './checked-put';
import type { Collision } from './collisions';
import { Savepoint } from './savepoint';
import { joinTransactions } from './transaction';

/**
 * A function that makes one change to a map. `normal` is the store from keys to values, and `reverse` is the store from
 * values to keys, or `undefined` for a one-way map. A step that needs no key or value gets `undefined` for them.
 */
type Step<K, V, Reverse, R> = (
  normal: Store<K, V>,
  reverse: Reverse,
  key: K,
  value: V,
  checkedPut?: CheckedPut<K, V>,
) => R;

/**
 * Runs `step` with the map locked, and then calls the map's listeners. If the map is in a transaction, the listeners
 * are not called until the map's outermost transaction has succeeded.
 *
 * While the map is locked, any other write to it throws `ConcurrentModificationException`. That stops a user's
 * comparator, for example, from changing the map in the middle of `step`.
 */
export function write<K, V, Reverse extends Store<V, K> | undefined, R>(
  step: Step<K, V, Reverse, R>,
  normal: Store<K, V>,
  reverse: Reverse,
  key?: K,
  value?: V,
  checkedPut?: CheckedPut<K, V>,
): R {
  const state = normal.state;
  if (state.locked) throw concurrentChange();
  joinTransactions(normal, reverse);
  let result: R;
  state.locked = true;
  try {
    result = state.canFailHalfway
      ? undoneOnFailure(step, normal, reverse, key as K, value as V, checkedPut)
      : step(normal, reverse, key as K, value as V, checkedPut);
  } finally {
    state.locked = false;
  }
  const { recorder } = state;
  recorder?.endChange();
  recorder?.deliver();
  return result;
}

/**
 * Runs `step`, and undoes its changes if it throws. This is needed when a backing map was supplied by the user, because
 * that map's `put` or `remove` can throw after the other direction has already been changed.
 */
function undoneOnFailure<K, V, Reverse extends Store<V, K> | undefined, R>(
  step: Step<K, V, Reverse, R>,
  ...args: Parameters<typeof step>
): R {
  const savepoint = new Savepoint(args[0], args[1]);
  try {
    return step(...args);
  } catch (error) {
    savepoint.rollBack();
    throw error;
  } finally {
    savepoint.release();
  }
}

/** Runs `action`, which calls a user's callback, with the map locked. Any write to the map meanwhile throws. */
export function withLock<T>(state: WriteState, action: () => T): T {
  if (state.locked) return action();
  try {
    state.locked = true;
  } catch {
    // Setting `locked` throws if the user has deeply frozen the map, with all its internal objects. A frozen map cannot
    // be changed anyway, so `action` runs without the lock.
    return action();
  }
  try {
    return action();
  } finally {
    state.locked = false;
  }
}

/**
 * Stores a pair in both directions, and removes any old pair that has the same key or the same value. Returns the key's
 * previous value. If `checkedPut` refuses the pair, nothing is stored and the result is `undefined`.
 */
export function putPair<K, V>(
  normal: Store<K, V>,
  reverse: Store<V, K>,
  givenKey: K,
  givenValue: V,
  checkedPut?: CheckedPut<K, V>,
): V | undefined {
  let key = withoutMinusZero(givenKey);
  const value = withoutMinusZero(givenValue);
  const atKey = normal.findForWrite(key);
  const atValue = reverse.findForWrite(value);
  const oldValue = normal.valueAt(atKey);
  const oldKey = reverse.valueAt(atValue);
  // The key or the value may already belong to an old pair. Unless that is the very pair being put, it must be replaced
  // in both stores, so its other half is looked up too. These lookups also return the key and value objects that the
  // map already holds. Those equal the arguments, but may be different objects.
  let atOldValue: unknown;
  let atOldKey: unknown;
  let storedValue = value;
  if (oldValue !== ABSENT) {
    atOldValue = reverse.findOtherHalf(oldValue, atKey);
    key = requireValueAt(reverse, atOldValue, oldValue);
  }
  if (oldKey !== ABSENT) {
    atOldKey = normal.findOtherHalf(oldKey, atValue);
    storedValue = requireValueAt(normal, atOldKey, oldKey);
  }

  if (checkedPut !== undefined || isInCheckedPut()) {
    const collision: Collision<K, V> = {
      key: givenKey,
      value: givenValue,
      ofKey: oldValue === ABSENT ? undefined : [key, oldValue],
      ofValue: oldKey === ABSENT ? undefined : [oldKey, storedValue],
    };
    if (checkedPut?.accepts(collision) === false) return undefined;
    if (isInCheckedPut()) judgeInCheckedPuts(normal, collision);
  }

  normal.state.recorder?.beforeWrite();
  assertNotReadonlyProxy(normal);
  const isSamePair = oldKey !== ABSENT && Object.is(key, oldKey);
  // The map may hold a value that equals `value` but is a different object, such as a second `Date` for the same time.
  // The new object then replaces the old one, because Java's `put` also stores the value object that it is given. An
  // object and Vue's proxy of it count as the same object here, hence `unwrap`. See the wrapping rule under
  // "Vue's proxies" in docs/architecture.md.
  const replacesValueObject = oldKey !== ABSENT && !Object.is(normal.unwrap(value), normal.unwrap(storedValue));
  if (replacesValueObject) replaceStoredObject(reverse, atValue, value, storedValue);
  if (isSamePair) {
    if (replacesValueObject) normal.replaceValue(atKey, key, value);
    reverse.moveToEnd?.(atValue);
  } else {
    normal.writePair(reverse, key, value, atKey, atValue, atOldKey, atOldValue);
  }
  countWrite(normal, reverse);

  const recorder = normal.state.recorder;
  if (recorder !== undefined && (!isSamePair || replacesValueObject)) {
    if (oldValue !== ABSENT) recorder.record(normal, key, oldValue, 'removed');
    if (oldKey !== ABSENT && !isSamePair) recorder.record(normal, oldKey, storedValue, 'removed');
    recorder.record(normal, key, value, 'added');
  }
  return orUndefined(oldValue);
}

/** Removes the pair of `key` from both directions. Returns its value, or `ABSENT` if the map has no such key. */
export function removePair<K, V>(normal: Store<K, V>, reverse: Store<V, K>, key: K): V | Absent {
  const atKey = normal.find(key);
  const value = normal.valueAt(atKey);
  if (value === ABSENT) return ABSENT;
  const atValue = reverse.findOtherHalf(value, atKey);
  const storedKey = requireValueAt(reverse, atValue, value);

  normal.state.recorder?.beforeWrite();
  assertNotReadonlyProxy(normal);
  normal.erasePair(reverse, atKey, atValue);
  countWrite(normal, reverse);

  if (isInCheckedPut()) noteRemovalInCheckedPuts(normal, storedKey, value);
  normal.state.recorder?.record(normal, storedKey, value, 'removed');
  return value;
}

export function putOneWay<K, V>(store: Store<K, V>, _reverse: undefined, key: K, value: V): V | undefined {
  const location = store.findForWrite(key);
  const oldValue = store.valueAt(location);
  assertNotReadonlyProxy(store);
  store.write(location, withoutMinusZero(key), value);
  countWrite(store, undefined);
  return orUndefined(oldValue);
}

export function removeOneWay<K, V>(store: Store<K, V>, _reverse: undefined, key: K): V | Absent {
  const location = store.find(key);
  const value = store.valueAt(location);
  if (value === ABSENT) return ABSENT;
  assertNotReadonlyProxy(store);
  store.erase(location);
  countWrite(store, undefined);
  return value;
}

export function clearAll<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  const { undoLog, recorder } = normal.state;
  if (undoLog && normal.state.transaction) {
    // The map is in a transaction, so clearing it must be undoable. The pairs are therefore removed one at a time. Each
    // removal logs an undo step, whereas `store.clear()` would log none.
    for (const key of keysOf(normal)) {
      if ((reverse ? removePair(normal, reverse, key) : removeOneWay(normal, reverse, key)) === ABSENT) {
        throw lostElement(key);
      }
    }
    return;
  }
  normal.state.recorder?.beforeWrite();
  assertNotReadonlyProxy(normal);
  if (recorder) for (const [key, value] of pairsOf(normal)) recorder.record(normal, key, value, 'removed');
  for (const store of (reverse ? [normal, reverse] : [normal]) as Store<unknown, unknown>[]) {
    // If the user supplied a backing map, its `clear` may throw after the other store has been emptied. Only such a map
    // has an undo log at this point. For that map, the pairs are saved first, and an undo step is logged that writes
    // them back.
    const pairs = undoLog ? pairsOf(store) : [];
    undoLog?.push(() => pairs.forEach(([key, value]) => store.write(store.findForWrite(key), key, value)));
    store.clear();
  }
  countWrite(normal, reverse);
}

/**
 * Replaces `storedKey` in `store` with `key`, which is an equal but different object. It also raises the counter
 * `replacedObjects`, so that `snapshotStore` notices that its snapshot is out of date. Undoing the replacement raises
 * the counter again, for the same reason.
 */
function replaceStoredObject<K, V>(store: Store<K, V>, location: unknown, key: K, storedKey: K): void {
  const { state } = store;
  store.replaceKey(location, key, storedKey);
  state.replacedObjects++;
  state.undoLog?.push(() => state.replacedObjects++);
}

function requireValueAt<K, V>(store: Store<K, V>, location: unknown, key: K): V {
  const value = store.valueAt(location);
  if (value === ABSENT) throw lostElement(key);
  return value;
}

/**
 * Throws if the store is behind Vue's `readonly` proxy. That proxy ignores assignments without an error, but cannot
 * protect typed arrays. So a write through it would be only half done.
 *
 * To detect the proxy, this function raises `writeCount` and checks whether the new count was kept. See the read-only
 * rule under "Vue's proxies" in docs/architecture.md.
 */
export function assertNotReadonlyProxy<K, V>(store: Store<K, V>): void {
  const before = store.writeCount++;
  if (store.writeCount === before) throw readOnlyRefusal();
}

/**
 * Raises `writeCount` on the map's stores after a write. That tells iterators and entries that a value they have cached
 * may be out of date. It also lets Vue notice the write, because Vue sees an assignment to a property but not a change
 * to a typed array. See the tracking rule under "Vue's proxies" in docs/architecture.md.
 */
export function countWrite<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  normal.writeCount++;
  if (reverse !== undefined) reverse.writeCount++;
}

/**
 * Makes the changes to a mutable map. Each change is one call of `write`, which runs a step function such as `putPair`
 * or `removePair`. Only a rollback and the filling of a new clone bypass `write`. A step first looks up the key and the
 * value, which runs the user's hash or comparator and may throw. Only then does the step change the stores and record
 * the change for listeners.
 */
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { withoutMinusZero } from '../lang/equality';
import { concurrentChange, lostElement } from '../lang/exceptions';
import { readOnlyRefusal } from '../lang/read-only';
import type { Store } from '../storage/store';
import { keysOf, pairsOf } from '../storage/walks';
import type { WriteState } from '../storage/write-state';
import { type CheckedPut, checkedPutsOn, isInCheckedPut } from './checked-put';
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
 * Runs `step` with the map locked, and then calls the map's listeners, unless the map is in a transaction, which calls
 * them when it ends. The lock makes a nested write, for example from a user's comparator, throw
 * `ConcurrentModificationException`.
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
    // Runs `action` without the lock if the map is deeply frozen, which makes the assignment above throw. A frozen map
    // cannot be changed, so it needs no lock.
    return action();
  }
  try {
    return action();
  } finally {
    state.locked = false;
  }
}

/**
 * Stores a pair in both directions, and removes any old pair that holds the key or the value. Returns the key's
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
  // Finds each old pair in the opposite store too, so that the pair can be erased there. These lookups also yield the
  // key and value objects that the map already holds, which equal the arguments but may be other objects.
  let atOldValue: unknown;
  let atOldKey: unknown;
  let storedValue = value;
  if (oldValue !== ABSENT)
    key = requireValueAt(reverse, (atOldValue = reverse.findOtherHalf(oldValue, atKey)), oldValue);
  if (oldKey !== ABSENT)
    storedValue = requireValueAt(normal, (atOldKey = normal.findOtherHalf(oldKey, atValue)), oldKey);

  if (checkedPut !== undefined || isInCheckedPut()) {
    const collision: Collision<K, V> = {
      key: givenKey,
      value: givenValue,
      ofKey: oldValue === ABSENT ? undefined : [key, oldValue],
      ofValue: oldKey === ABSENT ? undefined : [oldKey, storedValue],
    };
    if (checkedPut?.accepts(collision) === false) return undefined;
    if (isInCheckedPut()) for (const running of checkedPutsOn(normal)) running.judge(normal, collision);
  }

  normal.state.recorder?.beforeWrite();
  assertNotReadonlyProxy(normal);
  const isSamePair = oldKey !== ABSENT && Object.is(key, oldKey);
  // This flag is true if the map holds a value that equals `value` but is another object, such as a second `Date`. The
  // old object is then replaced: as in Java, the map keeps the key object that it already holds, but stores the value
  // object that it is given. `unwrap` keeps an object and Vue's proxy of it from counting as two: see the wrapping rule
  // under "Vue's proxies" in docs/architecture.md.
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

  if (isInCheckedPut()) for (const running of checkedPutsOn(normal)) running.noteRemoval(normal, storedKey, value);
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
    // Inside a transaction, removes the pairs one at a time. A removal logs an undo step, but `store.clear()` does not.
    for (const key of keysOf(normal)) {
      if ((reverse ? removePair(normal, reverse, key) : removeOneWay(normal, reverse, key)) === ABSENT)
        throw lostElement(key);
    }
    return;
  }
  normal.state.recorder?.beforeWrite();
  assertNotReadonlyProxy(normal);
  if (recorder) for (const [key, value] of pairsOf(normal)) recorder.record(normal, key, value, 'removed');
  for (const store of (reverse ? [normal, reverse] : [normal]) as Store<unknown, unknown>[]) {
    // Saves the pairs if there is an undo log, and logs a step that writes them back. Outside a transaction there is a
    // log only if the user supplied a backing map, whose `clear` may throw.
    const pairs = undoLog ? pairsOf(store) : [];
    undoLog?.push(() => pairs.forEach(([key, value]) => store.write(store.findForWrite(key), key, value)));
    store.clear();
  }
  countWrite(normal, reverse);
}

/**
 * Replaces `storedKey` in `store` with `key`, an equal but different object. Both the replacement and its undo step
 * raise the counter `replacedObjects`, which `snapshotStore` reads to notice that its snapshot is out of date.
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
 * Throws if the store is behind Vue's `readonly` proxy, which ignores assignments without an error. The proxy cannot
 * protect typed arrays, so a write through it would be half done. The test is to raise `writeCount` and see whether the
 * new count was kept. See the read-only rule under "Vue's proxies" in docs/architecture.md.
 */
export function assertNotReadonlyProxy<K, V>(store: Store<K, V>): void {
  const before = store.writeCount++;
  if (store.writeCount === before) throw readOnlyRefusal();
}

/**
 * Raises `writeCount` on both stores after a write, so that iterators and entries know that a value they have cached
 * may be out of date. Vue also sees this assignment, whereas it would miss a change to a typed array. See the tracking
 * rule under "Vue's proxies" in docs/architecture.md.
 */
export function countWrite<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  normal.writeCount++;
  if (reverse !== undefined) reverse.writeCount++;
}

/**
 * The course of every write. Whatever enters or leaves a mutable map passes through `write`, as one of the steps below.
 * A step finds its places first, which is all that can throw, then judges, writes and records.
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
import { joinTransactions, reportChanges } from './transaction';

/** A one-way map has no reverse, and a step that needs no key or value is given none. */
type Step<K, V, Reverse, R> = (
  normal: Store<K, V>,
  reverse: Reverse,
  key: K,
  value: V,
  checkedPut?: CheckedPut<K, V>,
) => R;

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
  if (state.recorder !== undefined) reportChanges([state]);
  return result;
}

/** A step on a backing map of the user's own, which can fail halfway. */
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

/** Runs a user's callback, during which `write` refuses to change the map. */
export function withLock<T>(state: WriteState, action: () => T): T {
  if (state.locked) return action();
  try {
    state.locked = true;
  } catch {
    // A deeply frozen map can be neither locked nor changed.
    return action();
  }
  try {
    return action();
  } finally {
    state.locked = false;
  }
}

/** The one-to-one rule: puts a pair in both directions, in place of the one or two in its way. */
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
  // Looking up the other half of each old pair also gives the objects that the map holds for `key` and `value`.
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
  // As in Java, the map keeps the key object that it has, but takes the value object that it is given.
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

/** Removes the pair of `key` from both directions, and returns its value. */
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
    // Pair by pair is what a journal can undo.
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
    // A journal outside a transaction is that of a user's own map, whose `clear` must be called and may throw.
    const pairs = undoLog ? pairsOf(store) : [];
    undoLog?.push(() => pairs.forEach(([key, value]) => store.write(store.findForWrite(key), key, value)));
    store.clear();
  }
  countWrite(normal, reverse);
}

/** Replaces a key of `store` with an equal object. Doing so and undoing it both count, so that a snapshot is never stale. */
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
 * Tries an assignment. A read-only proxy drops those but cannot protect typed arrays, so a write through it would be
 * half done. `countWrite` counts once more, for whatever has read the storage in between.
 */
export function assertNotReadonlyProxy<K, V>(store: Store<K, V>): void {
  const before = store.writeCount++;
  if (store.writeCount === before) throw readOnlyRefusal();
}

export function countWrite<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  normal.writeCount++;
  if (reverse !== undefined) reverse.writeCount++;
}

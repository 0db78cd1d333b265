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
import { joinTransactions, report } from './transaction';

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
    result = state.fallible
      ? undoneOnFailure(step, normal, reverse, key as K, value as V, checkedPut)
      : step(normal, reverse, key as K, value as V, checkedPut);
  } finally {
    state.locked = false;
  }
  if (state.watcher !== undefined) report([state]);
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
export function guarded<T>(state: WriteState, action: () => T): T {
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
export function bind<K, V>(
  normal: Store<K, V>,
  reverse: Store<V, K>,
  givenKey: K,
  givenValue: V,
  checkedPut?: CheckedPut<K, V>,
): V | undefined {
  let key = withoutMinusZero(givenKey);
  const value = withoutMinusZero(givenValue);
  const atKey = normal.seek(key);
  const atValue = reverse.seek(value);
  const oldValue = normal.valueAt(atKey);
  const oldKey = reverse.valueAt(atValue);
  // Looking up the other half of each old pair also gives the objects that the map holds for `key` and `value`.
  let atOldValue: unknown;
  let atOldKey: unknown;
  let storedValue = value;
  if (oldValue !== ABSENT) key = heldAt(reverse, (atOldValue = reverse.findHeld(oldValue, atKey)), oldValue);
  if (oldKey !== ABSENT) storedValue = heldAt(normal, (atOldKey = normal.findHeld(oldKey, atValue)), oldKey);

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

  normal.state.watcher?.beforeWrite();
  requireEffect(normal);
  const isSamePair = oldKey !== ABSENT && Object.is(key, oldKey);
  // As in Java, the map keeps the key object that it has, but takes the value object that it is given.
  const replacesValueObject = oldKey !== ABSENT && !Object.is(value, storedValue);
  if (replacesValueObject) reverse.replaceKey(atValue, value, storedValue);
  if (isSamePair) {
    if (replacesValueObject) normal.replaceValue(atKey, key, value);
    reverse.renew?.(atValue);
  } else {
    normal.bind(reverse, key, value, atKey, atValue, atOldKey, atOldValue);
  }
  written(normal, reverse);

  const watcher = normal.state.watcher;
  if (watcher !== undefined && (!isSamePair || replacesValueObject)) {
    if (oldValue !== ABSENT) watcher.record(normal.isFlipped, key, oldValue, false);
    if (oldKey !== ABSENT && !isSamePair) watcher.record(normal.isFlipped, oldKey, storedValue, false);
    watcher.record(normal.isFlipped, key, value, true);
  }
  return orUndefined(oldValue);
}

/** Removes the pair of `key` from both directions, and returns its value. */
export function unbind<K, V>(normal: Store<K, V>, reverse: Store<V, K>, key: K): V | Absent {
  const atKey = normal.find(key);
  const value = normal.valueAt(atKey);
  if (value === ABSENT) return ABSENT;
  const atValue = reverse.findHeld(value, atKey);
  const storedKey = heldAt(reverse, atValue, value);

  normal.state.watcher?.beforeWrite();
  requireEffect(normal);
  normal.unbind(reverse, atKey, atValue);
  written(normal, reverse);

  if (isInCheckedPut()) for (const running of checkedPutsOn(normal)) running.noteRemoval(normal, storedKey, value);
  normal.state.watcher?.record(normal.isFlipped, storedKey, value, false);
  return value;
}

export function putOneWay<K, V>(store: Store<K, V>, _reverse: undefined, key: K, value: V): V | undefined {
  const place = store.seek(key);
  const oldValue = store.valueAt(place);
  requireEffect(store);
  store.write(place, withoutMinusZero(key), value);
  written(store, undefined);
  return orUndefined(oldValue);
}

export function removeOneWay<K, V>(store: Store<K, V>, _reverse: undefined, key: K): V | Absent {
  const place = store.find(key);
  const value = store.valueAt(place);
  if (value === ABSENT) return ABSENT;
  requireEffect(store);
  store.erase(place);
  written(store, undefined);
  return value;
}

export function clearAll<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  const { journal, watcher } = normal.state;
  if (journal && normal.state.transaction) {
    // Pair by pair is what a journal can undo.
    for (const key of keysOf(normal)) {
      if ((reverse ? unbind(normal, reverse, key) : removeOneWay(normal, reverse, key)) === ABSENT)
        throw lostElement(key);
    }
    return;
  }
  normal.state.watcher?.beforeWrite();
  requireEffect(normal);
  if (watcher) for (const [key, value] of pairsOf(normal)) watcher.record(normal.isFlipped, key, value, false);
  for (const store of (reverse ? [normal, reverse] : [normal]) as Store<unknown, unknown>[]) {
    // A journal outside a transaction is that of a user's own map, whose `clear` must be called and may throw.
    const pairs = journal ? pairsOf(store) : [];
    journal?.push(() => pairs.forEach(([key, value]) => store.write(store.seek(key), key, value)));
    store.clear();
  }
  written(normal, reverse);
}

function heldAt<K, V>(store: Store<K, V>, place: unknown, key: K): V {
  const value = store.valueAt(place);
  if (value === ABSENT) throw lostElement(key);
  return value;
}

/**
 * Tries an assignment. A read-only proxy drops those but cannot protect typed arrays, so a write through it would be
 * half done. `written` counts once more, for whatever has read the storage in between.
 */
export function requireEffect<K, V>(store: Store<K, V>): void {
  const before = store.writes++;
  if (store.writes === before) throw readOnlyRefusal();
}

export function written<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  normal.writes++;
  if (reverse !== undefined) reverse.writes++;
}

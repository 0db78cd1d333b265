/** The only two writes of the template. Every pair that enters or leaves a mutable bidi map passes through here. */
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { lostElement } from '../lang/exceptions';
import type { Store } from '../storage/store';

/** The one-to-one rule: finds the pairs in the way, which is all that can fail, and only then writes. */
export function bind<K, V>(normal: Store<K, V>, reverse: Store<V, K>, key: K, value: V): V | undefined {
  const oldValue = normal.seek(key, ABSENT);
  const oldKey = reverse.seek(value, ABSENT);
  if (oldValue !== ABSENT || oldKey !== ABSENT) {
    rebind(normal, reverse, key, value, oldKey, oldValue);
    return orUndefined(oldValue);
  }
  normal.insert(key, value);
  try {
    reverse.insert(value, key);
  } catch (error) {
    // The reverse side was full.
    normal.mark(key, ABSENT);
    normal.erase(key);
    normal.mods -= 2;
    throw error;
  }
  return undefined;
}

function rebind<K, V>(
  normal: Store<K, V>,
  reverse: Store<V, K>,
  key: K,
  value: V,
  oldKey: K | Absent,
  oldValue: V | Absent,
): void {
  // Marking an old pair's other half also tells which of several equal objects was stored first.
  if (oldValue !== ABSENT) key = markPartner(reverse, oldValue);
  if (oldKey !== ABSENT) value = markPartner(normal, oldKey);
  if (oldKey === ABSENT) {
    reverse.rekey(value, oldValue as V, key, false);
    normal.replace(key, value);
  } else if (oldValue === ABSENT) {
    normal.rekey(key, oldKey, value, true);
    reverse.replace(value, key);
  } else if (Object.is(key, oldKey)) {
    reverse.renew();
  } else {
    normal.replace(key, value);
    reverse.takeOver(value, key);
    normal.erase(oldKey);
    reverse.erase(oldValue);
  }
}

function markPartner<K, V>(store: Store<K, V>, key: K): V {
  const value = store.mark(key, ABSENT);
  if (value === ABSENT) throw lostElement(key);
  return value;
}

export function unbind<K, V>(normal: Store<K, V>, reverse: Store<V, K>, key: K): V | Absent {
  const value = normal.mark(key, ABSENT);
  if (value === ABSENT) return ABSENT;
  if (!reverse.markHeld(value)) throw lostElement(value);
  normal.erase(key);
  reverse.erase(value);
  return value;
}

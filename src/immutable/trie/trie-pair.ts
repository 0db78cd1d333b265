/**
 * Writes to the two tries of an immutable bidi map, and keeps the map one-to-one. Each function does all its hashing
 * and comparing before its first write. So if a user's `equals` or `hashCode` throws, both tries are unchanged.
 */
import { ABSENT, type Absent } from '../../lang/absent';
import { withoutMinusZero } from '../../lang/equality';
import { lostElement } from '../../lang/exceptions';
import type { Trie } from './trie';
import { NO_OWNER, type Owner } from './trie-node';

function partnerOf<K, V>(trie: Trie<K, V>, hash: number, key: K): V {
  const value = trie.valueAt(hash, key, ABSENT);
  if (value === ABSENT) throw lostElement(key);
  return value;
}

/**
 * Puts a pair into both tries, evicting any other pair that holds `value`. Returns the key's old value, or `ABSENT` if
 * the key is new. If the key already holds that very value object, both tries keep their root nodes, which tells the
 * caller that nothing changed.
 */
export function putInTries<K, V>(
  normal: Trie<K, V>,
  reverse: Trie<V, K>,
  key: K,
  value: V,
  owner: Owner = NO_OWNER,
): V | Absent {
  const keyHash = normal.hash(key);
  const valueHash = reverse.hash(value);
  const oldValue = normal.valueAt(keyHash, key, ABSENT);
  const oldKey = reverse.valueAt(valueHash, value, ABSENT);
  const oldValueHash = oldValue === ABSENT ? 0 : reverse.hash(oldValue);
  const oldKeyHash = oldKey === ABSENT ? 0 : normal.hash(oldKey);
  if (oldValue !== ABSENT) key = partnerOf(reverse, oldValueHash, oldValue);
  const storedValue = oldKey === ABSENT ? ABSENT : partnerOf(normal, oldKeyHash, oldKey);
  key = withoutMinusZero(key);
  value = withoutMinusZero(value);
  const isSamePair = oldKey !== ABSENT && Object.is(key, oldKey);
  if (isSamePair && Object.is(value, storedValue)) return oldValue;
  if (oldValue !== ABSENT) reverse.remove(oldValueHash, oldValue, owner);
  if (oldKey !== ABSENT && !isSamePair) {
    normal.remove(oldKeyHash, oldKey, owner);
    // Another key held `value`, and its pair is being evicted. Remove that pair from the reverse trie too.
    // `reverse.set` cannot be relied on to overwrite it: `set` matches by identity, and `storedValue` may be a
    // different object that only equals `value`.
    reverse.remove(valueHash, storedValue as V, owner);
  }
  normal.set(keyHash, key, value, oldValue === ABSENT, owner);
  reverse.set(valueHash, value, key, true, owner);
  return oldValue;
}

/** Removes the pair of `key` from both tries. Returns the pair's value, or `ABSENT` if the key was not present. */
export function removeFromTries<K, V>(
  normal: Trie<K, V>,
  reverse: Trie<V, K>,
  key: K,
  owner: Owner = NO_OWNER,
): V | Absent {
  const keyHash = normal.hash(key);
  const value = normal.valueAt(keyHash, key, ABSENT);
  if (value === ABSENT) return ABSENT;
  const valueHash = reverse.hash(value);
  normal.remove(keyHash, partnerOf(reverse, valueHash, value), owner);
  reverse.remove(valueHash, value, owner);
  return value;
}

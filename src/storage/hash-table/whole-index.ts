/** Builds the index of a hash table for all its keys at once. This speeds up loading many pairs into an empty map. */
import { isComparedByIdentity, isPlainPrimitive } from '../../lang/equality';
import { BY_IDENTITY, HASH_SHIFT, MAX_IDENTITIES, SEED } from './index-constants';
import { hashSample, widenIfCrowded } from './sample';
import { COLLISIONS, entryOf, FIRST_SLOT, firstHash, MASK, mayMatch, type Slots, slotsFor, TAKEN } from './slots';
import { tableHash } from './table-hash';

/**
 * Builds a hash index for the flat array `pairs`, in which pair `p` has its key at `2 * p + side`. In the result,
 * `slots` finds the hashed keys, and `identities` finds the keys that are compared by identity.
 *
 * Returns `undefined` if the pairs have to be put one by one instead. That happens when a key occurs twice, or when a
 * key needs special handling, as a `Date`, `NaN` and `-0` do. It also happens when `identities` would grow too large.
 *
 * @param unwrap - returns an object key without the proxy that Vue may have put around it. See the wrapping rule under
 *   "Vue's proxies" in docs/architecture.md.
 */
export function indexAllKeys<K>(
  pairs: readonly unknown[],
  side: number,
  unwrap: (key: K) => K,
): { slots: Slots; identities: Map<K, number> | undefined } | undefined {
  const count = pairs.length >> 1;
  const slots = slotsFor(count);
  const mask = slots[MASK];
  const hashesStart = firstHash(slots);
  let identities: Map<K, number> | undefined;
  for (let position = 0; position < count; position++) {
    const key = pairs[2 * position + side] as K;
    slots[TAKEN] = position + 1;
    if (!isPlainPrimitive(key)) {
      identities ??= new Map();
      const sizeBefore = identities.size;
      if (!isComparedByIdentity(key) || sizeBefore === MAX_IDENTITIES) return undefined;
      identities.set(unwrap(key), position);
      if (identities.size === sizeBefore) return undefined;
      slots[hashesStart + position] = BY_IDENTITY;
      continue;
    }
    const hash = (typeof key === 'string' ? hashSample(key, slots) : tableHash(key, undefined, SEED)) >>> HASH_SHIFT;
    let slot = hash & mask;
    let mayHaveTwins = false;
    for (; slots[FIRST_SLOT + slot] !== 0; slot = (slot + 1) & mask) {
      const entry = slots[FIRST_SLOT + slot];
      if (!mayMatch(entry, hash, mask)) continue;
      if (pairs[2 * ((entry & mask) - 1) + side] === key) return undefined;
      mayHaveTwins = true;
    }
    if (mayHaveTwins && typeof key === 'string' && widenIfCrowded(slots, pairs, side, key, hash)) {
      // The hashes so far are out of date, so the loop starts again.
      slots.fill(0, FIRST_SLOT, hashesStart);
      slots[COLLISIONS] = 0;
      identities = undefined;
      position = -1;
      continue;
    }
    slots[hashesStart + position] = hash;
    slots[FIRST_SLOT + slot] = entryOf(hash, position, mask);
  }
  return { slots, identities };
}

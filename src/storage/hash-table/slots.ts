/**
 * An open-addressed index with linear probing, which maps a hash to a position in a hash table's array of pairs. The
 * index never sees the keys. One typed array holds a header, the slots, and the saved hash of each position:
 *
 * ```text
 * | MASK | TAKEN | RUN_START | slot 0 | ... | slot MASK | hash of position 0 | hash of position 1 | ... |
 * ```
 *
 * - A free slot holds 0. Any other slot holds an entry, whose low bits are the position plus 1 and whose high bits are
 *   the high bits of the hash. Comparing those high bits rules out nearly every wrong entry without reading a key.
 * - Removing a pair does not free its slot, which saves searching for that slot. The slot becomes stale: it points to a
 *   position that is empty or holds a key with another hash. The index is rebuilt when too few slots are free.
 * - A stale entry becomes valid again if a key with the same hash is later stored at its position. The key may then
 *   have two identical entries, which does no harm.
 */
export type Slots = Int32Array;

/** The index of the header field that holds the number of slots minus 1. `hash & mask` is the first slot to probe. */
export const MASK = 0;
/** The index of the header field that holds an upper bound on the number of occupied slots, stale ones included. */
export const TAKEN = 1;
/**
 * The index of the header field that speeds up keys that are added as consecutive integers, such as 100, 101, 102. The
 * field holds the key that position 0 would have in that sequence, so a key's position is the key minus the field.
 */
export const RUN_START = 2;
export const FIRST_SLOT = 3;

/**
 * A table with less capacity than this gets four slots per position instead of two. The extra slots cost little memory
 * in a small table, and let most searches end at their first probe.
 */
const SPARSE_CAPACITY = 2 ** 14;

/**
 * Creates an empty index for a table of `capacity` pairs. The number of slots is a power of two, at least twice
 * `capacity`.
 */
export function slotsFor(capacity: number): Slots {
  const count = (capacity < SPARSE_CAPACITY ? 4 : 2) << (32 - Math.clz32(capacity - 1));
  const slots = new Int32Array(FIRST_SLOT + count + capacity);
  slots[MASK] = count - 1;
  return slots;
}

/**
 * Returns whether the index has so many stale slots that it must be rebuilt. The limit on occupied slots is one for
 * each position of the table, plus a quarter of all slots. A freshly built index is always within that limit.
 */
export function needsRehash(slots: Slots): boolean {
  const capacity = slots.length - firstHash(slots);
  return slots[TAKEN] > capacity + (slots[MASK] >> 2);
}

/** Returns the index in `slots` at which the saved hashes begin. The hash of position `p` is at that index plus `p`. */
export function firstHash(slots: Slots): number {
  return FIRST_SLOT + 1 + slots[MASK];
}

/**
 * Packs the entry that a slot holds: the high bits of `hash`, with `position + 1` in the low bits that `mask` covers.
 */
export function entryOf(hash: number, position: number, mask: number): number {
  return (hash & ~mask) | (position + 1);
}

/** Returns whether the high bits of the hash that `entry` stores match `hash`. If not, the entry is for another key. */
export function mayMatch(entry: number, hash: number, mask: number): boolean {
  return (entry ^ hash) <= mask;
}

/**
 * Probes from the first slot for `hash` until a slot holds `old`, and overwrites that slot with `entry`. Passing 0 as
 * `old` inserts `entry` into the first free slot.
 */
export function replaceEntry(slots: Slots, hash: number, old: number, entry: number): void {
  const mask = slots[MASK];
  let slot = hash & mask;
  while (slots[FIRST_SLOT + slot] !== old) slot = (slot + 1) & mask;
  slots[FIRST_SLOT + slot] = entry;
}

/**
 * An open-addressed index with linear probing, which maps a hash to a position in a hash table's array of pairs. The
 * index never sees the keys. One typed array holds a header, the slots, and the saved hash of each position:
 *
 * ```text
 * | MASK | TAKEN | COLLISIONS | RUN_START | OFFSET_COUNT | offsets | slot 0 ... slot MASK | hash of position 0 ... |
 * ```
 *
 * - A free slot holds 0. Any other slot holds an entry, whose low bits are the position plus 1 and whose high bits are
 *   the high bits of the hash. Comparing those high bits rules out nearly every wrong entry without reading a key.
 * - Removing a pair does not free its slot, which saves searching for that slot. The slot becomes stale: it points to a
 *   position that is empty or holds a key with another hash. The index is rebuilt when too few slots are free.
 * - A stale slot becomes valid again if a key with the same hash is later stored at the position that it points to. If
 *   that insertion reuses an earlier stale slot, both slots point to the key, which does no harm.
 */
export type Slots = Int32Array;

/** `slots[MASK]` is the number of slots minus 1. The search for a key starts at slot number `hash & slots[MASK]`. */
export const MASK = 0;
/** `slots[TAKEN]` is an upper bound on the number of occupied slots. It includes the slots of removed pairs. */
export const TAKEN = 1;
/** `slots[COLLISIONS]` counts the strings that have met another string with their hash since the index was built. */
export const COLLISIONS = 2;
/**
 * `slots[RUN_START]` helps to find integer keys without hashing them. If the keys were added as 100, 101, 102 and so
 * on, it normally holds 100. `key - slots[RUN_START]` is then the likely position of a key. That is only a guess, which
 * `HashIndex.search` checks.
 */
export const RUN_START = 3;
/**
 * `slots[OFFSET_COUNT]` is the number of offsets that the sample of characters has gained: see `sample.ts`. The offsets
 * follow from `FIRST_OFFSET` on, and count from the front and from the back of a string by turns.
 */
export const OFFSET_COUNT = 4;
export const FIRST_OFFSET = 5;
export const MOST_OFFSETS = 12;
export const FIRST_SLOT = FIRST_OFFSET + MOST_OFFSETS;

/**
 * A table with less capacity than this gets twice the usual number of slots. The extra slots cost little memory in a
 * small table, and let most searches end at the first slot that they try.
 */
const SPARSE_CAPACITY = 2 ** 14;

/**
 * Creates an empty index for a table of `capacity` pairs. The number of slots is a power of two, at least twice
 * `capacity`. The index takes over what `old` has learnt about the keys, which is `RUN_START` and the sample.
 */
export function slotsFor(capacity: number, old?: Slots): Slots {
  const count = (capacity < SPARSE_CAPACITY ? 4 : 2) << (32 - Math.clz32(capacity - 1));
  const slots = new Int32Array(FIRST_SLOT + count + capacity);
  slots[MASK] = count - 1;
  for (let i = RUN_START; old && i < FIRST_SLOT; i++) slots[i] = old[i];
  return slots;
}

/**
 * Returns whether removed pairs have left so many stale slots that the index must be rebuilt. That is the case when
 * `slots[TAKEN]` exceeds the table's capacity by about a quarter of the number of slots. A freshly built index never
 * needs rebuilding.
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

/**
 * Returns whether `entry` may belong to a key whose hash is `hash`. An entry stores only the high bits of its key's
 * hash, so `false` is certain but `true` is not.
 */
export function mayMatch(entry: number, hash: number, mask: number): boolean {
  return (entry ^ hash) <= mask;
}

/** Returns the first free slot for `hash`, or -1 if the search first meets an entry that may have the same hash. */
export function freeSlotFor(slots: Slots, hash: number): number {
  const mask = slots[MASK];
  for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
    const entry = slots[FIRST_SLOT + slot];
    if (entry === 0) return slot;
    if (mayMatch(entry, hash, mask)) return -1;
  }
}

/**
 * Finds the slot that holds `old`, and overwrites it with `entry`. The search starts at slot `hash & mask`. A free slot
 * holds 0, so passing 0 as `old` inserts `entry` into the first free slot.
 */
export function replaceEntry(slots: Slots, hash: number, old: number, entry: number): void {
  const mask = slots[MASK];
  let slot = hash & mask;
  while (slots[FIRST_SLOT + slot] !== old) slot = (slot + 1) & mask;
  slots[FIRST_SLOT + slot] = entry;
}

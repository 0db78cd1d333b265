/**
 * An open-addressed index from hashes to positions, with linear probing, in one typed array: a header, the slots, and
 * the hash of each position. It knows nothing of keys.
 *
 * - A slot is 0 if free. Otherwise its low bits hold position + 1 and the others those of the hash, which settles nearly
 *   every mismatch without touching a key.
 * - A slot is never freed, which saves a removal all work on the index. It goes stale instead: its position is empty, or
 *   has another hash. When too few slots are free, the index is built anew.
 * - A stale entry comes to life again if its position gets its hash back. It is then a harmless copy of that key's entry.
 */
export type Slots = Int32Array;

/** The number of slots, less one. */
export const MASK = 0;
/** How many slots are not free, or more. */
export const TAKEN = 1;
/** While running ids are added, the id that position 0 would have. */
export const RUN_START = 2;
export const FIRST_SLOT = 3;

/** Below this capacity, twice the slots cost little, and spare most searches a second probe. */
const SPARSE_CAPACITY = 2 ** 14;

/** An empty index with at least two slots for each of `capacity` positions. */
export function slotsFor(capacity: number): Slots {
  const count = (capacity < SPARSE_CAPACITY ? 4 : 2) << (32 - Math.clz32(capacity - 1));
  const slots = new Int32Array(FIRST_SLOT + count + capacity);
  slots[MASK] = count - 1;
  return slots;
}

/** Whether stale entries have taken their share: a quarter of the slots, besides one for each position. No new index is. */
export function needsRehash(slots: Slots): boolean {
  const capacity = slots.length - firstHash(slots);
  return slots[TAKEN] > capacity + (slots[MASK] >> 2);
}

/** Where the hash of position 0 is. */
export function firstHash(slots: Slots): number {
  return FIRST_SLOT + 1 + slots[MASK];
}

/** What a slot holds for `position`. */
export function entryOf(hash: number, position: number, mask: number): number {
  return (hash & ~mask) | (position + 1);
}

/** Whether `entry` may be for `hash`, by the bits of it that a slot holds. */
export function mayMatch(entry: number, hash: number, mask: number): boolean {
  return (entry ^ hash) <= mask;
}

/** Writes `entry` to the first slot that holds `old`, from where a search for `hash` starts. */
export function replaceEntry(slots: Slots, hash: number, old: number, entry: number): void {
  const mask = slots[MASK];
  let slot = hash & mask;
  while (slots[FIRST_SLOT + slot] !== old) slot = (slot + 1) & mask;
  slots[FIRST_SLOT + slot] = entry;
}

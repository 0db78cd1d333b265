/**
 * A hash table hashes only a sample of a string's characters, because reading characters is most of the cost of a
 * lookup. The table learns which characters tell its own keys apart.
 *
 * - The sample starts as the length, the first two characters and the last two.
 * - Strings that agree in the sample have the same hash, and are called twins. When a write finds too many twins, the
 *   sample gains the first and the last character at which two of them differ, and every string is hashed again.
 * - Past `MOST_OFFSETS` further characters, the table hashes whole strings from then on. So there are at most seven
 *   such rehashes, and no set of strings costs more than a constant factor over hashing them whole.
 *
 * The sample is kept in the header of the index, so that it is copied and replaced together with the saved hashes. A
 * string's hash must not be kept anywhere else beyond the current write.
 *
 * ```text
 * 'node-17.example.com'     the twins first differ at offset 5 from the front,
 * 'node-42.example.com'     and last at offset 12 from the back
 *  ^^   ^^          ^^      the sample once it has gained those two offsets
 * ```
 */
import { SEED } from './index-constants';
import {
  COLLISIONS,
  FIRST_OFFSET,
  FIRST_SLOT,
  firstHash,
  MASK,
  MOST_OFFSETS,
  OFFSET_COUNT,
  type Slots,
  TAKEN,
} from './slots';
import { hashInteger, hashString } from './table-hash';

/** Stands in for the number of offsets once the table hashes whole strings. Every string then counts as short. */
const WHOLE = 2 ** 30 - 1;
/** The sample is widened when a new key has this many twins. */
const MOST_TWINS = 4;

export function hashSample(text: string, slots: Slots): number {
  const { length } = text;
  const count = slots[OFFSET_COUNT];
  // A string that is not much longer than the sample is hashed whole, so that it has no twins to widen the sample.
  if (length >> 1 <= count) return hashString(text, SEED);
  let hash = mixTwo(mixTwo(SEED ^ length, text, 0, 0), text, 1, 1);
  for (let i = FIRST_OFFSET; i < FIRST_OFFSET + count; i += 2) {
    hash = mixTwo(hash, text, within(slots[i], length), within(slots[i + 1], length));
  }
  return hashInteger(hash, 0);
}

function mixTwo(hash: number, text: string, fromFront: number, fromBack: number): number {
  const characters = text.charCodeAt(fromFront) | (text.charCodeAt(text.length - 1 - fromBack) << 16);
  return Math.imul(hash, 0x9e3779b1) ^ (hash >>> 15) ^ characters;
}

/** Returns `offset` if it is less than `length`, and 0 otherwise. An `if` would be mispredicted on mixed lengths. */
function within(offset: number, length: number): number {
  return offset & ((offset - length) >> 31);
}

/**
 * Called before the string `key` gets a slot, if it may have twins. Widens the sample if `key` has too many twins, or if
 * more than one new key in 16 has had any. Returns whether it did, in which case all the saved hashes of strings are out
 * of date. The key at position `p` is `cells[2 * p + side]`.
 */
export function widenIfCrowded(
  slots: Slots,
  cells: readonly unknown[],
  side: number,
  key: string,
  hash: number,
): boolean {
  if (slots[OFFSET_COUNT] === WHOLE) return false;
  const mask = slots[MASK];
  let twins = 0;
  let twin = key;
  for (let slot = hash & mask; slots[FIRST_SLOT + slot] !== 0; slot = (slot + 1) & mask) {
    const position = (slots[FIRST_SLOT + slot] & mask) - 1;
    const other = cells[2 * position + side];
    if (slots[firstHash(slots) + position] !== hash || typeof other !== 'string' || other === key) continue;
    twins++;
    twin = other;
  }
  if (twins === 0) return false;
  slots[COLLISIONS]++;
  if (twins < MOST_TWINS && slots[COLLISIONS] <= 2 + (slots[TAKEN] >> 4)) return false;
  widen(slots, key, twin);
  return true;
}

function widen(slots: Slots, a: string, b: string): void {
  const count = slots[OFFSET_COUNT];
  slots[OFFSET_COUNT] = count === MOST_OFFSETS ? WHOLE : count + 2;
  if (count === MOST_OFFSETS) return;
  let fromFront = 0;
  while (a[fromFront] === b[fromFront]) fromFront++;
  let fromBack = 0;
  while (a.at(-1 - fromBack) === b.at(-1 - fromBack)) fromBack++;
  slots[FIRST_OFFSET + count] = fromFront;
  slots[FIRST_OFFSET + count + 1] = fromBack;
}

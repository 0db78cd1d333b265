/**
 * Non-zero 32-bit integer keys in an open-addressed typed array with linear probing, and their values in the same
 * slots of a second array. A lookup reads both at once, where `HashTable` has to read one to find the other.
 *
 * - The number of slots is a fixed power of two; `rehashed` makes another table. At most half of them stay in use.
 * - Removal shifts keys back, so there are no tombstones.
 */
import { EMPTY, resized } from '../arrays';
import { hashInteger } from './table-hash';

const FREE = 0;
/** Ordinary keys fill this many slots in a row about once in 10^20 tries. */
const SUSPECT_RUN = 256;

export class IntegerTable<V> {
  readonly keys: Int32Array;
  readonly values: V[];
  readonly mask: number;
  count = 0;
  /** Set when a write meets keys that must have been chosen to collide under this seed. */
  isFlooded = false;

  constructor(
    slots: number,
    readonly seed: number,
  ) {
    this.keys = new Int32Array(slots);
    this.values = resized<V>([], 0, slots);
    this.mask = slots - 1;
  }

  /** The slot of `key`, or the complement (`~`) of the free slot where it belongs. */
  find(key: number): number {
    const { keys, mask } = this;
    let at = hashInteger(key, this.seed) & mask;
    for (let stored = keys[at]; stored !== key; stored = keys[(at = (at + 1) & mask)]) if (stored === FREE) return ~at;
    return at;
  }

  insert(at: number, key: number, value: V): void {
    this.keys[at] = key;
    this.values[at] = value;
    this.count++;
    if (((at - hashInteger(key, this.seed)) & this.mask) > SUSPECT_RUN) this.isFlooded = true;
  }

  erase(slot: number): void {
    const { keys, values, mask, seed } = this;
    let hole = slot;
    let at = (slot + 1) & mask;
    for (let key = keys[at]; key !== FREE; key = keys[(at = (at + 1) & mask)]) {
      // A key moves back unless its probe starts after the hole. Copying it either way saves a mispredicted branch.
      keys[hole] = key;
      values[hole] = values[at];
      hole ^= (hole ^ at) & -Number(((at - hashInteger(key, seed)) & mask) >= ((at - hole) & mask));
    }
    keys[hole] = FREE;
    values[hole] = EMPTY;
    this.count--;
    if (((at - slot) & mask) > SUSPECT_RUN) this.isFlooded = true;
  }

  /** The same pairs in a table of `slots`. Only a flooded table gives up its seed, and with it a repeatable order. */
  rehashed(slots: number): IntegerTable<V> {
    const { keys, values } = this;
    const table = new IntegerTable<V>(slots, this.isFlooded ? (Math.random() * 2 ** 32) | 0 : this.seed);
    for (let from = 0; from < keys.length; from++) {
      const key = keys[from];
      if (key === FREE) continue;
      const to = ~table.find(key);
      table.keys[to] = key;
      table.values[to] = values[from];
    }
    table.count = this.count;
    return table;
  }

  /**
   * A free slot for an iteration to go down from. Keys that a removal shifts have then all been visited, and stay behind
   * it. In a large table the slot varies with `salt`, or removing the first key again and again would crowd the rest.
   */
  start(salt: number): number {
    let at = this.mask < SUSPECT_RUN ? 0 : hashInteger(salt, 0) & this.mask;
    while (this.keys[at] !== FREE) at = (at + 1) & this.mask;
    return at;
  }

  /** The next slot in use, going down from `at`. */
  below(at: number): number {
    do at = (at - 1) & this.mask;
    while (this.keys[at] === FREE);
    return at;
  }
}

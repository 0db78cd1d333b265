/**
 * Finds the position of a key in a dense array of pairs. How pairs come by their positions is left to subclasses, which
 * must leave `ABSENT` as the key of a position that they vacate.
 *
 * - Keys that have a hash are found through `slots`.
 * - Keys compared by identity have none that JavaScript can read, so a native `Map` finds those instead.
 * - A handful of strings and integers has no index at all, and is searched in order.
 */
import { ABSENT, type Absent } from '../../lang/absent';
import { resized } from '../../lang/arrays';
import { areEqual, isValueObject } from '../../lang/equality';
import { mapFull } from '../../lang/exceptions';
import { isDate, isObject } from '../../lang/kinds';
import { Store } from '../store';
import {
  entryOf,
  FIRST_SLOT,
  firstHash,
  needsRehash,
  MASK,
  mayMatch,
  replaceEntry,
  RUN_START,
  type Slots,
  slotsFor,
  TAKEN,
} from './slots';
import { hashInteger, hashString, tableHash } from './table-hash';

/** The most pairs in one table. Twice as many would need a longer array than V8 allows. */
export const MAX_CAPACITY = 2 ** 25;
/** The most entries in a native `Map` on V8. */
const MAX_IDENTITIES = 2 ** 24;
/** The most pairs that do without an index, whose typed array would cost more than all the rest. */
const MOST_UNINDEXED = 8;
/** Below this, allocating costs more than the memory is worth, and a table grows fourfold. */
const SMALL_CAPACITY = 512;

/** Real hashes have 29 bits, so that they and these two stand-ins are small integers in every engine. */
const HASH_SHIFT = 3;
const BY_IDENTITY = 2 ** 29;
const UNHASHED = 2 ** 29 + 1;

/** Differs in each process, so that no input collides everywhere. The iteration order does not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;
/** A `RUN_START` that puts nearly every guess out of range. */
const NO_RUN = -(2 ** 30);

const NO_CELLS = resized<unknown>([], 0, 1);

/** The capacity for a table that is full with `count` pairs. */
export function grownCapacity(count: number): number {
  return Math.min(MAX_CAPACITY, Math.max(MOST_UNINDEXED, count * (count < SMALL_CAPACITY ? 4 : 2)));
}

/**
 * A place is a position, or the complement (`~`) of the hash of an absent key. Rare cases have methods of their own,
 * because an engine inlines only so much code, and each call that is left costs a small map a tenth of a write.
 */
export abstract class HashIndex<K, V> extends Store<K, V, number> {
  /** Position p → its key at 2p + `side`, and its value in the other cell of the two. Bit operations save overflow checks. */
  cells = NO_CELLS;
  abstract readonly side: number;
  /** The positions below this one have been taken. */
  used = 0;
  slots: Slots | undefined = undefined;
  /** Key → position, for the keys that are compared by identity. */
  protected identities: Map<K, number> | undefined = undefined;

  capacity(): number {
    return this.cells.length >> 1;
  }

  keyAt(position: number): K {
    return this.cells[(position << 1) | this.side] as K;
  }

  valueAt(location: number): V | Absent {
    return location < 0 ? ABSENT : (this.cells[(location << 1) | (1 ^ this.side)] as V);
  }

  lookup<D>(key: K, fallback: D): V | D {
    const location = this.find(key);
    return location < 0 ? fallback : (this.cells[(location << 1) | (1 ^ this.side)] as V);
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const location = this.find(key);
    return location < 0 ? fallback : this.keyAt(location);
  }

  find(key: K): number {
    // Reading `writeCount` lets a reactive proxy, which cannot watch a typed array, see that the answer may change.
    return this.writeCount === 0 || this.used === 0 ? ~UNHASHED : this.search(key);
  }

  findForWrite(key: K): number {
    const location = this.search(key);
    if (this.used >= MAX_IDENTITIES) this.requireRoom(location);
    return location;
  }

  /**
   * Unless a pair was rebound, it has the same position in both directions, which saves hashing its other half. An
   * object is looked up all the same, to notice if it was changed.
   */
  override findOtherHalf(key: K, other: unknown): number {
    const isThere = typeof other === 'number' && other < this.used && this.keyAt(other) === key;
    return isThere && typeof key !== 'object' ? other : this.find(key);
  }

  /** Equal keys have one hash, so the index stays as it is. */
  replaceKey(position: number, key: K, storedKey: K): void {
    const cell = 2 * position + this.side;
    this.logUndo(() => (this.cells[cell] = storedKey));
    this.cells[cell] = key;
  }

  protected isComparedByIdentity(key: K): boolean {
    return isObject(key) ? !isValueObject(key) && !isDate(key) : typeof key === 'function' || typeof key === 'symbol';
  }

  /** The hash that the key at `position` is entered under. */
  protected hashAt(position: number): number {
    const slots = this.slots;
    return slots === undefined ? UNHASHED : slots[firstHash(slots) + position];
  }

  /** Enters `key`, which is about to be stored at `position`, under the hash that `findForWrite` or `hashAt` gave. */
  protected addToIndex(position: number, key: K, hash: number): void {
    const slots = this.slots;
    if (slots === undefined && hash === UNHASHED) return;
    if (slots === undefined || hash >= BY_IDENTITY || needsRehash(slots))
      return this.addToIndexSlowly(position, key, hash);
    const mask = slots[MASK];
    let slot = hash & mask;
    let entry = slots[FIRST_SLOT + slot];
    while (entry !== 0 && !mayMatch(entry, hash, mask)) entry = slots[FIRST_SLOT + (slot = (slot + 1) & mask)];
    if (entry === 0) {
      slots[FIRST_SLOT + slot] = entryOf(hash, position, mask);
      slots[TAKEN]++;
    } else {
      this.addAmongSameHash(slots, position, hash);
    }
    slots[firstHash(slots) + position] = hash;
    if (position % (2 * MOST_UNINDEXED) === MOST_UNINDEXED) this.noteRun(slots, position, key);
  }

  /** Notes that `key` has moved to another position. */
  protected moveInIndex(key: K, from: number, to: number): void {
    const slots = this.slots;
    if (slots === undefined) return;
    const hash = this.moveHash(slots, key, from, to);
    if (hash === BY_IDENTITY) return;
    const entry = entryOf(hash, from, slots[MASK]);
    replaceEntry(slots, hash, entry, entry + to - from);
  }

  /** Moves the hash of `key` to another position, and returns it. Its slot is left to `moveInIndex` or `rehash`. */
  protected moveHash(slots: Slots, key: K, from: number, to: number): number {
    const first = firstHash(slots);
    const hash = (slots[first + to] = slots[first + from]);
    if (hash === BY_IDENTITY) this.identities?.set(key, to);
    return hash;
  }

  protected setCells(cells: unknown[]): void {
    this.cells = cells;
    // A reactive proxy has handed out wrapped elements, and unwraps those that are stored through it.
    if (this.cells !== cells) cells.forEach((element, i) => (this.cells[i] = element));
  }

  /** Builds the index of `cells`, unless they can do without, from the hashes in `old`. It runs no user code. */
  protected rehash(old: Slots | undefined, isNeeded = old !== undefined && this.used > 0): void {
    const { cells, side, used } = this;
    if (!isNeeded && this.capacity() <= MOST_UNINDEXED) return void (this.slots = undefined);
    const slots = slotsFor(this.capacity());
    const mask = slots[MASK];
    const to = firstHash(slots);
    const from = old ? firstHash(old) : 0;
    for (let position = 0; position < used; position++) {
      const key = cells[(position << 1) | side];
      if (key === ABSENT) continue;
      const hash = (slots[to + position] = old ? old[from + position] : this.hash(key as K));
      if (hash !== BY_IDENTITY) replaceEntry(slots, hash, 0, entryOf(hash, position, mask));
    }
    slots[TAKEN] = used;
    if (old) slots[RUN_START] = old[RUN_START];
    this.slots = slots;
  }

  protected clearIndex(): void {
    // All but the mask.
    this.slots?.fill(0, TAKEN);
    this.identities = undefined;
  }

  protected copyIndex(original: HashIndex<K, V>): void {
    this.writeCount++;
    this.used = original.used;
    this.slots = original.slots?.slice();
    this.identities = original.identities && new Map(original.identities);
  }

  private hash(key: K): number {
    return tableHash(key, this.equivalence, SEED) >>> HASH_SHIFT;
  }

  private search(key: K): number {
    const slots = this.slots;
    if (slots === undefined || this.equivalence !== undefined) return this.searchSlowly(key);
    let hash: number;
    if (typeof key === 'string') {
      hash = hashString(key, SEED);
    } else if (typeof key === 'number' && (key | 0) === key) {
      // A running id is where it would be by counting, which saves hashing it.
      const guess = (key - slots[RUN_START]) | 0;
      if (guess >>> 0 < this.used && this.keyAt(guess) === key) return guess;
      hash = hashInteger(key, SEED);
    } else {
      return this.searchSlowly(key);
    }
    return this.probe(slots, key, hash >>> HASH_SHIFT);
  }

  private searchSlowly(key: K): number {
    if (this.equivalence === undefined) {
      if (typeof key === 'string' || (typeof key === 'number' && (key | 0) === key)) return this.scan(key);
      if (this.isComparedByIdentity(key)) return this.identities?.get(key) ?? ~BY_IDENTITY;
    }
    return this.slots ? this.probe(this.slots, key, this.hash(key)) : ~this.hash(key);
  }

  private probe(slots: Slots, key: K, hash: number): number {
    const mask = slots[MASK];
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[FIRST_SLOT + slot];
      if (entry === 0) return ~hash;
      if (!mayMatch(entry, hash, mask)) continue;
      const position = (entry & mask) - 1;
      if (this.keyAt(position) === key || this.holdsEqual(position, key, hash)) return position;
    }
  }

  private holdsEqual(position: number, key: K, hash: number): boolean {
    const stored = this.keyAt(position);
    return stored !== ABSENT && this.hashAt(position) === hash && areEqual(key, stored, this.equivalence);
  }

  private scan(key: K): number {
    const { cells, side, used } = this;
    for (let position = 0; position < used; position++) if (cells[2 * position + side] === key) return position;
    return ~UNHASHED;
  }

  private requireRoom(location: number): void {
    const taken = this.state.undoLog ? this.used : this.size();
    const isFull = taken === MAX_CAPACITY || (~location === BY_IDENTITY && this.identities?.size === MAX_IDENTITIES);
    if (location < 0 && isFull) throw mapFull(this.size());
  }

  /**
   * Takes over an entry of the same hash that is stale or a copy, if there is one. So keys that leave and return lengthen
   * no search.
   */
  private addAmongSameHash(slots: Slots, position: number, hash: number): void {
    const mask = slots[MASK];
    let met: Set<number> | undefined;
    let slot = hash & mask;
    for (let entry; (entry = slots[FIRST_SLOT + slot]) !== 0; slot = (slot + 1) & mask) {
      if (!mayMatch(entry, hash, mask)) continue;
      const at = (entry & mask) - 1;
      if (at === position || this.keyAt(at) === ABSENT || !mayMatch(entry, this.hashAt(at), mask) || met?.has(at))
        break;
      if (this.hashAt(at) === hash) (met ??= new Set()).add(at);
    }
    if (slots[FIRST_SLOT + slot] === 0) slots[TAKEN]++;
    slots[FIRST_SLOT + slot] = entryOf(hash, position, mask);
  }

  /** `addToIndex` for a key that has no hash, or none yet, or for an index that is missing or worn. */
  private addToIndexSlowly(position: number, key: K, hash: number): void {
    if (this.slots === undefined || needsRehash(this.slots)) this.rehash(this.slots, true);
    if (hash !== BY_IDENTITY) return this.addToIndex(position, key, hash === UNHASHED ? this.hash(key) : hash);
    const slots = this.slots as Slots;
    slots[firstHash(slots) + position] = hash;
    this.identities ??= new Map();
    try {
      this.identities.set(key, position);
    } catch {
      // V8 counts deleted entries toward its limit, and a copy has none.
      this.identities = new Map(this.identities).set(key, position);
    }
  }

  /** Called for some of the new keys only, since a run of ids that matters is long. */
  private noteRun(slots: Slots, position: number, key: K): void {
    slots[RUN_START] = typeof key === 'number' && this.keyAt(position - 1) === key - 1 ? key - position : NO_RUN;
  }
}

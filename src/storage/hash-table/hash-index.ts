/**
 * Finds the position of a key in a dense array of pairs. How pairs come by their positions is left to subclasses.
 *
 * - `links` holds the slot mask, then the slots of an open-addressed index with linear probing, then the hash of each
 *   position. At most half the slots are in use.
 * - A slot is 0 if free. Otherwise its low bits hold position + 1 and the others those of the hash, which settles nearly
 *   every mismatch without touching a key.
 * - The slot of a hole may stay in use, which saves a removal all work on the index. The same hash takes it over again,
 *   so a key that keeps leaving and returning does not lengthen the run.
 * - Keys compared by identity have no hash that JavaScript can read, so a native `Map` finds those instead.
 * - A handful of strings and integers has no index at all, and is searched in order.
 */
import { ABSENT, type Absent } from '../../lang/absent';
import { resized } from '../../lang/arrays';
import { areEqual, isValueObject } from '../../lang/equality';
import { mapFull } from '../../lang/exceptions';
import { isDate, isObject } from '../../lang/kinds';
import { Store } from '../store';
import { hashInteger, hashString, tableHash } from './table-hash';

/** The most pairs in one table. Twice as many would need a longer array than V8 allows. */
export const MAX_CAPACITY = 2 ** 25;
/** The most entries in a native `Map` on V8. */
const MAX_IDENTITIES = 2 ** 24;
/** The most pairs that do without an index, whose typed array would cost more than all the rest. */
const HANDFUL = 8;
/** Below this, allocating costs more than the memory is worth, and a table grows fourfold. */
const SMALL_CAPACITY = 512;
/** Below this, twice the slots cost little, and spare most searches a second probe. */
const SPARSE_CAPACITY = 2 ** 14;

/** Real hashes have 29 bits, so that they and these two stand-ins are small integers in every engine. */
const HASH_SHIFT = 3;
const BY_IDENTITY = 2 ** 29;
const UNHASHED = 2 ** 29 + 1;

/** Differs in each process, so that no input collides everywhere. The iteration order does not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;
/** A value of `runStart` that puts nearly every guess out of range. */
const NO_RUN = -(2 ** 30);

const NO_CELLS = resized<unknown>([], 0, 1);

/** The capacity for a table that is full with `count` pairs. */
export function grownCapacity(count: number): number {
  return Math.min(MAX_CAPACITY, Math.max(HANDFUL, count * (count < SMALL_CAPACITY ? 4 : 2)));
}

/** Where in `links` the hash of `position` is. */
function hashOffset(links: Int32Array, position: number): number {
  return links[0] + 2 + position;
}

/** The slot in which `position` is entered. */
function slotOf(links: Int32Array, position: number): number {
  const mask = links[0];
  let slot = links[hashOffset(links, position)] & mask;
  while ((links[1 + slot] & mask) !== position + 1) slot = (slot + 1) & mask;
  return slot;
}

/** A place is a position, or the complement (`~`) of the hash of an absent key. */
export abstract class HashIndex<K, V> extends Store<K, V, number> {
  /** Position p → its key at 2p + `side`, and its value in the other cell of the two. Bit operations save overflow checks. */
  cells = NO_CELLS;
  abstract readonly side: number;
  /** The positions below this one have been taken. */
  used = 0;
  links: Int32Array | undefined = undefined;
  /** Key → position, for the keys that are compared by identity. */
  protected identities: Map<K, number> | undefined = undefined;
  /** While running ids are added, the id that position 0 would have. It saves hashing them. */
  private runStart = NO_RUN;

  capacity(): number {
    return this.cells.length >> 1;
  }

  keyAt(position: number): K {
    return this.cells[(position << 1) | this.side] as K;
  }

  valueAt(place: number): V | Absent {
    return place < 0 ? ABSENT : (this.cells[(place << 1) | (1 ^ this.side)] as V);
  }

  lookup<D>(key: K, fallback: D): V | D {
    const place = this.find(key);
    return place < 0 ? fallback : (this.cells[(place << 1) | (1 ^ this.side)] as V);
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const place = this.find(key);
    return place < 0 ? fallback : this.keyAt(place);
  }

  find(key: K): number {
    // Reading `writes` lets a reactive proxy, which cannot watch a typed array, see that the answer may change.
    return this.writes === 0 || this.used === 0 ? ~UNHASHED : this.search(key);
  }

  seek(key: K): number {
    const place = this.search(key);
    // The limits are far away for nearly every map, and this spares it the rest.
    if (place >= 0 || this.used < MAX_IDENTITIES) return place;
    const taken = this.state.journal ? this.used : this.size();
    if (taken < MAX_CAPACITY && (~place !== BY_IDENTITY || this.identities?.size !== MAX_IDENTITIES)) return place;
    throw mapFull(this.size());
  }

  /**
   * Unless a pair was rebound, it has the same position in both directions, which saves hashing its other half. An
   * object is looked up all the same, to notice if it was changed.
   */
  override findHeld(key: K, other: unknown): number {
    const isThere = typeof other === 'number' && other < this.used && this.cells[2 * other + this.side] === key;
    return isThere && typeof key !== 'object' ? other : this.find(key);
  }

  protected isComparedByIdentity(key: K): boolean {
    return isObject(key) ? !isValueObject(key) && !isDate(key) : typeof key === 'function' || typeof key === 'symbol';
  }

  /** The hash that the key at `position` is entered under. */
  protected hashAt(position: number): number {
    const links = this.links;
    return links === undefined ? UNHASHED : links[hashOffset(links, position)];
  }

  /** Gives a handful of pairs an index, if `hash` is that of a key that cannot be searched for in order. */
  protected prepareFor(hash: number): void {
    if (this.links === undefined && hash !== UNHASHED) this.reindex(undefined, true);
  }

  /** Enters `key`, which is about to be stored at `position`, under the hash that `seek` or `hashAt` gave. */
  protected link(position: number, key: K, hash: number): void {
    if (this.links === undefined) this.prepareFor(hash);
    if (this.links === undefined) return;
    if (hash === BY_IDENTITY) this.identify(key, position);
    if (typeof key === 'number') {
      const isRunning = position > 0 && this.cells[2 * position - 2 + this.side] === key - 1;
      this.runStart = isRunning ? (key - position) | 0 : NO_RUN;
    }
    this.enter(this.links, position, hash === UNHASHED ? this.hash(key) : hash);
  }

  protected unlink(position: number): void {
    const links = this.links;
    if (links === undefined) return;
    if (this.hashAt(position) === BY_IDENTITY) return void this.identities?.delete(this.keyAt(position));
    const mask = links[0];
    let free = slotOf(links, position);
    for (let slot = (free + 1) & mask; links[1 + slot] !== 0; slot = (slot + 1) & mask) {
      // An entry moves back unless its probe starts after the free slot. Copying it either way saves a mispredicted branch.
      const entry = (links[1 + free] = links[1 + slot]);
      const start = links[hashOffset(links, (entry & mask) - 1)];
      free ^= (free ^ slot) & -Number(((slot - start) & mask) >= ((slot - free) & mask));
    }
    links[1 + free] = 0;
  }

  /** Enters `key` under the position `to`, which is unlinked, in place of `from`. */
  protected relink(key: K, from: number, to: number): void {
    const links = this.links;
    if (links === undefined) return;
    if (this.hashAt(from) !== BY_IDENTITY) links[1 + slotOf(links, from)] += to - from;
    this.moved(links, key, from, to);
  }

  /** Moves the hash of `key` to another position. Its slot is left to `relink` or `reindex`. */
  protected moved(links: Int32Array, key: K, from: number, to: number): void {
    const hash = (links[hashOffset(links, to)] = links[hashOffset(links, from)]);
    if (hash === BY_IDENTITY) this.identities?.set(key, to);
  }

  protected setCells(cells: unknown[]): void {
    this.cells = cells;
    // A reactive proxy has handed out wrapped elements, and unwraps those that are stored through it.
    if (this.cells !== cells) cells.forEach((element, i) => (this.cells[i] = element));
  }

  /** Builds the index of `cells`, unless they can do without, from the hashes in `old`. It runs no user code. */
  protected reindex(old: Int32Array | undefined, isNeeded = old !== undefined && this.used > 0): void {
    const { cells, side, used } = this;
    const capacity = this.capacity();
    if (!isNeeded && capacity <= HANDFUL) return void (this.links = undefined);
    const slots = (capacity < SPARSE_CAPACITY ? 4 : 2) << (32 - Math.clz32(capacity - 1));
    const links = new Int32Array(1 + slots + capacity);
    links[0] = slots - 1;
    for (let position = 0; position < used; position++) {
      const key = cells[2 * position + side];
      if (key !== ABSENT) this.enter(links, position, old ? old[hashOffset(old, position)] : this.hash(key as K));
    }
    this.links = links;
  }

  protected clearIndex(): void {
    this.links?.fill(0, 1);
    this.identities = undefined;
  }

  protected copyIndex(source: HashIndex<K, V>): void {
    this.writes++;
    this.used = source.used;
    this.links = source.links?.slice();
    this.identities = source.identities && new Map(source.identities);
    this.runStart = source.runStart;
  }

  private hash(key: K): number {
    return tableHash(key, this.equivalence, SEED) >>> HASH_SHIFT;
  }

  /** Small, and so are the two common cases, so that the engine can inline a whole lookup. */
  private search(key: K): number {
    const links = this.links;
    if (links !== undefined && this.equivalence === undefined) {
      if (typeof key === 'string') return this.probe(links, key, hashString(key, SEED) >>> HASH_SHIFT);
      if (typeof key === 'number' && (key | 0) === key) return this.probeInteger(links, key);
    }
    return this.searchOther(key);
  }

  private searchOther(key: K): number {
    if (this.equivalence === undefined) {
      if (typeof key === 'string' || (typeof key === 'number' && (key | 0) === key)) return this.scan(key);
      if (this.isComparedByIdentity(key)) return this.identities?.get(key) ?? ~BY_IDENTITY;
    }
    return this.links ? this.probe(this.links, key, this.hash(key)) : ~this.hash(key);
  }

  private probeInteger(links: Int32Array, key: K & number): number {
    const guess = (key - this.runStart) | 0;
    if (guess >>> 0 < this.used && this.keyAt(guess) === key) return guess;
    return this.probe(links, key, hashInteger(key, SEED) >>> HASH_SHIFT);
  }

  private probe(links: Int32Array, key: K, hash: number): number {
    const mask = links[0];
    for (let slot = hash & mask, entry = links[1 + slot]; entry !== 0; entry = links[1 + (slot = (slot + 1) & mask)]) {
      if ((entry ^ hash) > mask) continue;
      const position = (entry & mask) - 1;
      if (this.cells[(position << 1) | this.side] === key || this.holdsEqual(position, key, hash)) return position;
    }
    return ~hash;
  }

  private holdsEqual(position: number, key: K, hash: number): boolean {
    const stored = this.keyAt(position);
    return stored !== ABSENT && this.hashAt(position) === hash && areEqual(key, stored, this.equivalence);
  }

  private enter(links: Int32Array, position: number, hash: number): void {
    const mask = links[0];
    links[mask + 2 + position] = hash;
    if (hash === BY_IDENTITY) return;
    let slot = hash & mask;
    for (let entry = links[1 + slot]; entry !== 0; entry = links[1 + (slot = (slot + 1) & mask)]) {
      if ((entry ^ hash) <= mask && this.keyAt((entry & mask) - 1) === ABSENT) break;
    }
    links[1 + slot] = (hash & ~mask) | (position + 1);
  }

  private scan(key: K): number {
    const { cells, side, used } = this;
    for (let position = 0; position < used; position++) if (cells[2 * position + side] === key) return position;
    return ~UNHASHED;
  }

  private identify(key: K, position: number): void {
    this.identities ??= new Map();
    try {
      this.identities.set(key, position);
    } catch {
      // V8 counts deleted entries toward its limit, and a copy has none.
      this.identities = new Map(this.identities).set(key, position);
    }
  }
}

/**
 * Finds the position of a key in a dense array of pairs. How pairs come by their positions is left to subclasses.
 *
 * - `links` holds chained buckets: the bucket mask, the buckets, and then two words a position: the next entry of its
 *   chain, and its hash. A bucket or link holds the offset of an entry in `links`, and 0 ends the chain.
 * - There are at least as many buckets as positions, and more in a table that is small enough for that to be cheap.
 * - The entry of a hole may stay in its chain, which saves a removal the walk to it. A search for its hash cuts it out,
 *   so a key that keeps leaving and returning does not lengthen the chain.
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
/** Below this, twice the buckets spare most searches a second link. */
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

/** Where in `links` the entry of `position` starts. */
function entryOf(links: Int32Array, position: number): number {
  return links[0] + 2 + 2 * position;
}

/** A place is a position, or the complement (`~`) of the hash of an absent key. */
export abstract class HashIndex<K, V> extends Store<K, V, number> {
  /** Position p → its key at 2p + `side`, and its value in the other cell of the two. */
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
    return this.cells[2 * position + this.side] as K;
  }

  valueAt(place: number): V | Absent {
    return place < 0 ? ABSENT : (this.cells[2 * place + 1 - this.side] as V);
  }

  lookup<D>(key: K, fallback: D): V | D {
    const place = this.find(key);
    return place < 0 ? fallback : (this.cells[2 * place + 1 - this.side] as V);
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
    return links === undefined ? UNHASHED : links[entryOf(links, position) + 1];
  }

  /** Gives a handful of pairs an index, if `hash` is that of a key that cannot be searched for in order. */
  protected prepareFor(hash: number): void {
    if (this.links === undefined && hash !== UNHASHED) this.reindex(undefined, true);
  }

  /** Enters `key`, which is about to be stored at `position`, under the hash that `seek` or `hashAt` gave. */
  protected link(position: number, key: K, hash: number): void {
    this.prepareFor(hash);
    if (this.links === undefined) return;
    if (hash === BY_IDENTITY) this.identify(key, position);
    if (typeof key === 'number') {
      const isRunning = position > 0 && this.cells[2 * position - 2 + this.side] === key - 1;
      this.runStart = isRunning ? (key - position) | 0 : NO_RUN;
    }
    chain(this.links, position, hash === UNHASHED ? this.hash(key) : hash);
  }

  protected unlink(position: number): void {
    const links = this.links;
    if (links === undefined) return;
    const entry = entryOf(links, position);
    const hash = links[entry + 1];
    if (hash === BY_IDENTITY) return void this.identities?.delete(this.keyAt(position));
    let at = 1 + (hash & links[0]);
    while (links[at] !== entry) at = links[at];
    links[at] = links[entry];
  }

  /** Notes in `links`, an index that is out of use, that `key` has moved. `reindex` must follow. */
  protected moved(links: Int32Array, key: K, from: number, to: number): void {
    const hash = (links[entryOf(links, to) + 1] = links[entryOf(links, from) + 1]);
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
    const buckets = (capacity < SPARSE_CAPACITY ? 2 : 1) << (32 - Math.clz32(capacity - 1));
    const links = new Int32Array(1 + buckets + 2 * capacity);
    links[0] = buckets - 1;
    for (let position = 0; position < used; position++) {
      const key = cells[2 * position + side];
      if (key !== ABSENT) chain(links, position, old ? old[entryOf(old, position) + 1] : this.hash(key as K));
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

  private search(key: K): number {
    const { cells, side, links } = this;
    let hash: number;
    if (this.equivalence !== undefined) {
      hash = this.hash(key);
    } else if (typeof key === 'string') {
      if (links === undefined) return this.scan(key);
      hash = hashString(key, SEED) >>> HASH_SHIFT;
    } else if (typeof key === 'number' && (key | 0) === key) {
      const guess = (key - this.runStart) | 0;
      if (guess >>> 0 < this.used && cells[2 * guess + side] === key) return guess;
      if (links === undefined) return this.scan(key);
      hash = hashInteger(key, SEED) >>> HASH_SHIFT;
    } else if (this.isComparedByIdentity(key)) {
      return this.identities?.get(key) ?? ~BY_IDENTITY;
    } else {
      hash = this.hash(key);
    }
    if (links === undefined) return ~hash;
    const mask = links[0];
    for (let at = 1 + (hash & mask), entry = links[at]; entry !== 0; entry = links[at]) {
      if (links[entry + 1] === hash) {
        const cell = entry - mask - 2;
        const stored = cells[cell + side] as K | Absent;
        if (stored === ABSENT) {
          links[at] = links[entry];
          continue;
        }
        if (stored === key || areEqual(key, stored, this.equivalence)) return cell >> 1;
      }
      at = entry;
    }
    return ~hash;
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

function chain(links: Int32Array, position: number, hash: number): void {
  const entry = entryOf(links, position);
  links[entry + 1] = hash;
  if (hash === BY_IDENTITY) return;
  const bucket = 1 + (hash & links[0]);
  links[entry] = links[bucket];
  links[bucket] = entry;
}

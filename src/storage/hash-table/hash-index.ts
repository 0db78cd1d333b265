/**
 * The lookup half of every hash table: `HashIndex` finds the position of a key in an array of pairs. Subclasses decide
 * which position each pair gets. When they vacate a position, they must store `ABSENT` as its key. The diagram at the
 * top of `hash-table.ts` shows the array and its index together.
 *
 * A key is found in one of three ways:
 *
 * - Most keys are hashed, and are found through `slots`, an open-addressed index.
 * - A key that is compared by identity, such as a plain object, has no hash that JavaScript can read. Such a key is
 *   found through `identities`, a native `Map`.
 * - A table with room for at most eight pairs normally has no index, and is searched from start to end. This requires
 *   the default equality, and every key must be a string or a 32-bit integer.
 */
import { ABSENT, type Absent } from '../../lang/absent';
import { resized } from '../../lang/arrays';
import { areEqual, isComparedByIdentity } from '../../lang/equality';
import { mapFull } from '../../lang/exceptions';
import { Store } from '../store';
import { BY_IDENTITY, HASH_SHIFT, MAX_IDENTITIES, SEED, UNHASHED } from './index-constants';
import { hashSample, widenIfCrowded } from './sample';
import {
  entryOf,
  FIRST_SLOT,
  firstHash,
  freeSlotFor,
  needsRehash,
  MASK,
  mayMatch,
  replaceEntry,
  RUN_START,
  type Slots,
  slotsFor,
  TAKEN,
} from './slots';
import { hashInteger, tableHash } from './table-hash';
import { indexAllKeys } from './whole-index';

/** The most pairs that one table can hold. Twice as many would need a longer array than V8 allows. */
export const MAX_CAPACITY = 2 ** 25;
/**
 * A table with room for at most this many pairs may do without an index, and is then searched from start to end. In so
 * small a table, the index would take more memory than everything else.
 */
const MOST_UNINDEXED = 8;
/** A full table with fewer pairs than this grows fourfold instead of twofold, which saves reallocations. */
const SMALL_CAPACITY = 512;

/**
 * Stored in `slots[RUN_START]` when the keys do not look like consecutive integers. `search` guesses that an integer
 * key is at position `key - slots[RUN_START]`. With this value the guess is nearly always out of range, so `search`
 * hashes the key instead.
 */
const NO_RUN = -(2 ** 30);

const NO_CELLS = resized<unknown>([], 0, 1);

/** Returns the capacity that a table should grow to when it holds `count` pairs and has no room left. */
export function grownCapacity(count: number): number {
  return Math.min(MAX_CAPACITY, Math.max(MOST_UNINDEXED, count * (count < SMALL_CAPACITY ? 4 : 2)));
}

/**
 * The base class of the hash stores. It finds keys in the array `cells`.
 *
 * `find` returns a number. If the key is present, the number is the position of its pair. If the key is absent, the
 * number is `~hash`, which is negative. `hash` is the key's hash, or else one of the markers `UNHASHED` and
 * `BY_IDENTITY`.
 *
 * Rare cases are kept in separate methods so that the common paths stay small enough for the engine to inline. Each
 * call that is not inlined makes a write to a small map about a tenth slower.
 */
export abstract class HashIndex<K, V> extends Store<K, V, number> {
  /**
   * Holds the pairs, two cells each. The pair at position `p` takes up cells `2 * p` and `2 * p + 1`, and `side` says
   * which of the two is the key. Hot paths write `p << 1` for `2 * p`, which saves an overflow check.
   */
  cells = NO_CELLS;
  /** Which of a pair's two cells holds the key: 0 for the first, or 1 for the second. */
  abstract readonly side: number;
  /** The number of positions at the start of `cells` that have been filled, including holes left by removals. */
  used = 0;
  /**
   * All positions below `first` are holes, so iteration starts here. Without this field, a map that is used as a queue
   * would scan a growing run of holes each time that it looks for its oldest key.
   */
  first = 0;
  slots: Slots | undefined = undefined;
  /**
   * Maps each key that is compared by identity to its position. The `Map` is created when the first such key is added.
   */
  protected identities: Map<K, number> | undefined = undefined;

  /** Stores a pair whose key and value are both absent, in this table and in `reverse`, a table of the same kind. */
  abstract addPair(reverse: HashIndex<V, K>, key: K, value: V, keyHash: number, valueHash: number): void;

  capacity(): number {
    return this.cells.length >> 1;
  }

  keyAt(position: number): K {
    return this.cells[(position << 1) | this.side] as K;
  }

  valueAt(location: number): V | Absent {
    return location < 0 ? ABSENT : (this.cells[(location << 1) | (1 ^ this.side)] as V);
  }

  /**
   * Looks a string up in a loop of its own, which saves a fifth of the time: `find` also serves every other kind of key,
   * and is then too large for the engine to inline. For the check of `writeCount`, see `find`.
   */
  lookup<D>(key: K, fallback: D): V | D {
    const { slots } = this;
    if (typeof key === 'string' && slots !== undefined && this.equivalence === undefined && this.writeCount !== 0) {
      const { cells, side } = this;
      const hash = hashSample(key, slots) >>> HASH_SHIFT;
      const mask = slots[MASK];
      for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
        const entry = slots[FIRST_SLOT + slot];
        if (entry === 0) return fallback;
        const cell = (((entry & mask) - 1) << 1) | side;
        // Unlike `===`, `Object.is` needs no call to see that two strings are the same object.
        if (mayMatch(entry, hash, mask) && Object.is(cells[cell], key)) return cells[cell ^ 1] as V;
      }
    }
    const location = this.find(key);
    return location < 0 ? fallback : (this.cells[(location << 1) | (1 ^ this.side)] as V);
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const location = this.find(key);
    return location < 0 ? fallback : this.keyAt(location);
  }

  find(key: K): number {
    // Vue may be tracking this lookup, but it cannot see changes to the typed array that `search` reads. So read
    // `writeCount` too, which every write raises. Vue then repeats the lookup after a write. See the tracking rule
    // under "Vue's proxies" in docs/architecture.md.
    return this.writeCount === 0 || this.used === 0 ? ~UNHASHED : this.search(key);
  }

  findForWrite(key: K): number {
    const location = this.search(key);
    if (this.used >= MAX_IDENTITIES) this.requireRoom(location);
    return location;
  }

  /**
   * Returns the location of `key`, as `find` does. `other` is the position of the same pair in the opposite direction
   * of the map. A pair usually has the same position in both directions, so this method tries `other` first, which
   * saves hashing `key`.
   *
   * An object key always gets a full lookup, so that the map can notice if the object was mutated after it was stored.
   */
  override findOtherHalf(key: K, other: unknown): number {
    const isThere = typeof other === 'number' && other < this.used && this.keyAt(other) === key;
    return isThere && typeof key !== 'object' ? other : this.find(key);
  }

  /**
   * Replaces the key object `storedKey` with the equal object `key`. Equal keys have the same hash, so the index needs
   * no update.
   */
  replaceKey(position: number, key: K, storedKey: K): void {
    const cell = 2 * position + this.side;
    this.logUndo(() => {
      this.cells[cell] = storedKey;
    });
    this.cells[cell] = key;
  }

  protected isComparedByIdentity(key: K): boolean {
    return isComparedByIdentity(key);
  }

  /** Returns the hash that was saved for the key at `position`, or `UNHASHED` if the table has no index. */
  protected hashAt(position: number): number {
    const slots = this.slots;
    return slots === undefined ? UNHASHED : slots[firstHash(slots) + position];
  }

  /**
   * Returns the hash that an undo step should keep for the key at `position`. For a string that is `UNHASHED`, because
   * the sample may change before the step runs.
   */
  protected hashToKeep(position: number): number {
    return this.isSampled(this.keyAt(position)) ? UNHASHED : this.hashAt(position);
  }

  /**
   * Records in the index that `key` is at `position`. The caller must store the key there next. A small table that
   * needs no index is left as it is.
   *
   * @param hash - the hash that `findForWrite` or `hashAt` gave earlier. Passing it avoids a second call to the user's
   *   hash function.
   */
  protected addToIndex(position: number, key: K, hash: number): void {
    const slots = this.slots;
    if (slots === undefined && hash === UNHASHED) return;
    if (slots === undefined || hash >= BY_IDENTITY || needsRehash(slots)) {
      return this.addToIndexSlowly(position, key, hash);
    }
    const slot = freeSlotFor(slots, hash);
    if (slot >= 0) {
      slots[FIRST_SLOT + slot] = entryOf(hash, position, slots[MASK]);
      slots[TAKEN]++;
    } else if (this.isSampled(key) && widenIfCrowded(slots, this.cells, this.side, key, hash)) {
      return this.addAfterWidening(slots, position, key);
    } else {
      this.addAmongSameHash(slots, position, hash);
    }
    slots[firstHash(slots) + position] = hash;
    if (position % (2 * MOST_UNINDEXED) === MOST_UNINDEXED) this.noteRun(slots, position, key);
  }

  /**
   * Deletes the key at `position` from `identities`, unless it is `next`, the key that the caller is about to store.
   * V8's `Map` slows down when one key is deleted and set again many times, as when one object keeps getting new keys.
   */
  protected forgetIdentity(position: number, next: K | Absent): void {
    if (this.identities !== undefined && this.keyAt(position) !== next) this.identities.delete(this.keyAt(position));
  }

  /** Updates the index after the pair of `key` has moved from position `from` to position `to`. */
  protected moveInIndex(key: K, from: number, to: number): void {
    const slots = this.slots;
    if (slots === undefined) return;
    const hash = this.moveHash(slots, key, from, to);
    if (hash === BY_IDENTITY) return;
    const entry = entryOf(hash, from, slots[MASK]);
    replaceEntry(slots, hash, entry, entry + to - from);
  }

  /**
   * Copies the saved hash of `key` from position `from` to position `to`, and returns the hash. The slot that points to
   * the key is not updated: the caller must do that, or rebuild the index with `rehash`.
   */
  protected moveHash(slots: Slots, key: K, from: number, to: number): number {
    const first = firstHash(slots);
    const hash = slots[first + from];
    slots[first + to] = hash;
    if (hash === BY_IDENTITY) this.identities?.set(key, to);
    return hash;
  }

  protected setCells(cells: unknown[]): void {
    this.cells = cells;
    // If this table is behind a Vue proxy, `this.cells` reads back as a proxy, so it differs from `cells`. The keys and
    // values that were copied into `cells` may then be proxies too. Store each one again through `this.cells`, which
    // makes Vue replace a proxy with the original object. See the wrapping rule under "Vue's proxies" in
    // docs/architecture.md.
    if (this.cells === cells) return;
    cells.forEach((element, i) => {
      this.cells[i] = element;
    });
  }

  /**
   * Builds a new index for the keys in `cells`. It never calls the user's hash function.
   *
   * @param old - the previous index, whose saved hashes are reused. A table without an index holds only strings and
   *   integers, which the library hashes itself.
   * @param isNeeded - whether even a small table must get an index. If this is false, a table with room for at most
   *   `MOST_UNINDEXED` pairs is left without one.
   */
  protected rehash(old: Slots | undefined, isNeeded = old !== undefined && this.used > 0): void {
    const { cells, side, used } = this;
    if (!isNeeded && this.capacity() <= MOST_UNINDEXED) {
      this.slots = undefined;
      return;
    }
    const slots = slotsFor(this.capacity(), old);
    const mask = slots[MASK];
    const to = firstHash(slots);
    const from = old ? firstHash(old) : 0;
    for (let position = 0; position < used; position++) {
      const key = cells[(position << 1) | side];
      if (key === ABSENT) continue;
      const hash = old ? old[from + position] : this.hash(key as K, slots);
      slots[to + position] = hash;
      if (hash !== BY_IDENTITY) replaceEntry(slots, hash, 0, entryOf(hash, position, mask));
    }
    slots[TAKEN] = used;
    this.slots = slots;
  }

  /**
   * Builds an index for all of `pairs` at once, so that this empty table can be filled quickly. Pair `p` has its key at
   * `pairs[2 * p + side]`. Returns a function that installs the index. The caller must put the pairs into `cells`
   * first, and then call that function.
   *
   * Returns `undefined` if the pairs have to be put one by one instead. The usual reasons are a repeated key, a custom
   * equivalence, and a key that `===` cannot compare, such as a `Date`.
   */
  protected prepareIndex(pairs: readonly unknown[], side: number): (() => void) | undefined {
    const count = pairs.length >> 1;
    if (this.equivalence !== undefined || this.used > 0 || count > MAX_CAPACITY) return undefined;
    const index = indexAllKeys<K>(pairs, side, (key) => this.unwrap(key));
    if (index === undefined) return undefined;
    return () => {
      this.noteRun(index.slots, count - 1, this.keyAt(count - 1));
      this.slots = index.slots;
      this.identities = index.identities;
      this.used = count;
      this.noteStructuralChange();
    };
  }

  protected clearIndex(): void {
    // The index keeps its size, so `slots[MASK]`, the first element, must keep its value. Zero the rest of the array,
    // which starts at index `TAKEN`.
    this.slots?.fill(0, TAKEN);
    this.identities = undefined;
  }

  protected copyIndex(original: HashIndex<K, V>): void {
    this.writeCount++;
    this.used = original.used;
    this.slots = original.slots?.slice();
    this.identities = original.identities && new Map(original.identities);
  }

  private isSampled(key: unknown): key is string {
    return typeof key === 'string' && this.equivalence === undefined;
  }

  private hash(key: K, slots = this.slots): number {
    return (
      (slots && this.isSampled(key) ? hashSample(key, slots) : tableHash(key, this.equivalence, SEED)) >>> HASH_SHIFT
    );
  }

  /** Hashes every string again, now that the sample in `slots` is wider, and then adds `key` to the new index. */
  private addAfterWidening(slots: Slots, position: number, key: K): void {
    for (let other = 0; other < this.used; other++) {
      const stored = this.keyAt(other);
      if (typeof stored === 'string') slots[firstHash(slots) + other] = this.hash(stored);
    }
    this.rehash(slots, true);
    this.addToIndex(position, key, UNHASHED);
  }

  private search(key: K): number {
    const slots = this.slots;
    if (slots === undefined || this.equivalence !== undefined) return this.searchSlowly(key);
    let hash: number;
    if (typeof key === 'string') {
      hash = hashSample(key, slots);
    } else if (typeof key === 'number' && (key | 0) === key) {
      // Integer keys are often added in sequence. If they are 100, 101, 102 and so on, `slots[RUN_START]` is 100, and
      // key 102 is at position 2. Guess the position by that subtraction, and check whether the key is there. A right
      // guess saves hashing the key.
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
      const position = this.identities?.get(key);
      if (position !== undefined) return position;
      if (this.isComparedByIdentity(key)) return ~BY_IDENTITY;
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
    // The caller has already compared the two. A string needs no second look, and would meet this one at every twin.
    if (this.isSampled(key)) return false;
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
   * Adds an index entry for a new key at `position`. `addToIndex` calls this method when it comes across an existing
   * entry that may have the same hash.
   *
   * This method scans the slots, starting at `hash & mask`. It overwrites the first entry that may have the same hash
   * and is no longer needed, because it is stale or a duplicate. If the scan reaches a free slot first, that slot is
   * used.
   *
   * Without this reuse, removing and adding one key many times would leave a growing run of stale slots to search.
   */
  private addAmongSameHash(slots: Slots, position: number, hash: number): void {
    const mask = slots[MASK];
    let met: Set<number> | undefined;
    let slot = hash & mask;
    for (; slots[FIRST_SLOT + slot] !== 0; slot = (slot + 1) & mask) {
      const entry = slots[FIRST_SLOT + slot];
      if (!mayMatch(entry, hash, mask)) continue;
      const at = (entry & mask) - 1;
      if (at === position || this.keyAt(at) === ABSENT || !mayMatch(entry, this.hashAt(at), mask) || met?.has(at)) {
        break;
      }
      if (this.hashAt(at) !== hash) continue;
      met ??= new Set();
      met.add(at);
    }
    if (slots[FIRST_SLOT + slot] === 0) slots[TAKEN]++;
    slots[FIRST_SLOT + slot] = entryOf(hash, position, mask);
  }

  /**
   * Handles the rare cases of `addToIndex`:
   *
   * - The index is missing, or has too many stale slots. A new index is built first.
   * - The key has not been hashed yet, and is hashed here. So is any string, because a table that has just dropped its
   *   index has dropped its sample too.
   * - The key is compared by identity. It goes into `identities` instead of a slot.
   */
  private addToIndexSlowly(position: number, key: K, hash: number): void {
    if (this.slots === undefined || needsRehash(this.slots)) this.rehash(this.slots, true);
    const needsHash = hash === UNHASHED || this.isSampled(key);
    if (hash !== BY_IDENTITY) return this.addToIndex(position, key, needsHash ? this.hash(key) : hash);
    const slots = this.slots as Slots;
    slots[firstHash(slots) + position] = hash;
    this.identities ??= new Map();
    try {
      this.identities.set(key, position);
    } catch {
      // V8 throws when a `Map` reaches its size limit, and deleted entries count toward that limit. Try again on a copy
      // of the `Map`, which has no deleted entries.
      this.identities = new Map(this.identities).set(key, position);
    }
  }

  /**
   * Detects keys that are consecutive integers, so that `search` can guess their positions. For example, suppose that
   * `key` is 108, `position` is 8, and position 7 holds 107. Then `slots[RUN_START]` is set to 100, the key expected at
   * position 0. If the two keys are not consecutive, it is set to `NO_RUN`.
   *
   * `addToIndex` calls this method for only every 16th position, because only long runs are worth detecting.
   */
  private noteRun(slots: Slots, position: number, key: K): void {
    slots[RUN_START] = typeof key === 'number' && this.keyAt(position - 1) === key - 1 ? key - position : NO_RUN;
  }
}

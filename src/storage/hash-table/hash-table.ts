/**
 * The hash table behind `HashMap`, `LinkedHashMap` and each direction of the dual hash maps. It keeps the pairs in
 * insertion order in one array, `cells`, and finds them through a separate index, `slots`.
 *
 * - A new pair is appended. A removal leaves a hole, whose key is `ABSENT`, and `compact` closes the holes later.
 * - Holes stay open while there is an undo log, so that a rollback can put each pair back where it was. Only `clear`
 *   ignores this rule.
 * - Growing or compacting the table replaces `cells` with a new array. A cursor may still refer to the old array, so
 *   the table leaves forwarding data there. `TableCursor.follow` describes that data.
 * - Vue can run an effect that reads the table between any two assignments of a write. The assignments are ordered so
 *   that such a reader never mistakes a hole or forwarding data for a key or value. See the timing rule under "Vue's
 *   proxies" in docs/architecture.md.
 *
 * This is a table after putting a=1, b=2, c=3 and d=4, and removing b. The hashes and the number of slots are made up.
 * A real table this small would have no index.
 *
 * ```text
 * position        0          1           2         3
 * cells      | 'a' | 1 | ABSENT |   | 'c' | 3 | 'd' | 4 |     used = 4, count = 3
 * hash           11          6           9        19
 *
 * slot         0   1   2   3   4   5   6   7
 * position   |   | 2 |   | 0 | 3 |   | 1 |   |                an empty box is a free slot
 * ```
 *
 * A search starts at slot `hash & 7`. Both a and d start at slot 3, so d took the next free slot. Slot 6 is stale: it
 * still points to the hole that b left.
 */
import type { Equivalence } from '../../interfaces/elements';
import type { Cursor } from '../../interfaces/readable-store';
import { ABSENT, type Absent } from '../../lang/absent';
import { EMPTY, resized, swapped } from '../../lang/arrays';
import { isObject } from '../../lang/kinds';
import type { Store } from '../store';
import { grownCapacity, HashIndex, MAX_CAPACITY } from './hash-index';

/** A table never shrinks below this capacity, in pairs, when pairs are removed one by one. */
const LEAST_CAPACITY = 128;
/**
 * After a removal, the table moves its start position, `first`, past any holes at the front. During a transaction it
 * skips at most this many holes per removal. A rollback can move `first` back, so without a limit every failed
 * transaction could repeat the same long scan.
 */
const MOST_HOLES_SKIPPED = 8;
/**
 * When a table replaces its `cells` array without moving any pair, it stores this marker in cell 0 of the old array. A
 * cursor that still refers to the old array then knows that it can keep its position.
 */
const UNMOVED = -1;

export class HashTable<K, V> extends HashIndex<K, V> {
  private count = 0;

  /** @param ignoresEquals - whether even dates and objects with `equals` and `hashCode` are compared by identity */
  constructor(
    equivalence: Equivalence<K> | undefined,
    private readonly ignoresEquals = false,
  ) {
    super(equivalence);
  }

  get side(): number {
    return 0;
  }

  size(): number {
    return this.count;
  }

  cursor(): Cursor<K, V> {
    return new TableCursor(this);
  }

  *walk(): Generator<[K, V]> {
    for (const cursor = new TableCursor(this); cursor.next();) yield [cursor.key, cursor.value];
  }

  emptyLike<T>(): HashTable<K, T> {
    return new HashTable(this.equivalence);
  }

  write(location: number, key: K, value: V, atEvicted?: number): void {
    if (atEvicted !== undefined) this.vacate(atEvicted, key);
    if (location < 0) {
      this.append(key, value, ~location);
    } else {
      if (this.state.undoLog) this.logValue(location);
      this.cells[2 * location + 1] = value;
    }
    if (atEvicted !== undefined) this.cleanUpAfterRemoval();
  }

  addPair(reverse: HashTable<V, K>, key: K, value: V, keyHash: number, valueHash: number): void {
    this.append(key, value, keyHash);
    reverse.append(value, key, valueHash);
  }

  /** Repeats the inherited code for speed, because that code also sees trees. */
  override erasePair(reverse: Store<V, K>, atKey: number, atValue: unknown): void {
    this.erase(atKey);
    reverse.erase(atValue);
  }

  erase(position: number): void {
    this.vacate(position, ABSENT);
    this.cleanUpAfterRemoval();
  }

  clear(): void {
    if (this.count > 0) this.noteStructuralChange();
    this.count = 0;
    this.cells.fill(ABSENT, 0, 2 * this.used);
    this.identities = undefined;
    this.compact(0);
  }

  override copyFrom(original: HashTable<K, V>): void {
    this.cells = original.cells.slice();
    this.first = original.first;
    this.count = original.count;
    this.copyIndex(original);
    this.noteStructuralChange();
  }

  override prepareLoad(pairs: unknown[], side: number): (() => void) | undefined {
    const installIndex = this.prepareIndex(pairs, side);
    if (!installIndex) return undefined;
    return () => {
      this.setCells(side === 0 ? pairs : swapped(pairs));
      installIndex();
      this.count = this.used;
    };
  }

  override reclaimMemory(): void {
    this.cleanUpAfterRemoval();
    const eighth = this.capacity() >> 3;
    // This runs when a transaction ends. If the array is nearly used up and more than an eighth of it is holes, close
    // the holes. Otherwise the next transaction might run out of room. It would then have to grow the table, because a
    // transaction must leave holes open for its rollback.
    if (this.used - this.count > eighth && this.used > 7 * eighth) this.shrink();
  }

  protected override isComparedByIdentity(key: K): boolean {
    return (this.ignoresEquals && isObject(key)) || super.isComparedByIdentity(key);
  }

  /**
   * After a removal, skips the holes at the front, and shrinks the table if it is less than an eighth full. `shrink`
   * does nothing for a small table, or while there is an undo log.
   */
  private cleanUpAfterRemoval(): void {
    if (this.cells[this.first << 1] === ABSENT) this.skipLeadingHoles();
    if (this.count < this.capacity() >> 3) this.shrink();
  }

  private skipLeadingHoles(): void {
    const end = this.state.undoLog ? Math.min(this.used, this.first + MOST_HOLES_SKIPPED) : this.used;
    while (this.first < end && this.cells[2 * this.first] === ABSENT) this.first++;
  }

  private shrink(): void {
    if (this.state.undoLog || this.capacity() <= LEAST_CAPACITY) return;
    this.compact(this.count < LEAST_CAPACITY ? LEAST_CAPACITY : Math.min(MAX_CAPACITY, 2 * this.count));
  }

  private append(key: K, value: V, hash: number): void {
    if (this.used === this.capacity()) this.makeRoom();
    const position = this.used;
    this.occupy(position, key, value, hash);
    this.used++;
    this.count++;
    if (this.state.undoLog) this.logAppend(position);
  }

  private occupy(position: number, key: K, value: V, hash: number): void {
    this.addToIndex(position, key, hash);
    const cells = this.cells;
    cells[(position << 1) | 1] = value;
    cells[position << 1] = key;
    this.noteStructuralChange();
  }

  /**
   * Turns the pair at `position` into a hole.
   *
   * @param next - the key that the caller will store next, or `ABSENT` if there is none. See `forgetIdentity`.
   */
  private vacate(position: number, next: K | Absent): void {
    const { cells } = this;
    if (this.state.undoLog) this.logVacate(position);
    this.forgetIdentity(position, next);
    this.count--;
    cells[position << 1] = ABSENT;
    cells[(position << 1) | 1] = EMPTY;
    this.noteStructuralChange();
  }

  private makeRoom(): void {
    const { cells: old, used } = this;
    if (this.count < used && !this.state.undoLog) return this.compact(grownCapacity(this.count));
    this.setCells(resized(old, 2 * used, 2 * grownCapacity(used)));
    this.rehash(this.slots);
    if (used === 0) return;
    old.length = 2;
    old[0] = UNMOVED;
    old[1] = this.cells;
  }

  private compact(capacity: number): void {
    const { cells: old, used, slots } = this;
    const cells = resized<unknown>([], 0, 2 * capacity);
    this.slots = undefined;
    for (let from = 0, to = 0; from < used; from++) {
      const key = old[2 * from];
      if (key === ABSENT) continue;
      cells[2 * to] = key;
      cells[2 * to + 1] = old[2 * from + 1];
      if (slots) this.moveHash(slots, key as K, from, to);
      to++;
    }
    this.first = 0;
    this.setCells(cells);
    this.used = this.count;
    this.rehash(slots);
    // A cursor may still refer to the old array, and the pairs have moved. So overwrite the old array with the data
    // that `TableCursor.follow` needs. Cell 1 gets the new array. Cell `2 * p` gets the new position of the first pair
    // after old position `p`.
    for (let from = 0, to = 0; from < used; from++) {
      if (old[2 * from] !== ABSENT) to++;
      old[2 * from] = to;
      old[2 * from + 1] = from === 0 ? cells : EMPTY;
    }
  }

  private logAppend(position: number): void {
    this.logUndo(() => this.vacate(position, ABSENT));
  }

  private logValue(position: number): void {
    const value = this.valueAt(position);
    this.logUndo(() => {
      this.cells[2 * position + 1] = value;
    });
  }

  private logVacate(position: number): void {
    const [key, value, hash] = [this.keyAt(position), this.valueAt(position) as V, this.hashToKeep(position)];
    this.logUndo(() => {
      this.occupy(position, key, value, hash);
      this.first = Math.min(this.first, position);
      this.count++;
    });
  }
}

/** A cursor that stays valid through any change to the table, as the iterator of a native `Map` does. */
class TableCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private cells: unknown[];
  private position = 0;

  constructor(private readonly table: HashTable<K, V>) {
    this.cells = table.cells;
  }

  /** Moves to the next pair, skipping holes. Returns `false` if no pair is left. */
  next(): boolean {
    const { cells, used, first } = this.table;
    if (this.cells !== cells) this.follow(cells);
    let position = Math.max(this.position, first);
    while (position < used && cells[2 * position] === ABSENT) position++;
    if (position >= used) return false;
    this.key = cells[2 * position] as K;
    this.value = cells[2 * position + 1] as V;
    this.position = position + 1;
    return true;
  }

  /**
   * Updates this cursor after the table has replaced its `cells` array, perhaps several times. The table leaves
   * forwarding data in each old array:
   *
   * - `old[1]` is the array that replaced it.
   * - If no pair has moved, `old[0]` is `UNMOVED`.
   * - If pairs have moved, `old[2 * p]` says where to go on. It is the new position of the first pair after old
   *   position `p`.
   */
  private follow(newest: unknown[]): void {
    for (let cells = this.cells; cells !== newest && this.position > 0; cells = cells[1] as unknown[]) {
      if (cells[0] !== UNMOVED) this.position = cells[2 * (this.position - 1)] as number;
    }
    this.cells = newest;
  }
}

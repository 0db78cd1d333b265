/**
 * The storage of every one-way hash map: pairs in insertion order, whatever their hashes.
 *
 * - A new pair goes last. A removal leaves a hole, whose key is `ABSENT`, and `compact` closes the holes.
 * - Under a journal the holes stay, so that a pair can be put back where it was.
 * - Old cells keep directions for the cursors that are still in them. Cell 1 holds the new cells. Cell 2p holds the
 *   position that now comes after p, unless cell 0 says that nothing has moved.
 * - A synchronous Vue effect can read between any two assignments. Their order keeps holes and directions from it.
 */
import type { Cursor } from '../../interfaces/readable-store';
import { ABSENT, type Absent } from '../../lang/absent';
import { EMPTY, resized } from '../../lang/arrays';
import { grownCapacity, HashIndex, MAX_CAPACITY } from './hash-index';

/** A table with no more room than this does not shrink. */
const LEAST_CAPACITY = 128;
/** How many holes at the front one removal passes under a journal. A rollback would waste a longer search. */
const MOST_HOLES_SKIPPED = 8;
const UNMOVED = -1;

export class HashTable<K, V> extends HashIndex<K, V> {
  /** All positions below this one are holes. It keeps a queue, which always removes its first key, from scanning them. */
  first = 0;
  private count = 0;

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

  write(location: number, key: K, value: V, stale?: number): void {
    if (stale !== undefined) this.vacate(stale, key);
    if (location < 0) {
      this.append(key, value, ~location);
    } else {
      if (this.state.undoLog) this.logValue(location);
      this.cells[2 * location + 1] = value;
    }
    if (stale !== undefined) this.cleanUpAfterRemoval();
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

  override reclaimMemory(): void {
    this.cleanUpAfterRemoval();
    const eighth = this.capacity() >> 3;
    // A nearly full table would grow with its holes in the next transaction.
    if (this.used - this.count > eighth && this.used > 7 * eighth) this.shrink();
  }

  /** Follows a removal. */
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

  /** @param next - the key that is stored next. V8's `Map` slows down if the same key is deleted and set over and over. */
  private vacate(position: number, next: K | Absent): void {
    const { cells, identities } = this;
    if (this.state.undoLog) this.logVacate(position);
    if (identities !== undefined && this.keyAt(position) !== next) identities.delete(this.keyAt(position));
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
    for (let from = 0, to = 0; from < used; from++) {
      old[2 * from] = to += Number(old[2 * from] !== ABSENT);
      old[2 * from + 1] = from === 0 ? cells : EMPTY;
    }
  }

  private logAppend(position: number): void {
    this.logUndo(() => this.vacate(position, ABSENT));
  }

  private logValue(position: number): void {
    const value = this.valueAt(position);
    this.logUndo(() => (this.cells[2 * position + 1] = value));
  }

  private logVacate(position: number): void {
    const [key, value, hash] = [this.keyAt(position), this.valueAt(position) as V, this.hashAt(position)];
    this.logUndo(() => {
      this.occupy(position, key, value, hash);
      this.first = Math.min(this.first, position);
      this.count++;
    });
  }
}

/** Survives every change, as the iterator of a native `Map` does. */
class TableCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private cells: unknown[];
  private position = 0;

  constructor(private readonly table: HashTable<K, V>) {
    this.cells = table.cells;
  }

  /** Returns whether there was another pair. */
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

  private follow(newest: unknown[]): void {
    for (let cells = this.cells; cells !== newest && this.position > 0; cells = cells[1] as unknown[]) {
      if (cells[0] !== UNMOVED) this.position = cells[2 * (this.position - 1)] as number;
    }
    this.cells = newest;
  }
}

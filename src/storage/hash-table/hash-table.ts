/**
 * The storage of every one-way hash map: pairs in insertion order, whatever their hashes.
 *
 * - A new pair goes last. A removal leaves a hole, whose key is `ABSENT`, and `compact` closes the holes.
 * - Under a journal the holes stay, so that a pair can be put back where it was.
 * - Old cells keep directions for the cursors that are still in them. Cell 1 holds the new cells. Cell 2p holds the
 *   position that now comes after p, unless cell 0 says that nothing has moved.
 */
import type { Cursor } from '../../interfaces/seam';
import { ABSENT } from '../../lang/absent';
import { EMPTY, resized } from '../../lang/arrays';
import { grownCapacity, HashIndex, MAX_CAPACITY } from './hash-index';

/** A table with no more room than this does not shrink. */
const LEAST_CAPACITY = 128;
const UNMOVED = -1;

export class HashTable<K, V> extends HashIndex<K, V> {
  /** All positions below this one are holes. It keeps a queue, which always removes its first key, from scanning them. */
  first = 0;
  private holes = 0;

  get side(): number {
    return 0;
  }

  size(): number {
    return this.used - this.holes;
  }

  cursor(): Cursor<K, V> {
    return new TableCursor(this);
  }

  *walk(): Generator<[K, V]> {
    for (const cursor = new TableCursor(this); cursor.next();) yield [cursor.key, cursor.value];
  }

  scratch<T>(): HashTable<K, T> {
    return new HashTable(this.equivalence);
  }

  write(place: number, key: K, value: V, stale?: number): void {
    if (stale !== undefined) this.vacate(stale);
    if (place < 0) return this.append(key, value, ~place);
    if (this.state.journal) this.logValue(place);
    this.cells[2 * place + 1] = value;
    if (stale !== undefined) this.tidy();
  }

  erase(position: number): void {
    this.vacate(position);
    this.tidy();
  }

  clear(): void {
    if (this.size() > 0) this.restructured();
    this.clearIndex();
    this.cells.fill(ABSENT, 0, 2 * this.used);
    this.holes = this.used;
    this.compact(0);
  }

  override copyFrom(source: HashTable<K, V>): void {
    this.cells = source.cells.slice();
    this.first = source.first;
    this.holes = source.holes;
    this.copyIndex(source);
    this.restructured();
  }

  /** Also closes the holes of a nearly full table, which would otherwise grow with them in the next transaction. */
  override tidy(): void {
    const capacity = this.capacity();
    const eighth = capacity >> 3;
    const isWasteful = this.size() < eighth || (this.holes > eighth && this.used > capacity - eighth);
    if (isWasteful && capacity > LEAST_CAPACITY && !this.state.journal) {
      this.compact(Math.min(MAX_CAPACITY, this.size() < LEAST_CAPACITY ? LEAST_CAPACITY : 2 * this.size()));
    }
  }

  private append(key: K, value: V, hash: number): void {
    if (this.used === this.capacity()) this.makeRoom();
    const position = this.used;
    this.occupy(position, key, value, hash);
    this.used++;
    if (this.state.journal) this.logAppend(position);
  }

  private occupy(position: number, key: K, value: V, hash: number): void {
    this.link(position, key, hash);
    this.cells[2 * position] = key;
    this.cells[2 * position + 1] = value;
    this.restructured();
  }

  private vacate(position: number): void {
    const cells = this.cells;
    if (this.state.journal) this.logVacate(position);
    else this.identities?.delete(this.keyAt(position));
    cells[2 * position] = ABSENT;
    cells[2 * position + 1] = EMPTY;
    this.holes++;
    if (position === this.first) while (cells[2 * ++this.first] === ABSENT);
    this.restructured();
  }

  private makeRoom(): void {
    if (this.holes > 0 && !this.state.journal) return this.compact(grownCapacity(this.size()));
    const { cells: old, used } = this;
    this.moveInto(resized(old, 2 * used, 2 * grownCapacity(used)), used);
    if (used > 0) old[0] = UNMOVED;
  }

  private compact(capacity: number): void {
    const { cells: old, used } = this;
    const cells = resized<unknown>([], 0, 2 * capacity);
    let to = 0;
    for (let from = 0; from < used; from++) {
      const key = old[2 * from];
      if (key !== ABSENT) {
        cells[2 * to] = key;
        cells[2 * to + 1] = old[2 * from + 1];
        this.moved(key as K, from, to++);
      }
      old[2 * from] = to;
    }
    this.first = this.holes = 0;
    this.moveInto(cells, to);
  }

  private moveInto(cells: unknown[], used: number): void {
    if (this.used > 0) this.cells[1] = cells;
    this.cells = cells;
    this.used = used;
    this.reindex();
  }

  private logAppend(position: number): void {
    this.log(() => this.vacate(position));
  }

  private logValue(position: number): void {
    const value = this.valueAt(position);
    this.log(() => (this.cells[2 * position + 1] = value));
  }

  /** Unlinks at once, because the undo step links again. */
  private logVacate(position: number): void {
    const [key, value, hash] = [this.keyAt(position), this.valueAt(position) as V, this.hashAt(position)];
    this.unlink(position);
    this.log(() => {
      this.occupy(position, key, value, hash);
      this.first = Math.min(this.first, position);
      this.holes--;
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

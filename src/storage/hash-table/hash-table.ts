/**
 * The storage of every one-way hash map: pairs in insertion order, whatever their hashes.
 *
 * - A new pair goes last. A removal leaves a hole, whose key is `ABSENT`, and `compact` closes the holes.
 * - Under a journal the holes stay, so that a pair can be put back where it was.
 * - Old cells keep directions for the cursors that are still in them. Cell 1 holds the new cells. Cell 2p holds the
 *   position that now comes after p, unless cell 0 says that nothing has moved.
 * - A synchronous Vue effect can read between any two assignments. Their order keeps holes and directions from it.
 */
import type { Cursor } from '../../interfaces/seam';
import { ABSENT, type Absent } from '../../lang/absent';
import { EMPTY, resized } from '../../lang/arrays';
import { grownCapacity, HashIndex, MAX_CAPACITY } from './hash-index';

/** A table with no more room than this does not shrink. */
const LEAST_CAPACITY = 128;
/** How many holes at the front one removal passes under a journal. A rollback would waste a longer search. */
const JOURNALED_STRIDE = 8;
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

  scratch<T>(): HashTable<K, T> {
    return new HashTable(this.equivalence);
  }

  write(place: number, key: K, value: V, stale?: number): void {
    if (stale !== undefined) this.vacate(stale, key);
    if (place < 0) {
      this.append(key, value, ~place);
    } else {
      if (this.state.journal) this.logValue(place);
      this.cells[2 * place + 1] = value;
    }
    if (stale !== undefined) this.tidy();
  }

  erase(position: number): void {
    this.vacate(position, ABSENT);
    this.tidy();
  }

  clear(): void {
    if (this.count > 0) this.restructured();
    this.count = 0;
    this.clearIndex();
    this.cells.fill(ABSENT, 0, 2 * this.used);
    this.compact(0);
  }

  override copyFrom(source: HashTable<K, V>): void {
    this.cells = source.cells.slice();
    this.first = source.first;
    this.count = source.count;
    this.copyIndex(source);
    this.restructured();
  }

  override tidy(): void {
    const { cells, count, used } = this;
    const isJournaled = this.state.journal !== undefined;
    const end = isJournaled ? Math.min(used, this.first + JOURNALED_STRIDE) : used;
    while (this.first < end && cells[2 * this.first] === ABSENT) this.first++;
    const capacity = this.capacity();
    if (isJournaled || capacity <= LEAST_CAPACITY) return;
    const eighth = capacity >> 3;
    // A nearly full table would grow with its holes in the next transaction.
    if (count < eighth || (used - count > eighth && used > capacity - eighth)) {
      this.compact(count < LEAST_CAPACITY ? LEAST_CAPACITY : Math.min(MAX_CAPACITY, 2 * count));
    }
  }

  private append(key: K, value: V, hash: number): void {
    if (this.used === this.capacity()) this.makeRoom();
    const position = this.used;
    this.occupy(position, key, value, hash);
    this.used++;
    this.count++;
    if (this.state.journal) this.logAppend(position);
  }

  private occupy(position: number, key: K, value: V, hash: number): void {
    this.link(position, key, hash);
    this.cells[2 * position + 1] = value;
    this.cells[2 * position] = key;
    this.restructured();
  }

  /** @param next - the key that is stored next. V8's `Map` slows down if the same key is deleted and set over and over. */
  private vacate(position: number, next: K | Absent): void {
    const { cells, identities } = this;
    if (this.state.journal) this.logVacate(position);
    else if (identities !== undefined && cells[2 * position] !== next) identities.delete(this.keyAt(position));
    this.count--;
    cells[2 * position] = ABSENT;
    cells[2 * position + 1] = EMPTY;
    this.restructured();
  }

  private makeRoom(): void {
    const { cells: old, used } = this;
    if (this.count < used && !this.state.journal) return this.compact(grownCapacity(this.count));
    this.setCells(resized(old, 2 * used, 2 * grownCapacity(used)));
    this.reindex(this.links);
    if (used === 0) return;
    old.length = 2;
    old[0] = UNMOVED;
    old[1] = this.cells;
  }

  private compact(capacity: number): void {
    const { cells: old, used, links } = this;
    const cells = resized<unknown>([], 0, 2 * capacity);
    this.links = undefined;
    for (let from = 0, to = 0; from < used; from++) {
      const key = old[2 * from];
      if (key === ABSENT) continue;
      cells[2 * to] = key;
      cells[2 * to + 1] = old[2 * from + 1];
      if (links) this.moved(links, key as K, from, to);
      to++;
    }
    this.first = 0;
    this.setCells(cells);
    this.used = this.count;
    this.reindex(links);
    for (let from = 0, to = 0; from < used; from++) {
      old[2 * from] = to += Number(old[2 * from] !== ABSENT);
      old[2 * from + 1] = from === 0 ? cells : EMPTY;
    }
  }

  private logAppend(position: number): void {
    this.log(() => this.vacate(position, ABSENT));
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

import type { ViewIterator } from '../interfaces/iterators';
import type { Cursor, ReadableStore } from '../interfaces/readable-store';
import { ABSENT, type Absent } from '../lang/absent';
import { concurrentChange } from '../lang/exceptions';
import { INSPECT } from '../lang/strings';
import { type ElementSet, visitedKeys } from '../storage/hash-table/element-sets';
import { HashIndex } from '../storage/hash-table/hash-index';
import type { IteratedMap } from './iterated-map';

/**
 * The base class of the library's JavaScript iterators. It inherits from the built-in iterator prototype, and so has
 * the engine's helper methods, such as `map` and `take`. A subclass must not give a field the name of such a helper.
 */
export abstract class NativeIterator<T> implements IterableIterator<T> {
  static {
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);
  }

  abstract next(): IteratorResult<T>;

  [Symbol.iterator](): this {
    return this;
  }

  [INSPECT](): string {
    return '[Iterator]';
  }
}

/** Adapts a Java-style iterator, with `hasNext` and `next`, to the JavaScript protocol that `for...of` uses. */
export class IteratorBridge<T> extends NativeIterator<T> {
  constructor(private readonly iterator: ViewIterator<T> & { $failFast?(): void }) {
    super();
  }

  next(): IteratorResult<T> {
    const iterator = this.iterator;
    const done = !iterator.hasNext();
    if (done) iterator.$failFast?.();
    // Builds the result in a single object literal, done or not, which lets the engine optimize the allocation away.
    return { done, value: done ? undefined : iterator.next() } as IteratorResult<T>;
  }
}

/**
 * Iterates over the `[key, value]` pairs of a store through the store's cursor, as `for (const [key, value] of map)`
 * needs. It throws if a key is added, removed or moved meanwhile.
 */
export class PairIterator<K, V> extends NativeIterator<[K, V]> {
  private readonly cursor: Cursor<K, V>;
  private readonly structureVersion: number;
  private left: number;

  constructor(private readonly store: ReadableStore<K, V>) {
    super();
    this.cursor = store.cursor();
    this.structureVersion = store.structureVersion;
    this.left = store.size();
  }

  next(): IteratorResult<[K, V]> {
    if (this.store.structureVersion !== this.structureVersion && this.left >= 0) throw concurrentChange(this.store);
    const cursor = this.cursor;
    const done = --this.left < 0;
    if (!done) cursor.next();
    return { done, value: done ? undefined : [cursor.key, cursor.value] } as IteratorResult<[K, V]>;
  }
}

/**
 * Does the job of `PairIterator` for a hash table that iterates in the order of its array. Reading that array directly
 * saves copying each key and value into a cursor.
 */
class CellIterator<K, V> extends NativeIterator<[K, V]> {
  private readonly structureVersion: number;
  private cells: unknown[];
  /** The index in `cells` of the next key to look at. */
  private cell: number;
  /** How many pairs are still to come. It turns negative when `next` reports the end, after which nothing throws. */
  private left: number;

  constructor(private readonly table: HashIndex<K, V>) {
    super();
    this.structureVersion = table.structureVersion;
    this.cells = table.cells;
    this.cell = 2 * table.first + table.side;
    this.left = table.size();
  }

  next(): IteratorResult<[K, V]> {
    const { table } = this;
    if (table.structureVersion !== this.structureVersion && this.left >= 0) throw concurrentChange(table);
    if (table.cells !== this.cells && this.left > 0) this.moveToNewCells();
    const done = --this.left < 0;
    let value: unknown[] | undefined;
    if (!done) {
      const cells = this.cells;
      let cell = this.cell;
      while (cells[cell] === ABSENT) cell += 2;
      this.cell = cell + 2;
      value = [cells[cell], cells[cell ^ 1]];
    }
    return { done, value } as IteratorResult<[K, V]>;
  }

  /**
   * Finds the iterator's place in the table's new array of cells, by counting past the pairs that have been returned
   * already. A table can get a new array while its pairs stay the same, as after `trimToSize` or a failed `putAll`. The
   * old index is of no use then, because the new array may have fewer holes.
   */
  private moveToNewCells(): void {
    const { table } = this;
    this.cells = table.cells;
    this.cell = table.side;
    for (let returned = table.size() - this.left; returned > 0; this.cell += 2) {
      if (this.cells[this.cell] !== ABSENT) returned--;
    }
  }
}

/**
 * Returns the quickest fail-fast iterator over the pairs of `store`. A hash table's array is read directly, except in
 * an LRU cache (a store that has `withoutUse`), which iterates in the order of use and not in the order of its array.
 */
export function iteratePairs<K, V>(store: ReadableStore<K, V>): IterableIterator<[K, V]> {
  return store instanceof HashIndex && !store.withoutUse
    ? new CellIterator<K, V>(store as HashIndex<K, V>)
    : new PairIterator(store);
}

/**
 * The iterator of `asMap()`, which behaves like the iterator of a native `Map`. Changing the map during a loop never
 * makes it throw, and it can be resumed after a `break`.
 */
export class TolerantIterator<K, V, T> extends NativeIterator<T> {
  private readonly store: ReadableStore<K, V>;
  private readonly walk: Iterator<[K, V]>;
  private readonly reinsertions: number | undefined;
  private last: K | Absent = ABSENT;
  /**
   * The keys that this iterator has returned, recorded from the first time that a write moved a pair to the end of the
   * map. `next` skips these keys. Otherwise a loop that moves a pair at every step would never end.
   */
  private given: ElementSet<K> | undefined;

  constructor(
    private readonly owner: IteratedMap<K, V>,
    private readonly pick: (pair: [K, V]) => T,
  ) {
    super();
    this.store = owner.$store;
    this.walk = this.store.walk();
    this.reinsertions = owner.$state?.reinsertions;
  }

  next(): IteratorResult<T> {
    if (this.owner.$state?.reinsertions !== this.reinsertions && this.last !== ABSENT) {
      (this.given ??= visitedKeys(this.store)).add(this.last);
    }
    for (let step = this.walk.next(); !step.done; step = this.walk.next()) {
      // If `owner` is a decorator whose `decorated()` has switched to another map since the loop began, the value is
      // looked up in that new map. A key that the new map lacks is skipped.
      const [key, walked] = step.value;
      const value = this.owner.$store === this.store ? walked : this.owner.$store.lookup(key, ABSENT);
      if (value !== ABSENT && !this.given?.has(key))
        return { done: false, value: this.pick([(this.last = key), value]) };
    }
    return { done: true, value: undefined };
  }
}

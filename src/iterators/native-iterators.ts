import type { ViewIterator } from '../interfaces/iterators';
import type { Cursor, ReadableStore } from '../interfaces/readable-store';
import { ABSENT, type Absent } from '../lang/absent';
import { concurrentChange } from '../lang/exceptions';
import { isCache } from '../lang/store-kinds';
import { INSPECT } from '../lang/strings';
import { HashIndex } from '../storage/hash-table/hash-index';
import { VisitedKeys } from '../storage/visited-keys';
import type { IteratedMap } from './iterated-map';

/**
 * The base class of the library's JavaScript iterators. It inherits from the built-in iterator prototype. That gives it
 * helper methods such as `map` and `take`, on engines that have them. A subclass must not give a field the name of such
 * a helper, because the field would hide the method.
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
  /** @param iterator - is dropped at its end, so that a later change to the map cannot make `next` throw or go on */
  constructor(private iterator: (ViewIterator<T> & { $failFast?(): void }) | undefined) {
    super();
  }

  next(): IteratorResult<T> {
    const iterator = this.iterator;
    const done = iterator === undefined || !iterator.hasNext();
    if (done) {
      iterator?.$failFast?.();
      this.iterator = undefined;
    }
    // One object literal serves both outcomes, done and not done. With a single literal, the JavaScript engine can
    // avoid allocating a result object at each step.
    return { done, value: done ? undefined : iterator.next() } as IteratorResult<T>;
  }
}

/**
 * Iterates over the `[key, value]` pairs of a store, using the store's cursor. It serves `for...of` loops over maps
 * that cannot use `CellIterator`. If a key is added, removed or moved during the iteration, `next` throws.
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
 * A fail-fast iterator over the `[key, value]` pairs of a hash table, in the order of the table's array. It reads that
 * array directly. That is faster than `PairIterator`, which copies each key and value into a cursor first.
 */
class CellIterator<K, V> extends NativeIterator<[K, V]> {
  private readonly structureVersion: number;
  private cells: unknown[];
  /** The index in `cells` of the next key to look at. */
  private cell: number;
  /**
   * How many pairs are still to come. It turns negative once `next` has reported the end. From then on, a change to the
   * map no longer makes `next` throw.
   */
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
   * Called when the table has a new `cells` array but the same pairs, for example after `trimToSize` or a failed
   * `putAll`. The new array may have fewer holes, so the iterator's old index is of no use. This method finds the new
   * index by skipping as many pairs as the iterator has already returned.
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
 * Returns the quickest fail-fast iterator over the pairs of `store`. For a hash table, that iterator normally reads the
 * table's array directly. An LRU cache needs a cursor instead, because it iterates in the order of use.
 */
export function iteratePairs<K, V>(store: ReadableStore<K, V>): IterableIterator<[K, V]> {
  return store instanceof HashIndex && !isCache(store)
    ? new CellIterator<K, V>(store as HashIndex<K, V>)
    : new PairIterator(store);
}

/**
 * The iterator of `asMap()`. Like the iterator of a native `Map`, it lets a loop change the map, and never throws
 * `ConcurrentModificationException`. It can also be resumed after a `break`.
 */
export class TolerantIterator<K, V, T> extends NativeIterator<T> {
  private readonly store: ReadableStore<K, V>;
  private readonly walk: Iterator<[K, V]>;
  private readonly reinsertions: number | undefined;
  private last: K | Absent = ABSENT;
  /**
   * Keys that this iterator has already returned, and that `next` must skip. Some writes move a pair by removing it and
   * adding it again. Without this set, a loop that makes such a write at every step would never end. The set is created
   * after the first such write, and does not list the keys of earlier steps.
   */
  private given: VisitedKeys<K> | undefined;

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
      this.given ??= new VisitedKeys(this.store);
      this.given.add(this.last);
    }
    for (let step = this.walk.next(); !step.done; step = this.walk.next()) {
      // A decorator can switch to another map during the iteration, by returning that map from `decorated()`. The keys
      // then still come from the original store, but each value is looked up in the new map. A key that the new map
      // lacks is skipped.
      const [key, walked] = step.value;
      const value = this.owner.$store === this.store ? walked : this.owner.$store.lookup(key, ABSENT);
      if (value === ABSENT || this.given?.has(key)) continue;
      this.last = key;
      return { done: false, value: this.pick([key, value]) };
    }
    return { done: true, value: undefined };
  }
}

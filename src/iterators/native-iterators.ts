import type { ViewIterator } from '../interfaces/iterators';
import type { Cursor, ReadableStore } from '../interfaces/readable-store';
import { ABSENT, type Absent } from '../lang/absent';
import { concurrentChange } from '../lang/exceptions';
import { INSPECT } from '../lang/strings';
import { type ElementSet, visitedKeys } from '../storage/hash-table/element-sets';
import type { IteratedMap } from './iterated-map';

/** A JavaScript iterator that inherits the built-in prototype, and with it the engine's helpers, whose names no field may take. */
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

/** Drives a Java-style iterator from `for...of`. */
export class IteratorBridge<T> extends NativeIterator<T> {
  constructor(private readonly iterator: ViewIterator<T> & { $failFast?(): void }) {
    super();
  }

  next(): IteratorResult<T> {
    const iterator = this.iterator;
    const done = !iterator.hasNext();
    if (done) iterator.$failFast?.();
    // One object literal for both outcomes lets the engine skip allocating it.
    return { done, value: done ? undefined : iterator.next() } as IteratorResult<T>;
  }
}

/** The fail-fast iterator of `for (const [key, value] of map)`. */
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

/** Iterates as a native `Map` does: changes never throw, and `break` does not close it. */
export class TolerantIterator<K, V, T> extends NativeIterator<T> {
  private readonly store: ReadableStore<K, V>;
  private readonly walk: Iterator<[K, V]>;
  private readonly reinsertions: number | undefined;
  private last: K | Absent = ABSENT;
  /** The keys given since a pair first moved. Without it, a loop that moves a pair a step would never end. */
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
      // A decorator may have turned to another map since the loop began.
      const [key, walked] = step.value;
      const value = this.owner.$store === this.store ? walked : this.owner.$store.lookup(key, ABSENT);
      if (value !== ABSENT && !this.given?.has(key))
        return { done: false, value: this.pick([(this.last = key), value]) };
    }
    return { done: true, value: undefined };
  }
}

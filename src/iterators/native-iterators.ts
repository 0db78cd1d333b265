import type { ViewIterator } from '../interfaces/iterators';
import type { Cursor, Source } from '../interfaces/seam';
import { ABSENT, type Absent } from '../lang/absent';
import { concurrentChange } from '../lang/exceptions';
import { INSPECT } from '../lang/strings';
import { type ElementSet, visitedKeys } from '../storage/hash-table/element-sets';
import type { IteratorHost } from './host';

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
  private readonly shape: number;
  private left: number;

  constructor(private readonly store: Source<K, V>) {
    super();
    this.cursor = store.cursor();
    this.shape = store.shape;
    this.left = store.size();
  }

  next(): IteratorResult<[K, V]> {
    if (this.store.shape !== this.shape && this.left >= 0) throw concurrentChange(this.store);
    const cursor = this.cursor;
    const done = --this.left < 0;
    if (!done) cursor.next();
    return { done, value: done ? undefined : [cursor.key, cursor.value] } as IteratorResult<[K, V]>;
  }
}

/** Iterates as a native `Map` does: changes never throw, and `break` does not close it. */
export class TolerantIterator<K, V, T> extends NativeIterator<T> {
  private readonly source: Source<K, V>;
  private readonly walk: Iterator<[K, V]>;
  private readonly moves: number | undefined;
  private last: K | Absent = ABSENT;
  /** The keys given since a pair first moved. Without it, a loop that moves a pair a step would never end. */
  private given: ElementSet<K> | undefined;

  constructor(
    private readonly host: IteratorHost<K, V>,
    private readonly pick: (pair: [K, V]) => T,
  ) {
    super();
    this.source = host.$store;
    this.walk = this.source.walk();
    this.moves = host.$state?.moves;
  }

  next(): IteratorResult<T> {
    if (this.host.$state?.moves !== this.moves && this.last !== ABSENT) {
      (this.given ??= visitedKeys(this.source)).add(this.last);
    }
    for (let step = this.walk.next(); !step.done; step = this.walk.next()) {
      // A decorator may have turned to another map since the loop began.
      const [key, walked] = step.value;
      const value = this.host.$store === this.source ? walked : this.host.$store.lookup(key, ABSENT);
      if (value !== ABSENT && !this.given?.has(key))
        return { done: false, value: this.pick([(this.last = key), value]) };
    }
    return { done: true, value: undefined };
  }
}

import type { ViewIterator } from '../interfaces/iterators';
import type { Cursor, Source } from '../interfaces/seam';
import { concurrentChange } from '../lang/exceptions';

/** A JavaScript iterator that inherits the built-in prototype, and with it the engine's iterator helpers. */
export abstract class NativeIterator<T> implements IterableIterator<T> {
  static {
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);
  }

  abstract next(): IteratorResult<T>;

  [Symbol.iterator](): this {
    return this;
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
  private readonly mods: number;
  private left: number;

  constructor(private readonly store: Source<K, V>) {
    super();
    this.cursor = store.cursor();
    this.mods = store.mods;
    this.left = store.size();
  }

  next(): IteratorResult<[K, V]> {
    if (this.store.mods !== this.mods && this.left >= 0) throw concurrentChange();
    const cursor = this.cursor;
    const done = --this.left < 0;
    if (!done) cursor.next();
    return { done, value: done ? undefined : [cursor.key, cursor.value] } as IteratorResult<[K, V]>;
  }
}

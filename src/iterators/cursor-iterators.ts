import type { MapEntry } from '../interfaces/elements';
import type { MapIterator, OrderedMapIterator, ViewIterator } from '../interfaces/iterators';
import type { Cursor, ReadableStore, TwoWayCursor } from '../interfaces/readable-store';
import { ABSENT } from '../lang/absent';
import { concurrentChange, IllegalStateException, lostElement, NoSuchElementException } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { INSPECT, stringOf } from '../lang/strings';
import type { IteratedMap } from './iterated-map';
import { liveEntry } from './live-entry';
import { IteratorBridge } from './native-iterators';

/** The one fail-fast iterator. Subclasses only choose what a step returns. */
export abstract class CursorIterator<K, V, T> implements ViewIterator<T> {
  cursor!: Cursor<K, V>;
  /** What the map showed when the iteration began. A decorator that turns to a copy leaves it to run to its end. */
  protected store!: ReadableStore<K, V>;
  /** How many pairs lie behind the iterator, and how many ahead. */
  protected behind = 0;
  protected ahead = 0;
  /** The last move: 1 forward, -1 back, 0 if there is no current pair. */
  protected move = 0;
  /** The store's `writeCount` when `cursor.value` was read. */
  protected writeCount = 0;
  private structureVersion = 0;

  constructor(protected readonly map: IteratedMap<K, V>) {
    this.reset();
  }

  get $readOnly(): boolean {
    return this.map.$readOnly;
  }

  abstract next(): T;

  hasNext(): boolean {
    return this.ahead > 0;
  }

  reset(): void {
    const store = (this.store = this.map.$store);
    this.ahead = store.size();
    this.cursor = store.cursor();
    this.structureVersion = store.structureVersion;
    this.behind = this.move = 0;
  }

  remove(): void {
    this.$removeThrough(this.map);
  }

  /** `remove`, by way of `map`: the iterator's own, or a decorator around that. */
  $removeThrough(map: IteratedMap<K, V>): void {
    const cursor = this.writableCursor();
    const structuralChanges = this.store.structuralChanges;
    cursor.willRemove?.();
    try {
      if (map.$remove(cursor.key) === ABSENT) throw lostElement(cursor.key);
    } catch (error) {
      // If it was a listener that threw, the removal stands.
      if (this.store.structureVersion !== this.structureVersion && !this.store.has(cursor.key))
        this.removed(structuralChanges);
      throw error;
    }
    this.removed(structuralChanges);
  }

  [Symbol.iterator](): Iterator<T> {
    return new IteratorBridge(this);
  }

  /** The console would otherwise print the whole storage. */
  [INSPECT](): string {
    return 'getKey' in this ? stringOf(this) : '[Iterator]';
  }

  $failFast(): void {
    if (this.store.structureVersion !== this.structureVersion) throw concurrentChange(this.store);
  }

  /** Does the bookkeeping of a move, for which `room` pairs are left, and returns the cursor to move. */
  protected step(move: number, room: number): Cursor<K, V> {
    this.$failFast();
    if (room === 0) throw new NoSuchElementException('the iterator is at its end');
    this.move = move;
    this.behind += move;
    this.ahead -= move;
    this.writeCount = this.store.writeCount;
    return this.cursor;
  }

  protected advance(): Cursor<K, V> {
    const cursor = this.step(1, this.ahead);
    cursor.next();
    return cursor;
  }

  /** Notes that the current pair has gone since the source counted `structuralChanges`. */
  private removed(structuralChanges: number): void {
    const { store } = this;
    if (store.structureVersion !== this.structureVersion) {
      this.cursor.removed?.();
      // Only one change is this iterator's own: if an overridden remove made more, the next step fails fast.
      if (store.structuralChanges <= structuralChanges + 1) this.structureVersion = store.structureVersion;
      if (this.move > 0) this.behind--;
      else this.ahead--;
    }
    this.move = 0;
  }

  protected currentCursor(): Cursor<K, V> {
    if (this.move === 0) throw new IllegalStateException('the iterator has no current element: call next() first');
    return this.cursor;
  }

  protected writableCursor(): Cursor<K, V> {
    requireWritable(this.map);
    const cursor = this.currentCursor();
    this.$failFast();
    return cursor;
  }
}

export class ValueIterator<K, V> extends CursorIterator<K, V, V> {
  next(): V {
    return this.advance().value;
  }
}

export class EntryIterator<K, V> extends CursorIterator<K, V, MapEntry<K, V>> {
  next(): MapEntry<K, V> {
    const cursor = this.advance();
    return liveEntry(this.map, cursor.key, cursor.value);
  }
}

/** Serves both `keySet().iterator()` and `mapIterator()`. */
export class KeyIterator<K, V> extends CursorIterator<K, V, K> implements MapIterator<K, V> {
  next(): K {
    return this.advance().key;
  }

  getKey(): K {
    return this.currentCursor().key;
  }

  getValue(): V {
    const { key, value } = this.currentCursor();
    const store = this.map.$store;
    return store === this.store && this.writeCount === store.writeCount ? value : store.lookup(key, value);
  }

  setValue(value: V): V {
    return this.map.$setValue(this.writableCursor().key, value);
  }

  override toString(): string {
    return `MapIterator[${this.move === 0 ? '' : `${stringOf(this.getKey())}=${stringOf(this.getValue())}`}]`;
  }
}

/** For a host whose store is sorted. */
export class TwoWayIterator<K, V> extends KeyIterator<K, V> implements OrderedMapIterator<K, V> {
  hasPrevious(): boolean {
    return this.behind > 0;
  }

  previous(): K {
    const cursor = this.step(-1, this.behind) as TwoWayCursor<K, V>;
    cursor.previous();
    return cursor.key;
  }
}

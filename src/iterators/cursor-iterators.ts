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

/**
 * The base class of the Java-style iterators over keys, values and entries. It moves a cursor through the map's store,
 * and subclasses choose what `next` returns. It fails fast: after other code has added, removed or moved a key, `next`
 * throws.
 */
export abstract class CursorIterator<K, V, T> implements ViewIterator<T> {
  cursor!: Cursor<K, V>;
  /**
   * The store that held the map's pairs when the iteration began. A decorator can switch to another map meanwhile, by
   * returning that map from `decorated()`. The iterator then goes on through the original store.
   */
  protected store!: ReadableStore<K, V>;
  /** `behind` counts the pairs before the iterator's position, and `ahead` the pairs after that position. */
  protected behind = 0;
  protected ahead = 0;
  /** The direction of the last move: 1 after `next`, -1 after `previous`, and 0 if there is no current pair. */
  protected move = 0;
  /**
   * The store's `writeCount` when the iterator last moved. If the store has been written to since then, the counts
   * differ, and `cursor.value` may be out of date.
   */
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
    const store = this.map.$store;
    this.store = store;
    this.ahead = store.size();
    this.cursor = store.cursor();
    this.structureVersion = store.structureVersion;
    this.behind = 0;
    this.move = 0;
  }

  remove(): void {
    this.$removeThrough(this.map);
  }

  /**
   * Removes the current pair by calling `map.$remove`. `map` is normally the map being iterated. A decorator of that
   * map passes itself instead, so that the removal goes through the decorator.
   */
  $removeThrough(map: IteratedMap<K, V>): void {
    const cursor = this.writableCursor();
    const structuralChanges = this.store.structuralChanges;
    cursor.willRemove?.();
    try {
      if (map.$remove(cursor.key) === ABSENT) throw lostElement(cursor.key);
    } catch (error) {
      // The pair may be gone although `$remove` threw. For example, a listener of `observe` runs after the removal, and
      // can throw. In that case the iterator updates its position before it passes the error on.
      if (this.store.structureVersion !== this.structureVersion && !this.store.has(cursor.key)) {
        this.removed(structuralChanges);
      }
      throw error;
    }
    this.removed(structuralChanges);
  }

  [Symbol.iterator](): Iterator<T> {
    return new IteratorBridge(this);
  }

  /**
   * Returns a short text for `console.log`. Without this method, `console.log` would print the iterator's fields, which
   * include the map's whole store.
   */
  [INSPECT](): string {
    return 'getKey' in this ? stringOf(this) : '[Iterator]';
  }

  $failFast(): void {
    if (this.store.structureVersion !== this.structureVersion) throw concurrentChange(this.store);
  }

  /**
   * Prepares a move by one pair: throws if the move is not allowed, and otherwise updates the iterator's counters.
   *
   * @param move - 1 to move forward, or -1 to move back
   * @param room - the number of pairs left in that direction
   * @returns the cursor, which the caller must then move
   */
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

  /**
   * Updates the iterator after it has removed the current pair, so that the iteration can go on. `structuralChanges` is
   * the store's count of structural changes from just before the removal.
   */
  private removed(structuralChanges: number): void {
    const { store } = this;
    if (store.structureVersion !== this.structureVersion) {
      this.cursor.removed?.();
      // The iterator's own removal has changed the store's version. The iterator adopts the new version, so that the
      // iteration can go on. But an overridden `remove` or a listener may have added or removed other keys too. Then
      // the iterator keeps the old version, which makes its next step throw.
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

/** The iterator behind both `keySet().iterator()` and `mapIterator()`. */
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

/** A map iterator that can also move backwards. The map's store must be sorted, so that its cursor has `previous`. */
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

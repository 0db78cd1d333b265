import type { Equivalence } from '../interfaces/elements';
import type { CacheStore, Cursor } from '../interfaces/readable-store';
import { EMPTY } from '../lang/arrays';
import { HashColumn } from './hash-column';
import { END, type UseOrder } from './use-order';

/**
 * One direction of an `LRUBidiMap`. It extends `HashColumn` with a maximum size, and iterates from the least to the
 * most recently used pair. Both directions share one `UseOrder`, which records that order.
 */
export class LruColumn<K, V> extends HashColumn<K, V> implements CacheStore {
  declare partner: LruColumn<V, K>;

  constructor(
    equivalence: Equivalence<K> | undefined,
    readonly order: UseOrder,
    /**
     * The user's `onEvict` callback. In the reverse column it is wrapped so that its two arguments are swapped. The
     * column never calls it, and keeps it only to pass it on to copies of the cache. The `Listeners` class calls it.
     */
    readonly onEvict: ((key: K, value: V) => void) | undefined,
  ) {
    super(equivalence);
  }

  override cursor(): Cursor<K, V> {
    return new UseCursor(this);
  }

  override writePair(partner: LruColumn<V, K>, key: K, value: V, atKey: number, atValue: number): void {
    const { order, state } = this;
    if (atKey < 0 && atValue < 0 && this.used === order.maxSize) {
      return this.replaceEldest(key, value, ~atKey, ~atValue);
    }
    const last = this.used - 1;
    if (atValue >= 0) order.remove(atValue, last, state.undoLog);
    super.writePair(partner, key, value, atKey, atValue);
    if (atKey < 0) order.attach(this.used - 1, END, state.undoLog);
    else this.moveToEnd(atValue >= 0 && atKey === last ? atValue : atKey);
  }

  override erasePair(partner: LruColumn<V, K>, position: number): void {
    this.order.remove(position, this.used - 1, this.state.undoLog);
    super.erasePair(partner, position);
  }

  override clear(): void {
    super.clear();
    this.order.ring = [END, END];
  }

  override copyFrom(original: LruColumn<K, V>): void {
    super.copyFrom(original);
    if (original.side === 0) this.order.ring = original.order.ring.slice();
  }

  override prepareLoad(pairs: unknown[], sideInPairs: number): (() => void) | undefined {
    const count = pairs.length / 2;
    const fill = count <= this.order.maxSize ? super.prepareLoad(pairs, sideInPairs) : undefined;
    // The two columns share one order of use, so it must be built only once. The first column to be filled builds
    // it, by linking the pairs in the order given.
    if (!fill || sideInPairs !== 0) return fill;
    return () => {
      for (let position = 0; position < count; position++) this.order.attach(position, END, undefined);
      fill();
    };
  }

  /** Makes the pair at `position` the most recently used. Does nothing while `withoutUse` is running. */
  override moveToEnd(position: number): void {
    const { order, state } = this;
    if (order.after(position) === END || order.isSuspended) return;
    order.detach(position, state.undoLog);
    order.attach(position, END, state.undoLog);
    this.noteStructuralChange();
    this.partner.noteStructuralChange();
  }

  withoutUse<T>(action: () => T): T {
    const { order } = this;
    const outer = order.isSuspended;
    order.isSuspended = true;
    try {
      return action();
    } finally {
      order.isSuspended = outer;
    }
  }

  /**
   * Stores a new pair in a full cache by overwriting the least recently used pair. Reusing that pair's position saves
   * moving any other pair.
   */
  private replaceEldest(key: K, value: V, keyHash: number, valueHash: number): void {
    const { order, state, partner } = this;
    const eldest = order.after(END);
    state.recorder?.record(this, this.keyAt(eldest), partner.keyAt(eldest), 'dropped');
    this.rekey(eldest, key, keyHash);
    partner.rekey(eldest, value, valueHash);
    order.detach(eldest, state.undoLog);
    order.attach(eldest, END, state.undoLog);
  }
}

class UseCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private current = END;
  private upcoming: number;

  constructor(private readonly column: LruColumn<K, V>) {
    this.upcoming = column.order.after(END);
  }

  next(): void {
    const { column } = this;
    const position = this.upcoming;
    this.current = position;
    this.key = column.keyAt(position);
    this.value = column.partner.keyAt(position);
    this.upcoming = column.order.after(position);
  }

  /**
   * Called after the current pair was removed. The removal moved the last pair of the array into the freed position. If
   * the cursor was to visit that pair next, it follows the pair to its new position.
   */
  removed(): void {
    if (this.upcoming === this.column.used) this.upcoming = this.current;
  }
}

import type { Equivalence } from '../interfaces/elements';
import type { Cursor } from '../interfaces/readable-store';
import { EMPTY } from '../lang/arrays';
import { HashColumn } from './hash-column';
import { END, type UseOrder } from './use-order';

/** One side of the pair store of `LRUBidiMap`: a `HashColumn` that is walked in the order of use, and has a bound. */
export class LruColumn<K, V> extends HashColumn<K, V> {
  declare partner: LruColumn<V, K>;

  constructor(
    equivalence: Equivalence<K> | undefined,
    readonly order: UseOrder,
    /** The option `onEvict`, taking this side's key first. It is kept here for copies: `Listeners` makes the calls. */
    readonly onEvict: ((key: K, value: V) => void) | undefined,
  ) {
    super(equivalence);
  }

  override cursor(): Cursor<K, V> {
    return new UseCursor(this);
  }

  override writePair(partner: LruColumn<V, K>, key: K, value: V, atKey: number, atValue: number): void {
    const { order, state } = this;
    if (atKey < 0 && atValue < 0 && this.used === order.maxSize)
      return this.replaceEldest(key, value, ~atKey, ~atValue);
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

  /** Makes the pair at `position` the most recently used. */
  override moveToEnd(position: number): void {
    const { order, state } = this;
    if (order.after(position) === END || order.isSuspended) return;
    order.detach(position, state.undoLog);
    order.attach(position, END, state.undoLog);
    this.noteStructuralChange();
    this.partner.noteStructuralChange();
  }

  override withoutUse<T>(action: () => T): T {
    const { order } = this;
    const outer = order.isSuspended;
    order.isSuspended = true;
    try {
      return action();
    } finally {
      order.isSuspended = outer;
    }
  }

  /** The new pair takes the position of the one that it drops, so no other has to move. */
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
    const position = (this.current = this.upcoming);
    this.key = column.keyAt(position);
    this.value = column.partner.keyAt(position);
    this.upcoming = column.order.after(position);
  }

  /** The pair at the last position has moved into the hole. */
  removed(): void {
    if (this.upcoming === this.column.used) this.upcoming = this.current;
  }
}

import type { Equivalence } from '../interfaces/elements';
import type { Cursor } from '../interfaces/seam';
import { EMPTY } from '../lang/arrays';
import { HashColumn } from './hash-column';
import { END, type UseOrder } from './use-order';

/** One side of the pair store of `LRUBidiMap`: a `HashColumn` that is walked in the order of use, and has a bound. */
export class LruColumn<K, V> extends HashColumn<K, V> {
  declare partner: LruColumn<V, K>;

  constructor(
    equivalence: Equivalence<K> | undefined,
    readonly order: UseOrder,
  ) {
    super(equivalence);
  }

  override cursor(): Cursor<K, V> {
    return new UseCursor(this);
  }

  override bind(partner: LruColumn<V, K>, key: K, value: V, atKey: number, atValue: number): void {
    const { order, state } = this;
    if (atKey < 0 && atValue < 0 && this.used === order.maxSize)
      return this.replaceEldest(key, value, ~atKey, ~atValue);
    const last = this.used - 1;
    if (atValue >= 0) order.remove(atValue, last, state.journal);
    super.bind(partner, key, value, atKey, atValue);
    if (atKey < 0) order.attach(this.used - 1, END, state.journal);
    else this.renew(atValue >= 0 && atKey === last ? atValue : atKey);
  }

  override unbind(partner: LruColumn<V, K>, position: number): void {
    this.order.remove(position, this.used - 1, this.state.journal);
    super.unbind(partner, position);
  }

  override clear(): void {
    super.clear();
    this.order.ring = [END, END];
  }

  override copyFrom(source: LruColumn<K, V>): void {
    super.copyFrom(source);
    if (source.side === 0) this.order.ring = source.order.ring.slice();
  }

  /** Makes the pair at `position` the most recently used. */
  override renew(position: number): void {
    const { order, state } = this;
    if (order.after(position) === END || order.isSuspended) return;
    order.detach(position, state.journal);
    order.attach(position, END, state.journal);
    this.restructured();
    this.partner.restructured();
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
    state.watcher?.record(this.isFlipped, this.keyAt(eldest), partner.keyAt(eldest), false);
    this.rekey(eldest, key, keyHash);
    partner.rekey(eldest, value, valueHash);
    order.detach(eldest, state.journal);
    order.attach(eldest, END, state.journal);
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

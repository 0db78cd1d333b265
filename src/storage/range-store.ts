import type { Comparator } from '../interfaces/elements';
import type { SortedStore, TwoWayCursor } from '../interfaces/readable-store';
import { IllegalArgumentException } from '../lang/exceptions';
import { reverseOrder } from '../lang/order';
import { describe } from '../lang/strings';
import { walkSorted } from './walks';

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

class ReversedCursor<K, V> implements TwoWayCursor<K, V> {
  constructor(private readonly inner: TwoWayCursor<K, V>) {}

  get key(): K {
    return this.inner.key;
  }

  get value(): V {
    return this.inner.value;
  }

  next(): void {
    this.inner.previous();
  }

  previous(): void {
    this.inner.next();
  }

  removed(): void {
    this.inner.removed?.();
  }
}

/**
 * A live view of the pairs of a sorted store whose keys lie between two bounds, in ascending or descending order. It is
 * the store behind `headMap`, `tailMap`, `subMap` and `descendingMap`.
 *
 * `whole` is the underlying store. `low` and `high` always follow the order of `whole`, even in a descending view.
 * Narrowing a range creates another range directly over `whole`, so ranges are not nested.
 */
export class RangeStore<K, V> implements SortedStore<K, V> {
  readonly equivalence = undefined;
  readonly comparator: Comparator<K> | undefined;

  constructor(
    readonly whole: SortedStore<K, V>,
    private readonly low?: Bound<K>,
    private readonly high?: Bound<K>,
    private readonly descending = false,
  ) {
    this.comparator = descending ? reverseOrder(whole.comparator) : whole.comparator;
  }

  get structureVersion(): number {
    return this.whole.structureVersion;
  }

  get structuralChanges(): number {
    return this.whole.structuralChanges;
  }

  get writeCount(): number {
    return this.whole.writeCount;
  }

  size(): number {
    return Math.max(0, this.end() - this.start());
  }

  has(key: K): boolean {
    return this.covers(key) && this.whole.has(key);
  }

  lookup<D>(key: K, fallback: D): V | D {
    return this.covers(key) ? this.whole.lookup(key, fallback) : fallback;
  }

  storedKey<D>(key: K, fallback: D): K | D {
    return this.covers(key) ? this.whole.storedKey(key, fallback) : fallback;
  }

  compare(a: K, b: K): number {
    return this.descending ? this.whole.compare(b, a) : this.whole.compare(a, b);
  }

  rank(key: K, inclusive: boolean): number {
    const start = this.start();
    const size = Math.max(0, this.end() - start);
    const below = Math.min(size, Math.max(0, this.whole.rank(key, inclusive !== this.descending) - start));
    return this.descending ? size - below : below;
  }

  cursor(rank = 0): TwoWayCursor<K, V> {
    const whole = this.whole;
    return this.descending ? new ReversedCursor(whole.cursor(this.end() - rank)) : whole.cursor(this.start() + rank);
  }

  walk(): Iterator<[K, V]> {
    return walkSorted(this);
  }

  /**
   * Returns whether `key` lies within the bounds. If `closed` is true, a key that equals an exclusive bound counts as
   * within.
   */
  covers(key: K, closed = false): boolean {
    const { low, high, whole } = this;
    const clears = (order: number, bound: Bound<K>): boolean =>
      order > 0 || (order === 0 && (closed || bound.inclusive));
    return (!low || clears(whole.compare(key, low.key), low)) && (!high || clears(-whole.compare(key, high.key), high));
  }

  /**
   * Returns the part of this range between `from` and `to`, which are given in this range's own order. If either is
   * `undefined`, that end of the range stays as it is. Throws if a bound is outside this range, or if `from` comes
   * after `to`.
   */
  narrow(from: Bound<K> | undefined, to: Bound<K> | undefined): RangeStore<K, V> {
    for (const bound of [from, to]) {
      if (bound === undefined) continue;
      // The bound may be a key that cannot be ordered, such as `null` in natural order. Compare the key with itself, so
      // that such a key throws here and not when the range is first used.
      this.compare(bound.key, bound.key);
      if (!this.covers(bound.key, !bound.inclusive)) throw outOfRange(bound.key);
    }
    if (from && to && this.compare(from.key, to.key) > 0) {
      throw new IllegalArgumentException(`from (${describe(from.key)}) comes after to (${describe(to.key)})`);
    }
    const [low, high] = this.descending ? [to, from] : [from, to];
    return new RangeStore(this.whole, low ?? this.low, high ?? this.high, this.descending);
  }

  reversed(): RangeStore<K, V> {
    return new RangeStore(this.whole, this.low, this.high, !this.descending);
  }

  /** Returns a range with the same bounds and direction over another store, `whole`. */
  over(whole: SortedStore<K, V>): RangeStore<K, V> {
    return new RangeStore(whole, this.low, this.high, this.descending);
  }

  private start(): number {
    return this.low ? this.whole.rank(this.low.key, !this.low.inclusive) : 0;
  }

  private end(): number {
    return this.high ? this.whole.rank(this.high.key, this.high.inclusive) : this.whole.size();
  }
}

export function outOfRange(key: unknown): Error {
  return new IllegalArgumentException(`key ${describe(key)} is out of this view's range`);
}

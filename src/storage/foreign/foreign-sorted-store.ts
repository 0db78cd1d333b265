import type { Comparator } from '../../interfaces/elements';
import type { SortedMap } from '../../interfaces/maps';
import type { SortedSource, TwoWayCursor } from '../../interfaces/seam';
import { compareBy } from '../../lang/order';
import { EMPTY } from '../arrays';
import { ForeignStore } from './foreign-store';

/** Adapts a `SortedMap` of the user's own, through its public rank methods. */
export class ForeignSortedStore<K, V> extends ForeignStore<K, V> implements SortedSource<K, V> {
  declare readonly map: SortedMap<K, V>;

  get comparator(): Comparator<K> | undefined {
    return this.map.comparator();
  }

  compare(a: K, b: K): number {
    return compareBy(this.comparator, a, b);
  }

  rank(key: K, inclusive: boolean): number {
    return this.map.headMap(key, inclusive).size();
  }

  override cursor(rank = 0): TwoWayCursor<K, V> {
    return new RankCursor(this.map, rank);
  }
}

class RankCursor<K, V> implements TwoWayCursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private current = 0;

  constructor(
    private readonly map: SortedMap<K, V>,
    private gap: number,
  ) {}

  next(): void {
    this.read(this.gap++);
  }

  previous(): void {
    this.read(--this.gap);
  }

  removed(): void {
    this.gap = this.current;
  }

  private read(rank: number): void {
    this.current = rank;
    this.key = this.map.keyAt(rank);
    this.value = this.map.valueAt(rank);
  }
}

import type { Comparator } from '../../interfaces/elements';
import type { SortedMap } from '../../interfaces/maps';
import type { SortedStore, TwoWayCursor } from '../../interfaces/readable-store';
import { compareBy } from '../../lang/order';
import { RankCursor } from '../rank-cursor';
import { walkSorted } from '../walks';
import { UserMapStore } from './user-map-store';

/**
 * Adapts a `SortedMap` that the user supplied to the `SortedStore` interface, using its `headMap`, `keyAt` and
 * `valueAt`.
 */
export class UserSortedMapStore<K, V> extends UserMapStore<K, V> implements SortedStore<K, V> {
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
    return new UserMapRankCursor(this.map, rank);
  }

  override walk(): Iterator<[K, V]> {
    return walkSorted(this);
  }
}

class UserMapRankCursor<K, V> extends RankCursor<K, V> {
  constructor(
    private readonly map: SortedMap<K, V>,
    gap: number,
  ) {
    super(gap);
  }

  protected moveTo(rank: number): void {
    this.current = rank;
    this.key = this.map.keyAt(rank);
    this.value = this.map.valueAt(rank);
  }
}

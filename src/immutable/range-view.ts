import { AbstractRangeView } from '../core/sorted-map';
import type { SortedMap } from '../interfaces/maps';
import type { ReadableStore } from '../interfaces/readable-store';
import type { RangeStore } from '../storage/range-store';
import type { Store } from '../storage/store';

/**
 * The view that `headMap`, `tailMap`, `subMap` and `descendingMap` of an immutable map return. It inherits its
 * navigation from the range views of the mutable sorted maps. It inherits their writing methods too, but those throw
 * because `$readOnly` is true, and the public type `ReadonlySortedMap` leaves them out. The view's store has no
 * `state`, so the view takes no locks and has no part in a transaction.
 *
 * @internal
 */
export class ImmutableRangeView<K, V> extends AbstractRangeView<K, V> {
  /** The base class asks for a store that can be written to, but a read-only view only ever reads it. */
  readonly $reverse: Store<V, K>;

  constructor(
    readonly $store: RangeStore<K, V>,
    reverse: ReadableStore<V, K>,
  ) {
    super();
    this.$reverse = reverse as Store<V, K>;
  }

  override get $readOnly(): boolean {
    return true;
  }

  override $view(derive: (range: RangeStore<K, V>) => RangeStore<K, V>): SortedMap<K, V> {
    return new ImmutableRangeView(derive(this.$store), this.$reverse);
  }
}

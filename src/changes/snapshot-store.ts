import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { SnapshotStore } from '../interfaces/changes';
import { optionalFunction, requireFunction } from '../lang/arguments';
import { DerivedStores } from './derived-stores';
import { observe, requireObservable } from './observe';
import { snapshotsOf } from './snapshots';

/**
 * Connects `map` to a user interface. The result works as a Svelte store, and its `subscribe` and `getSnapshot` can be
 * passed straight to React's `useSyncExternalStore`. The snapshot is `map.toArray()`, and stays the same array until
 * the map changes.
 *
 * @remarks
 * Svelte orders the updates of its own stores only. Suppose that you derive two stores from this one, and combine them
 * in a third. The third then briefly shows a mix of two states. To avoid that, derive both from one store of Svelte's:
 * `derived(store, (snapshot) => snapshot)`.
 *
 * @throws {@link IllegalArgumentException} for a map that {@link observe} refuses
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1 });
 * const { getSnapshot } = snapshotStore(seats);
 * getSnapshot() === getSnapshot(); // => true
 * seats.put('bo', 1);
 * getSnapshot(); // => [ [ 'bo', 1 ] ]
 * ```
 */
export function snapshotStore<K, V>(map: ReadonlyBidiMap<K, V>): SnapshotStore<[K, V][]>;
/**
 * Connects `map` to a user interface, with `select(map)` as the snapshot. The snapshot is reused until the map is next
 * written to or reordered. `select` must not write to the map. Its lookups in an {@link LRUBidiMap} do not mark pairs
 * as recently used.
 *
 * If `select` returns the map, its inverse or one of its views, the snapshot is a proxy of that object. Each change
 * brings a new proxy, so that the user interface renders again. An old proxy shows the map's current pairs too.
 *
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1 });
 * const seen: unknown[] = [];
 * const stop = snapshotStore(seats, (map) => map.getKey(1)).subscribe((name) => seen.push(name));
 * seats.put('bo', 1);
 * stop();
 * seen; // => [ 'ana', 'bo' ]
 * ```
 */
export function snapshotStore<M extends ReadonlyBidiMap<unknown, unknown>, T>(
  map: M,
  select: (map: M) => T,
): SnapshotStore<T>;
export function snapshotStore<M extends ReadonlyBidiMap<unknown, unknown>>(
  map: M,
  select?: (map: M) => unknown,
): SnapshotStore<unknown> {
  const observable = requireObservable(map);
  const getSnapshot = snapshotsOf(observable, optionalFunction(select, 'select') as (map: unknown) => unknown);
  const derivedStores = new DerivedStores(map, getSnapshot);

  function subscribe(listener: (snapshot: unknown) => void, invalidate?: () => void): () => void {
    requireFunction(listener, 'listener');
    const stop =
      typeof invalidate === 'function'
        ? derivedStores.add({ listener, invalidate })
        : observe(map, () => listener(getSnapshot()));
    try {
      listener(getSnapshot());
    } catch (error) {
      // The first call to `listener` has failed, so the caller of `subscribe` gets an error instead of `stop`. The
      // caller then has no way to unsubscribe, so that is done here.
      stop();
      throw error;
    }
    return stop;
  }

  return { subscribe, getSnapshot };
}

import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { SnapshotStore } from '../interfaces/changes';
import { optionalFunction, requireFunction } from '../lang/arguments';
import { observe, requireObservable } from './observe';

type Pairs = [unknown, unknown][];

function areSamePairs(a: Pairs, b: Pairs): boolean {
  return a.length === b.length && a.every(([key, value], i) => Object.is(key, b[i][0]) && Object.is(value, b[i][1]));
}

/**
 * Connects `map` to a user interface. The result works as a Svelte store, and its `subscribe` and `getSnapshot` can be
 * passed straight to React's `useSyncExternalStore`. The snapshot is `map.toArray()`, and stays the same array until
 * the map changes.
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
  const selector = optionalFunction(select, 'select');
  let snapshot: unknown;
  let snapshotVersions: number[] | undefined;

  // `getSnapshot` must notice changes to the map even when nobody has subscribed. It does so by comparing the map's
  // change counters. A permanent listener on the map would keep this snapshot store from being garbage collected.
  function getSnapshot(): unknown {
    // These counters change when the keys change, when the values change, and when a stored object is replaced by an
    // equal object. If all three are the same as at the previous call, the previous snapshot is still valid.
    const versions = [
      observable.$store.structureVersion,
      observable.$reverse.structureVersion,
      observable.$state.replacedObjects,
    ];
    if (snapshotVersions?.every((version, i) => version === versions[i])) return snapshot;
    const fresh = selector ? observable.$withLock(() => selector(map)) : map.toArray();
    // The counters can change while the pairs stay the same, for example when a pair is added and then removed. If
    // there is no selector, the old array is kept in that case, so that the UI does not render again.
    const isUnchanged = !selector && snapshotVersions && areSamePairs(snapshot as Pairs, fresh as Pairs);
    if (!isUnchanged) snapshot = fresh;
    snapshotVersions = versions;
    return snapshot;
  }

  function subscribe(listener: (snapshot: unknown) => void): () => void {
    requireFunction(listener, 'listener');
    const stop = observe(map, () => listener(getSnapshot()));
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

import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { SnapshotStore } from '../interfaces/changes';
import { optionalFunction, requireFunction } from '../lang/arguments';
import { observe, requireObservable } from './observe';

type Pairs = [unknown, unknown][];

function areSamePairs(a: Pairs, b: Pairs): boolean {
  return a.length === b.length && a.every(([key, value], i) => Object.is(key, b[i][0]) && Object.is(value, b[i][1]));
}

/**
 * Makes a store of the pairs of `map`, for a user interface. Its snapshot is `map.toArray()`, and stays the same array
 * until the map changes. The store is a Svelte store, and React's `useSyncExternalStore` takes its two functions as they are.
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
 * Makes a store whose snapshot is `select(map)`, which is computed again only after the map has changed. `select` may not
 * write to the map, and its lookups in an {@link LRUBidiMap} do not count as use.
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

  // Compares the map's own counters instead of listening to it, so that the map need not hold on to this store.
  function getSnapshot(): unknown {
    // Every change to the pairs or their order alters one of these three numbers.
    const versions = [
      observable.$store.structureVersion,
      observable.$reverse.structureVersion,
      observable.$state.replacedObjects,
    ];
    if (snapshotVersions?.every((version, i) => version === versions[i])) return snapshot;
    const fresh = selector ? observable.$withLock(() => selector(map)) : map.toArray();
    // Keeps the old array if the writes have cancelled out, or have only reordered the inverse.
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
      // The caller never gets `stop`, so the subscription must not stay.
      stop();
      throw error;
    }
    return stop;
  }

  return { subscribe, getSnapshot };
}

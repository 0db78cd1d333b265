import { BaseBidiMap } from '../core/base-bidi-map';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { WritableSource } from '../interfaces/seam';
import { badArgument } from '../lang/arguments';
import { cached } from '../lang/cache';
import { hasMethods } from '../lang/kinds';
import { ForeignSortedStore } from '../storage/foreign/foreign-sorted-store';
import { ForeignStore } from '../storage/foreign/foreign-store';

/** Reads a bidi map that does not extend this library's classes, and so reports no changes. */
function observe<K, V>(map: BidiMap<K, V>): ForeignStore<K, V> {
  return cached(map, 'observed', () => {
    const store = hasMethods(map, 'headMap') ? new ForeignSortedStore(map) : new ForeignStore(map);
    // Its size is the best sign of a structural change, and NaN makes every remembered value count as stale.
    return Object.defineProperties(store, { mods: { get: () => map.size() }, writes: { value: NaN } });
  });
}

/** The storages that a decorator's views and iterators read. */
export function storesOf<K, V>(map: BidiMap<K, V>): [WritableSource<K, V>, WritableSource<V, K>] {
  if (map instanceof BaseBidiMap) return [map.$base as WritableSource<K, V>, map.$reverse as WritableSource<V, K>];
  if (!hasMethods(map, 'put', 'getKey', 'inverseBidiMap')) throw badArgument('map', 'a BidiMap', map);
  const [normal, reverse] = [observe(map), observe(map.inverseBidiMap())];
  normal.reverse = reverse;
  reverse.reverse = normal;
  return [normal, reverse];
}

/** A transaction on a map that keeps no journal. It costs a copy of the map. */
export function restoringOnFailure<K, V, T>(map: BidiMap<K, V>, action: () => T): T {
  const before = [...map];
  try {
    return action();
  } catch (error) {
    map.clear();
    for (const [key, value] of before) map.put(key, value);
    throw error;
  }
}

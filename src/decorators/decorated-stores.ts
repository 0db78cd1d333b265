import { BaseBidiMap } from '../core/base-bidi-map';
import { joinStores, type TwoStores } from '../dual/backing';
import type { BidiMap } from '../interfaces/bidi-maps';
import { cached } from '../lang/cache';
import { hasMethods } from '../lang/kinds';
import { ForeignSortedStore } from '../storage/foreign/foreign-sorted-store';
import { ForeignStore } from '../storage/foreign/foreign-store';

/** Whether `map` extends none of this library's classes, and so reports no changes. */
export function isFromScratch(map: object): boolean {
  return !(map instanceof BaseBidiMap);
}

function adapt<K, V>(map: BidiMap<K, V>): ForeignStore<K, V> {
  return cached(map, 'adapter', () => {
    const store = hasMethods(map, 'headMap') ? new ForeignSortedStore(map) : new ForeignStore(map);
    store.arrivals = null;
    // Its size is the best sign of a structural change, and NaN makes every remembered value count as stale.
    store.writes = NaN;
    return Object.defineProperty(store, 'shape', { get: () => map.size(), set: () => {} });
  });
}

/** The storages that a decorator's views and iterators read. */
export function storesOf<K, V>(map: BidiMap<K, V>): TwoStores<K, V> {
  if (!isFromScratch(map)) return map as unknown as TwoStores<K, V>;
  return cached(map, 'stores', () => {
    const [$store, $reverse] = [adapt(map), adapt(map.inverseBidiMap())];
    joinStores($store, $reverse);
    return { $store, $reverse };
  });
}

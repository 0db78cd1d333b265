import { BaseBidiMap } from '../core/base-bidi-map';
import { joinStores, type TwoStores } from '../dual/backing';
import type { BidiMap } from '../interfaces/bidi-maps';
import { cached } from '../lang/cache';
import { hasMethods } from '../lang/kinds';
import { UserSortedMapStore } from '../storage/user-map/user-sorted-map-store';
import { UserMapStore } from '../storage/user-map/user-map-store';

/** Whether `map` extends none of this library's classes, and so reports no changes. */
export function isFromScratch(map: object): boolean {
  return !(map instanceof BaseBidiMap);
}

function adapt<K, V>(map: BidiMap<K, V>): UserMapStore<K, V> {
  return cached(map, 'adapter', () => {
    const store = hasMethods(map, 'headMap') ? new UserSortedMapStore(map) : new UserMapStore(map);
    store.addedKeys = null;
    // Its size is the best sign of a structural change, and NaN makes every remembered value count as stale.
    store.writeCount = NaN;
    return Object.defineProperty(store, 'structureVersion', { get: () => map.size(), set: () => {} });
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

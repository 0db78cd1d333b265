import { BaseBidiMap } from '../core/base-bidi-map';
import { joinStores, type TwoStores } from '../dual/backing';
import type { BidiMap } from '../interfaces/bidi-maps';
import { cached } from '../lang/cache';
import { hasMethods } from '../lang/kinds';
import { UserMapStore } from '../storage/user-map/user-map-store';
import { UserSortedMapStore } from '../storage/user-map/user-sorted-map-store';

/**
 * Whether `map` was written from scratch: it implements `BidiMap` without extending any of this library's classes. The
 * library cannot see changes to such a map.
 */
export function isFromScratch(map: object): boolean {
  return !(map instanceof BaseBidiMap);
}

function adapt<K, V>(map: BidiMap<K, V>): UserMapStore<K, V> {
  return cached(map, 'adapter', () => {
    const store = hasMethods(map, 'headMap') ? new UserSortedMapStore(map) : new UserMapStore(map);
    store.addedKeys = null;
    // `map` is a user's own implementation, so the library cannot count its changes. Both counters get a stand-in:
    // - `writeCount` is `NaN`, which never equals itself. Iterators and entries then never trust a cached value.
    // - `structureVersion` is the map's size. Iterators then at least fail fast when the size changes.
    store.writeCount = NaN;
    return Object.defineProperty(store, 'structureVersion', { get: () => map.size(), set: () => {} });
  });
}

/**
 * Returns the two stores of a decorated map, which the decorator's views and iterators read. A user's own `BidiMap`
 * implementation has no stores, so that map and its inverse are each wrapped in an adapter.
 */
export function storesOf<K, V>(map: BidiMap<K, V>): TwoStores<K, V> {
  if (!isFromScratch(map)) return map as unknown as TwoStores<K, V>;
  return cached(map, 'stores', () => {
    const [$store, $reverse] = [adapt(map), adapt(map.inverseBidiMap())];
    joinStores($store, $reverse);
    return { $store, $reverse };
  });
}

/** Tells the kinds of store apart by their methods, so that a bundle need not hold a class in order to ask for it. */
import type { CacheStore, ReadableStore, SortedStore } from '../interfaces/readable-store';

export function isSorted<K, V>(store: ReadableStore<K, V>): store is SortedStore<K, V>;
export function isSorted(store: object): boolean;
export function isSorted(store: object): boolean {
  return 'rank' in store;
}

export function isCache(store: object): store is CacheStore {
  return 'withoutUse' in store;
}

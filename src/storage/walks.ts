/** Functions that iterate over a store through its cursor and lookups, without knowing its data structure. */
import type { Cursor, SortedStore, ReadableStore } from '../interfaces/readable-store';

/** Calls `read` with a cursor at each pair of `store`, and returns the results. `read` must not change the store. */
export function collect<K, V, T>(store: ReadableStore<K, V>, read: (cursor: Cursor<K, V>) => T): T[] {
  const cursor = store.cursor();
  const results: T[] = [];
  for (let left = store.size(); left > 0; left--) {
    cursor.next();
    results.push(read(cursor));
  }
  return results;
}

export function keysOf<K, V>(store: ReadableStore<K, V>): K[] {
  return collect(store, (cursor) => cursor.key);
}

export function pairsOf<K, V>(store: ReadableStore<K, V>): [K, V][] {
  return collect(store, (cursor) => [cursor.key, cursor.value]);
}

/**
 * Yields the pairs of a sorted store, and tolerates changes to the store during the loop. After keys were added or
 * removed, the loop resumes at the first key that comes after the last yielded key in the store's order.
 */
export function* walkSorted<K, V>(store: SortedStore<K, V>): Generator<[K, V]> {
  let cursor = store.cursor();
  for (let left = store.size(); left > 0; left--) {
    const structureVersion = store.structureVersion;
    cursor.next();
    yield [cursor.key, cursor.value];
    if (store.structureVersion !== structureVersion) {
      const rank = store.rank(cursor.key, true);
      cursor = store.cursor(rank);
      left = store.size() - rank + 1;
    }
  }
}

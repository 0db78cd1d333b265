/** Ways to go through a source that need nothing but the seam. */
import type { Cursor, SortedStore, ReadableStore } from '../interfaces/readable-store';
import { visitedKeys } from './hash-table/element-sets';

/** Calls `read` at each pair of `store`, and collects the results. `read` must not change the source. */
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

/** After a change, a sorted walk goes on behind the last key that it gave. */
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

/** A link in the list of the keys that were added to a storage. The storage holds only the last, which is empty. */
export interface AddedKey<K> {
  key?: K;
  next?: AddedKey<K>;
}

/** A storage that may reorder its pairs on any change. */
export interface ReorderingStore<K, V> extends ReadableStore<K, V> {
  /** Where the next added key goes, once a walk has asked for that. `null` if additions cannot be seen. */
  addedKeys: AddedKey<K> | null | undefined;
}

export function noteAddedKey<K, V>(store: ReorderingStore<K, V>, key: K): void {
  if (store.addedKeys) store.addedKeys = Object.assign(store.addedKeys, { key, next: {} }).next;
}

/** After a change, this walk goes by keys: those present then that it has not given, and then those added since. */
export function* walkByKeys<K, V>(store: ReorderingStore<K, V>): Generator<[K, V]> {
  const given: K[] = [];
  const cursor = store.cursor();
  let structureVersion = store.structureVersion;
  for (let left = store.size(); left > 0 && store.structureVersion === structureVersion; left--) {
    cursor.next();
    given.push(cursor.key);
    yield [cursor.key, cursor.value];
  }
  if (store.structureVersion === structureVersion) return;
  const seen = visitedKeys(store, given);
  if (store.addedKeys === undefined) store.addedKeys = {};
  for (let added: typeof store.addedKeys = null; store.structureVersion !== structureVersion;) {
    structureVersion = store.structureVersion;
    const due = added ? [] : keysOf(store);
    for (; added?.next; added = added.next) due.push(added.key as K);
    added = store.addedKeys;
    for (const key of due) {
      if (store.has(key) && seen.add(key)) yield [store.storedKey(key, key), store.lookup(key, undefined) as V];
    }
  }
}

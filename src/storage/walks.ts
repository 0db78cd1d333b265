/** Functions that iterate over a store through its cursor and lookups, without knowing its data structure. */
import type { Cursor, SortedStore, ReadableStore } from '../interfaces/readable-store';
import { visitedKeys } from './hash-table/element-sets';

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

/**
 * A node in a linked list of the keys that were added to a store, which lets a running `walkByKeys` visit those keys.
 * The store refers only to the empty node at the tail, so nodes that no running loop needs can be garbage-collected.
 */
export interface AddedKey<K> {
  key?: K;
  next?: AddedKey<K>;
}

/** A store whose pairs may be reordered by any change, so that a loop cannot resume by position after a write. */
export interface ReorderingStore<K, V> extends ReadableStore<K, V> {
  /**
   * The empty tail of the list of added keys, which the next added key fills. The field is `undefined` until a loop
   * first needs the list, and `null` if the library cannot see additions to this store.
   */
  addedKeys: AddedKey<K> | null | undefined;
}

export function noteAddedKey<K, V>(store: ReorderingStore<K, V>, key: K): void {
  if (store.addedKeys) store.addedKeys = Object.assign(store.addedKeys, { key, next: {} }).next;
}

/**
 * Yields the pairs of `store`, and tolerates changes that reorder the store during the loop. A plain cursor is used
 * until the first structural change. From then on the loop looks up each key that it has not yet yielded: first the
 * keys that were present just after that change, and then the keys that were added later.
 */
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

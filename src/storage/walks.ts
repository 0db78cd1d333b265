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
 * A node in a linked list of the keys that were added to a store. `walkByKeys` reads this list to visit the keys that
 * are added while it runs.
 *
 * The store refers only to the last node, which is always empty. Earlier nodes can therefore be garbage-collected once
 * no running loop needs them.
 */
export interface AddedKey<K> {
  key?: K;
  next?: AddedKey<K>;
}

/** A store whose pairs may be reordered by any change, so that a loop cannot resume by position after a write. */
export interface ReorderingStore<K, V> extends ReadableStore<K, V> {
  /**
   * Lets a running `walkByKeys` loop find the keys that are added to this store. Those keys form a linked list, and
   * this field is its last node, an empty placeholder. `noteAddedKey` fills the placeholder and appends a new one.
   *
   * - `undefined` means that no keys are recorded yet. Recording starts when a loop first sees the store change.
   * - `null` means that keys are never recorded, because the store wraps a map that can change without the library's
   *   knowledge.
   */
  addedKeys: AddedKey<K> | null | undefined;
}

export function noteAddedKey<K, V>(store: ReorderingStore<K, V>, key: K): void {
  if (store.addedKeys) store.addedKeys = Object.assign(store.addedKeys, { key, next: {} }).next;
}

/**
 * Yields the pairs of `store`, even if the store is changed and reordered during the loop.
 *
 * The loop uses a plain cursor until a key is added, removed or moved. The cursor is then no longer reliable. So the
 * loop lists the store's keys, and looks up each one that it has not yet yielded. After those, it yields the keys that
 * were added in the meantime.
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

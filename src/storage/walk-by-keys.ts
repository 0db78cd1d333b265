/** The loop behind `asMap()` for a store whose pairs may be reordered by any change, such as that of a cache. */
import type { ReadableStore } from '../interfaces/readable-store';
import { SPARE_KEYS, VisitedKeys } from './visited-keys';

/**
 * A node in a linked list of the keys that were added to a store. The store refers only to the last node, which is
 * always empty. Earlier nodes can therefore be garbage-collected once no running loop needs them.
 */
export interface AddedKey<K> {
  /** The number of nodes before this one. */
  readonly index: number;
  key?: K;
  next?: AddedKey<K>;
}

export interface ReorderingStore<K, V> extends ReadableStore<K, V> {
  /**
   * The last node of the list from which a running `walkByKeys` loop learns of new keys.
   *
   * - `undefined` means that no keys are being recorded. Recording starts when a loop has listed all the other keys.
   * - `null` means that keys are never recorded, because the store wraps a map that can change without the library's
   *   knowledge.
   */
  addedKeys: AddedKey<K> | null | undefined;
}

/**
 * Appends `key` to the store's list of added keys, if there is a list. The store abandons a list that has grown longer
 * than the store itself, because a paused loop would keep all of that list in memory.
 */
export function noteAddedKey<K, V>(store: ReorderingStore<K, V>, key: K): void {
  const last = store.addedKeys;
  if (!last) return;
  last.key = key;
  last.next = last.index > store.size() + SPARE_KEYS ? undefined : { index: last.index + 1 };
  store.addedKeys = last.next;
}

/**
 * Yields the pairs of `store`, even if the store is changed and reordered during the loop.
 *
 * The loop uses a plain cursor until a key is added, removed or moved. The cursor is then no longer reliable, so the
 * loop goes on by key, and skips the keys that it has visited.
 */
export function* walkByKeys<K, V>(store: ReorderingStore<K, V>): Generator<[K, V]> {
  const given: K[] = [];
  const { structureVersion } = store;
  yield* walkUntilChanged(store, given);
  if (store.structureVersion === structureVersion) return;
  const visited = new VisitedKeys(store);
  for (const key of given.splice(0)) visited.add(key);
  for (const key of candidates(store, visited)) {
    if (store.has(key) && visited.add(key)) yield [store.storedKey(key, key), store.lookup(key, undefined) as V];
  }
}

/** Yields pairs from a cursor until a key is added, removed or moved, and lists their keys in `given`. */
function* walkUntilChanged<K, V>(store: ReadableStore<K, V>, given: K[]): Generator<[K, V]> {
  const cursor = store.cursor();
  const { structureVersion } = store;
  for (let left = store.size(); left > 0 && store.structureVersion === structureVersion; left--) {
    cursor.next();
    given.push(cursor.key);
    yield [cursor.key, cursor.value];
  }
}

/**
 * Yields every key that the loop has yet to visit, and some that it must skip because they are visited or gone.
 *
 * The keys are listed in batches. Each listing starts at the store's first key, and so must pass over the visited keys.
 * A batch is longer than the number of those keys, which keeps the cost in proportion to the steps that the loop takes.
 * The last batch is short, and must not be repeated for each new key. So from there on, `addedKeys` supplies new keys.
 */
function* candidates<K, V>(store: ReorderingStore<K, V>, visited: VisitedKeys<K>): Generator<K> {
  for (;;) {
    const wanted = visited.size() + SPARE_KEYS;
    const batch = firstUnvisited(store, visited, wanted);
    if (batch.length === 0) return;
    const isLast = batch.length < wanted;
    if (isLast && store.addedKeys === undefined) store.addedKeys = { index: 0 };
    let added = isLast ? store.addedKeys : undefined;
    const { structureVersion } = store;
    yield* batch;
    for (; added && 'key' in added; added = added.next) yield added.key as K;
    // If `added` is missing, there was no list or the store has abandoned it. The next listing then finds the new keys.
    if (added || (isLast && store.structureVersion === structureVersion)) return;
  }
}

function firstUnvisited<K, V>(store: ReadableStore<K, V>, visited: VisitedKeys<K>, wanted: number): K[] {
  const keys: K[] = [];
  const cursor = store.cursor();
  for (let left = store.size(); left > 0 && keys.length < wanted; left--) {
    cursor.next();
    if (!visited.has(cursor.key)) keys.push(cursor.key);
  }
  return keys;
}

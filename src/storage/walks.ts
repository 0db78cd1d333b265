/** Ways to go through a source that need nothing but the seam. */
import type { Cursor, SortedSource, Source } from '../interfaces/seam';
import { visitedKeys } from './hash-table/element-sets';

/** Calls `read` at each pair of `source`, and collects the results. `read` must not change the source. */
export function collect<K, V, T>(source: Source<K, V>, read: (cursor: Cursor<K, V>) => T): T[] {
  const cursor = source.cursor();
  const results: T[] = [];
  for (let left = source.size(); left > 0; left--) {
    cursor.next();
    results.push(read(cursor));
  }
  return results;
}

export function keysOf<K, V>(source: Source<K, V>): K[] {
  return collect(source, (cursor) => cursor.key);
}

export function pairsOf<K, V>(source: Source<K, V>): [K, V][] {
  return collect(source, (cursor) => [cursor.key, cursor.value]);
}

/** After a change, a sorted walk goes on behind the last key that it gave. */
export function* walkSorted<K, V>(source: SortedSource<K, V>): Generator<[K, V]> {
  let cursor = source.cursor();
  for (let left = source.size(); left > 0; left--) {
    const shape = source.shape;
    cursor.next();
    yield [cursor.key, cursor.value];
    if (source.shape !== shape) {
      const rank = source.rank(cursor.key, true);
      cursor = source.cursor(rank);
      left = source.size() - rank + 1;
    }
  }
}

/** A link in the list of the keys that were added to a storage. The storage holds only the last, which is empty. */
export interface Arrival<K> {
  key?: K;
  next?: Arrival<K>;
}

/** A storage that may reorder its pairs on any change. */
export interface UnstableSource<K, V> extends Source<K, V> {
  /** Where the next added key goes, once a walk has asked for that. `null` if additions cannot be seen. */
  arrivals: Arrival<K> | null | undefined;
}

export function noteArrival<K, V>(source: UnstableSource<K, V>, key: K): void {
  if (source.arrivals) source.arrivals = Object.assign(source.arrivals, { key, next: {} }).next;
}

/** After a change, this walk goes by keys: those present then that it has not given, and then those added since. */
export function* walkByKeys<K, V>(source: UnstableSource<K, V>): Generator<[K, V]> {
  const given: K[] = [];
  const cursor = source.cursor();
  let shape = source.shape;
  for (let left = source.size(); left > 0 && source.shape === shape; left--) {
    cursor.next();
    given.push(cursor.key);
    yield [cursor.key, cursor.value];
  }
  if (source.shape === shape) return;
  const seen = visitedKeys(source, given);
  if (source.arrivals === undefined) source.arrivals = {};
  for (let arrival: typeof source.arrivals = null; source.shape !== shape;) {
    shape = source.shape;
    const due = arrival ? [] : keysOf(source);
    for (; arrival?.next; arrival = arrival.next) due.push(arrival.key as K);
    arrival = source.arrivals;
    for (const key of due) {
      if (source.has(key) && seen.add(key)) yield [source.storedKey(key, key), source.lookup(key, undefined) as V];
    }
  }
}

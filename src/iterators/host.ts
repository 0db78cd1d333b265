import type { Cursor, Source } from '../interfaces/seam';
import type { Absent } from '../lang/absent';

/** What iterators and entries need from the map that they belong to. */
export interface IteratorHost<K, V> {
  readonly $store: Source<K, V>;
  readonly $readOnly: boolean;
  $remove(key: K): V | Absent;
  $setValue(key: K, value: V): V;
}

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

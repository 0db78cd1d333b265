import type { MapEntry } from '../interfaces/elements';
import type { ViewIterator } from '../interfaces/iterators';
import type { Source } from '../interfaces/seam';
import type { IteratorHost } from '../iterators/host';
import type { Absent } from '../lang/absent';

/** The template's `create…Iterator` hooks, as views see them. */
export interface IteratorHooks<K, V> {
  createKeySetIterator(iterator: ViewIterator<K>): ViewIterator<K>;
  createValuesIterator(iterator: ViewIterator<V>): ViewIterator<V>;
  createEntrySetIterator(iterator: ViewIterator<MapEntry<K, V>>): ViewIterator<MapEntry<K, V>>;
}

/** What views need from the map that they show. */
export interface ViewHost<K, V> extends IteratorHost<K, V> {
  readonly $reverse: Source<V, K> | undefined;
  readonly $hooks: IteratorHooks<K, V> | undefined;
  $keyOf(value: V): K | Absent;
  $hasValue(value: V): boolean;
  $holds(key: K, value: V): boolean;
  $hash(): number;
}

/** What views need besides, once they have checked that the map is not read-only. */
export interface WritableHost<K, V> extends ViewHost<K, V> {
  $put(key: K, value: V): unknown;
  clear(): void;
  $guarded<T>(action: () => T): T;
  $removeKeys(keys: readonly K[]): boolean;
}

import type { MapEntry } from '../interfaces/elements';
import type { ViewIterator } from '../interfaces/iterators';
import type { ReadableStore } from '../interfaces/readable-store';
import type { IteratedMap } from '../iterators/iterated-map';
import type { Absent } from '../lang/absent';

/** The methods of `AbstractDualBidiMap` that a subclass can override to wrap the iterators of its views. */
export interface IteratorHooks<K, V> {
  createKeySetIterator(iterator: ViewIterator<K>): ViewIterator<K>;
  createValuesIterator(iterator: ViewIterator<V>): ViewIterator<V>;
  createEntrySetIterator(iterator: ViewIterator<MapEntry<K, V>>): ViewIterator<MapEntry<K, V>>;
}

/** What views need from the map that they show. */
export interface ViewedMap<K, V> extends IteratedMap<K, V> {
  readonly $reverse: ReadableStore<V, K> | undefined;
  readonly $hooks: IteratorHooks<K, V> | undefined;
  $keyOf(value: V): K | Absent;
  $hasValue(value: V): boolean;
  $holds(key: K, value: V): boolean;
  $hash(): number;
}

/** A map that its views can change. A view calls these methods only after checking that `$readOnly` is false. */
export interface WritableViewedMap<K, V> extends ViewedMap<K, V> {
  $put(key: K, value: V): unknown;
  clear(): void;
  $withLock<T>(action: () => T): T;
  $removeKeys(keys: readonly K[]): boolean;
}

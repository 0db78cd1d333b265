import type { ReadableStore } from '../interfaces/readable-store';
import type { Absent } from '../lang/absent';
import type { WriteState } from '../storage/write-state';

/** What iterators and entries need from the map that they belong to. */
export interface IteratedMap<K, V> {
  readonly $store: ReadableStore<K, V>;
  readonly $state: WriteState | undefined;
  readonly $readOnly: boolean;
  $remove(key: K): V | Absent;
  $setValue(key: K, value: V): V;
}

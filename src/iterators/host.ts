import type { Source } from '../interfaces/seam';
import type { Absent } from '../lang/absent';
import type { WriteState } from '../storage/write-state';

/** What iterators and entries need from the map that they belong to. */
export interface IteratorHost<K, V> {
  readonly $store: Source<K, V>;
  readonly $state: WriteState | undefined;
  readonly $readOnly: boolean;
  $remove(key: K): V | Absent;
  $setValue(key: K, value: V): V;
}

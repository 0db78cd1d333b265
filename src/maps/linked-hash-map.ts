import { WritableMap } from '../core/writable-map';
import type { Pair } from '../interfaces/elements';
import type { IterableMap } from '../interfaces/maps';
import type { HashMapOptions, MapSource } from '../interfaces/sources';
import { LinkedStore } from '../storage/hash-table/linked-store';
import { readEquivalence } from './hash-map';

/**
 * A {@link HashMap} that iterates in the order in which its keys were first put.
 *
 * @example
 * ```ts
 * new LinkedHashMap([[2, 'b'], [1, 'a'], [2, 'c']]).toString(); // => '{2=c, 1=a}'
 * ```
 */
export class LinkedHashMap<K, V> extends WritableMap<K, V> implements IterableMap<K, V> {
  /** Puts each pair of `source`. */
  constructor(source?: Iterable<Pair<K, V>>, options?: HashMapOptions<K>);
  /** Puts each pair of `source`, which may be a plain object. */
  constructor(source: MapSource<K, V> | undefined, options?: HashMapOptions<K>);
  constructor(source?: MapSource<K, V>, options?: HashMapOptions<K>) {
    super(new LinkedStore(readEquivalence(options)));
    if (source !== undefined) this.putAll(source);
  }
}

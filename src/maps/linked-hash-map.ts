import { WritableMap } from '../core/writable-map';
import type { Pair } from '../interfaces/elements';
import type { IterableMap } from '../interfaces/maps';
import type { HashMapOptions, MapSource, RecordSource } from '../interfaces/sources';
import { HashTable } from '../storage/hash-table/hash-table';
import type { Store } from '../storage/store';
import { readEquivalence } from './hash-map';

class LinkedTable<K, V> extends HashTable<K, V> {
  /**
   * Moves the pair at `position` to the end of this table, by appending it again and erasing the old copy. When
   * `DualLinkedHashBidiMap.put` is given a pair that it already holds, it calls this method on the value-to-key table
   * only. So the pair keeps its place in the map but becomes last in the inverse, as in Commons Collections.
   */
  override moveToEnd(position: number): void {
    this.state.reinsertions++;
    this.write(~this.hashAt(position), this.keyAt(position), this.valueAt(position) as V, position);
  }
}

/**
 * A {@link HashMap} that iterates in insertion order. A key that is already in the map keeps its place when it is put
 * again.
 *
 * @example
 * ```ts
 * new LinkedHashMap([[2, 'b'], [1, 'a'], [2, 'c']]).toString(); // => '{2=c, 1=a}'
 * ```
 */
export class LinkedHashMap<K, V> extends WritableMap<K, V> implements IterableMap<K, V> {
  /** @internal */
  readonly $store: Store<K, V>;
  /** @internal */
  declare readonly $reverse: undefined;

  /** Creates a map with the pairs of `source`, or an empty map. If a key occurs twice, the later value wins. */
  constructor(source?: Iterable<Pair<K, V>>, options?: HashMapOptions<K>);
  /** Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. */
  constructor(source: RecordSource<K, V>, options?: HashMapOptions<K>);
  /** Creates a map from a plain object, another map or an iterable of pairs. */
  constructor(source: MapSource<K, V> | undefined, options?: HashMapOptions<K>);
  constructor(source?: MapSource<K, V>, options?: HashMapOptions<K>) {
    super();
    this.$store = new LinkedTable(readEquivalence(options, source));
    if (source !== undefined) this.putAll(source);
  }
}

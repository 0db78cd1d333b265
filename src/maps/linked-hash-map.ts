import { WritableMap } from '../core/writable-map';
import type { Pair } from '../interfaces/elements';
import type { IterableMap } from '../interfaces/maps';
import type { HashMapOptions, MapSource, RecordSource } from '../interfaces/sources';
import { HashTable } from '../storage/hash-table/hash-table';
import type { Store } from '../storage/store';
import { readEquivalence } from './hash-map';

class LinkedTable<K, V> extends HashTable<K, V> {
  /** Commons moves the value of a pair that is put again to the end of the inverse. */
  override moveToEnd(position: number): void {
    this.state.reinsertions++;
    this.write(~this.hashAt(position), this.keyAt(position), this.valueAt(position) as V, position);
  }
}

/**
 * A {@link HashMap} that iterates in the order in which its keys were first put.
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

  /** Puts each pair of `source`. */
  constructor(source?: Iterable<Pair<K, V>>, options?: HashMapOptions<K>);
  /** The same, for a record over an enum or a union of strings. */
  constructor(source: RecordSource<K, V>, options?: HashMapOptions<K>);
  /** Puts each pair of `source`, which may be a plain object. */
  constructor(source: MapSource<K, V> | undefined, options?: HashMapOptions<K>);
  constructor(source?: MapSource<K, V>, options?: HashMapOptions<K>) {
    super();
    this.$store = new LinkedTable(readEquivalence(options, source));
    if (source !== undefined) this.putAll(source);
  }
}

import { WritableMap } from '../core/writable-map';
import type { Equivalence, Pair } from '../interfaces/elements';
import type { IterableMap } from '../interfaces/maps';
import type { HashMapOptions, MapSource, RecordSource } from '../interfaces/sources';
import { optionalEquivalence, readOptions } from '../lang/arguments';
import { HashTable } from '../storage/hash-table/hash-table';
import type { Store } from '../storage/store';

export function readEquivalence<K>(
  options: HashMapOptions<K> | undefined,
  source: unknown,
): Equivalence<K> | undefined {
  return optionalEquivalence(readOptions(options, ['equivalence'], source).equivalence, 'equivalence');
}

/**
 * A one-way hash map that promises no iteration order. By default it compares keys as Java does. An object with
 * `equals` and `hashCode` methods is compared by those methods, and a `Date` is compared by its time. Looking up,
 * storing or removing a key costs O(1) on average.
 *
 * @example
 * ```ts
 * new HashMap([[new Date(0), 'epoch']]).get(new Date(0)); // => 'epoch'
 * ```
 */
export class HashMap<K, V> extends WritableMap<K, V> implements IterableMap<K, V> {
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
    this.$store = new HashTable(readEquivalence(options, source));
    if (source !== undefined) this.putAll(source);
  }
}

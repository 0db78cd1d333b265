import { NavigableMap } from '../core/sorted-map';
import type { Comparator, Pair } from '../interfaces/elements';
import type { ReadonlySortedMap, SortedMap } from '../interfaces/maps';
import type { MapSource, RecordSource, TreeMapOptions } from '../interfaces/sources';
import { optionalFunction, readOptions } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { TreeStore } from '../storage/b-tree/tree-store';

/**
 * A one-way map that keeps its keys sorted, in a B+ tree. Lookups by key, writes and access by index cost O(log n).
 *
 * @example
 * ```ts
 * const map = new TreeMap<string, number>((a, b) => a.length - b.length);
 * map.putAll({ three: 3, one: 1 });
 * map.firstKey(); // => 'one'
 * ```
 */
export class TreeMap<K, V> extends NavigableMap<K, V> implements SortedMap<K, V> {
  /** @internal */
  readonly $store: TreeStore<K, V>;
  /** @internal */
  declare readonly $reverse: undefined;

  /** Creates an empty map that is sorted by `comparator`, or in natural order if no comparator is given. */
  constructor(comparator?: Comparator<K> | null);
  /**
   * Creates a map with the pairs of `source`. If `source` is a sorted map, the new map uses the same comparator, unless
   * `options` gives a comparator.
   */
  constructor(source: Iterable<Pair<K, V>>, options?: TreeMapOptions<K>);
  /** Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. */
  constructor(source: RecordSource<K, V>, options?: TreeMapOptions<K>);
  /** Creates a map from a plain object, another map or an iterable of pairs. */
  constructor(source: MapSource<K, V> | undefined, options?: TreeMapOptions<K>);
  constructor(first?: Comparator<K> | MapSource<K, V> | null, options?: TreeMapOptions<K>) {
    super();
    const given = readOptions(options, ['comparator'], first).comparator;
    const inherited = hasMethods(first, 'comparator', 'headMap')
      ? (first as ReadonlySortedMap<K, V>).comparator()
      : undefined;
    const comparator = optionalFunction(given === undefined ? inherited : given, 'comparator');
    this.$store = new TreeStore(typeof first === 'function' ? first : comparator);
    if (first != null && typeof first !== 'function') this.putAll(first);
  }
}

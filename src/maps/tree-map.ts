import { NavigableMap } from '../core/sorted-map';
import type { Comparator, Pair } from '../interfaces/elements';
import type { SortedMap } from '../interfaces/maps';
import type { MapSource, RecordSource, TreeMapOptions } from '../interfaces/sources';
import { optionalFunction, readOptions } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { TreeStore } from '../storage/b-tree/tree-store';

/**
 * A one-way sorted map on a B+ tree. Lookups, writes and ranks cost O(log n).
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

  /** An empty map sorted by `comparator`, or in natural order. */
  constructor(comparator?: Comparator<K> | null);
  /** Puts each pair of `source`. A sorted map passes on its comparator, unless `options` has one. */
  constructor(source: Iterable<Pair<K, V>>, options?: TreeMapOptions<K>);
  /** The same, for a record over an enum or a union of strings. */
  constructor(source: RecordSource<K, V>, options?: TreeMapOptions<K>);
  /** Puts each pair of `source`, which may be a plain object. */
  constructor(source: MapSource<K, V> | undefined, options?: TreeMapOptions<K>);
  constructor(first?: Comparator<K> | MapSource<K, V> | null, options?: TreeMapOptions<K>) {
    super();
    const given = readOptions(options, ['comparator'], first).comparator;
    const inherited = hasMethods(first, 'comparator', 'headMap') ? (first as SortedMap<K, V>).comparator() : undefined;
    const comparator = optionalFunction(given === undefined ? inherited : given, 'comparator');
    this.$store = new TreeStore(typeof first === 'function' ? first : comparator);
    if (first != null && typeof first !== 'function') this.putAll(first);
  }
}

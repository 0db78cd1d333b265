import { AbstractSortedDualBidiMap } from '../dual/abstract-sorted-dual-bidi-map';
import { DirectionalIndex } from '../dual/backing';
import {
  type BackingMaps,
  createFrom,
  tryCreateFrom,
  putSource,
  TREE_OPTIONS,
  treeArguments,
  withTreeOptions,
} from '../dual/construction';
import type { BidiMap, SortedBidiMap } from '../interfaces/bidi-maps';
import type { Comparator, Pair } from '../interfaces/elements';
import type {
  BackingMap,
  DuplicateOptions,
  MapSource,
  RecordSource,
  ReviveOptions,
  TreeOptions,
} from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { RowTree } from './row-tree';

function backingMaps<K, V>(byKey?: Comparator<K>, byValue?: Comparator<V>): BackingMaps<K, V> {
  const [normal, reverse] = RowTree.pair(byKey, byValue);
  return [new DirectionalIndex(normal), new DirectionalIndex(reverse)];
}

/**
 * A bidi map sorted on both sides that stores each pair once: the smaller of the two tree classes. Lookups, writes and
 * ranks cost O(log n).
 *
 * @example
 * ```ts
 * const ranks = new TreeBidiMap<string, number>(null, reverseOrder());
 * ranks.putAll({ ana: 9, bo: 4 });
 * ranks.inverseBidiMap().firstKey(); // => 9
 * ```
 */
export class TreeBidiMap<K, V> extends AbstractSortedDualBidiMap<K, V> implements SortedBidiMap<K, V> {
  /** Puts each pair of `source` in order, so a later pair evicts an earlier one. */
  constructor(source?: Iterable<Pair<K, V>>, options?: TreeOptions<K, V>);
  /** The same, for a record over an enum or a union of strings. */
  constructor(source: RecordSource<K, V>, options?: TreeOptions<K, V>);
  /** The same, for a source that may be a plain object. */
  constructor(source: MapSource<K, V> | undefined, options?: TreeOptions<K, V>);
  /** An empty map. `null` or `undefined` means natural order. */
  constructor(keyComparator: Comparator<K> | null | undefined, valueComparator: Comparator<V> | null | undefined);
  /** For a subclass's `createBidiMap`: the template's constructor. */
  constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap: BidiMap<V, K> | null | undefined,
  );
  constructor(...given: unknown[]) {
    const args = withTreeOptions(given);
    super(...treeArguments<K, V>(args, backingMaps));
    putSource(this, args);
  }

  /** A map of the pairs of `source`. A duplicate on either side throws, unless `onDuplicate` says otherwise. */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): TreeBidiMap<K, V>;
  /** The same, for a record over an enum or a union of strings. */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): TreeBidiMap<K, V>;
  /** The same, for a source that may be a plain object. */
  static from<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V> & DuplicateOptions<K, V>): TreeBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> {
    return createFrom(this<K, V>, TREE_OPTIONS, source, options);
  }

  /** As `from`, but `undefined` on a duplicate. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined;
  /** The same, for a record over an enum or a union of strings. */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined;
  /** The same, for a source that may be a plain object. */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined {
    return tryCreateFrom(this<K, V>, TREE_OPTIONS, source, options);
  }

  /** As `from`, for parsed JSON: an array of pairs, or an object. */
  static fromJSON<K, V>(
    data: unknown,
    options?: TreeOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): TreeBidiMap<K, V> {
    return createFrom(this<K, V>, TREE_OPTIONS, ...readJson<K, V, unknown>(data, options));
  }

  /** Creates the inverse, as a plain `TreeBidiMap`. Override it to make the inverse one of your class. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new TreeBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /** New, empty backing maps with this map's options. */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    if (!this.$isBackedBy(DirectionalIndex)) return super.createBackingMaps();
    return backingMaps(this.comparator(), this.valueComparator());
  }
}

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
import { TreeMap } from '../maps/tree-map';
import { AbstractSortedDualBidiMap } from './abstract-sorted-dual-bidi-map';
import { type BackingMaps, putSource, TREE_OPTIONS, treeArguments, withTreeOptions } from './construction';
import { createFrom, createFromJson, factoryCall, tryCreateFrom } from './factories';

function backingMaps<K, V>(byKey?: Comparator<K>, byValue?: Comparator<V>): BackingMaps<K, V> {
  return [new TreeMap(byKey), new TreeMap(byValue)];
}

/**
 * A bidi map that is sorted by key, and whose inverse is sorted by value. It is kept in two B+ trees, and is usually
 * faster than {@link TreeBidiMap}. Lookups, writes and access by index cost O(log n).
 *
 * @example
 * ```ts
 * const scores = new DualTreeBidiMap({ cy: 7, ana: 9, bo: 4 });
 * scores.toString(); // => '{ana=9, bo=4, cy=7}'
 * scores.inverseBidiMap().tailMap(5).toString(); // => '{7=cy, 9=ana}'
 * ```
 */
export class DualTreeBidiMap<K, V> extends AbstractSortedDualBidiMap<K, V> implements SortedBidiMap<K, V> {
  /**
   * Creates a map from an iterable of pairs. If two pairs share a key or a value, the later pair replaces the earlier
   * pair.
   */
  constructor(source?: Iterable<Pair<K, V>>, options?: TreeOptions<K, V>);
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. If two
   * pairs share a key or a value, the later pair replaces the earlier pair.
   */
  constructor(source: RecordSource<K, V>, options?: TreeOptions<K, V>);
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. If two pairs share a key or a value, the
   * later pair replaces the earlier pair.
   */
  constructor(source: MapSource<K, V> | undefined, options?: TreeOptions<K, V>);
  /** Creates an empty map with the given comparators. Pass `null` or `undefined` to sort a side in natural order. */
  constructor(keyComparator: Comparator<K> | null | undefined, valueComparator: Comparator<V> | null | undefined);
  /** Creates a map on two existing backing maps. A subclass uses this form in `createBidiMap` to build its inverse. */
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

  /**
   * Creates a map from an iterable of pairs. Throws if a key or a value occurs twice, unless the option `onDuplicate`
   * says otherwise.
   */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): DualTreeBidiMap<K, V>;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Throws if
   * a key or a value occurs twice, unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): DualTreeBidiMap<K, V>;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Throws if a key or a value occurs twice,
   * unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): DualTreeBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): DualTreeBidiMap<K, V> {
    return createFrom(factoryCall(this, DualTreeBidiMap<K, V>, TREE_OPTIONS, options), source);
  }

  /** Creates a map from an iterable of pairs. Returns `undefined` if a key or a value occurs twice. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: TreeOptions<K, V>): DualTreeBidiMap<K, V> | undefined;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Returns
   * `undefined` if a key or a value occurs twice.
   */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: TreeOptions<K, V>): DualTreeBidiMap<K, V> | undefined;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Returns `undefined` if a key or a value
   * occurs twice.
   */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): DualTreeBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): DualTreeBidiMap<K, V> | undefined {
    return tryCreateFrom(factoryCall(this, DualTreeBidiMap<K, V>, TREE_OPTIONS, options), source);
  }

  /**
   * Creates a map from the result of `JSON.parse`: an array of `[key, value]` pairs, an object, or a flat array with
   * `layout: 'flat'`. Throws if a key or a value occurs twice, unless the option `onDuplicate` says otherwise. It
   * cannot see a key that a JSON object repeats, because `JSON.parse` keeps only the last value.
   */
  static fromJSON<K, V>(
    data: unknown,
    options?: TreeOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): DualTreeBidiMap<K, V> {
    return createFromJson(factoryCall(this, DualTreeBidiMap<K, V>, TREE_OPTIONS, options), data);
  }

  /** Creates the inverse as a plain `DualTreeBidiMap`. Override this if the inverse should be of your subclass. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new DualTreeBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /**
   * Creates the two empty backing maps for `clone` or `filter`, with the same options as this map. If your subclass
   * supplies backing maps of another class, this method throws, so override it to support copying.
   */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    if (!this.$isBackedBy(TreeMap)) return super.createBackingMaps();
    return backingMaps(this.comparator(), this.valueComparator());
  }
}

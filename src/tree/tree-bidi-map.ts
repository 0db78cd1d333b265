import { AbstractSortedDualBidiMap } from '../dual/abstract-sorted-dual-bidi-map';
import { DirectionalIndex } from '../dual/backing';
import { type BackingMaps, putSource, TREE_OPTIONS, treeArguments, withTreeOptions } from '../dual/construction';
import { createFrom, createFromJson, factoryCall, tryCreateFrom } from '../dual/factories';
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
import { RowTree } from './row-tree';

function backingMaps<K, V>(byKey?: Comparator<K>, byValue?: Comparator<V>): BackingMaps<K, V> {
  const [normal, reverse] = RowTree.pair(byKey, byValue);
  return [new DirectionalIndex(normal), new DirectionalIndex(reverse)];
}

/**
 * A bidi map that is sorted by key, and whose inverse is sorted by value. It stores each pair only once, and so uses
 * less memory than `DualTreeBidiMap`. Lookups, writes and access by index cost O(log n).
 *
 * @example
 * ```ts
 * const ranks = new TreeBidiMap<string, number>(null, reverseOrder());
 * ranks.putAll({ ana: 9, bo: 4 });
 * ranks.inverseBidiMap().firstKey(); // => 9
 * ```
 */
export class TreeBidiMap<K, V> extends AbstractSortedDualBidiMap<K, V> implements SortedBidiMap<K, V> {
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
  ): TreeBidiMap<K, V>;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Throws if
   * a key or a value occurs twice, unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): TreeBidiMap<K, V>;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Throws if a key or a value occurs twice,
   * unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V> & DuplicateOptions<K, V>): TreeBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> {
    return createFrom(factoryCall(this, TreeBidiMap<K, V>, TREE_OPTIONS, options), source);
  }

  /** Creates a map from an iterable of pairs. Returns `undefined` if a key or a value occurs twice. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Returns
   * `undefined` if a key or a value occurs twice.
   */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Returns `undefined` if a key or a value
   * occurs twice.
   */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): TreeBidiMap<K, V> | undefined {
    return tryCreateFrom(factoryCall(this, TreeBidiMap<K, V>, TREE_OPTIONS, options), source);
  }

  /**
   * Creates a map from the result of `JSON.parse`: an array of `[key, value]` pairs, an object, or a flat array with
   * `layout: 'flat'`. Throws if a key or a value occurs twice, unless the option `onDuplicate` says otherwise. It
   * cannot see a key that a JSON object repeats, because `JSON.parse` keeps only the last value.
   */
  static fromJSON<K, V>(
    data: unknown,
    options?: TreeOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): TreeBidiMap<K, V> {
    return createFromJson(factoryCall(this, TreeBidiMap<K, V>, TREE_OPTIONS, options), data);
  }

  /** Creates the inverse as a plain `TreeBidiMap`. Override this if the inverse should be of your subclass. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new TreeBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /** Creates the two empty backing maps for a copy of this map, with the same key and value comparators. */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    if (!this.$isBackedBy(DirectionalIndex)) return super.createBackingMaps();
    return backingMaps(this.comparator(), this.valueComparator());
  }
}

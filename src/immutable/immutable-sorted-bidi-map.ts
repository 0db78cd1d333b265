import type { SubMapArguments } from '../core/sorted-map';
import { TREE_OPTIONS } from '../dual/construction';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { Comparator, MapEntry, Pair } from '../interfaces/elements';
import type { OrderedMapIterator } from '../interfaces/iterators';
import type { ReadonlySortedMap } from '../interfaces/maps';
import type { DuplicateOptions, MapSource, RecordSource, ReviveOptions, TreeOptions } from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { TwoWayIterator } from '../iterators/cursor-iterators';
import { factoryOptions, optionalFunction, readOptions } from '../lang/arguments';
import { cached, withCachedInverse } from '../lang/cache';
import { emptyMap, UnsupportedOperationException } from '../lang/exceptions';
import { RangeStore } from '../storage/range-store';
import { immutableFrom, immutableOf, tryImmutableFrom } from './factories';
import type { ImmutableBidiMapBuilder } from './immutable-bidi-map';
import { PersistentBidiMap } from './persistent-bidi-map';
import { ImmutableRangeView } from './range-view';
import type { Structure } from './structure';
import { Tree } from './sorted-tree/tree';
import { buildTrees } from './sorted-tree/tree-build';
import { putInTrees, removeFromTrees } from './sorted-tree/tree-pair';

const TREES: Structure = {
  builderName: 'ImmutableSortedBidiMapBuilder',
  put: putInTrees,
  remove: removeFromTrees,
  load: buildTrees,
};

/**
 * A mutable builder of an {@link ImmutableSortedBidiMap}. Each of its writes costs about as much as a call of `with`.
 * To load many pairs at once, `from` is faster.
 */
export interface ImmutableSortedBidiMapBuilder<K, V> extends Omit<ImmutableBidiMapBuilder<K, V>, 'build'> {
  /** Returns an immutable map of the builder's pairs, in O(1). Later changes to the builder do not affect that map. */
  build(): ImmutableSortedBidiMap<K, V>;
}

/** An {@link ImmutableSortedBidiMap} that is known to hold at least one pair, so that `first()` is never `undefined`. */
export interface NonEmptyImmutableSortedBidiMap<K, V> extends ImmutableSortedBidiMap<K, V> {
  /** Returns the pair with the first key. */
  first(): [K, V];
}

/**
 * A bidi map that never changes, and is sorted by key. Its inverse is sorted by value. It has the updates of
 * {@link ImmutableBidiMap}, and the reading methods of {@link SortedBidiMap}.
 *
 * Lookups, updates of one pair and access by index cost O(log n). Range views such as `headMap` copy nothing.
 *
 * Both sides are in natural order, unless you pass the option `keyComparator` or `valueComparator`. Updates keep those
 * options, but `from` does not take them over from a source that is sorted.
 *
 * @example
 * ```ts
 * const before = ImmutableSortedBidiMap.of(['b', 1], ['a', 2]);
 * const after = before.with('c', 0);
 * after.tailMap('b').toString(); // => '{b=1, c=0}'
 * [before.inverseBidiMap().firstKey(), after.inverseBidiMap().firstKey()]; // => [ 1, 0 ]
 * ```
 */
export class ImmutableSortedBidiMap<K, V>
  extends PersistentBidiMap<K, V, ImmutableSortedBidiMap<K, V>>
  implements ReadonlyBidiMap<K, V>, ReadonlySortedMap<K, V>
{
  /** @internal */
  declare readonly $store: Tree<K, V>;
  /** @internal */
  declare readonly $reverse: Tree<V, K>;

  private constructor() {
    super();
    throw new UnsupportedOperationException('use ImmutableSortedBidiMap.from(), of() or empty()');
  }

  /** Returns a map with no pairs. Updates such as `with` pass its `options` on to the maps that they return. */
  static empty<K, V>(options?: TreeOptions<K, V>): ImmutableSortedBidiMap<K, V> {
    const { keyComparator, valueComparator } = readOptions(options, TREE_OPTIONS);
    return mapOfTrees(
      new Tree<K, V>(optionalFunction(keyComparator, 'keyComparator')),
      new Tree<V, K>(optionalFunction(valueComparator, 'valueComparator')),
    );
  }

  /** Creates a map of the given pairs, in natural order. Throws if a key or a value occurs twice. */
  static of<K, V>(...pairs: Pair<K, V>[]): ImmutableSortedBidiMap<K, V> {
    return immutableOf(ImmutableSortedBidiMap.empty<K, V>(), pairs);
  }

  /**
   * Creates a map from an iterable of pairs. Throws if a key or a value occurs twice, unless the option `onDuplicate`
   * says otherwise.
   */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableSortedBidiMap<K, V>;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Throws if
   * a key or a value occurs twice, unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableSortedBidiMap<K, V>;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Throws if a key or a value occurs twice,
   * unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: TreeOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableSortedBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, given?: TreeOptions<K, V>): ImmutableSortedBidiMap<K, V> {
    const options = factoryOptions(this, given);
    return immutableFrom<K, V, ImmutableSortedBidiMap<K, V>>(
      { Class: ImmutableSortedBidiMap, known: TREE_OPTIONS, options },
      source,
    );
  }

  /** Creates a map from an iterable of pairs. Returns `undefined` if a key or a value occurs twice. */
  static tryFrom<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: TreeOptions<K, V>,
  ): ImmutableSortedBidiMap<K, V> | undefined;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Returns
   * `undefined` if a key or a value occurs twice.
   */
  static tryFrom<K, V>(
    source: RecordSource<K, V>,
    options?: TreeOptions<K, V>,
  ): ImmutableSortedBidiMap<K, V> | undefined;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Returns `undefined` if a key or a value
   * occurs twice.
   */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: TreeOptions<K, V>): ImmutableSortedBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, given?: TreeOptions<K, V>): ImmutableSortedBidiMap<K, V> | undefined {
    const options = factoryOptions(this, given);
    return tryImmutableFrom<K, V, ImmutableSortedBidiMap<K, V>>(
      { Class: ImmutableSortedBidiMap, known: TREE_OPTIONS, options },
      source,
    );
  }

  /**
   * Creates a map from the result of `JSON.parse`: an array of `[key, value]` pairs, an object, or a flat array with
   * `layout: 'flat'`. Throws if a key or a value occurs twice, unless the option `onDuplicate` says otherwise. It
   * cannot see a key that a JSON object repeats, because `JSON.parse` keeps only the last value.
   */
  static fromJSON<K, V>(
    data: unknown,
    options?: TreeOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableSortedBidiMap<K, V> {
    return ImmutableSortedBidiMap.from(...readJson<K, V, TreeOptions<K, V>>(data, factoryOptions(this, options)));
  }

  /** Creates an empty builder, which collects pairs and then builds an immutable sorted map of them. */
  static builder<K, V>(options?: TreeOptions<K, V>): ImmutableSortedBidiMapBuilder<K, V> {
    return ImmutableSortedBidiMap.empty(options).toBuilder();
  }

  /** Returns the map with keys and values swapped, in O(1). That map is sorted by this map's values. */
  inverseBidiMap(): ImmutableSortedBidiMap<V, K> {
    return cached(this, 'inverse', () => withCachedInverse(this, mapOfTrees(this.$reverse, this.$store)));
  }

  /** Returns a builder that starts with this map's pairs, in O(1). Changes to the builder do not affect this map. */
  toBuilder(): ImmutableSortedBidiMapBuilder<K, V> {
    return this.$builder();
  }

  /**
   * Returns whether the map holds at least one pair, and if so narrows its type to {@link NonEmptyImmutableSortedBidiMap}.
   */
  nonEmpty(): this is NonEmptyImmutableSortedBidiMap<K, V> {
    return !this.isEmpty();
  }

  /**
   * Returns this same map, typed as holding at least one pair. Throws {@link NoSuchElementException} if the map is
   * empty.
   */
  assumeNonEmpty(): NonEmptyImmutableSortedBidiMap<K, V> {
    if (this.nonEmpty()) return this;
    throw emptyMap();
  }

  /** Returns the comparator that sorts the values, or `undefined` if they are in natural order. */
  valueComparator(): Comparator<V> | undefined {
    return this.$reverse.comparator;
  }

  comparator(): Comparator<K> | undefined {
    return this.$store.comparator;
  }

  override mapIterator(): OrderedMapIterator<K, V> {
    return new TwoWayIterator(this);
  }

  firstKey(): K {
    return this.$wholeRange().firstKey();
  }

  lastKey(): K {
    return this.$wholeRange().lastKey();
  }

  firstEntry(): MapEntry<K, V> | undefined {
    return this.$wholeRange().firstEntry();
  }

  lastEntry(): MapEntry<K, V> | undefined {
    return this.$wholeRange().lastEntry();
  }

  nextKey(key: K): K | undefined {
    return this.$wholeRange().nextKey(key);
  }

  previousKey(key: K): K | undefined {
    return this.$wholeRange().previousKey(key);
  }

  lowerKey(key: K): K | undefined {
    return this.$wholeRange().lowerKey(key);
  }

  floorKey(key: K): K | undefined {
    return this.$wholeRange().floorKey(key);
  }

  ceilingKey(key: K): K | undefined {
    return this.$wholeRange().ceilingKey(key);
  }

  higherKey(key: K): K | undefined {
    return this.$wholeRange().higherKey(key);
  }

  lowerEntry(key: K): MapEntry<K, V> | undefined {
    return this.$wholeRange().lowerEntry(key);
  }

  floorEntry(key: K): MapEntry<K, V> | undefined {
    return this.$wholeRange().floorEntry(key);
  }

  ceilingEntry(key: K): MapEntry<K, V> | undefined {
    return this.$wholeRange().ceilingEntry(key);
  }

  higherEntry(key: K): MapEntry<K, V> | undefined {
    return this.$wholeRange().higherEntry(key);
  }

  keyAt(index: number): K {
    return this.$wholeRange().keyAt(index);
  }

  valueAt(index: number): V {
    return this.$wholeRange().valueAt(index);
  }

  indexOfKey(key: K): number {
    return this.$wholeRange().indexOfKey(key);
  }

  headMap(to: K, inclusive?: boolean): ReadonlySortedMap<K, V> {
    return this.$wholeRange().headMap(to, inclusive);
  }

  tailMap(from: K, inclusive?: boolean): ReadonlySortedMap<K, V> {
    return this.$wholeRange().tailMap(from, inclusive);
  }

  subMap(from: K, to: K): ReadonlySortedMap<K, V>;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): ReadonlySortedMap<K, V>;
  subMap(...bounds: SubMapArguments<K>): ReadonlySortedMap<K, V> {
    return this.$wholeRange().subMap(...bounds);
  }

  descendingMap(): ReadonlySortedMap<K, V> {
    return cached(this, 'descendingMap', () => this.$wholeRange().descendingMap());
  }

  /** @internal */
  get $structure(): Structure {
    return TREES;
  }

  /** @internal */
  $create(normal: Tree<K, V>, reverse: Tree<V, K>): ImmutableSortedBidiMap<K, V> {
    return mapOfTrees(normal, reverse);
  }

  /**
   * Returns a range view that spans the whole map, to which the methods of `ReadonlySortedMap` are forwarded. The view
   * is not cached, because creating it costs less than a cache for every version of the map would.
   *
   * @internal
   */
  private $wholeRange(): ImmutableRangeView<K, V> {
    return new ImmutableRangeView(new RangeStore(this.$store), this.$reverse);
  }
}

/** Creates a map over two trees without running a constructor. That makes updates faster, as `mapOfTries` explains. */
function mapOfTrees<K, V>(normal: Tree<K, V>, reverse: Tree<V, K>): ImmutableSortedBidiMap<K, V> {
  const map = Object.create(ImmutableSortedBidiMap.prototype) as { $store: Tree<K, V>; $reverse: Tree<V, K> };
  map.$store = normal;
  map.$reverse = reverse;
  return map as ImmutableSortedBidiMap<K, V>;
}

import { type SubMapArguments, wholeRange } from '../core/sorted-map';
import type { OrderedBidiMap, SortedBidiMap } from '../interfaces/bidi-maps';
import type { Comparator, MapEntry } from '../interfaces/elements';
import type { OrderedMapIterator } from '../interfaces/iterators';
import type { SortedMap } from '../interfaces/maps';
import type { SortedStore } from '../interfaces/readable-store';
import type { BackingMap } from '../interfaces/sources';
import { TwoWayIterator } from '../iterators/cursor-iterators';
import { badArgument } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { isSorted } from '../lang/store-kinds';
import type { Store } from '../storage/store';
import type { UserMapStore } from '../storage/user-map/user-map-store';
import { UserSortedMapStore } from '../storage/user-map/user-sorted-map-store';
import { AbstractDualBidiMap } from './abstract-dual-bidi-map';
import { storeOf } from './backing';
import type { TemplateArguments } from './construction';

function sorted<K, V>(map: BackingMap<K, V>, name: string): BackingMap<K, V> {
  const store = storeOf(map, name, UserSortedMapStore as typeof UserMapStore);
  const hasOrder = store instanceof UserSortedMapStore ? hasMethods(map, 'headMap', 'keyAt') : isSorted(store);
  if (!hasOrder) throw badArgument(name, 'a SortedMap', map);
  return map;
}

/**
 * The base class of `DualTreeBidiMap` and `TreeBidiMap`. It implements the methods of `SortedBidiMap`, mostly by
 * forwarding them to a range view that spans the whole map.
 */
export abstract class AbstractSortedDualBidiMap<K, V> extends AbstractDualBidiMap<K, V> implements SortedBidiMap<K, V> {
  /** @internal */
  declare readonly $reverse: Store<V, K> & SortedStore<V, K>;

  /**
   * The arguments are a rest parameter so that this constructor's `length` is 0. That matters to `clone`, which may
   * need to call a subclass's constructor without arguments. It does so only if this constructor and those of the
   * subclasses all have a `length` of 0. See `constructLike`.
   *
   * @internal
   */
  protected constructor(...[normalMap, reverseMap, inverse]: TemplateArguments<K, V>) {
    super(sorted(normalMap, 'normalMap'), sorted(reverseMap, 'reverseMap'), inverse);
  }

  override inverseBidiMap(): SortedBidiMap<V, K> {
    return super.inverseBidiMap() as SortedBidiMap<V, K>;
  }

  /** Returns the same map as `inverseBidiMap()`. The name exists for code that is ported from Commons Collections. */
  inverseSortedBidiMap(): SortedBidiMap<V, K> {
    return this.inverseBidiMap();
  }

  /** Returns the same map as `inverseBidiMap()`. The name exists for code that is ported from Commons Collections. */
  inverseOrderedBidiMap(): OrderedBidiMap<V, K> {
    return this.inverseBidiMap();
  }

  override mapIterator(): OrderedMapIterator<K, V> {
    return new TwoWayIterator(this);
  }

  valueComparator(): Comparator<V> | undefined {
    return this.$reverse.comparator;
  }

  firstKey(): K {
    return wholeRange(this).firstKey();
  }

  lastKey(): K {
    return wholeRange(this).lastKey();
  }

  nextKey(key: K): K | undefined {
    return wholeRange(this).nextKey(key);
  }

  previousKey(key: K): K | undefined {
    return wholeRange(this).previousKey(key);
  }

  comparator(): Comparator<K> | undefined {
    return wholeRange(this).comparator();
  }

  lowerKey(key: K): K | undefined {
    return wholeRange(this).lowerKey(key);
  }

  floorKey(key: K): K | undefined {
    return wholeRange(this).floorKey(key);
  }

  ceilingKey(key: K): K | undefined {
    return wholeRange(this).ceilingKey(key);
  }

  higherKey(key: K): K | undefined {
    return wholeRange(this).higherKey(key);
  }

  lowerEntry(key: K): MapEntry<K, V> | undefined {
    return wholeRange(this).lowerEntry(key);
  }

  floorEntry(key: K): MapEntry<K, V> | undefined {
    return wholeRange(this).floorEntry(key);
  }

  ceilingEntry(key: K): MapEntry<K, V> | undefined {
    return wholeRange(this).ceilingEntry(key);
  }

  higherEntry(key: K): MapEntry<K, V> | undefined {
    return wholeRange(this).higherEntry(key);
  }

  firstEntry(): MapEntry<K, V> | undefined {
    return wholeRange(this).firstEntry();
  }

  lastEntry(): MapEntry<K, V> | undefined {
    return wholeRange(this).lastEntry();
  }

  keyAt(index: number): K {
    return wholeRange(this).keyAt(index);
  }

  valueAt(index: number): V {
    return wholeRange(this).valueAt(index);
  }

  indexOfKey(key: K): number {
    return wholeRange(this).indexOfKey(key);
  }

  pollFirstEntry(): MapEntry<K, V> | undefined {
    return wholeRange(this).pollFirstEntry();
  }

  pollLastEntry(): MapEntry<K, V> | undefined {
    return wholeRange(this).pollLastEntry();
  }

  descendingMap(): SortedMap<K, V> {
    return wholeRange(this).descendingMap();
  }

  headMap(to: K, inclusive?: boolean): SortedMap<K, V> {
    return wholeRange(this).headMap(to, inclusive);
  }

  tailMap(from: K, inclusive?: boolean): SortedMap<K, V> {
    return wholeRange(this).tailMap(from, inclusive);
  }

  subMap(from: K, to: K): SortedMap<K, V>;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): SortedMap<K, V>;
  subMap(...bounds: SubMapArguments<K>): SortedMap<K, V> {
    return wholeRange(this).subMap(...bounds);
  }
}

import { type SubMapArguments, wholeRange } from '../core/sorted-map';
import type { BidiMap, SortedBidiMap } from '../interfaces/bidi-maps';
import type { Comparator, MapEntry } from '../interfaces/elements';
import type { SortedMap } from '../interfaces/maps';
import { badArgument } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { isSorted } from '../lang/store-kinds';
import type { AbstractBidiMapDecorator } from './abstract-bidi-map-decorator';
import { AbstractOrderedBidiMapDecorator } from './abstract-ordered-bidi-map-decorator';
import { storesOf } from './decorated-stores';

/**
 * An {@link AbstractBidiMapDecorator} that also forwards the methods of a sorted map. Its range views store pairs by
 * calling the decorator's `put`. For example, an overridden `put` also sees `headMap('m').put('a', 1)`.
 */
export abstract class AbstractSortedBidiMapDecorator<K, V>
  extends AbstractOrderedBidiMapDecorator<K, V>
  implements SortedBidiMap<K, V>
{
  /**
   * Creates a decorator that forwards to `map`. The map is not copied, so later changes to it show in the decorator.
   */
  constructor(map: SortedBidiMap<K, V>) {
    super(map);
    if (!hasMethods(map, 'headMap') || !isSorted(storesOf(map).$store)) {
      throw badArgument('map', 'a SortedBidiMap', map);
    }
  }

  /** Returns the map that this decorator forwards to. Every operation calls this method afresh. */
  protected override decorated(): SortedBidiMap<K, V> {
    return super.decorated() as SortedBidiMap<K, V>;
  }

  valueComparator(): Comparator<V> | undefined {
    return this.decorated().valueComparator();
  }

  comparator(): Comparator<K> | undefined {
    return this.decorated().comparator();
  }

  lowerKey(key: K): K | undefined {
    return this.decorated().lowerKey(key);
  }

  floorKey(key: K): K | undefined {
    return this.decorated().floorKey(key);
  }

  ceilingKey(key: K): K | undefined {
    return this.decorated().ceilingKey(key);
  }

  higherKey(key: K): K | undefined {
    return this.decorated().higherKey(key);
  }

  lowerEntry(key: K): MapEntry<K, V> | undefined {
    return this.decorated().lowerEntry(key);
  }

  floorEntry(key: K): MapEntry<K, V> | undefined {
    return this.decorated().floorEntry(key);
  }

  ceilingEntry(key: K): MapEntry<K, V> | undefined {
    return this.decorated().ceilingEntry(key);
  }

  higherEntry(key: K): MapEntry<K, V> | undefined {
    return this.decorated().higherEntry(key);
  }

  firstEntry(): MapEntry<K, V> | undefined {
    return this.decorated().firstEntry();
  }

  lastEntry(): MapEntry<K, V> | undefined {
    return this.decorated().lastEntry();
  }

  keyAt(index: number): K {
    return this.decorated().keyAt(index);
  }

  valueAt(index: number): V {
    return this.decorated().valueAt(index);
  }

  indexOfKey(key: K): number {
    return this.decorated().indexOfKey(key);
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

  override inverseBidiMap(): SortedBidiMap<V, K> {
    return super.inverseBidiMap() as SortedBidiMap<V, K>;
  }

  override filter(predicate: (key: K, value: V) => boolean): SortedBidiMap<K, V> {
    return super.filter(predicate) as SortedBidiMap<K, V>;
  }

  override clone(): SortedBidiMap<K, V> {
    return this.decorated().clone();
  }

  /** @internal */
  protected override get $overridesDecorated(): boolean {
    return this.decorated !== AbstractSortedBidiMapDecorator.prototype.decorated;
  }

  /** @internal */
  protected override $decorateInverse(inverse: BidiMap<V, K>): AbstractBidiMapDecorator<V, K> {
    return new InverseSortedDecorator(inverse as SortedBidiMap<V, K>);
  }
}

class InverseSortedDecorator<K, V> extends AbstractSortedBidiMapDecorator<K, V> {}

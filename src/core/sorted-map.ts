import type { Comparator, MapEntry } from '../interfaces/elements';
import type { OrderedMapIterator } from '../interfaces/iterators';
import type { SortedMap } from '../interfaces/maps';
import type { SortedStore } from '../interfaces/readable-store';
import { TwoWayIterator } from '../iterators/cursor-iterators';
import { ABSENT, type Absent } from '../lang/absent';
import { badArgument, requireIndex } from '../lang/arguments';
import { cached } from '../lang/cache';
import { entry } from '../lang/entry';
import { emptyMap, IllegalArgumentException, wantsItemPosition } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { type Bound, outOfRange, RangeStore } from '../storage/range-store';
import type { Store } from '../storage/store';
import { keysOf } from '../storage/walks';
import type { CheckedPut } from '../writes/checked-put';
import type { Refuses } from '../writes/collisions';
import type { Replaceable, Replacement } from '../writes/replace-values';
import { WritableMap } from './writable-map';

/** The arguments of `subMap`: either two keys, or two keys that are each followed by an `inclusive` flag. */
export type SubMapArguments<K> = [from: K, to: K] | [from: K, fromInclusive: boolean, to: K, toInclusive: boolean];

function bound<K>(key: K, inclusive: boolean): Bound<K> {
  if (typeof inclusive !== 'boolean') throw badArgument('inclusive', 'a boolean', inclusive);
  return { key, inclusive };
}

/**
 * Implements the methods of `SortedMap`, such as `floorKey` and `headMap`. A search asks the store for the rank of a
 * key, which is the number of keys that sort before it, and then reads the pair at or next to that rank.
 */
export abstract class NavigableMap<K, V> extends WritableMap<K, V> implements SortedMap<K, V> {
  /** @internal */
  abstract override readonly $store: SortedStore<K, V>;

  comparator(): Comparator<K> | undefined {
    return this.$store.comparator;
  }

  firstKey(): K {
    return this.$endKey(0);
  }

  lastKey(): K {
    return this.$endKey(this.$store.size() - 1);
  }

  nextKey(key: K): K | undefined {
    return this.$store.has(key) ? this.$after(key, false)?.getKey() : undefined;
  }

  previousKey(key: K): K | undefined {
    return this.$store.has(key) ? this.$before(key, false)?.getKey() : undefined;
  }

  lowerKey(key: K): K | undefined {
    return this.$before(key, false)?.getKey();
  }

  floorKey(key: K): K | undefined {
    return this.$before(key, true)?.getKey();
  }

  ceilingKey(key: K): K | undefined {
    return this.$after(key, true)?.getKey();
  }

  higherKey(key: K): K | undefined {
    return this.$after(key, false)?.getKey();
  }

  lowerEntry(key: K): MapEntry<K, V> | undefined {
    return this.$before(key, false);
  }

  floorEntry(key: K): MapEntry<K, V> | undefined {
    return this.$before(key, true);
  }

  ceilingEntry(key: K): MapEntry<K, V> | undefined {
    return this.$after(key, true);
  }

  higherEntry(key: K): MapEntry<K, V> | undefined {
    return this.$after(key, false);
  }

  firstEntry(): MapEntry<K, V> | undefined {
    return this.$entryAt(0);
  }

  lastEntry(): MapEntry<K, V> | undefined {
    return this.$entryAt(this.$store.size() - 1);
  }

  pollFirstEntry(): MapEntry<K, V> | undefined {
    return this.$poll(this.$entryAt(0));
  }

  pollLastEntry(): MapEntry<K, V> | undefined {
    return this.$poll(this.$entryAt(this.$store.size() - 1));
  }

  keyAt(index: number): K {
    return this.$entryAt(requireIndex(index, this.$store.size()))?.getKey() as K;
  }

  valueAt(index: number): V {
    return this.$entryAt(requireIndex(index, this.$store.size()))?.getValue() as V;
  }

  indexOfKey(key: K): number {
    return this.$store.has(key) ? this.$store.rank(key, false) : -1;
  }

  headMap(to: K, inclusive = false): SortedMap<K, V> {
    return this.$view((range) => range.narrow(undefined, bound(to, inclusive)));
  }

  tailMap(from: K, inclusive = true): SortedMap<K, V> {
    return this.$view((range) => range.narrow(bound(from, inclusive), undefined));
  }

  subMap(from: K, to: K): SortedMap<K, V>;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): SortedMap<K, V>;
  /** @internal */
  subMap(...bounds: SubMapArguments<K>): SortedMap<K, V>;
  subMap(...bounds: SubMapArguments<K>): SortedMap<K, V> {
    if (bounds.length === 2) return this.subMap(bounds[0], true, bounds[1], false);
    if (bounds.length !== 4) {
      throw new IllegalArgumentException('subMap takes (from, to) or (from, fromInclusive, to, toInclusive)');
    }
    return this.$view((range) => range.narrow(bound(bounds[0], bounds[1]), bound(bounds[2], bounds[3])));
  }

  descendingMap(): SortedMap<K, V> {
    return cached(this, 'descendingMap', () => this.$view((range) => range.reversed()));
  }

  override mapIterator(): OrderedMapIterator<K, V> {
    return new TwoWayIterator(this);
  }

  /** @internal */
  $view(derive: (range: RangeStore<K, V>) => RangeStore<K, V>): SortedMap<K, V> {
    return new RangeView(this, derive(new RangeStore(this.$store)));
  }

  /** @internal */
  private $before(key: K, inclusive: boolean): MapEntry<K, V> | undefined {
    return this.$entryAt(this.$store.rank(key, inclusive) - 1);
  }

  /** @internal */
  private $after(key: K, inclusive: boolean): MapEntry<K, V> | undefined {
    return this.$entryAt(this.$store.rank(key, !inclusive));
  }

  /** @internal */
  private $entryAt(rank: number): MapEntry<K, V> | undefined {
    if (rank < 0 || rank >= this.$store.size()) return undefined;
    const cursor = this.$store.cursor(rank);
    cursor.next();
    return entry(cursor.key, cursor.value);
  }

  /** @internal */
  private $endKey(rank: number): K {
    const end = this.$entryAt(rank);
    if (end === undefined) throw emptyMap();
    return end.getKey();
  }

  /** @internal */
  private $poll(end: MapEntry<K, V> | undefined): MapEntry<K, V> | undefined {
    requireWritable(this);
    if (end !== undefined) this.$remove(end.getKey());
    return end;
  }
}

/**
 * The base class of the range views. The store from values to keys holds the pairs of the whole map, so a lookup by
 * value must check that the key that it finds is in the range.
 *
 * @internal
 */
export abstract class AbstractRangeView<K, V> extends NavigableMap<K, V> {
  abstract override readonly $store: RangeStore<K, V>;

  override $keyOf(value: V): K | Absent {
    const key = super.$keyOf(value);
    return key !== ABSENT && this.$store.covers(key) ? key : ABSENT;
  }

  override $hasValue(value: V): boolean {
    return this.$keyOf(value) !== ABSENT;
  }
}

/**
 * The live view that `headMap`, `tailMap`, `subMap` and `descendingMap` return. It reads the store of the whole map
 * directly, but writes by calling the whole map's methods, so that an overridden `put` sees those writes.
 *
 * @internal
 */
export class RangeView<K, V> extends AbstractRangeView<K, V> {
  constructor(
    private readonly $whole: WritableMap<K, V>,
    private $range: RangeStore<K, V>,
  ) {
    super();
  }

  get $store(): RangeStore<K, V> {
    // The map behind this view may be a decorator, and its `decorated()` may have switched to another map. The store
    // then differs from the one that the range was built on. In that case the range is rebuilt over the new store, with
    // the same bounds.
    const whole = this.$whole.$store as SortedStore<K, V>;
    if (this.$range.whole !== whole) this.$range = this.$range.over(whole);
    return this.$range;
  }

  get $reverse(): Store<V, K> | undefined {
    return this.$whole.$reverse;
  }

  override get $wholeStore(): Store<K, V> {
    return this.$whole.$wholeStore;
  }

  override put(key: K, value: V): V | undefined {
    requireWritable(this);
    if (!this.$store.covers(key)) throw wantsItemPosition(outOfRange(key));
    return this.$whole.$put(key, value);
  }

  override clear(): void {
    requireWritable(this);
    this.$removeKeys(keysOf(this.$store));
  }

  override get $readOnly(): boolean {
    return this.$whole.$readOnly;
  }

  override $remove(key: K): V | Absent {
    return this.$store.covers(key) ? this.$whole.$remove(key) : ABSENT;
  }

  // The map behind this view (`$whole`) may be a decorator. A decorator has its own way to store pairs, to lock the map
  // and to undo writes. So the members below leave those jobs to `$whole`.

  override get $isPutDirect(): boolean {
    return this.$whole.$isPutDirect;
  }

  override get $hasHiddenStorage(): boolean {
    return this.$whole.$hasHiddenStorage;
  }

  override $applyReplacement(target: Replaceable<K, V>, replacement: Replacement<K, V>): void {
    this.$whole.$applyReplacement(target, replacement);
  }

  override $put(key: K, value: V): V | undefined {
    return this.put(key, value);
  }

  /**
   * Passes the checked put on to the map behind this view. The key is not checked against the range, because the only
   * callers are `setValue` and `replaceAll`, whose keys are already in the range.
   */
  override $checkedPut(key: K, value: V, refuses: Refuses): CheckedPut<K, V> {
    return this.$whole.$checkedPut(key, value, refuses);
  }

  override $withLock<T>(action: () => T): T {
    return this.$whole.$withLock(action);
  }

  override $atomically<T>(action: () => T): T {
    return this.$whole.$atomically(action);
  }

  override $view(derive: (range: RangeStore<K, V>) => RangeStore<K, V>): SortedMap<K, V> {
    return new RangeView(this.$whole, derive(this.$store));
  }
}

/**
 * Returns a cached range view that spans all of `map`. Sorted bidi maps and their decorators already have another base
 * class and cannot extend `NavigableMap`, so they forward methods such as `headMap` to this view.
 *
 * @internal
 */
export function wholeRange<K, V>(map: WritableMap<K, V>): RangeView<K, V> {
  return cached(map, 'wholeRange', () => new RangeView(map, new RangeStore(map.$store as SortedStore<K, V>)));
}

import { AbstractDualBidiMap } from '../dual/abstract-dual-bidi-map';
import { isCopying } from '../dual/clone/copy';
import { type BackingMaps, hashArguments, putSource } from '../dual/construction';
import { createFrom, createFromJson, factoryCall, tryCreateFrom } from '../dual/factories';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Equivalence, Pair } from '../interfaces/elements';
import type {
  BackingMap,
  DuplicateOptions,
  LRUBidiMapOptions,
  MapSource,
  RecordSource,
  ReviveOptions,
} from '../interfaces/sources';
import { ABSENT } from '../lang/absent';
import { badArgument, optionalFunction } from '../lang/arguments';
import { isObject, isPlainObject } from '../lang/kinds';
import type { Store } from '../storage/store';
import { Listeners } from '../writes/listeners';
import { write } from '../writes/write';
import { HashColumn, requireCapacity } from './hash-column';
import { LruColumn } from './lru-column';
import { UseOrder } from './use-order';

const OPTIONS = ['maxSize', 'keyEquivalence', 'valueEquivalence', 'onEvict'];

function backingMaps<K, V>(
  maxSize: unknown,
  onEvict: ((key: K, value: V) => void) | undefined,
  ofKeys?: Equivalence<K>,
  ofValues?: Equivalence<V>,
): BackingMaps<K, V> {
  const order = new UseOrder(requireCapacity(maxSize, 'maxSize', 1));
  const normal = new LruColumn(ofKeys, order, optionalFunction(onEvict, 'onEvict'));
  const reverse = new LruColumn<V, K>(ofValues, order, onEvict && ((value, key) => onEvict(key, value)));
  if (onEvict) Listeners.of(normal.state).onEvict = onEvict as (key: unknown, value: unknown) => void;
  return HashColumn.join(normal, reverse);
}

/** Converts the constructor arguments `(maxSize)` and `(options)` to the general form `(source, options)`. */
function asSourceAndOptions(args: unknown[]): unknown[] {
  const [first, second] = args;
  if (first != null && !isObject(first)) return [undefined, { ...(second as object), maxSize: first }];
  const isOptions = second == null && isPlainObject(first) && Object.hasOwn(first, 'maxSize');
  return isOptions ? [undefined, first] : args;
}

/**
 * Returns the value of `key`, and makes its pair the most recently used. Reordering changes the cache, so this function
 * must be called through `write`, which locks the cache and joins any open transaction.
 */
function use<K, V>(column: Store<K, V>, _partner: Store<V, K>, key: K): V | undefined {
  const location = column.find(key);
  const value = column.valueAt(location);
  if (value === ABSENT) return undefined;
  column.moveToEnd?.(location);
  return value;
}

/**
 * Implements `get` and `getKey`: looks `key` up, and normally makes its pair the most recently used. A cache that is
 * locked against writes keeps its order. For example, the cache is locked inside the callback of `compute`.
 */
function lookUp<K, V>(column: Store<K, V>, partner: Store<V, K>, key: K): V | undefined {
  return column.state.locked ? column.lookup(key, undefined) : write(use, column, partner, key);
}

/**
 * A one-to-one cache of bounded size. Adding a new pair to a full cache drops the least recently used pair from both
 * directions. The cache and its inverse iterate from the least to the most recently used pair. Lookups and writes cost
 * O(1) on average.
 *
 * `get`, `getKey` and `put` normally make a pair the most recently used. `containsKey`, `containsValue`, `peek`,
 * `setValue`, `replaceAll`, iterating, printing and comparing leave the order as it is.
 *
 * Inside a loop over the cache, call `peek`. If `get` or `getKey` changes the order, the loop throws
 * {@link ConcurrentModificationException}. A loop over `asMap()` does not throw it.
 *
 * @remarks
 * Some callbacks are not allowed to change the cache, such as the functions that you pass to `retain`, `compute` and
 * {@link snapshotStore}. Inside those callbacks, `get` and `getKey` leave the order alone. They do reorder the cache
 * inside `forEach`, `onEvict`, a listener or a store's subscriber.
 *
 * `addAll`, `from` and {@link applyChange} normally throw if their input repeats a key or value, but a cache can miss
 * the repeat. Suppose that you add the keys `a`, `b`, `c` and `a` to a cache of size two. The first `a` is dropped
 * before the second arrives, so the call succeeds.
 *
 * A full cache is no collision, so `add` and `tryAdd` drop a pair to make room, as `put` does. Methods that call `get`,
 * such as `getOrDefault`, count as use too.
 *
 * @example
 * ```ts
 * const cache = new LRUBidiMap<string, number>(2);
 * cache.putAll({ a: 1, b: 2 });
 * cache.getKey(1);
 * cache.put('c', 3);
 * cache.toString(); // => '{a=1, c=3}'
 * ```
 */
export class LRUBidiMap<K, V> extends AbstractDualBidiMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  declare readonly $store: LruColumn<K, V>;

  /** Creates an empty cache that holds at most `maxSize` pairs. `maxSize` must be a whole number from 1 to 2^25. */
  constructor(maxSize: number);
  /** Creates an empty cache from `options`, which must include `maxSize`. */
  constructor(options: LRUBidiMapOptions<K, V>);
  /**
   * Creates a map from an iterable of pairs. If two pairs share a key or a value, the later pair replaces the earlier
   * pair. Once the cache is full, each new pair drops the oldest.
   */
  constructor(source: Iterable<Pair<K, V>>, options: LRUBidiMapOptions<K, V>);
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. If two
   * pairs share a key or a value, the later pair replaces the earlier pair. Once the cache is full, each new pair drops
   * the oldest.
   */
  constructor(source: RecordSource<K, V>, options: LRUBidiMapOptions<K, V>);
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. If two pairs share a key or a value, the
   * later pair replaces the earlier pair. Once the cache is full, each new pair drops the oldest.
   */
  constructor(source: MapSource<K, V> | undefined, options: LRUBidiMapOptions<K, V>);
  /** Creates a map on two existing backing maps. A subclass uses this form in `createBidiMap` to build its inverse. */
  constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap: BidiMap<V, K> | null | undefined,
  );
  constructor(...given: unknown[]) {
    const args = asSourceAndOptions(given);
    const options = args[1] as LRUBidiMapOptions<K, V> | undefined;
    // `clone` and `filter` may call a subclass's constructor with no arguments, so `maxSize` can be missing. While such
    // a copy is being made, 1 stands in for `maxSize`. The number does not matter, because the base constructor uses
    // the backing maps that `clone` or `filter` has prepared.
    super(
      ...hashArguments<K, V>(
        args,
        (...equivalences) =>
          backingMaps(isCopying(new.target) ? 1 : options?.maxSize, options?.onEvict, ...equivalences),
        OPTIONS,
      ),
    );
    if (!(this.$store instanceof LruColumn)) {
      throw badArgument('normalMap', 'one that createBidiMap was given', args[0]);
    }
    putSource(this, args);
  }

  /**
   * Creates a map from an iterable of pairs. Throws if a key or a value occurs twice, unless the option `onDuplicate`
   * says otherwise. Once the cache is full, each new pair drops the oldest. A pair that has been dropped causes no
   * duplicate.
   */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options: LRUBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V>;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Throws if
   * a key or a value occurs twice, unless the option `onDuplicate` says otherwise. Once the cache is full, each new
   * pair drops the oldest. A pair that has been dropped causes no duplicate.
   */
  static from<K, V>(
    source: RecordSource<K, V>,
    options: LRUBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V>;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Throws if a key or a value occurs twice,
   * unless the option `onDuplicate` says otherwise. Once the cache is full, each new pair drops the oldest. A pair that
   * has been dropped causes no duplicate.
   */
  static from<K, V>(
    source: MapSource<K, V>,
    options: LRUBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> {
    return createFrom(factoryCall(this, LRUBidiMap<K, V>, OPTIONS, options), source);
  }

  /**
   * Creates a map from an iterable of pairs. Returns `undefined` if a key or a value occurs twice. Once the cache is
   * full, each new pair drops the oldest. A pair that has been dropped causes no duplicate.
   */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Returns
   * `undefined` if a key or a value occurs twice. Once the cache is full, each new pair drops the oldest. A pair that
   * has been dropped causes no duplicate.
   */
  static tryFrom<K, V>(source: RecordSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Returns `undefined` if a key or a value
   * occurs twice. Once the cache is full, each new pair drops the oldest. A pair that has been dropped causes no
   * duplicate.
   */
  static tryFrom<K, V>(source: MapSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined {
    return tryCreateFrom(factoryCall(this, LRUBidiMap<K, V>, OPTIONS, options), source);
  }

  /**
   * Creates a map from the result of `JSON.parse`: an array of `[key, value]` pairs, an object, or a flat array with
   * `layout: 'flat'`. Throws if a key or a value occurs twice, unless the option `onDuplicate` says otherwise. Once the
   * cache is full, each new pair drops the oldest. A pair that has been dropped causes no duplicate. It cannot see a
   * key that a JSON object repeats, because `JSON.parse` keeps only the last value.
   */
  static fromJSON<K, V>(
    data: unknown,
    options: LRUBidiMapOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V> {
    return createFromJson(factoryCall(this, LRUBidiMap<K, V>, OPTIONS, options), data);
  }

  /**
   * Returns the value of `key`, or `undefined` if the key is absent. The pair that is found normally becomes the most
   * recently used. It keeps its place if `get` is called from a callback that must not change the cache, such as the
   * callback of `compute`.
   */
  override get(key: K): V | undefined {
    return lookUp(this.$store, this.$reverse, key);
  }

  /**
   * Returns the key that holds `value`, or `undefined` if there is none. The pair that is found normally becomes the
   * most recently used. It keeps its place if `getKey` is called from a callback that must not change the cache, such
   * as the callback of `compute`.
   */
  override getKey(value: V): K | undefined {
    return lookUp(this.$reverse, this.$store, value);
  }

  /**
   * Returns the value of `key`, or `undefined` if the key is absent. Unlike `get`, `peek` does not mark the pair as
   * used.
   */
  peek(key: K): V | undefined {
    return this.$store.lookup(key, undefined);
  }

  /**
   * Returns the greatest number of pairs that the cache can hold.
   *
   * @remarks
   * The limit is fixed. To change it, create a new cache and call its `putAll` with the old cache. The new cache calls
   * its own `onEvict` for each pair that does not fit. If that callback looks at the cache through a variable, assign
   * the new cache to the variable before you call `putAll`.
   */
  maxSize(): number {
    return this.$store.order.maxSize;
  }

  /**
   * Returns whether the cache holds `maxSize()` pairs. In a full cache, putting a new key with a new value drops the
   * least recently used pair.
   */
  isFull(): boolean {
    return this.$store.size() === this.$store.order.maxSize;
  }

  /**
   * Returns the live view of this cache with keys and values swapped. The view is cached, and shares this cache's
   * maximum size and order of use.
   */
  override inverseBidiMap(): LRUBidiMap<V, K> {
    return super.inverseBidiMap() as LRUBidiMap<V, K>;
  }

  /** Creates the inverse as a plain `LRUBidiMap`. Override this if the inverse should be of your subclass. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new LRUBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /**
   * Creates the two empty backing maps for a copy of this cache, with the same `maxSize`, `onEvict` and equivalences.
   */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    const { order, onEvict, equivalence } = this.$store;
    return backingMaps(order.maxSize, onEvict, equivalence, this.$reverse.equivalence);
  }
}

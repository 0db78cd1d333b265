import { BaseBidiMap } from '../core/base-bidi-map';
import { putPair, removePair, write } from '../core/write';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { MapEntry } from '../interfaces/elements';
import type { ViewIterator } from '../interfaces/iterators';
import type { BackingMap } from '../interfaces/sources';
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { badArgument, requireFunction } from '../lang/arguments';
import { cached, isProxy, withCachedInverse } from '../lang/cache';
import { IllegalArgumentException, UnsupportedOperationException } from '../lang/exceptions';
import { isObject } from '../lang/kinds';
import type { Store } from '../storage/store';
import type { IteratorHooks } from '../views/viewed-map';
import { isBackingMap, joinStores, storeOf } from './backing';
import { claimBackingMaps, constructLike, copyPairs } from './copy';
import { type Component, copyFields } from './copy-fields';

/**
 * The template of a bidi map over two one-way maps. A subclass supplies the maps and `createBidiMap`, and overrides
 * `put` to see every pair that is stored through it.
 *
 * @example
 * ```ts
 * class NativeBidiMap<K, V> extends AbstractDualBidiMap<K, V> {
 *   constructor(normal: BackingMap<K, V> = new Map(), reverse: BackingMap<V, K> = new Map(), inverse?: BidiMap<V, K>) {
 *     super(normal, reverse, inverse);
 *   }
 *   protected createBidiMap(normal: BackingMap<V, K>, reverse: BackingMap<K, V>, inverse: BidiMap<K, V>): BidiMap<V, K> {
 *     return new NativeBidiMap(normal, reverse, inverse);
 *   }
 * }
 * const map = new NativeBidiMap<string, number>();
 * map.put('a', 1);
 * map.getKey(1); // => 'a'
 * ```
 */
export abstract class AbstractDualBidiMap<K, V> extends BaseBidiMap<K, V> implements BidiMap<K, V> {
  /** The backing map from keys to values. Read it if you like, but write only through this map. */
  protected readonly normalMap: BackingMap<K, V>;
  /** The backing map from values to keys. Read it if you like, but write only through this map. */
  protected readonly reverseMap: BackingMap<V, K>;
  /** @internal */
  readonly $store: Store<K, V>;
  /** @internal */
  readonly $reverse: Store<V, K>;
  /** @internal */
  private readonly $inverse: BidiMap<V, K> | undefined;

  /**
   * Takes over two backing maps, which must be empty or mirror each other.
   *
   * @param inverseBidiMap - the map that this one is the inverse of, when called from `createBidiMap`
   */
  protected constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap?: BidiMap<V, K> | null,
  ) {
    super();
    const claimed = claimBackingMaps<K, V>(new.target);
    if (claimed) [normalMap, reverseMap, inverseBidiMap] = [...claimed, undefined];
    // Behind a reactive proxy the backing maps arrive wrapped, and would get adapters with change counts of their own.
    const twin =
      inverseBidiMap instanceof AbstractDualBidiMap ? (inverseBidiMap as AbstractDualBidiMap<V, K>) : undefined;
    this.$store = twin && twin.reverseMap === normalMap ? twin.$reverse : storeOf(normalMap, 'normalMap');
    this.$reverse = twin && twin.normalMap === reverseMap ? twin.$store : storeOf(reverseMap, 'reverseMap');
    this.normalMap = normalMap;
    this.reverseMap = reverseMap;
    this.$inverse = inverseBidiMap ?? undefined;
    if (!inverseBidiMap && !this.$isMirrored()) {
      throw new IllegalArgumentException('normalMap and reverseMap must be two maps, empty or mirroring each other');
    }
    joinStores(this.$store, this.$reverse);
  }

  /** Creates the inverse: pass the three arguments on to a constructor. The maps come already swapped. */
  protected abstract createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K>;

  /** Creates a new, empty normal map and reverse map. Override it to support `clone` and `filter`. */
  protected createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    throw new UnsupportedOperationException('to copy a map with backing maps of its own, override createBackingMaps()');
  }

  /** Wraps each iterator of `keySet()`. The one given already keeps both directions in step. */
  protected createKeySetIterator(iterator: ViewIterator<K>): ViewIterator<K> {
    return iterator;
  }

  /** Wraps each iterator of `values()`. The one given already keeps both directions in step. */
  protected createValuesIterator(iterator: ViewIterator<V>): ViewIterator<V> {
    return iterator;
  }

  /** Wraps each iterator of `entrySet()`. The one given already keeps both directions in step. */
  protected createEntrySetIterator(iterator: ViewIterator<MapEntry<K, V>>): ViewIterator<MapEntry<K, V>> {
    return iterator;
  }

  getKey(value: V): K | undefined {
    return this.$reverse.lookup(value, undefined);
  }

  /**
   * Maps `key` to `value`, evicting any other pair that holds `value`. The map can shrink. A full
   * {@link LRUBidiMap} also drops its least recently used pair for a new one.
   *
   * @returns the value that `key` had before
   */
  override put(key: K, value: V): V | undefined {
    return write(putPair, this.$store, this.$reverse, key, value);
  }

  removeValue(value: V): K | undefined {
    return orUndefined(write(removePair, this.$reverse, this.$store, value));
  }

  inverseBidiMap(): BidiMap<V, K> {
    return this.$inverse ?? this.$createInverse();
  }

  filter(predicate: (key: K, value: V) => boolean): this {
    requireFunction(predicate, 'predicate');
    return this.$copy(predicate);
  }

  clone(): this {
    return this.$copy();
  }

  /** @internal */
  override get $isPutDirect(): boolean {
    return this.put === AbstractDualBidiMap.prototype.put;
  }

  /** @internal */
  override get $hooks(): IteratorHooks<K, V> {
    return this as unknown as IteratorHooks<K, V>;
  }

  /** @internal */
  override $remove(key: K): V | Absent {
    return write(removePair, this.$store, this.$reverse, key);
  }

  /** Whether both backing maps are of exactly this class, and so not of a subclass's own making. @internal */
  protected $isBackedBy(type: object): boolean {
    return this.normalMap.constructor === type && this.reverseMap.constructor === type;
  }

  /** A frozen map cannot keep it in a field. A proxy must not: what it makes goes through the proxy. @internal */
  private $createInverse(): BidiMap<V, K> {
    const inverse = cached(this, 'inverse', () => {
      const created = this.createBidiMap(this.reverseMap, this.normalMap, this);
      if (!isObject(created)) throw badArgument('the result of createBidiMap()', 'the inverse map', created);
      return withCachedInverse(this, created);
    });
    if (!isProxy(this)) Reflect.set(this, '$inverse', inverse);
    return inverse;
  }

  /** Asks the inverse for its inverse over new maps, since `createBidiMap` knows what a subclass must pass on. @internal */
  private $copy(predicate?: (key: K, value: V) => boolean): this {
    const maps = this.createBackingMaps();
    const components: Component<this>[] = [
      (map) => map,
      (map) => map.inverseBidiMap(),
      (map) => map.normalMap,
      (map) => map.reverseMap,
    ];
    const isUsed = (map: BackingMap<unknown, unknown>): boolean =>
      components.some((componentOf) => componentOf(this) === map) || !map[Symbol.iterator]().next().done;
    if (!Array.isArray(maps) || maps.length < 2 || !maps.every(isBackingMap) || maps.some(isUsed)) {
      throw new IllegalArgumentException('createBackingMaps() must return two new, empty maps');
    }
    const inverse = this.inverseBidiMap();
    const create = (): unknown => inverse instanceof AbstractDualBidiMap && inverse.createBidiMap(...maps, inverse);
    const [copy, isConstructed] = constructLike(this, AbstractDualBidiMap as never, maps, create);
    copyFields(this, copy, components, isConstructed);
    const pairs = predicate && this.$select(predicate);
    // A listener from the copy's constructor must not hear that a pair left which then comes back.
    copy.$atomically(() => copyPairs(this, copy, pairs));
    // It may have counted the pairs, though, which the original's fields include already.
    if (copy.$state.recorder && !pairs) copyFields(this, copy, components, isConstructed);
    return copy;
  }

  /** @internal */
  private $isMirrored(): boolean {
    const { $store, $reverse } = this;
    if (($store as unknown) === $reverse || $store.size() !== $reverse.size()) return false;
    return $store.size() === 0 || !this.$some((key, value) => !Object.is(key, $reverse.lookup(value, ABSENT)));
  }
}

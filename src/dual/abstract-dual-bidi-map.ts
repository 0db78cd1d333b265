import { BaseBidiMap } from '../core/base-bidi-map';
import { lock } from '../core/transaction';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { MapEntry } from '../interfaces/elements';
import type { ViewIterator } from '../interfaces/iterators';
import type { BackingMap } from '../interfaces/sources';
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { forgetCached } from '../lang/cache';
import { IllegalArgumentException, UnsupportedOperationException } from '../lang/exceptions';
import { ForeignStore } from '../storage/foreign/foreign-store';
import type { Store } from '../storage/store';
import type { IteratorHooks } from '../views/host';
import { storeOf } from './backing';
import { instanceLike } from './instance-like';
import { bind, unbind } from './one-to-one';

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
  declare readonly $base: Store<K, V>;
  /** @internal */
  declare readonly $reverse: Store<V, K>;
  /** @internal */
  private $inverse: BidiMap<V, K> | undefined;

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
    // Behind a reactive proxy the backing maps arrive wrapped, and would get adapters with change counts of their own.
    const twin =
      inverseBidiMap instanceof AbstractDualBidiMap ? (inverseBidiMap as AbstractDualBidiMap<V, K>) : undefined;
    const normal = twin && twin.reverseMap === normalMap ? twin.$reverse : storeOf(normalMap, 'normalMap');
    const reverse = twin && twin.normalMap === reverseMap ? twin.$base : storeOf(reverseMap, 'reverseMap');
    super(normal, reverse);
    this.normalMap = normalMap;
    this.reverseMap = reverseMap;
    this.$inverse = inverseBidiMap ?? undefined;
    if (normal instanceof ForeignStore) normal.reverse = reverse;
    if (reverse instanceof ForeignStore) reverse.reverse = normal;
    if (!inverseBidiMap && !this.$isMirrored()) {
      throw new IllegalArgumentException('normalMap and reverseMap must be two maps, empty or mirroring each other');
    }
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

  override put(key: K, value: V): V | undefined {
    const normal = this.$base;
    const reverse = this.$reverse;
    lock(normal, reverse);
    try {
      const isFallible = normal.fallible || reverse.fallible;
      return isFallible ? this.$undoable(bind, normal, reverse, key, value) : bind(normal, reverse, key, value);
    } finally {
      normal.locked = false;
    }
  }

  removeValue(value: V): K | undefined {
    return orUndefined(this.$unbind(this.$reverse, this.$base, value));
  }

  inverseBidiMap(): BidiMap<V, K> {
    if (this.$inverse === undefined) {
      const inverse = this.createBidiMap(this.reverseMap, this.normalMap, this);
      if (inverse instanceof AbstractDualBidiMap) inverse.$inverse = this;
      this.$inverse = inverse;
    }
    return this.$inverse;
  }

  filter(predicate: (key: K, value: V) => boolean): this {
    return this.$copy(this.$watched(predicate));
  }

  clone(): this {
    return this.$copy(() => true);
  }

  /** @internal */
  override get $hooks(): IteratorHooks<K, V> {
    return this as unknown as IteratorHooks<K, V>;
  }

  /** @internal */
  override $remove(key: K): V | Absent {
    return this.$unbind(this.$base, this.$reverse, key);
  }

  /** The pairs have passed any overridden `put` once already, so they go straight into the storage. @internal */
  protected $copy(predicate: (key: K, value: V) => boolean): this {
    const [normalMap, reverseMap] = this.createBackingMaps();
    const copy = this.$emptyLike(normalMap, reverseMap);
    if (copy.size() > 0 || !copy.$isMirrored()) {
      throw new IllegalArgumentException('createBackingMaps() must return two new, empty maps');
    }
    this.$some((key, value) => void (predicate(key, value) && bind(copy.$base, copy.$reverse, key, value)));
    return copy;
  }

  /** Whether both backing maps are of exactly this class, and so not of a subclass's own making. @internal */
  protected $isBackedBy(type: object): boolean {
    return this.normalMap.constructor === type && this.reverseMap.constructor === type;
  }

  /** Asks the inverse for its inverse over new maps, since `createBidiMap` knows what a subclass must pass on. @internal */
  private $emptyLike(normalMap: BackingMap<K, V>, reverseMap: BackingMap<V, K>): this {
    const inverse = this.inverseBidiMap();
    const made: unknown =
      inverse instanceof AbstractDualBidiMap && inverse.createBidiMap(normalMap, reverseMap, inverse);
    const copy =
      (made as object).constructor === this.constructor ? (made as this) : instanceLike(this, AbstractDualBidiMap);
    const [$base, $reverse] = [storeOf(normalMap, 'normalMap'), storeOf(reverseMap, 'reverseMap')];
    // A subclass's constructor may have made a range view of the storage that is replaced here.
    forgetCached(copy);
    return Object.assign(copy, { normalMap, reverseMap, $store: $base, $base, $reverse, $inverse: undefined });
  }

  /** @internal */
  private $unbind<A, B>(normal: Store<A, B>, reverse: Store<B, A>, key: A): B | Absent {
    lock(normal, reverse);
    try {
      const isFallible = normal.fallible || reverse.fallible;
      return isFallible ? this.$undoable(unbind, normal, reverse, key) : unbind(normal, reverse, key);
    } finally {
      normal.locked = false;
    }
  }

  /** @internal */
  private $undoable<A extends unknown[], T>(write: (...args: A) => T, ...args: A): T {
    return this.$atomically(() => write(...args));
  }

  /** @internal */
  private $isMirrored(): boolean {
    const { $base, $reverse } = this;
    if (($base as unknown) === $reverse || $base.size() !== $reverse.size()) return false;
    return $base.size() === 0 || !this.$some((key, value) => !Object.is(key, $reverse.lookup(value, ABSENT)));
  }
}

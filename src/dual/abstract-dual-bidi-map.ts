import { BaseBidiMap } from '../core/base-bidi-map';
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
import { putPair, removePair, write } from '../writes/write';
import { isBackingMap, joinStores, storeOf } from './backing';
import { claimBackingMaps, constructLike, copyPairs } from './clone/copy';
import { type Component, copyFields } from './clone/copy-fields';

/**
 * The base class for a bidi map that is kept in two one-way maps, one for each direction. A subclass passes the two
 * backing maps to the constructor and implements `createBidiMap`.
 *
 * Override `put` to see or check new pairs: methods such as `putAll`, `add` and `merge` store their pairs by calling
 * it. A write through the inverse calls the inverse's own `put` instead. Copying pairs for `clone` or `filter` does not
 * call `put`, and neither does undoing a failed write.
 *
 * @remarks
 * These rules matter if you override `put`:
 *
 * - `add`, `putUnique` and `setValue` check the pair that your `put` passes to `super.put`, so `super.put` can throw a
 *   duplicate error. Call it before you update your own fields.
 * - If your `put` returns or throws without calling `super.put`, `add` and `putUnique` check the pair as the caller
 *   gave it. So the caller can get a duplicate error instead of the error that your `put` threw.
 * - Your `put` might throw after it has called `super.put`. If a method such as `putAll` called your `put`, that method
 *   undoes the write. If your own code called it, the write stays, unless an enclosing transaction fails too.
 * - `removeValue`, `clear`, views, iterators, the inverse and evictions remove pairs without calling `remove`. To see
 *   every removal, use {@link observe}.
 *
 * The constructors of the concrete classes load their source by calling your `putAll`. `addAll` and `from` do not call
 * it.
 *
 * A subclass of a concrete class inherits `from`, `tryFrom` and `fromJSON`. Each calls
 * `new YourClass(undefined, options)` and then adds the pairs, so they do not suit a constructor that expects other
 * arguments. TypeScript types their result as the base class.
 *
 * Any member that a later release adds will start with `$`, so do not start your own members' names with `$`.
 *
 * @example
 * ```ts
 * class NativeBidiMap<K, V> extends AbstractDualBidiMap<K, V> {
 *   constructor(normal: BackingMap<K, V> = new Map(), reverse: BackingMap<V, K> = new Map(), inverse?: BidiMap<V, K>) {
 *     super(normal, reverse, inverse);
 *   }
 *   protected createBidiMap(
 *     normal: BackingMap<V, K>,
 *     reverse: BackingMap<K, V>,
 *     inverse: BidiMap<K, V>,
 *   ): BidiMap<V, K> {
 *     return new NativeBidiMap(normal, reverse, inverse);
 *   }
 * }
 * const map = new NativeBidiMap<string, number>();
 * map.put('a', 1);
 * map.getKey(1); // => 'a'
 * ```
 */
export abstract class AbstractDualBidiMap<K, V> extends BaseBidiMap<K, V> implements BidiMap<K, V> {
  /**
   * The backing map from keys to values. A subclass may read it, but must not write to it directly, or the two
   * directions would disagree.
   *
   * @remarks
   * To call more than `get` and iteration, cast the field to its real class. That class is {@link HashMap} in a
   * {@link DualHashBidiMap}, {@link LinkedHashMap} in a {@link DualLinkedHashBidiMap}, and {@link TreeMap} in a
   * {@link DualTreeBidiMap}. Do not cast it in a {@link TreeBidiMap}, {@link HashBidiMap} or {@link LRUBidiMap}, where
   * it holds an internal, read-only object. The same applies to `reverseMap`.
   */
  protected readonly normalMap: BackingMap<K, V>;
  /**
   * The backing map from values to keys. A subclass may read it, but must not write to it directly, or the two
   * directions would disagree.
   */
  protected readonly reverseMap: BackingMap<V, K>;
  /** @internal */
  readonly $store: Store<K, V>;
  /** @internal */
  readonly $reverse: Store<V, K>;
  /** @internal */
  private readonly $inverse: BidiMap<V, K> | undefined;

  /**
   * Creates a bidi map that keeps its pairs in the two given maps, without copying them. The maps must both be empty,
   * or hold the same pairs with keys and values swapped.
   *
   * @param inverseBidiMap - the existing map that the new map is the inverse of. Pass it only from `createBidiMap`.
   */
  protected constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap?: BidiMap<V, K> | null,
  ) {
    super();
    const claimed = claimBackingMaps<K, V>(new.target);
    if (claimed) [normalMap, reverseMap, inverseBidiMap] = [...claimed, undefined];
    // This map may be the inverse of an existing map, `twin`. If so, take the stores from `twin`, so that iterators
    // notice changes made through either map. Calling `storeOf` is not enough under Vue's `reactive`: the backing maps
    // arrive as proxies, and a proxy can get a separate store. See the wrapping rule under "Vue's proxies" in
    // docs/architecture.md.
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

  /**
   * Creates the map that `inverseBidiMap()` returns. Implement it by passing the three arguments, in this order, to
   * your class's constructor. The two backing maps have already been swapped for the inverse.
   *
   * @example
   * If your class has a constructor of its own, it must accept the three arguments and pass them on to `super`.
   * ```ts
   * class Bounded<K, V> extends DualHashBidiMap<K, V> {
   *   constructor(
   *     private readonly limit: number,
   *     ...forInverse: [] | [BackingMap<K, V>, BackingMap<V, K>, BidiMap<V, K>]
   *   ) {
   *     super(...(forInverse as [])); // The cast lets TypeScript choose one of the base class's overloads.
   *   }
   *   override put(key: K, value: V): V | undefined {
   *     const grows = !this.containsKey(key) && !this.containsValue(value);
   *     if (grows && this.size() >= this.limit) throw new IllegalStateException('the map is full');
   *     return super.put(key, value);
   *   }
   *   protected override createBidiMap(
   *     normal: BackingMap<V, K>,
   *     reverse: BackingMap<K, V>,
   *     inverse: BidiMap<K, V>,
   *   ): BidiMap<V, K> {
   *     return new Bounded(this.limit, normal, reverse, inverse);
   *   }
   * }
   * const seats = new Bounded<string, number>(1);
   * seats.put('ana', 1);
   * seats.inverseBidiMap().put(2, 'bo'); // throws IllegalStateException: the map is full
   * seats.clone().put('bo', 2); // throws IllegalStateException: the map is full
   * ```
   */
  protected abstract createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K>;

  /**
   * Returns a new, empty `[normalMap, reverseMap]` for the copy that `clone` or `filter` makes. The default throws, so
   * override it if your subclass should support those two methods.
   */
  protected createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    throw new UnsupportedOperationException('to copy a map with backing maps of its own, override createBackingMaps()');
  }

  /**
   * Lets a subclass wrap each new iterator of `keySet()`. The default returns `iterator` unchanged. A wrapper can
   * simply forward `remove()`, because `iterator` already removes the pair from both directions.
   */
  protected createKeySetIterator(iterator: ViewIterator<K>): ViewIterator<K> {
    return iterator;
  }

  /**
   * Lets a subclass wrap each new iterator of `values()`. The default returns `iterator` unchanged. A wrapper can
   * simply forward `remove()`, because `iterator` already removes the pair from both directions.
   */
  protected createValuesIterator(iterator: ViewIterator<V>): ViewIterator<V> {
    return iterator;
  }

  /**
   * Lets a subclass wrap each new iterator of `entrySet()`. The default returns `iterator` unchanged. A wrapper can
   * simply forward `remove()`, because `iterator` already removes the pair from both directions.
   */
  protected createEntrySetIterator(iterator: ViewIterator<MapEntry<K, V>>): ViewIterator<MapEntry<K, V>> {
    return iterator;
  }

  getKey(value: V): K | undefined {
    return this.$reverse.lookup(value, undefined);
  }

  /**
   * Maps `key` to `value`. If another key already holds `value`, its pair is evicted, so the map can shrink. A full
   * {@link LRUBidiMap} also drops its least recently used pair to make room for a new pair.
   *
   * @remarks
   * If `key` equals a stored key, the map keeps the stored key object. It always stores the `value` object that you
   * pass, even if that equals the old value. On the inverse, the roles are swapped. So if a map ignores case and holds
   * `cat=katze`, then `put('CAT', 'KATZE')` leaves `cat=KATZE`, and the inverse's `put('KATZE', 'CAT')` leaves
   * `CAT=katze`.
   *
   * Replacing a value with an equal one counts as a change for listeners, unless it is the very same object or
   * primitive. In most classes the pair keeps its place, and a running loop can continue. An {@link LRUBidiMap} makes
   * the pair the most recently used, and the inverse of a {@link DualLinkedHashBidiMap} moves it to the end.
   *
   * @returns the value that `key` had before, or `undefined` if the key is new
   */
  override put(key: K, value: V): V | undefined {
    return this.$putPair(key, value);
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

  /**
   * Returns a copy of this map, of the same class and with the same options. The keys and values themselves are not
   * copied.
   *
   * @remarks
   * The rest of this text matters only if you write a subclass. It applies to `filter` too.
   *
   * The copy is created in the first of these ways that applies to your class:
   *
   * 1. If your class overrides `createBidiMap`, that method makes the copy.
   * 2. If your constructor has no required parameters, it is called with no arguments. If your class extends other
   *    classes of your own, their constructors must have no required parameters either.
   * 3. Otherwise the copy is made without your constructor, as by Java's `Object.clone()`.
   *
   * A parameter counts as required unless it is a rest parameter, has a default value, or follows a parameter with a
   * default value. So `limit` counts as required in `constructor(limit?: number)`, because the `?` is gone at run time.
   *
   * Each field of the original is then copied according to what it holds:
   *
   * - A primitive, such as a counter, is copied as it is.
   * - A field can hold the map itself, its inverse, a backing map, `keySet()`, `values()`, `entrySet()` or `asMap()`.
   *   The copy's field then holds the copy itself, the copy's inverse, and so on.
   * - A method that your class has bound with `.bind(this)` is bound to the copy.
   * - For any other object, the copy keeps the object that a constructor has put in its field. If no constructor has
   *   set the field, the copy shares the original's object.
   *
   * To give the copy its own array or other object, override `clone` and `filter`, and set the field on the map that
   * `super` returns. Do the same for a field that is computed from the pairs, such as a count, which would be wrong in
   * a filtered copy.
   *
   * The values of `#private` fields are never copied, and neither are the fields of the map's inverse. If your
   * constructor makes a field read-only, with `Object.defineProperty` or by freezing, the copy keeps the value that the
   * constructor gave it.
   *
   * A copy that is made without your constructor has no `#private` fields. It also shares these functions with the
   * original, so `this` inside them is still the original map:
   *
   * - an arrow function, such as `count = () => this.size()`
   * - a bound `#private` method, such as `this.#check.bind(this)`
   * - a method that is bound with extra arguments, such as `this.get.bind(this, 'a')`
   *
   * You might replace a method on one map, as test spies do. If the replacement is an ordinary `function`, the copy
   * gets that function too. If it is an arrow function, as in `map.put = (k, v) => …`, a copy that your constructor
   * makes has the class's normal method.
   */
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

  /** Does the work of `put`. The library's classes override this instead, so that only users override `put`. @internal */
  protected $putPair(key: K, value: V): V | undefined {
    return write(putPair, this.$store, this.$reverse, key, value);
  }

  /**
   * Whether both backing maps are direct instances of the class `type`. If they are not, a subclass has supplied its
   * own maps, and the library does not know how to create more of them for a copy.
   *
   * @internal
   */
  protected $isBackedBy(type: object): boolean {
    return this.normalMap.constructor === type && this.reverseMap.constructor === type;
  }

  /**
   * Creates the inverse on first use, and caches it. The function `cached` is used because it works even on a frozen
   * map. The inverse is also saved in the field `$inverse`, which is faster to read.
   *
   * If `this` is a proxy, the field is not set. The proxy shares its fields with the plain map, and the plain map must
   * not return an inverse that works through the proxy. See the wrapping rule under "Vue's proxies" in
   * docs/architecture.md.
   *
   * @internal
   */
  private $createInverse(): BidiMap<V, K> {
    const inverse = cached(this, 'inverse', () => {
      const created = this.createBidiMap(this.reverseMap, this.normalMap, this);
      if (!isObject(created)) throw badArgument('the result of createBidiMap()', 'the inverse map', created);
      return withCachedInverse(this, created);
    });
    if (!isProxy(this)) Reflect.set(this, '$inverse', inverse);
    return inverse;
  }

  /**
   * Implements `clone` and `filter`, in three steps:
   *
   * 1. Create a map of this map's class, on new backing maps. The inverse's `createBidiMap` is tried first, because
   *    that hook knows which arguments a subclass's constructor needs.
   * 2. Copy the subclass's fields.
   * 3. Copy the pairs that `predicate` accepts, or all pairs if there is no predicate.
   *
   * @internal
   */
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
    // A subclass's constructor may have given the copy some pairs and a listener. `copyPairs` clears the copy and then
    // fills it. Do that in one transaction, so that the listener hears only the net change.
    copy.$atomically(() => copyPairs(this, copy, pairs));
    // A listener on a clone may have changed the clone's fields while the pairs were copied in, so copy the fields
    // again. For example, a listener that counts pairs would turn a copied `count` of 3 into 6. This is skipped for
    // `filter`, which is the case where `pairs` is set.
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

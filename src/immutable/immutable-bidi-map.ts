import { ReadableMap } from '../core/readable-map';
import { HASH_OPTIONS, readEquivalences } from '../dual/construction';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { Pair } from '../interfaces/elements';
import type { DuplicateOptions, HashOptions, MapSource, RecordSource, ReviveOptions } from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { forEachPair, readPairs } from '../interop/sources';
import { ABSENT } from '../lang/absent';
import { factoryOptions, readElements, requireFunction, requireNotOptions } from '../lang/arguments';
import { cached, withCachedInverse } from '../lang/cache';
import { emptyMap, UnsupportedOperationException } from '../lang/exceptions';
import { type Collision, ON_DUPLICATE_ADVICE, readOnDuplicate, refusalOf } from '../writes/collisions';
import { TrieBuilder } from './builder';
import { Trie } from './trie/trie';
import { buildTries } from './trie/trie-build';
import { NO_OWNER } from './trie/trie-node';
import { putInTries, removeFromTries } from './trie/trie-pair';

/**
 * A mutable builder of an {@link ImmutableBidiMap}. For many changes, a builder is faster than repeated calls of
 * `with`.
 */
export interface ImmutableBidiMapBuilder<K, V> {
  /** Returns the number of pairs that the builder holds. */
  size(): number;
  /** Returns the value of `key`, or `undefined` if the key is absent. */
  get(key: K): V | undefined;
  /** Returns the key that holds `value`, or `undefined` if there is none. */
  getKey(value: V): K | undefined;
  /** Returns whether the builder holds a pair with this key. */
  containsKey(key: K): boolean;
  /** Returns whether the builder holds a pair with this value. */
  containsValue(value: V): boolean;
  /** Maps `key` to `value`, evicting any other pair that holds `value`, and returns the key's previous value. */
  put(key: K, value: V): V | undefined;
  /**
   * Maps `key` to `value` and returns the key's previous value. Throws {@link DuplicateValueException} if another key
   * holds `value`.
   */
  putUnique(key: K, value: V): V | undefined;
  /**
   * Adds a pair whose key and value are both new. Throws {@link DuplicateKeyException} if the key is present, and
   * otherwise {@link DuplicateValueException} if the value is present.
   */
  add(key: K, value: V): void;
  /** Adds the pair only if its key and its value are both new. Returns whether the pair was added. */
  tryAdd(key: K, value: V): boolean;
  /** Puts each pair of `source` in order. If anything throws, the builder is left as it was before the call. */
  putAll(source: MapSource<K, V>): void;
  /** Removes the pair of `key` and returns its value, or returns `undefined` if the key is absent. */
  remove(key: K): V | undefined;
  /** Removes the pair that holds `value` and returns its key, or returns `undefined` if there is no such pair. */
  removeValue(value: V): K | undefined;
  /** Returns an immutable map of the builder's pairs, in O(1). Later changes to the builder do not affect that map. */
  build(): ImmutableBidiMap<K, V>;
}

/** An {@link ImmutableBidiMap} that is known to hold at least one pair, so that `first()` never returns `undefined`. */
export interface NonEmptyImmutableBidiMap<K, V> extends ImmutableBidiMap<K, V> {
  /** Returns the first pair in iteration order. */
  first(): [K, V];
}

/**
 * A bidi map that never changes. An update returns a new map, which shares its unchanged parts with the old map.
 * Updating one pair costs O(log n). An update that changes nothing returns the same map object. The iteration order is
 * unspecified.
 *
 * @example
 * ```ts
 * const before = ImmutableBidiMap.of(['a', 1], ['b', 2]);
 * const after = before.with('c', 1);
 * [before.getKey(1), after.getKey(1)]; // => [ 'a', 'c' ]
 * after.without('zz') === after; // => true
 * ```
 */
export class ImmutableBidiMap<K, V> extends ReadableMap<K, V> implements ReadonlyBidiMap<K, V> {
  /** @internal */
  declare readonly $store: Trie<K, V>;
  /** @internal */
  declare readonly $reverse: Trie<V, K>;

  private constructor() {
    super();
    throw new UnsupportedOperationException('use ImmutableBidiMap.from(), of() or empty()');
  }

  /** Returns a map with no pairs. Updates such as `with` pass its `options` on to the maps that they return. */
  static empty<K, V>(options?: HashOptions<K, V>): ImmutableBidiMap<K, V> {
    const [ofKeys, ofValues] = readEquivalences<K, V>(options);
    return mapOfTries(new Trie<K, V>(ofKeys), new Trie<V, K>(ofValues));
  }

  /** Creates a map of the given pairs. Throws if a key or a value occurs twice. */
  static of<K, V>(...pairs: Pair<K, V>[]): ImmutableBidiMap<K, V> {
    return ImmutableBidiMap.empty<K, V>().$addAll(pairs, (collision, position) => {
      throw refusalOf(
        collision,
        'anything',
        position,
        'Use from() with the option onDuplicate to keep one of the two.',
      );
    });
  }

  /**
   * Creates a map from an iterable of pairs. Throws if a key or a value occurs twice, unless the option `onDuplicate`
   * says otherwise.
   */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V>;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Throws if
   * a key or a value occurs twice, unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V>;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Throws if a key or a value occurs twice,
   * unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, given?: HashOptions<K, V>): ImmutableBidiMap<K, V> {
    const options = factoryOptions(this, given);
    if (options == null) requireNotOptions(source, HASH_OPTIONS);
    const [decide, rest] = readOnDuplicate<K, V>(options);
    return ImmutableBidiMap.empty(rest as HashOptions<K, V>).$addAll(source, (collision, position) => {
      if (decide) return decide(collision, position);
      throw refusalOf(collision, 'anything', position, ON_DUPLICATE_ADVICE);
    });
  }

  /** Creates a map from an iterable of pairs. Returns `undefined` if a key or a value occurs twice. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Returns
   * `undefined` if a key or a value occurs twice.
   */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Returns `undefined` if a key or a value
   * occurs twice.
   */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, given?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined {
    const options = factoryOptions(this, given);
    if (options == null) requireNotOptions(source, HASH_OPTIONS);
    let isDistinct = true;
    const result = ImmutableBidiMap.empty(options).$addAll(source, () => {
      isDistinct = false;
      return 'skip';
    });
    return isDistinct ? result : undefined;
  }

  /**
   * Creates a map from the result of `JSON.parse`: an array of `[key, value]` pairs, an object, or a flat array with
   * `layout: 'flat'`. Throws if a key or a value occurs twice, unless the option `onDuplicate` says otherwise.
   */
  static fromJSON<K, V>(
    data: unknown,
    options?: HashOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V> {
    return ImmutableBidiMap.from(...readJson<K, V, HashOptions<K, V>>(data, factoryOptions(this, options)));
  }

  /**
   * Creates an empty builder, which collects pairs and then builds an immutable map of them.
   *
   * @example
   * ```ts
   * const builder = ImmutableBidiMap.builder<string, number>();
   * builder.put('a', 1);
   * const built = builder.build();
   * builder.remove('a');
   * built.size(); // => 1
   * ```
   */
  static builder<K, V>(options?: HashOptions<K, V>): ImmutableBidiMapBuilder<K, V> {
    return ImmutableBidiMap.empty(options).toBuilder();
  }

  getKey(value: V): K | undefined {
    return this.$reverse.lookup(value, undefined);
  }

  /** Returns the map with keys and values swapped, in O(1). The inverse of that map is this map again. */
  inverseBidiMap(): ImmutableBidiMap<V, K> {
    return cached(this, 'inverse', () => withCachedInverse(this, mapOfTries(this.$reverse, this.$store)));
  }

  /** Returns a map in which `key` has `value`. Any other pair that held `value` is left out of the result. */
  with(key: K, value: V): ImmutableBidiMap<K, V> {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    putInTries(normal, reverse, key, value, NO_OWNER);
    return this.$version(normal, reverse);
  }

  /** Returns a map in which `key` has `value`. Throws {@link DuplicateValueException} if another key holds `value`. */
  withUnique(key: K, value: V): ImmutableBidiMap<K, V> {
    return this.$edit((builder) => builder.$putUnique(key, value, 'Use with() to evict it.'));
  }

  /** Returns the map that results from calling `with` for each pair of `source`, in order. */
  withAll(source: MapSource<K, V>): ImmutableBidiMap<K, V> {
    const pairs = readPairs(source);
    const result = this.$edit((builder) => forEachPair<K, V>(pairs, (key, value) => builder.put(key, value)));
    // The pairs of `source` can cancel out, as when they set a=2 and then restore a=1. In that case, return this same
    // map instead of an equal copy. To detect a real change, it is enough to compare the sizes and what the two maps
    // store for each key of `source`.
    let changed = result.size() !== this.size();
    forEachPair<K, V>(pairs, (key) => {
      changed ||=
        !Object.is(this.$store.lookup(key, ABSENT), result.$store.lookup(key, ABSENT)) ||
        !Object.is(this.$store.storedKey(key, ABSENT), result.$store.storedKey(key, ABSENT));
    });
    return changed ? result : this;
  }

  /** Returns a map without the pair of `key`, or this same map if the key is absent. */
  without(key: K): ImmutableBidiMap<K, V> {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    removeFromTries(normal, reverse, key, NO_OWNER);
    return this.$version(normal, reverse);
  }

  /** Returns a map without the pair that holds `value`, or this same map if no pair holds that value. */
  withoutValue(value: V): ImmutableBidiMap<K, V> {
    return this.withoutValues([value]);
  }

  /** Returns a map without the pairs whose keys are in `keys`. Keys that are absent are ignored. */
  withoutKeys(keys: Iterable<K>): ImmutableBidiMap<K, V> {
    return this.$edit((builder) => readElements(keys, 'keys').forEach((key) => builder.remove(key)));
  }

  /** Returns a map without the pairs whose values are in `values`. Values that are absent are ignored. */
  withoutValues(values: Iterable<V>): ImmutableBidiMap<K, V> {
    return this.$edit((builder) => readElements(values, 'values').forEach((value) => builder.removeValue(value)));
  }

  /**
   * Returns a map in which the value of `key` is replaced with `update(value)`. Any other pair that held the new value
   * is left out. If `key` is absent, returns this same map.
   */
  updateValue(key: K, update: (value: V) => V): ImmutableBidiMap<K, V> {
    requireFunction(update, 'update');
    const value = this.$store.lookup(key, ABSENT);
    return value === ABSENT ? this : this.with(key, update(value));
  }

  /**
   * Returns a map in which the key that holds `value` is replaced with `update(key)`. Any other pair that had the new
   * key is left out. If `value` is absent, returns this same map.
   */
  updateKey(value: V, update: (key: K) => K): ImmutableBidiMap<K, V> {
    requireFunction(update, 'update');
    const key = this.$reverse.lookup(value, ABSENT);
    if (key === ABSENT) return this;
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    // The new key may be a different object that equals the old key. An ordinary put would keep the old key object. So
    // put the pair with its sides swapped, which stores the new key object and keeps the old value object.
    putInTries(reverse, normal, value, update(key), NO_OWNER);
    return this.$version(normal, reverse);
  }

  /** Returns a map of only those pairs for which `predicate` returns true. */
  filter(predicate: (key: K, value: V) => boolean): ImmutableBidiMap<K, V> {
    requireFunction(predicate, 'predicate');
    return this.$edit((builder) => this.forEach((key, value) => predicate(key, value) || builder.remove(key)));
  }

  /** Returns this same map. An immutable map needs no copy, because nothing can change it. */
  clone(): this {
    return this;
  }

  /** Returns a builder that starts with this map's pairs, in O(1). Changes to the builder do not affect this map. */
  toBuilder(): ImmutableBidiMapBuilder<K, V> {
    return new TrieBuilder(this.$store, this.$reverse, (normal, reverse) => this.$version(normal, reverse));
  }

  /** Returns the first pair in iteration order, or `undefined` if the map is empty. */
  first(): [K, V] | undefined {
    return this[Symbol.iterator]().next().value as [K, V] | undefined;
  }

  /**
   * Returns whether the map holds at least one pair, and if so narrows its type to {@link NonEmptyImmutableBidiMap}.
   */
  nonEmpty(): this is NonEmptyImmutableBidiMap<K, V> {
    return !this.isEmpty();
  }

  /**
   * Returns this same map, typed as holding at least one pair. Throws {@link NoSuchElementException} if the map is
   * empty.
   */
  assumeNonEmpty(): NonEmptyImmutableBidiMap<K, V> {
    if (this.nonEmpty()) return this;
    throw emptyMap();
  }

  /**
   * Returns the Java-style hash code of the pairs. The code is computed once and cached, so immutable maps make cheap
   * keys.
   */
  override hashCode(): number {
    return cached(this, 'hashCode', () => super.hashCode());
  }

  /** @internal */
  private $version(normal: Trie<K, V>, reverse: Trie<V, K>): ImmutableBidiMap<K, V> {
    return normal.root === this.$store.root ? this : mapOfTries(normal, reverse);
  }

  /** @internal */
  private $edit(edit: (builder: TrieBuilder<K, V, ImmutableBidiMap<K, V>>) => void): ImmutableBidiMap<K, V> {
    const builder = this.toBuilder() as TrieBuilder<K, V, ImmutableBidiMap<K, V>>;
    edit(builder);
    return builder.build();
  }

  /** @internal */
  private $addAll(
    source: MapSource<K, V>,
    decide: (collision: Collision<K, V>, position: number) => 'skip' | 'evict',
  ): ImmutableBidiMap<K, V> {
    const pairs = readPairs(source);
    const hasEquivalence = this.$store.equivalence ?? this.$reverse.equivalence;
    const tries = hasEquivalence ? undefined : buildTries<K, V>(pairs);
    if (tries) return mapOfTries(...tries);
    return this.$edit((builder) =>
      forEachPair<K, V>(pairs, (key, value, position) => {
        if (!builder.tryAdd(key, value) && decide(builder.$collision(key, value), position) === 'evict') {
          builder.put(key, value);
        }
      }),
    );
  }
}

/**
 * Creates an `ImmutableBidiMap` over two tries without running any constructor. The base class's constructor would add
 * a private field that caches the map's views, and adding it makes every update about 5% slower. The views of an
 * immutable map are cached in a `WeakMap` instead.
 */
function mapOfTries<K, V>(normal: Trie<K, V>, reverse: Trie<V, K>): ImmutableBidiMap<K, V> {
  const map = Object.create(ImmutableBidiMap.prototype) as { $store: Trie<K, V>; $reverse: Trie<V, K> };
  map.$store = normal;
  map.$reverse = reverse;
  return map as ImmutableBidiMap<K, V>;
}

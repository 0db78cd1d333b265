import { HASH_OPTIONS, readEquivalences } from '../dual/construction';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { Pair } from '../interfaces/elements';
import type { DuplicateOptions, HashOptions, MapSource, RecordSource, ReviveOptions } from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { factoryOptions } from '../lang/arguments';
import { cached, withCachedInverse } from '../lang/cache';
import { emptyMap, UnsupportedOperationException } from '../lang/exceptions';
import { immutableFrom, immutableOf, tryImmutableFrom } from './factories';
import { PersistentBidiMap } from './persistent-bidi-map';
import type { Structure } from './structure';
import { Trie } from './trie/trie';
import { buildTries } from './trie/trie-build';
import { putInTries, removeFromTries } from './trie/trie-pair';

const TRIES: Structure = {
  builderName: 'ImmutableBidiMapBuilder',
  put: putInTries,
  remove: removeFromTries,
  load: (normal, reverse, pairs) => (normal.equivalence || reverse.equivalence ? undefined : buildTries(pairs)),
};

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
 * unspecified. The map can be deep-frozen.
 *
 * @example
 * ```ts
 * const before = ImmutableBidiMap.of(['a', 1], ['b', 2]);
 * const after = before.with('c', 1);
 * [before.getKey(1), after.getKey(1)]; // => [ 'a', 'c' ]
 * after.without('zz') === after; // => true
 * ```
 */
export class ImmutableBidiMap<K, V>
  extends PersistentBidiMap<K, V, ImmutableBidiMap<K, V>>
  implements ReadonlyBidiMap<K, V>
{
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
    return immutableOf(ImmutableBidiMap.empty<K, V>(), pairs);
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
    return immutableFrom<K, V, ImmutableBidiMap<K, V>>(
      { Class: ImmutableBidiMap, known: HASH_OPTIONS, options },
      source,
    );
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
    return tryImmutableFrom<K, V, ImmutableBidiMap<K, V>>(
      { Class: ImmutableBidiMap, known: HASH_OPTIONS, options },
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

  /** Returns the map with keys and values swapped, in O(1). The inverse of that map is this map again. */
  inverseBidiMap(): ImmutableBidiMap<V, K> {
    return cached(this, 'inverse', () => withCachedInverse(this, mapOfTries(this.$reverse, this.$store)));
  }

  /** Returns a builder that starts with this map's pairs, in O(1). Changes to the builder do not affect this map. */
  toBuilder(): ImmutableBidiMapBuilder<K, V> {
    return this.$builder();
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

  /** @internal */
  get $structure(): Structure {
    return TRIES;
  }

  /** @internal */
  $create(normal: Trie<K, V>, reverse: Trie<V, K>): ImmutableBidiMap<K, V> {
    return mapOfTries(normal, reverse);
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

import { type Collision, readOnDuplicate, refusalOf } from '../core/collisions';
import { ReadableMap } from '../core/readable-map';
import { HASH_OPTIONS, readEquivalences } from '../dual/construction';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { Pair } from '../interfaces/elements';
import type { DuplicateOptions, HashOptions, MapSource, RecordSource, ReviveOptions } from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { forEachPair, readPairs } from '../interop/sources';
import { ABSENT } from '../lang/absent';
import { readElements, requireFunction, requireNotOptions } from '../lang/arguments';
import { cached, withCachedInverse } from '../lang/cache';
import { emptyMap, UnsupportedOperationException } from '../lang/exceptions';
import { TrieBuilder } from './builder';
import { Trie } from './trie';
import { NO_OWNER } from './trie-node';
import { putInTries, removeFromTries } from './trie-pair';

/** Collects changes for an {@link ImmutableBidiMap}, faster than one update after another. */
export interface ImmutableBidiMapBuilder<K, V> {
  /** The number of pairs so far. */
  size(): number;
  /** The value of `key`, or `undefined`. */
  get(key: K): V | undefined;
  /** The key that holds `value`, or `undefined`. */
  getKey(value: V): K | undefined;
  /** Whether `key` is present. */
  containsKey(key: K): boolean;
  /** Whether some key holds `value`. */
  containsValue(value: V): boolean;
  /** Maps `key` to `value`, evicting any other pair that holds `value`, and returns the key's previous value. */
  put(key: K, value: V): V | undefined;
  /** As `put`, but throws {@link DuplicateValueException} if another key holds `value`. */
  putUnique(key: K, value: V): V | undefined;
  /** Puts a pair whose key and value are both new, or throws {@link DuplicateKeyException} or {@link DuplicateValueException}. */
  add(key: K, value: V): void;
  /** Puts the pair if its key and value are both new, and returns whether it did. */
  tryAdd(key: K, value: V): boolean;
  /** Puts each pair of `source` in order: all of them or, if anything throws, none. */
  putAll(source: MapSource<K, V>): void;
  /** Removes the pair of `key`, and returns its value. */
  remove(key: K): V | undefined;
  /** Removes the pair that holds `value`, and returns its key. */
  removeValue(value: V): K | undefined;
  /** A map of the pairs so far, in O(1). Using the builder afterwards never alters it. */
  build(): ImmutableBidiMap<K, V>;
}

/** An {@link ImmutableBidiMap} that is known to hold a pair. */
export interface NonEmptyImmutableBidiMap<K, V> extends ImmutableBidiMap<K, V> {
  /** The first pair in iteration order. */
  first(): [K, V];
}

/**
 * A persistent bidi map, in no promised order. An update costs O(log n), shares structure with the old version and
 * leaves it intact. An update that changes nothing returns the very same object.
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

  /** The map with no pairs. Maps derived from it keep its options. */
  static empty<K, V>(options?: HashOptions<K, V>): ImmutableBidiMap<K, V> {
    const [ofKeys, ofValues] = readEquivalences<K, V>(options);
    return mapOfTries(new Trie<K, V>(ofKeys), new Trie<V, K>(ofValues));
  }

  /** A map of `pairs`. As strict as `from`. */
  static of<K, V>(...pairs: Pair<K, V>[]): ImmutableBidiMap<K, V> {
    return ImmutableBidiMap.from(pairs);
  }

  /** A map of the pairs of `source`. A duplicate on either side throws, unless `onDuplicate` says otherwise. */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V>;
  /** The same, for a record over an enum or a union of strings. */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V>;
  /** The same, for a source that may be a plain object. */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> {
    if (options == null) requireNotOptions(source, HASH_OPTIONS);
    const [decide, rest] = readOnDuplicate<K, V>(options);
    return ImmutableBidiMap.empty(rest as HashOptions<K, V>).$addAll(source, (collision, position) => {
      if (decide) return decide(collision, position);
      throw refusalOf(collision, 'anything', position);
    });
  }

  /** As `from`, but `undefined` on a duplicate. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  /** The same, for a record over an enum or a union of strings. */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  /** The same, for a source that may be a plain object. */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined {
    if (options == null) requireNotOptions(source, HASH_OPTIONS);
    let isDistinct = true;
    const result = ImmutableBidiMap.empty(options).$addAll(source, () => ((isDistinct = false), 'skip'));
    return isDistinct ? result : undefined;
  }

  /** As `from`, for parsed JSON: an array of pairs, or an object. */
  static fromJSON<K, V>(
    data: unknown,
    options?: HashOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): ImmutableBidiMap<K, V> {
    return ImmutableBidiMap.from(...readJson<K, V, HashOptions<K, V>>(data, options));
  }

  /**
   * An empty builder.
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

  /** The map with keys and values swapped, in O(1). Its inverse is this map. */
  inverseBidiMap(): ImmutableBidiMap<V, K> {
    return cached(this, 'inverse', () => withCachedInverse(this, mapOfTries(this.$reverse, this.$store)));
  }

  /** The map with `key` mapped to `value`, evicting any other pair that holds `value`. */
  with(key: K, value: V): ImmutableBidiMap<K, V> {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    putInTries(normal, reverse, key, value, NO_OWNER);
    return this.$version(normal, reverse);
  }

  /** As `with`, but throws {@link DuplicateValueException} if another key holds `value`. */
  withUnique(key: K, value: V): ImmutableBidiMap<K, V> {
    return this.$edit((builder) => builder.putUnique(key, value));
  }

  /** The map after `with` for each pair of `source`, in order. */
  withAll(source: MapSource<K, V>): ImmutableBidiMap<K, V> {
    const pairs = readPairs(source);
    const result = this.$edit((builder) => forEachPair<K, V>(pairs, (key, value) => builder.put(key, value)));
    // Later pairs can undo earlier ones. Any real change shows in the size or at one of the source's keys.
    let changed = result.size() !== this.size();
    forEachPair<K, V>(pairs, (key) => {
      changed ||=
        !Object.is(this.$store.lookup(key, ABSENT), result.$store.lookup(key, ABSENT)) ||
        !Object.is(this.$store.storedKey(key, ABSENT), result.$store.storedKey(key, ABSENT));
    });
    return changed ? result : this;
  }

  /** The map without the pair of `key`. */
  without(key: K): ImmutableBidiMap<K, V> {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    removeFromTries(normal, reverse, key, NO_OWNER);
    return this.$version(normal, reverse);
  }

  /** The map without the pair that holds `value`. */
  withoutValue(value: V): ImmutableBidiMap<K, V> {
    return this.withoutValues([value]);
  }

  /** The map without the pairs of `keys`. */
  withoutKeys(keys: Iterable<K>): ImmutableBidiMap<K, V> {
    return this.$edit((builder) => readElements(keys, 'keys').forEach((key) => builder.remove(key)));
  }

  /** The map without the pairs that hold `values`. */
  withoutValues(values: Iterable<V>): ImmutableBidiMap<K, V> {
    return this.$edit((builder) => readElements(values, 'values').forEach((value) => builder.removeValue(value)));
  }

  /** The map in which `key`, if present, has the value that `update` returns. It evicts as `with` does. */
  updateValue(key: K, update: (value: V) => V): ImmutableBidiMap<K, V> {
    requireFunction(update, 'update');
    const value = this.$store.lookup(key, ABSENT);
    return value === ABSENT ? this : this.with(key, update(value));
  }

  /** The map in which `value`, if present, has the key that `update` returns. It evicts as `with` does. */
  updateKey(value: V, update: (key: K) => K): ImmutableBidiMap<K, V> {
    requireFunction(update, 'update');
    const key = this.$reverse.lookup(value, ABSENT);
    if (key === ABSENT) return this;
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    // The write goes through the reverse direction, so that the map keeps its value object and takes the new key object.
    putInTries(reverse, normal, value, update(key), NO_OWNER);
    return this.$version(normal, reverse);
  }

  /** The map with only the pairs that `predicate` accepts. */
  filter(predicate: (key: K, value: V) => boolean): ImmutableBidiMap<K, V> {
    requireFunction(predicate, 'predicate');
    return this.$edit((builder) => this.forEach((key, value) => predicate(key, value) || builder.remove(key)));
  }

  /** This map itself: nothing can change it. */
  clone(): this {
    return this;
  }

  /** A builder that starts with these pairs, in O(1). */
  toBuilder(): ImmutableBidiMapBuilder<K, V> {
    return new TrieBuilder(this.$store, this.$reverse, (normal, reverse) => this.$version(normal, reverse));
  }

  /** The first pair in iteration order; `undefined` if the map is empty. */
  first(): [K, V] | undefined {
    return this[Symbol.iterator]().next().value as [K, V] | undefined;
  }

  /** Whether the map holds a pair, narrowing its type. */
  nonEmpty(): this is NonEmptyImmutableBidiMap<K, V> {
    return !this.isEmpty();
  }

  /** This map, typed as holding a pair. Throws {@link NoSuchElementException} if it is empty. */
  assumeNonEmpty(): NonEmptyImmutableBidiMap<K, V> {
    if (this.nonEmpty()) return this;
    throw emptyMap();
  }

  /** As on any map, but computed only once, so that immutable maps make cheap keys. */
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
    return this.$edit((builder) =>
      forEachPair<K, V>(readPairs(source), (key, value, position) => {
        if (!builder.tryAdd(key, value) && decide(builder.$collision(key, value), position) === 'evict')
          builder.put(key, value);
      }),
    );
  }
}

/** Runs no constructor, whose field for `cached` would slow every update by a twentieth. Its `WeakMap` serves instead. */
function mapOfTries<K, V>(normal: Trie<K, V>, reverse: Trie<V, K>): ImmutableBidiMap<K, V> {
  const map = Object.create(ImmutableBidiMap.prototype) as { $store: Trie<K, V>; $reverse: Trie<V, K> };
  map.$store = normal;
  map.$reverse = reverse;
  return map as ImmutableBidiMap<K, V>;
}

import { ReadableMap } from '../core/readable-map';
import { HASH_OPTIONS, readEquivalences } from '../dual/construction';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { Pair } from '../interfaces/elements';
import type { HashOptions, MapSource, ReviveOptions } from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { forEachPair, readPairs } from '../interop/sources';
import { ABSENT } from '../lang/absent';
import { readElements, requireFunction, requireNotOptions } from '../lang/arguments';
import { cached, cachedInverse } from '../lang/cache';
import {
  DuplicateKeyException,
  DuplicateValueException,
  emptyMap,
  UnsupportedOperationException,
} from '../lang/exceptions';
import { TrieBuilder } from './builder';
import { Trie } from './trie';
import { NOBODY } from './trie-node';
import { bindTries, unbindTries } from './trie-pair';

/** Collects changes for an {@link ImmutableBidiMap}, faster than one update after another. */
export interface ImmutableBidiMapBuilder<K, V> {
  /** The number of pairs so far. */
  size(): number;
  /** The value of `key`, or `undefined`. */
  get(key: K): V | undefined;
  /** The key that holds `value`, or `undefined`. */
  getKey(value: V): K | undefined;
  /** Maps `key` to `value`, evicting any other pair that holds `value`, and returns the key's previous value. */
  put(key: K, value: V): V | undefined;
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
  readonly $store: Trie<K, V>;
  /** @internal */
  readonly $reverse: Trie<V, K>;

  private constructor(normal: Trie<K, V>, reverse: Trie<V, K>) {
    super();
    this.$store = normal;
    this.$reverse = reverse;
    if (!(normal instanceof Trie))
      throw new UnsupportedOperationException('use ImmutableBidiMap.from(), of() or empty()');
  }

  /** The map with no pairs. Maps derived from it keep its options. */
  static empty<K, V>(options?: HashOptions<K, V>): ImmutableBidiMap<K, V> {
    const [ofKeys, ofValues] = readEquivalences<K, V>(options);
    return new ImmutableBidiMap(new Trie<K, V>(ofKeys), new Trie<V, K>(ofValues));
  }

  /** A map of `pairs`. As strict as `from`. */
  static of<K, V>(...pairs: Pair<K, V>[]): ImmutableBidiMap<K, V> {
    return ImmutableBidiMap.from(pairs);
  }

  /** A map of the pairs of `source`. Throws, as `addAll` does, on a duplicate on either side. */
  static from<K, V>(source: Iterable<Pair<K, V>>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V>;
  /** The same, for a source that may be a plain object. */
  static from<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> {
    if (options == null) requireNotOptions(source, HASH_OPTIONS);
    const result = ImmutableBidiMap.empty(options).$addAll(source);
    if (result instanceof Error) throw result;
    return result;
  }

  /** As `from`, but `undefined` on a duplicate. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  /** The same, for a source that may be a plain object. */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): ImmutableBidiMap<K, V> | undefined {
    if (options == null) requireNotOptions(source, HASH_OPTIONS);
    const result = ImmutableBidiMap.empty(options).$addAll(source);
    return result instanceof Error ? undefined : result;
  }

  /** As `from`, for parsed JSON: an array of pairs, or an object. */
  static fromJSON<K, V>(data: unknown, options?: HashOptions<K, V> & ReviveOptions<K, V>): ImmutableBidiMap<K, V> {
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
    return cachedInverse(this, () => new ImmutableBidiMap(this.$reverse, this.$store));
  }

  /** The map with `key` mapped to `value`, evicting any other pair that holds `value`. */
  with(key: K, value: V): ImmutableBidiMap<K, V> {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    bindTries(normal, reverse, key, value, NOBODY);
    return this.$version(normal, reverse);
  }

  /** The map after `with` for each pair of `source`, in order. */
  withAll(source: MapSource<K, V>): ImmutableBidiMap<K, V> {
    const pairs = readPairs(source);
    const result = this.$edit((builder) => forEachPair<K, V>(pairs, (key, value) => builder.put(key, value)));
    // Later pairs can undo earlier ones. Any real change shows in the size or at one of the source's keys.
    let changed = result.size() !== this.size();
    forEachPair<K, V>(pairs, (key) => {
      changed ||= !Object.is(this.$store.lookup(key, ABSENT), result.$store.lookup(key, ABSENT));
    });
    return changed ? result : this;
  }

  /** The map without the pair of `key`. */
  without(key: K): ImmutableBidiMap<K, V> {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    unbindTries(normal, reverse, key, NOBODY);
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
    return key === ABSENT ? this : this.with(update(key), value);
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
    return normal.root === this.$store.root ? this : new ImmutableBidiMap(normal, reverse);
  }

  /** @internal */
  private $edit(edit: (builder: ImmutableBidiMapBuilder<K, V>) => void): ImmutableBidiMap<K, V> {
    const builder = this.toBuilder();
    edit(builder);
    return builder.build();
  }

  /** Returns the first collision rather than throwing it, so that `tryFrom` cannot mistake a user's error for one. @internal */
  private $addAll(source: MapSource<K, V>): ImmutableBidiMap<K, V> | Error {
    const [normal, reverse, owner] = [this.$store.fork(), this.$reverse.fork(), {}];
    let collision: Error | undefined;
    forEachPair<K, V>(readPairs(source), (key, value, position) => {
      if (collision) return;
      const [held, holder] = [normal.lookup(key, ABSENT), reverse.lookup(value, ABSENT)];
      if (held !== ABSENT) {
        collision = new DuplicateKeyException(key, value, [normal.storedKey(key, key), held], position);
      } else if (holder !== ABSENT) {
        collision = new DuplicateValueException(key, value, [holder, reverse.storedKey(value, value)], position);
      } else {
        bindTries(normal, reverse, key, value, owner);
      }
    });
    return collision ?? this.$version(normal, reverse);
  }
}

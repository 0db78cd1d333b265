import { AbstractHashedBidiMap } from '../dual/abstract-hashed-bidi-map';
import { type BackingMaps, hashArguments, putSource } from '../dual/construction';
import { createFrom, createFromJson, factoryCall, tryCreateFrom } from '../dual/factories';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Equivalence, Pair } from '../interfaces/elements';
import type {
  BackingMap,
  DuplicateOptions,
  HashBidiMapOptions,
  MapSource,
  RecordSource,
  ReviveOptions,
} from '../interfaces/sources';
import { badArgument, requireIndex } from '../lang/arguments';
import { HashColumn, requireCapacity } from './hash-column';

const OPTIONS = ['keyEquivalence', 'valueEquivalence', 'initialCapacity'];

function backingMaps<K, V>(ofKeys?: Equivalence<K>, ofValues?: Equivalence<V>): BackingMaps<K, V> {
  return HashColumn.join(new HashColumn<K, V>(ofKeys), new HashColumn<V, K>(ofValues));
}

/**
 * A hash bidi map for large tables. It stores each pair only once, and holds up to 2^25 pairs. Lookups, writes and
 * access by position cost O(1) on average.
 *
 * Each pair has a position, counted from 0, and both directions iterate by position. A new pair goes at the end.
 * Removing a pair moves the last pair into the position that became free, so a removal can change the order.
 *
 * @example
 * ```ts
 * const words = new HashBidiMap({ a: 1, b: 2, c: 3 }, { initialCapacity: 100 });
 * words.remove('a');
 * words.keyAt(0); // => 'c'
 * words.capacity(); // => 100
 * ```
 */
export class HashBidiMap<K, V> extends AbstractHashedBidiMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  declare readonly $store: HashColumn<K, V>;
  /** @internal */
  declare readonly $reverse: HashColumn<V, K>;

  /**
   * Creates a map from an iterable of pairs. If two pairs share a key or a value, the later pair replaces the earlier
   * pair.
   */
  constructor(source?: Iterable<Pair<K, V>>, options?: HashBidiMapOptions<K, V>);
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. If two
   * pairs share a key or a value, the later pair replaces the earlier pair.
   */
  constructor(source: RecordSource<K, V>, options?: HashBidiMapOptions<K, V>);
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. If two pairs share a key or a value, the
   * later pair replaces the earlier pair.
   */
  constructor(source: MapSource<K, V> | undefined, options?: HashBidiMapOptions<K, V>);
  /** Creates a map on two existing backing maps. A subclass uses this form in `createBidiMap` to build its inverse. */
  constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap: BidiMap<V, K> | null | undefined,
  );
  constructor(...args: unknown[]) {
    super(...hashArguments<K, V>(args, backingMaps, OPTIONS));
    if (this.$store.constructor !== HashColumn) {
      throw badArgument('normalMap', 'one that createBidiMap was given', args[0]);
    }
    const capacity = (args[1] as HashBidiMapOptions<K, V> | undefined)?.initialCapacity;
    if (capacity !== undefined) this.$reserve(capacity, 'initialCapacity');
    putSource(this, args);
  }

  /**
   * Creates a map from an iterable of pairs. Throws if a key or a value occurs twice, unless the option `onDuplicate`
   * says otherwise.
   */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V>;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Throws if
   * a key or a value occurs twice, unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: HashBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V>;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Throws if a key or a value occurs twice,
   * unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: HashBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> {
    return createFrom(factoryCall(this, HashBidiMap<K, V>, OPTIONS, options), source);
  }

  /** Creates a map from an iterable of pairs. Returns `undefined` if a key or a value occurs twice. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Returns
   * `undefined` if a key or a value occurs twice.
   */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Returns `undefined` if a key or a value
   * occurs twice.
   */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined {
    return tryCreateFrom(factoryCall(this, HashBidiMap<K, V>, OPTIONS, options), source);
  }

  /**
   * Creates a map from the result of `JSON.parse`: an array of `[key, value]` pairs, an object, or a flat array with
   * `layout: 'flat'`. Throws if a key or a value occurs twice, unless the option `onDuplicate` says otherwise. It
   * cannot see a key that a JSON object repeats, because `JSON.parse` keeps only the last value.
   */
  static fromJSON<K, V>(
    data: unknown,
    options?: HashBidiMapOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V> {
    return createFromJson(factoryCall(this, HashBidiMap<K, V>, OPTIONS, options), data);
  }

  /** Creates the inverse as a plain `HashBidiMap`. Override this if the inverse should be of your subclass. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new HashBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /** Creates the two empty backing maps for a copy of this map, with the same key and value equivalences. */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    return backingMaps(this.$store.equivalence, this.$reverse.equivalence);
  }

  /**
   * Returns the live view of this map with keys and values swapped. The view is cached, and shares this map's positions
   * and capacity.
   */
  override inverseBidiMap(): HashBidiMap<V, K> {
    return super.inverseBidiMap() as HashBidiMap<V, K>;
  }

  /** Returns an independent copy that has the same class, options, pairs, positions and capacity as this map. */
  override clone(): this {
    const copy = super.clone();
    if (copy.capacity() !== this.capacity()) copy.$store.resize(this.capacity());
    return copy;
  }

  /** Returns how many pairs the map can hold without reallocating. `clear()` does not reduce the capacity. */
  capacity(): number {
    return this.$store.capacity();
  }

  /**
   * Makes room for at least `capacity` pairs. Does nothing if the map already has that much room.
   *
   * @throws {@link IllegalArgumentException} unless `capacity` is a whole number from 0 to 2^25
   */
  ensureCapacity(capacity: number): void {
    this.$reserve(capacity, 'capacity');
  }

  /** Reduces the capacity to the current number of pairs, which frees the unused memory. */
  trimToSize(): void {
    const size = this.$store.size();
    if (this.capacity() > size) this.$store.resize(size);
  }

  /** Returns the key at position `index`. Throws {@link IndexOutOfBoundsException} if no pair has that position. */
  keyAt(index: number): K {
    return this.$store.keyAt(requireIndex(index, this.$store.size()));
  }

  /** Returns the value at position `index`. Throws {@link IndexOutOfBoundsException} if no pair has that position. */
  valueAt(index: number): V {
    return this.$reverse.keyAt(requireIndex(index, this.$store.size()));
  }

  /** Returns the position of `key`, or `-1` if the key is absent. */
  indexOfKey(key: K): number {
    return Math.max(-1, this.$store.find(key));
  }

  /** @internal */
  private $reserve(capacity: number, name: string): void {
    if (requireCapacity(capacity, name, 0) > this.capacity()) this.$store.resize(capacity);
  }
}

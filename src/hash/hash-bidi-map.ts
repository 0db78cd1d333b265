import { AbstractDualBidiMap } from '../dual/abstract-dual-bidi-map';
import { type BackingMaps, createFrom, tryCreateFrom, hashArguments, putSource } from '../dual/construction';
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
import { readJson } from '../interop/from-json';
import { badArgument, requireIndex } from '../lang/arguments';
import { HashColumn, requireCapacity } from './hash-column';

const OPTIONS = ['keyEquivalence', 'valueEquivalence', 'initialCapacity'];

function backingMaps<K, V>(ofKeys?: Equivalence<K>, ofValues?: Equivalence<V>): BackingMaps<K, V> {
  return HashColumn.join(new HashColumn<K, V>(ofKeys), new HashColumn<V, K>(ofValues));
}

/**
 * A hash bidi map that stores each pair once, for large tables: up to 2^25 pairs. Lookups, writes and positions cost
 * O(1). Positions run from 0 in insertion order and are the iteration order of both directions; a removal moves the
 * last pair into the hole.
 *
 * @example
 * ```ts
 * const words = new HashBidiMap({ a: 1, b: 2, c: 3 }, { initialCapacity: 100 });
 * words.remove('a');
 * words.keyAt(0); // => 'c'
 * words.capacity(); // => 100
 * ```
 */
export class HashBidiMap<K, V> extends AbstractDualBidiMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  declare readonly $store: HashColumn<K, V>;
  /** @internal */
  declare readonly $reverse: HashColumn<V, K>;

  /** Puts each pair of `source` in order, so a later pair evicts an earlier one. */
  constructor(source?: Iterable<Pair<K, V>>, options?: HashBidiMapOptions<K, V>);
  /** The same, for a record over an enum or a union of strings. */
  constructor(source: RecordSource<K, V>, options?: HashBidiMapOptions<K, V>);
  /** The same, for a source that may be a plain object. */
  constructor(source: MapSource<K, V> | undefined, options?: HashBidiMapOptions<K, V>);
  /** For a subclass's `createBidiMap`: the template's constructor. */
  constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap: BidiMap<V, K> | null | undefined,
  );
  constructor(...args: unknown[]) {
    super(...hashArguments<K, V>(args, backingMaps, OPTIONS));
    if (this.$store.constructor !== HashColumn)
      throw badArgument('normalMap', 'one that createBidiMap was given', args[0]);
    const capacity = (args[1] as HashBidiMapOptions<K, V> | undefined)?.initialCapacity;
    if (capacity !== undefined) this.$reserve(capacity, 'initialCapacity');
    putSource(this, args);
  }

  /** A map of the pairs of `source`. A duplicate on either side throws, unless `onDuplicate` says otherwise. */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V>;
  /** The same, for a record over an enum or a union of strings. */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: HashBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V>;
  /** The same, for a source that may be a plain object. */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: HashBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> {
    return createFrom(this<K, V>, OPTIONS, source, options);
  }

  /** As `from`, but `undefined` on a duplicate. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined;
  /** The same, for a record over an enum or a union of strings. */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined;
  /** The same, for a source that may be a plain object. */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashBidiMapOptions<K, V>): HashBidiMap<K, V> | undefined {
    return tryCreateFrom(this<K, V>, OPTIONS, source, options);
  }

  /** As `from`, for parsed JSON: an array of pairs, or an object. */
  static fromJSON<K, V>(
    data: unknown,
    options?: HashBidiMapOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): HashBidiMap<K, V> {
    return createFrom(this<K, V>, OPTIONS, ...readJson<K, V, unknown>(data, options));
  }

  // The inherited lookups again: a call site of their own halves their time in a program that uses several classes.

  override get(key: K): V | undefined {
    return this.$store.lookup(key, undefined);
  }

  override getKey(value: V): K | undefined {
    return this.$reverse.lookup(value, undefined);
  }

  /** Creates the inverse, as a plain `HashBidiMap`. Override it to make the inverse one of your class. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new HashBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /** New, empty backing maps with this map's options. */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    return backingMaps(this.$store.equivalence, this.$reverse.equivalence);
  }

  /** The live, cached inverse. It shares this map's positions and capacity. */
  override inverseBidiMap(): HashBidiMap<V, K> {
    return super.inverseBidiMap() as HashBidiMap<V, K>;
  }

  /** An independent map of the same class, options, pairs, positions and capacity. */
  override clone(): this {
    const copy = super.clone();
    if (copy.capacity() !== this.capacity()) copy.$store.resize(this.capacity());
    return copy;
  }

  /** How many pairs the map can hold without reallocating. `clear()` keeps it. */
  capacity(): number {
    return this.$store.capacity();
  }

  /**
   * Allocates room for `capacity` pairs, unless there is that much already.
   *
   * @throws {@link IllegalArgumentException} unless `capacity` is a whole number from 0 to 2^25
   */
  ensureCapacity(capacity: number): void {
    this.$reserve(capacity, 'capacity');
  }

  /** Frees the room that no pair uses. */
  trimToSize(): void {
    const size = this.$store.size();
    if (this.capacity() > size) this.$store.resize(size);
  }

  /** The key at position `index`. Throws {@link IndexOutOfBoundsException} if there is none. */
  keyAt(index: number): K {
    return this.$store.keyAt(requireIndex(index, this.$store.size()));
  }

  /** The value at position `index`. Throws {@link IndexOutOfBoundsException} if there is none. */
  valueAt(index: number): V {
    return this.$reverse.keyAt(requireIndex(index, this.$store.size()));
  }

  /** The position of `key`; `-1` if it is absent. */
  indexOfKey(key: K): number {
    return Math.max(-1, this.$store.find(key));
  }

  /** @internal */
  private $reserve(capacity: number, name: string): void {
    if (requireCapacity(capacity, name, 0) > this.capacity()) this.$store.resize(capacity);
  }
}

import type { BidiMap } from '../interfaces/bidi-maps';
import type { Equivalence, Pair } from '../interfaces/elements';
import type {
  BackingMap,
  DuplicateOptions,
  HashOptions,
  MapSource,
  RecordSource,
  ReviveOptions,
} from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { HashMap } from '../maps/hash-map';
import { AbstractDualBidiMap } from './abstract-dual-bidi-map';
import { type BackingMaps, createFrom, tryCreateFrom, HASH_OPTIONS, hashArguments, putSource } from './construction';

function backingMaps<K, V>(ofKeys?: Equivalence<K>, ofValues?: Equivalence<V>): BackingMaps<K, V> {
  return [
    new HashMap(undefined, ofKeys && { equivalence: ofKeys }),
    new HashMap(undefined, ofValues && { equivalence: ofValues }),
  ];
}

/**
 * A bidi map on two hash maps, in no promised order: the one to pick by default. Lookups and writes cost O(1), and any
 * element can be stored, `null` and `undefined` too.
 *
 * @example
 * ```ts
 * const codes = new DualHashBidiMap([[200, 'OK'], [404, 'Not Found']]);
 * codes.getKey('OK'); // => 200
 * DualHashBidiMap.fromJSON({ 200: 'OK' }, { reviveKey: Number }).get(200); // => 'OK'
 * DualHashBidiMap.tryFrom({ a: 1, b: 1 }); // => undefined
 * ```
 */
export class DualHashBidiMap<K, V> extends AbstractDualBidiMap<K, V> implements BidiMap<K, V> {
  /** Puts each pair of `source` in order, so a later pair evicts an earlier one. */
  constructor(source?: Iterable<Pair<K, V>>, options?: HashOptions<K, V>);
  /** The same, for a record over an enum or a union of strings. */
  constructor(source: RecordSource<K, V>, options?: HashOptions<K, V>);
  /** The same, for a source that may be a plain object. */
  constructor(source: MapSource<K, V> | undefined, options?: HashOptions<K, V>);
  /** For a subclass's `createBidiMap`: the template's constructor. */
  constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap: BidiMap<V, K> | null | undefined,
  );
  constructor(...args: unknown[]) {
    super(...hashArguments<K, V>(args, backingMaps));
    putSource(this, args);
  }

  /** A map of the pairs of `source`. A duplicate on either side throws, unless `onDuplicate` says otherwise. */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualHashBidiMap<K, V>;
  /** The same, for a record over an enum or a union of strings. */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualHashBidiMap<K, V>;
  /** The same, for a source that may be a plain object. */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualHashBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualHashBidiMap<K, V> {
    return createFrom(this<K, V>, HASH_OPTIONS, source, options);
  }

  /** As `from`, but `undefined` on a duplicate. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options?: HashOptions<K, V>): DualHashBidiMap<K, V> | undefined;
  /** The same, for a record over an enum or a union of strings. */
  static tryFrom<K, V>(source: RecordSource<K, V>, options?: HashOptions<K, V>): DualHashBidiMap<K, V> | undefined;
  /** The same, for a source that may be a plain object. */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualHashBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualHashBidiMap<K, V> | undefined {
    return tryCreateFrom(this<K, V>, HASH_OPTIONS, source, options);
  }

  /** As `from`, for parsed JSON: an array of pairs, or an object. */
  static fromJSON<K, V>(
    data: unknown,
    options?: HashOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): DualHashBidiMap<K, V> {
    return createFrom(this<K, V>, HASH_OPTIONS, ...readJson<K, V, unknown>(data, options));
  }

  // The inherited lookups again: a call site of their own halves their time in a program that uses several classes.

  override get(key: K): V | undefined {
    return this.$store.lookup(key, undefined);
  }

  override getKey(value: V): K | undefined {
    return this.$reverse.lookup(value, undefined);
  }

  /** Creates the inverse, as a plain `DualHashBidiMap`. Override it to make the inverse one of your class. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new DualHashBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /** New, empty backing maps with this map's options. */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    if (!this.$isBackedBy(HashMap)) return super.createBackingMaps();
    return backingMaps(this.$store.equivalence, this.$reverse.equivalence);
  }
}

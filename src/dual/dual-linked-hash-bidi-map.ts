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
import { LinkedHashMap } from '../maps/linked-hash-map';
import { AbstractDualBidiMap } from './abstract-dual-bidi-map';
import { type BackingMaps, createFrom, tryCreateFrom, HASH_OPTIONS, hashArguments, putSource } from './construction';

function backingMaps<K, V>(ofKeys?: Equivalence<K>, ofValues?: Equivalence<V>): BackingMaps<K, V> {
  return [
    new LinkedHashMap(undefined, ofKeys && { equivalence: ofKeys }),
    new LinkedHashMap(undefined, ofValues && { equivalence: ofValues }),
  ];
}

/**
 * A {@link DualHashBidiMap} that keeps insertion order. Each direction has its own, exactly as in Commons: a key keeps
 * its place when it gets a new value, and that value goes last in the inverse.
 *
 * @example
 * ```ts
 * const map = new DualLinkedHashBidiMap([['b', 1], ['a', 2], ['b', 3]]);
 * map.toString(); // => '{b=3, a=2}'
 * map.inverseBidiMap().toString(); // => '{2=a, 3=b}'
 * ```
 */
export class DualLinkedHashBidiMap<K, V> extends AbstractDualBidiMap<K, V> implements BidiMap<K, V> {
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
  ): DualLinkedHashBidiMap<K, V>;
  /** The same, for a record over an enum or a union of strings. */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V>;
  /** The same, for a source that may be a plain object. */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualLinkedHashBidiMap<K, V> {
    return createFrom(this<K, V>, HASH_OPTIONS, source, options);
  }

  /** As `from`, but `undefined` on a duplicate. */
  static tryFrom<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V> | undefined;
  /** The same, for a record over an enum or a union of strings. */
  static tryFrom<K, V>(
    source: RecordSource<K, V>,
    options?: HashOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V> | undefined;
  /** The same, for a source that may be a plain object. */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualLinkedHashBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualLinkedHashBidiMap<K, V> | undefined {
    return tryCreateFrom(this<K, V>, HASH_OPTIONS, source, options);
  }

  /** As `from`, for parsed JSON: an array of pairs, or an object. */
  static fromJSON<K, V>(
    data: unknown,
    options?: HashOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V> {
    return createFrom(this<K, V>, HASH_OPTIONS, ...readJson<K, V, unknown>(data, options));
  }

  /** Creates the inverse, as a plain `DualLinkedHashBidiMap`. Override it to make the inverse one of your class. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new DualLinkedHashBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /** New, empty backing maps with this map's options. */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    if (!this.$isBackedBy(LinkedHashMap)) return super.createBackingMaps();
    return backingMaps(this.$store.equivalence, this.$reverse.equivalence);
  }
}

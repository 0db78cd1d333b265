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
import { LinkedHashMap } from '../maps/linked-hash-map';
import { AbstractHashedBidiMap } from './abstract-hashed-bidi-map';
import { type BackingMaps, HASH_OPTIONS, hashArguments, putSource } from './construction';
import { createFrom, createFromJson, factoryCall, tryCreateFrom } from './factories';

function backingMaps<K, V>(ofKeys?: Equivalence<K>, ofValues?: Equivalence<V>): BackingMaps<K, V> {
  return [
    new LinkedHashMap(undefined, ofKeys && { equivalence: ofKeys }),
    new LinkedHashMap(undefined, ofValues && { equivalence: ofValues }),
  ];
}

/**
 * A bidi map like {@link DualHashBidiMap} that iterates in insertion order. As in Commons Collections, the map and its
 * inverse each have their own order. When an existing key gets a new value, the key keeps its place in the map, but the
 * new value goes to the end of the inverse.
 *
 * @example
 * ```ts
 * const map = new DualLinkedHashBidiMap([['b', 1], ['a', 2], ['b', 3]]);
 * map.toString(); // => '{b=3, a=2}'
 * map.inverseBidiMap().toString(); // => '{2=a, 3=b}'
 * ```
 */
export class DualLinkedHashBidiMap<K, V> extends AbstractHashedBidiMap<K, V> implements BidiMap<K, V> {
  /**
   * Creates a map from an iterable of pairs. If two pairs share a key or a value, the later pair replaces the earlier
   * pair.
   */
  constructor(source?: Iterable<Pair<K, V>>, options?: HashOptions<K, V>);
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. If two
   * pairs share a key or a value, the later pair replaces the earlier pair.
   */
  constructor(source: RecordSource<K, V>, options?: HashOptions<K, V>);
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. If two pairs share a key or a value, the
   * later pair replaces the earlier pair.
   */
  constructor(source: MapSource<K, V> | undefined, options?: HashOptions<K, V>);
  /** Creates a map on two existing backing maps. A subclass uses this form in `createBidiMap` to build its inverse. */
  constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap: BidiMap<V, K> | null | undefined,
  );
  constructor(...args: unknown[]) {
    super(...hashArguments<K, V>(args, backingMaps));
    putSource(this, args);
  }

  /**
   * Creates a map from an iterable of pairs. Throws if a key or a value occurs twice, unless the option `onDuplicate`
   * says otherwise.
   */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V>;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Throws if
   * a key or a value occurs twice, unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: RecordSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V>;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Throws if a key or a value occurs twice,
   * unless the option `onDuplicate` says otherwise.
   */
  static from<K, V>(
    source: MapSource<K, V>,
    options?: HashOptions<K, V> & DuplicateOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualLinkedHashBidiMap<K, V> {
    return createFrom(factoryCall(this, DualLinkedHashBidiMap<K, V>, HASH_OPTIONS, options), source);
  }

  /** Creates a map from an iterable of pairs. Returns `undefined` if a key or a value occurs twice. */
  static tryFrom<K, V>(
    source: Iterable<Pair<K, V>>,
    options?: HashOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V> | undefined;
  /**
   * Creates a map from an object whose keys are a string enum or a union of strings, and keeps that key type. Returns
   * `undefined` if a key or a value occurs twice.
   */
  static tryFrom<K, V>(
    source: RecordSource<K, V>,
    options?: HashOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V> | undefined;
  /**
   * Creates a map from a plain object, another map or an iterable of pairs. Returns `undefined` if a key or a value
   * occurs twice.
   */
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualLinkedHashBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options?: HashOptions<K, V>): DualLinkedHashBidiMap<K, V> | undefined {
    return tryCreateFrom(factoryCall(this, DualLinkedHashBidiMap<K, V>, HASH_OPTIONS, options), source);
  }

  /**
   * Creates a map from the result of `JSON.parse`: an array of `[key, value]` pairs, an object, or a flat array with
   * `layout: 'flat'`. Throws if a key or a value occurs twice, unless the option `onDuplicate` says otherwise. It
   * cannot see a key that a JSON object repeats, because `JSON.parse` keeps only the last value.
   */
  static fromJSON<K, V>(
    data: unknown,
    options?: HashOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): DualLinkedHashBidiMap<K, V> {
    return createFromJson(factoryCall(this, DualLinkedHashBidiMap<K, V>, HASH_OPTIONS, options), data);
  }

  /**
   * Creates the inverse as a plain `DualLinkedHashBidiMap`. Override this if the inverse should be of your subclass.
   */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new DualLinkedHashBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /**
   * Creates the two empty backing maps for `clone` or `filter`, with the same options as this map. If your subclass
   * supplies backing maps of another class, this method throws, so override it to support copying.
   */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    if (!this.$isBackedBy(LinkedHashMap)) return super.createBackingMaps();
    return backingMaps(this.$store.equivalence, this.$reverse.equivalence);
  }
}

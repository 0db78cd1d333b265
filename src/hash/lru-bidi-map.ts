import { Listeners } from '../core/listeners';
import { write } from '../core/write';
import { AbstractDualBidiMap } from '../dual/abstract-dual-bidi-map';
import { type BackingMaps, createFrom, tryCreateFrom, hashArguments, putSource } from '../dual/construction';
import { isCopying } from '../dual/copy';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Equivalence, Pair } from '../interfaces/elements';
import type {
  BackingMap,
  DuplicateOptions,
  LRUBidiMapOptions,
  MapSource,
  RecordSource,
  ReviveOptions,
} from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { ABSENT } from '../lang/absent';
import { badArgument, optionalFunction } from '../lang/arguments';
import { isObject, isPlainObject } from '../lang/kinds';
import type { Store } from '../storage/store';
import { HashColumn, requireCapacity } from './hash-column';
import { LruColumn } from './lru-column';
import { UseOrder } from './use-order';

const OPTIONS = ['maxSize', 'keyEquivalence', 'valueEquivalence', 'onEvict'];

function backingMaps<K, V>(
  maxSize: unknown,
  onEvict: ((key: K, value: V) => void) | undefined,
  ofKeys?: Equivalence<K>,
  ofValues?: Equivalence<V>,
): BackingMaps<K, V> {
  const order = new UseOrder(requireCapacity(maxSize, 'maxSize', 1));
  const normal = new LruColumn(ofKeys, order, optionalFunction(onEvict, 'onEvict'));
  const reverse = new LruColumn<V, K>(ofValues, order, onEvict && ((value, key) => onEvict(key, value)));
  if (onEvict) Listeners.of(normal.state).onEvict = onEvict as (key: unknown, value: unknown) => void;
  return HashColumn.join(normal, reverse);
}

/** Rewrites the constructor calls `(maxSize)` and `(options)` as `(source, options)`. */
function asSourceAndOptions(args: unknown[]): unknown[] {
  const [first, second] = args;
  if (first != null && !isObject(first)) return [undefined, { ...(second as object), maxSize: first }];
  const isOptions = second == null && isPlainObject(first) && Object.hasOwn(first, 'maxSize');
  return isOptions ? [undefined, first] : args;
}

/** A step of `write`: a lookup that counts as use. */
function use<K, V>(column: Store<K, V>, _partner: Store<V, K>, key: K): V | undefined {
  const location = column.find(key);
  const value = column.valueAt(location);
  if (value === ABSENT) return undefined;
  column.moveToEnd?.(location);
  return value;
}

/** Inside a callback the map must not change, so there a lookup is no use. */
function lookUp<K, V>(column: Store<K, V>, partner: Store<V, K>, key: K): V | undefined {
  return column.state.locked ? column.lookup(key, undefined) : write(use, column, partner, key);
}

/**
 * A bounded one-to-one cache. A new pair in a full map drops the least recently used one, from both directions. Both
 * iterate from least to most recently used. Lookups and writes cost O(1).
 *
 * `get`, `getKey` and storing a pair count as use, and end running iterations if they move a pair. `containsKey`,
 * `containsValue`, `peek`, `setValue`, `replaceAll`, iterating, printing and comparing do not.
 *
 * @example
 * ```ts
 * const cache = new LRUBidiMap<string, number>(2);
 * cache.putAll({ a: 1, b: 2 });
 * cache.getKey(1);
 * cache.put('c', 3);
 * cache.toString(); // => '{a=1, c=3}'
 * ```
 */
export class LRUBidiMap<K, V> extends AbstractDualBidiMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  declare readonly $store: LruColumn<K, V>;

  /** An empty map for at most `maxSize` pairs: a whole number from 1 to 2^25. */
  constructor(maxSize: number);
  /** An empty map with these options. */
  constructor(options: LRUBidiMapOptions<K, V>);
  /** Puts each pair of `source` in order, so a later pair evicts or drops an earlier one. */
  constructor(source: Iterable<Pair<K, V>>, options: LRUBidiMapOptions<K, V>);
  /** The same, for a record over an enum or a union of strings. */
  constructor(source: RecordSource<K, V>, options: LRUBidiMapOptions<K, V>);
  /** The same, for a source that may be a plain object. */
  constructor(source: MapSource<K, V> | undefined, options: LRUBidiMapOptions<K, V>);
  /** For a subclass's `createBidiMap`: the template's constructor. */
  constructor(
    normalMap: BackingMap<K, V>,
    reverseMap: BackingMap<V, K>,
    inverseBidiMap: BidiMap<V, K> | null | undefined,
  );
  constructor(...given: unknown[]) {
    const args = asSourceAndOptions(given);
    const options = args[1] as LRUBidiMapOptions<K, V> | undefined;
    // A copy of a subclass is constructed with no arguments, and takes the backing maps that were made for it.
    super(
      ...hashArguments<K, V>(
        args,
        (...equivalences) =>
          backingMaps(isCopying(new.target) ? 1 : options?.maxSize, options?.onEvict, ...equivalences),
        OPTIONS,
      ),
    );
    if (!(this.$store instanceof LruColumn))
      throw badArgument('normalMap', 'one that createBidiMap was given', args[0]);
    putSource(this, args);
  }

  /** A map of the last `maxSize` pairs of `source`. Throws, as `addAll` does, on a duplicate of a pair that is held. */
  static from<K, V>(
    source: Iterable<Pair<K, V>>,
    options: LRUBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V>;
  /** The same, for a record over an enum or a union of strings. */
  static from<K, V>(
    source: RecordSource<K, V>,
    options: LRUBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V>;
  /** The same, for a source that may be a plain object. */
  static from<K, V>(
    source: MapSource<K, V>,
    options: LRUBidiMapOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V>;
  static from<K, V>(source: MapSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> {
    return createFrom(this<K, V>, OPTIONS, source, options);
  }

  /** As `from`, but `undefined` on a duplicate. */
  static tryFrom<K, V>(source: Iterable<Pair<K, V>>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined;
  /** The same, for a record over an enum or a union of strings. */
  static tryFrom<K, V>(source: RecordSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined;
  /** The same, for a source that may be a plain object. */
  static tryFrom<K, V>(source: MapSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined;
  static tryFrom<K, V>(source: MapSource<K, V>, options: LRUBidiMapOptions<K, V>): LRUBidiMap<K, V> | undefined {
    return tryCreateFrom(this<K, V>, OPTIONS, source, options);
  }

  /** As `from`, for parsed JSON: an array of pairs, or an object. */
  static fromJSON<K, V>(
    data: unknown,
    options: LRUBidiMapOptions<K, V> & ReviveOptions<K, V> & DuplicateOptions<K, V>,
  ): LRUBidiMap<K, V> {
    return createFrom(this<K, V>, OPTIONS, ...readJson<K, V, unknown>(data, options));
  }

  /** The value of `key`, or `undefined`. Its pair becomes the most recently used. */
  override get(key: K): V | undefined {
    return lookUp(this.$store, this.$reverse, key);
  }

  /** The key that holds `value`, or `undefined`. Its pair becomes the most recently used. */
  override getKey(value: V): K | undefined {
    return lookUp(this.$reverse, this.$store, value);
  }

  /** The value of `key`, or `undefined`, without counting as use. */
  peek(key: K): V | undefined {
    return this.$store.lookup(key, undefined);
  }

  /** The most pairs that the map holds. */
  maxSize(): number {
    return this.$store.order.maxSize;
  }

  /** Whether a new pair would drop one. */
  isFull(): boolean {
    return this.$store.size() === this.$store.order.maxSize;
  }

  /** The live, cached inverse. It shares this map's bound and order of use. */
  override inverseBidiMap(): LRUBidiMap<V, K> {
    return super.inverseBidiMap() as LRUBidiMap<V, K>;
  }

  /** Creates the inverse, as a plain `LRUBidiMap`. Override it to make the inverse one of your class. */
  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverseBidiMap: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new LRUBidiMap(normalMap, reverseMap, inverseBidiMap);
  }

  /** New, empty backing maps with this map's options. */
  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    const { order, onEvict, equivalence } = this.$store;
    return backingMaps(order.maxSize, onEvict, equivalence, this.$reverse.equivalence);
  }
}

import type { Comparator, Equivalence, Pair } from './elements';

/** A plain object to load pairs from. Each of its own enumerable string keys gives one pair. */
export type ObjectSource<K, V> =
  // TypeScript needs a clue to infer the key type `K` from an object such as `{ a: 1 }`. `toLocaleString` is here only
  // to give that clue. Ordinary objects inherit this method, and it returns `string`, so `K` is inferred as `string`.
  | (Readonly<Record<string, V>> & { toLocaleString(): K })
  | ([K] extends [string] ? { readonly [Name in K & string]?: V } : never);

/**
 * Anything that pairs can be loaded from: a map of this library, a native `Map`, an iterable of `[key, value]` pairs or
 * entries, or a plain object. An iterable is read only once, so it may be a generator.
 *
 * @remarks
 * A constructor refuses a plain object whose only keys are option names, such as `{ keyEquivalence }`, because it looks
 * like options in the wrong place. If those really are your keys, pass `{}` as the second argument.
 *
 * A constructor makes an empty map if its source is `undefined`. For `null`, it throws {@link NullPointerException}, as
 * in Java. In a plain object, `'__proto__'` and `'constructor'` are ordinary keys if they are the object's own.
 */
export type MapSource<K, V> = Iterable<Pair<K, V>> | ObjectSource<K, V>;

/**
 * A plain object to load pairs from, for a key type `K` that is a string enum or a union of strings. TypeScript must
 * already know `K`, for example from the type of the variable that receives the map.
 *
 * Declare an overload that takes this type before the overload that takes {@link MapSource}. Otherwise TypeScript would
 * infer `K` as `string`.
 */
export type RecordSource<K, V> =
  // TypeScript infers `K` as `never` when a call's only clue to the key type is a `structuralEquivalence` option.
  // This type then accepts no object, so that TypeScript moves on to the next overload.
  [K] extends [never]
    ? never
    : [string extends K ? unknown : K] extends [string]
      ? // In this branch `K` is a string enum or a union of strings. `as Name` renames no property. It only stops
        // TypeScript from inferring `K` from the object's keys. Otherwise `{ a: 1 }` would get the key type `'a'`.
        { readonly [Name in K & string as Name]?: V }
      : // In this branch `K` is some other type, such as `string` or `number`. `valueOf: never` rejects the object.
        // The index signature is there only so that TypeScript can infer `V` from the object's values.
        { readonly [name: string]: V; valueOf: never };

/** Options of the hash-based bidi maps, such as {@link DualHashBidiMap}. */
export interface HashOptions<K, V> {
  /** Decides which keys count as equal, in place of the default equality. See {@link equivalenceBy}. */
  keyEquivalence?: Equivalence<K> | undefined;
  /** Decides which values count as equal, in place of the default equality. See {@link equivalenceBy}. */
  valueEquivalence?: Equivalence<V> | undefined;
}

/** Options of {@link HashBidiMap}. */
export interface HashBidiMapOptions<K, V> extends HashOptions<K, V> {
  /**
   * The number of pairs to allocate room for at the start. The map still grows beyond that number when it must. Pass a
   * whole number from 0 to 2^25. Any other number causes an {@link IllegalArgumentException}.
   */
  initialCapacity?: number | undefined;
}

/** Options of {@link LRUBidiMap}. */
export interface LRUBidiMapOptions<K, V> extends HashOptions<K, V> {
  /** The greatest number of pairs that the cache holds. It must be a whole number from 1 to 2^25. */
  maxSize: number;
  /**
   * Called for each pair that the cache drops because it is full. The call comes after the write has finished. If the
   * write is undone, there is no call.
   *
   * It is not called when you remove a pair, or when `put` replaces a pair that has the same key or value.
   *
   * If one `putAll` drops a pair and then adds it again, `onEvict` is called for that pair, although the pair is back
   * in the cache.
   *
   * @remarks
   * If `onEvict` throws, the write stays and the caller gets the error. Inside a {@link transaction}, the calls wait
   * until the outermost transaction has ended. A copy made by `clone` or `filter` calls the same function as the
   * original.
   *
   * To clean up after removed and replaced pairs too, add a listener with {@link observe}. You still need `onEvict`,
   * because a listener does not hear of a pair that one call both adds and drops. Both can report the same pair, so
   * release each value only once.
   *
   * Neither reports a value that one `putAll` or transaction adds and then removes or overwrites. After
   * `putAll([['ana', a], ['ana', b]])`, you must release `a` yourself.
   *
   * @example
   * ```ts
   * const open = new Set([1, 2, 3]);
   * function closeIfGone(socket: number): void {
   *   if (open.has(socket) && !sockets.containsValue(socket)) open.delete(socket);
   * }
   *
   * const sockets = new LRUBidiMap<string, number>({ maxSize: 2, onEvict: (user, socket) => closeIfGone(socket) });
   * observe(sockets, ({ removed }) => removed.forEach(([, socket]) => closeIfGone(socket)));
   *
   * sockets.putAll({ ana: 1, bo: 2, cy: 3 }); // Ana's pair does not fit.
   * sockets.remove('bo');
   * sockets.put('cyril', 3); // Cy's socket moves to another key.
   * [...open]; // => [ 3 ]
   * ```
   */
  onEvict?: ((key: K, value: V) => void) | undefined;
}

/** Options of {@link HashMap} and {@link LinkedHashMap}. */
export interface HashMapOptions<K> {
  /** Decides which keys count as equal, in place of the default equality. See {@link equivalenceBy}. */
  equivalence?: Equivalence<K> | undefined;
}

/** Options of {@link TreeMap}. */
export interface TreeMapOptions<K> {
  /** The function that sorts the keys. The default is {@link naturalOrder}. */
  comparator?: Comparator<K> | null | undefined;
}

/**
 * Options of {@link TreeBidiMap} and {@link DualTreeBidiMap}.
 *
 * If the source is a sorted map, a new bidi map does not take over its comparators, so pass them again. Only the
 * constructor of {@link TreeMap} takes over the comparator of its source.
 */
export interface TreeOptions<K, V> {
  /** The function that sorts the keys. The default is {@link naturalOrder}. */
  keyComparator?: Comparator<K> | null | undefined;
  /** The function that sorts the values. The default is {@link naturalOrder}. */
  valueComparator?: Comparator<V> | null | undefined;
}

/**
 * The argument of an `onDuplicate` function. It describes an item of the source that repeats the key or the value of an
 * earlier item.
 */
export interface Duplicate<K, V> {
  /** The item's key. */
  key: K;
  /** The item's value. */
  value: V;
  /** The item's position in the source, from 0. */
  position: number;
  /**
   * The earlier pairs that this item collides with. There are two if one pair has the item's key and another has its
   * value. The pair with the key then comes first.
   */
  existing: [K, V][];
}

/** Options that `from` and `fromJSON` accept in addition to the options of the map's constructor. */
export interface DuplicateOptions<K, V> {
  /**
   * What to do when an item of the source repeats the key or the value of an earlier item:
   *
   * - `'throw'`, the default, throws a {@link CollisionException}.
   * - `'skip'` keeps the earlier pairs and leaves the item out.
   * - `'evict'` stores the item and removes the earlier pairs, as `put` does.
   * - A function is called for each such item, and returns `'skip'` or `'evict'`.
   */
  onDuplicate?: 'throw' | 'skip' | 'evict' | ((duplicate: Duplicate<K, V>) => 'skip' | 'evict') | undefined;
}

/**
 * Options that `fromJSON` accepts in addition to the options of the map's constructor.
 *
 * @remarks
 * `fromJSON` runs `reviveKey` and `reviveValue` first, and then looks for duplicates. With `reviveKey: Number`, the
 * keys `'1'` and `'01'` both become `1`, so they count as duplicates.
 *
 * To keep out data that was never there, `fromJSON` throws {@link IllegalArgumentException} in these cases:
 *
 * - A reviver returns an invalid `Date`, or turns a string into `NaN` or into an integer beyond 2^53. For example,
 *   `reviveKey: Number` throws for the keys `'abc'` and `'9007199254740993'`.
 * - A JSON number is beyond 2^53, where `JSON.parse` may have rounded it, and the reviver is `String` or returns a
 *   bigint. Send such an integer as a string instead.
 * - The reviver is `Number`, `BigInt` or `String` itself, and meets `null` or an object. `Number` and `BigInt` also
 *   throw for a blank string or an empty array. A function of your own may turn these into anything.
 *
 * `JSON.stringify` throws on a bigint, and writes a native `Set` or `Map` as `{}`. Convert such keys and values in a
 * replacer when you save, and convert them back in a reviver, as the example does.
 *
 * The JSON records only the map's own order. So after loading, the inverse of a {@link DualLinkedHashBidiMap} has the
 * same order as the map.
 *
 * @example
 * ```ts
 * const ids = new DualHashBidiMap({ ana: 9007199254740993n });
 * const text = JSON.stringify(ids, (name, value) => (typeof value === 'bigint' ? String(value) : value));
 * DualHashBidiMap.fromJSON(JSON.parse(text), { reviveValue: BigInt }).get('ana'); // => 9007199254740993n
 *
 * DualHashBidiMap.fromJSON([0.5, 'half'], { layout: 'flat' }).get(0.5); // => 'half'
 * ```
 */
export interface ReviveOptions<K, V> {
  /** Converts each parsed key. For example, pass `Number` to turn the keys of a JSON object back into numbers. */
  reviveKey?(this: void, key: unknown): K;
  /** Converts each parsed value before it is stored. */
  reviveValue?(this: void, value: unknown): V;
  /**
   * Pass `'flat'` to read an array of the form `[key, value, key, value]`. Swift encodes a dictionary that way if its
   * keys are not strings or integers.
   */
  layout?: 'flat' | undefined;
}

/**
 * An {@link AbstractDualBidiMap} keeps its pairs in two backing maps, one for each direction. To use your own class as
 * a backing map, give it these methods.
 *
 * @remarks
 * A backing map must not drop entries by itself. With a backing map of your own, the bidi map behaves differently in
 * these ways:
 *
 * - If a call removes some pairs and then fails, the bidi map puts those pairs back, but perhaps in a different order.
 *   If you made the call inside a loop over the map, the loop's next step throws. Both are also true if the backing
 *   maps are native `Map`s.
 * - The first call of `remove()` on an iterator does extra work: it copies all the pairs that the iterator has yet to
 *   visit.
 * - A write can replace a value with an equal object, such as a second `Date` for the same instant. To store the new
 *   object, the library calls `remove` and then `put` on your reverse map. A running loop over the inverse then throws
 *   {@link ConcurrentModificationException}.
 */
export interface CustomBackingMap<K, V> extends Iterable<Pair<K, V>> {
  /** Returns the number of pairs. */
  size(): number;
  /** Returns the value of `key`, or `undefined` if the key is absent. */
  get(key: K): V | undefined;
  /** Returns whether `key` is in the map. */
  containsKey(key: K): boolean;
  /** Maps `key` to `value`. Replacing the value of an existing key must not disturb an iteration that is under way. */
  put(key: K, value: V): V | undefined;
  /** Removes the pair of `key`. */
  remove(key: K): V | undefined;
  /** Removes every pair. */
  clear(): void;
}

/**
 * A map that holds one direction of an {@link AbstractDualBidiMap}. It can be a one-way map of this library, a native
 * `Map`, or your own {@link CustomBackingMap}.
 *
 * Each backing map uses its own rules of equality. For example, a native `Map` compares objects by identity, and
 * ignores their `equals` and `hashCode` methods.
 */
export type BackingMap<K, V> = CustomBackingMap<K, V> | Map<K, V>;

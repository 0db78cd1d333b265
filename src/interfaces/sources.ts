import type { Comparator, Equivalence, Pair } from './elements';

/** A plain object as a source: its own enumerable string keys, with their values. */
export type ObjectSource<K, V> =
  // Every object has `toLocaleString(): string`, which is what makes TypeScript infer `K` as `string`.
  | (Readonly<Record<string, V>> & { toLocaleString(): K })
  | ([K] extends [string] ? { readonly [Name in K & string]?: V } : never);

/** Where pairs come from: any map, any iterable of pairs or entries (read once), or a plain object. */
export type MapSource<K, V> = Iterable<Pair<K, V>> | ObjectSource<K, V>;

/**
 * A plain object whose keys are known to be a string enum or a union of strings, for example from the type of the
 * variable that the new map is assigned to. {@link MapSource} would infer them as `string`, so its overload comes later.
 */
export type RecordSource<K, V> =
  // `K` is `never` when all that TypeScript knows of it comes from `structuralEquivalence`.
  [K] extends [never]
    ? never
    : [string extends K ? unknown : K] extends [string]
      ? // The `as` clause keeps TypeScript from inferring `K` from the object's keys.
        { readonly [Name in K & string as Name]?: V }
      : // No object fits this branch. It is here so that TypeScript infers `V` from the object's values.
        { readonly [name: string]: V; valueOf: never };

/** Options of the hash classes. */
export interface HashOptions<K, V> {
  /** Replaces the default equality of keys. */
  keyEquivalence?: Equivalence<K> | undefined;
  /** Replaces the default equality of values. */
  valueEquivalence?: Equivalence<V> | undefined;
}

/** Options of {@link HashBidiMap}. */
export interface HashBidiMapOptions<K, V> extends HashOptions<K, V> {
  /** How many pairs to allocate room for at once. */
  initialCapacity?: number | undefined;
}

/** Options of {@link LRUBidiMap}. */
export interface LRUBidiMapOptions<K, V> extends HashOptions<K, V> {
  /** The most pairs that the map holds: a whole number from 1 to 2^25. */
  maxSize: number;
  /**
   * Called for each pair that the cache drops for lack of room, but not for a pair that is removed or that a collision
   * displaces. It runs after the write, as listeners do, and not for a write that was undone.
   */
  onEvict?: ((key: K, value: V) => void) | undefined;
}

/** Options of {@link HashMap} and {@link LinkedHashMap}. */
export interface HashMapOptions<K> {
  /** Replaces the default equality of keys. */
  equivalence?: Equivalence<K> | undefined;
}

/** Options of {@link TreeMap}. */
export interface TreeMapOptions<K> {
  /** Orders the keys; natural order if left out. */
  comparator?: Comparator<K> | null | undefined;
}

/** Options of the tree classes. */
export interface TreeOptions<K, V> {
  /** Orders the keys; natural order if left out. */
  keyComparator?: Comparator<K> | null | undefined;
  /** Orders the values; natural order if left out. */
  valueComparator?: Comparator<V> | null | undefined;
}

/** An item of a source whose key or value an earlier one has taken. */
export interface Duplicate<K, V> {
  /** The item's key. */
  key: K;
  /** The item's value. */
  value: V;
  /** The item's position in the source, from 0. */
  position: number;
  /** The one or two pairs in the way, the key's first. */
  existing: [K, V][];
}

/** Options that `from` and `fromJSON` take besides those of the class. */
export interface DuplicateOptions<K, V> {
  /** What to do about a duplicate: `'throw'` (the default), `'skip'` it, `'evict'` the earlier pairs, or ask a function. */
  onDuplicate?: 'throw' | 'skip' | 'evict' | ((duplicate: Duplicate<K, V>) => 'skip' | 'evict') | undefined;
}

/** Options that `fromJSON` takes besides those of the class. */
export interface ReviveOptions<K, V> {
  /** Converts each parsed key, for example `Number`. */
  reviveKey?(this: void, key: unknown): K;
  /** Converts each parsed value. */
  reviveValue?(this: void, value: unknown): V;
  /** `'flat'` reads `[k, v, k, v]`, as Swift sends a dictionary whose keys are not strings or integers. */
  layout?: 'flat' | undefined;
}

/** The least that a map of your own, with Java's method names, needs to back an {@link AbstractDualBidiMap}. */
export interface CustomBackingMap<K, V> extends Iterable<Pair<K, V>> {
  /** The number of pairs. */
  size(): number;
  /** The value of `key`, or `undefined`. */
  get(key: K): V | undefined;
  /** Whether `key` is present. */
  containsKey(key: K): boolean;
  /** Stores a pair. Replacing a value must not disturb an iteration. */
  put(key: K, value: V): V | undefined;
  /** Removes the pair of `key`. */
  remove(key: K): V | undefined;
  /** Removes every pair. */
  clear(): void;
}

/** One direction of an {@link AbstractDualBidiMap}: a one-way map of this library, a native `Map`, or your own. */
export type BackingMap<K, V> = CustomBackingMap<K, V> | Map<K, V>;

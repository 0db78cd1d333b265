import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { NotInferred } from '../interfaces/changes';
import type { ReadonlyIterableMap } from '../interfaces/maps';
import type { Widened } from '../interfaces/table';
import { badArgument } from '../lang/arguments';
import { NoSuchElementException } from '../lang/exceptions';
import { hasMethods } from '../lang/kinds';
import { describe } from '../lang/strings';

/**
 * Makes TypeScript infer `K` and `V` from `toArray()` alone. Otherwise they would be `unknown` for a table that
 * `bidiMapOf` has made, because a table's `containsKey` accepts every argument.
 */
type WithPairs<K, V> = { toArray(): [K, V][] };

/** Matches a `BidiTable` or its inverse, because only a table has a `containsKey` that narrows. */
type TableOf<K, V> = WithPairs<K, V> & { containsKey(key: unknown): key is unknown };

/** Returns the value of `key` in a constant table. Throws {@link NoSuchElementException} if the key is absent. */
export function getOrThrow<K, V>(
  map: ReadonlyBidiMap<NotInferred<K>, NotInferred<V>> & TableOf<K, V>,
  key: NotInferred<Widened<K>>,
): V;
/**
 * Returns the value of `key`, for code that takes the key's presence for granted. A stored `null` or `undefined` is
 * returned like any other value.
 *
 * @throws {@link NoSuchElementException} if the key is absent
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1 });
 * getOrThrow(seats, 'ana') + 1; // => 2
 * getOrThrow(seats, 'bo'); // throws NoSuchElementException: the map has no key "bo"
 * ```
 */
export function getOrThrow<K, V>(
  map: ReadonlyIterableMap<NotInferred<K>, NotInferred<V>> & WithPairs<K, V>,
  key: NotInferred<K>,
): V;
export function getOrThrow(map: ReadonlyIterableMap<unknown, unknown>, key: unknown): unknown {
  if (!hasMethods(map, 'get', 'containsKey')) throw badArgument('map', 'a map of this library', map);
  const value = map.get(key);
  if (value !== undefined || map.containsKey(key)) return value;
  throw new NoSuchElementException(`the map has no key ${describe(key)}`);
}

/** Returns the key of `value` in a constant table. Throws {@link NoSuchElementException} if the value is absent. */
export function getKeyOrThrow<K, V>(
  map: ReadonlyBidiMap<NotInferred<K>, NotInferred<V>> & TableOf<K, V>,
  value: NotInferred<Widened<V>>,
): K;
/**
 * Returns the key that has `value`, for code that takes the value's presence for granted.
 *
 * @throws {@link NoSuchElementException} if the value is absent
 * @example
 * ```ts
 * getKeyOrThrow(new DualHashBidiMap({ ana: 1 }), 1).toUpperCase(); // => 'ANA'
 * ```
 */
export function getKeyOrThrow<K, V>(
  map: ReadonlyBidiMap<NotInferred<K>, NotInferred<V>> & WithPairs<K, V>,
  value: NotInferred<V>,
): K;
export function getKeyOrThrow(map: ReadonlyBidiMap<unknown, unknown>, value: unknown): unknown {
  if (!hasMethods(map, 'getKey', 'inverseBidiMap')) throw badArgument('map', 'a bidi map', map);
  const key = map.getKey(value);
  if (key !== undefined || map.containsValue(value)) return key;
  throw new NoSuchElementException(`the map has no value ${describe(value)}`);
}

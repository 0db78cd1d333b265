import type { IterableMap } from '../interfaces/maps';
import { badArgument, optionalFunction, requireFunction } from '../lang/arguments';
import { IllegalStateException, withItemPosition } from '../lang/exceptions';
import { hasMethods, isIterable } from '../lang/kinds';
import { describe } from '../lang/strings';
import { HashMap } from '../maps/hash-map';
import type { PairIn, Retyped, Untyped } from './collected-map';

/**
 * Makes a {@link HashMap} with one pair for each of `items`, as Java's `Collectors.toMap` does.
 *
 * @param merge - combines the two values of a repeated key. If it returns `null` or `undefined`, the key is removed.
 * @throws {@link IllegalStateException} if a key is repeated and there is no `merge`
 * @throws {@link NullPointerException} if `valueOf` returns `null` or `undefined`, as in Java
 * @example
 * ```ts
 * const words = ['to', 'be', 'to'];
 * collectToMap(words, (word) => word, () => 1, (a, b) => a + b).get('to'); // => 2
 * ```
 */
export function collectToMap<T, K, V>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  merge?: ((oldValue: V, value: V) => V | null | undefined) | null,
): HashMap<K, V>;
/**
 * Fills the map that `createMap` returns with one pair for each of `items`, and returns that map. As in Java, only a
 * repeated key is merged or refused. In a bidi map, a repeated value evicts the earlier pair.
 *
 * @example
 * ```ts
 * collectToMap(['to', 'bee'], (word) => word, (word) => word.length, undefined, () => new TreeBidiMap()).getKey(3); // => 'bee'
 * ```
 */
export function collectToMap<
  T,
  K extends PairIn<M>[0],
  V extends PairIn<M>[1],
  M extends IterableMap<unknown, unknown>,
>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  merge: ((oldValue: V, value: V) => V | null | undefined) | null | undefined,
  createMap: () => M & Untyped<M>,
): Retyped<M, K, V>;
/**
 * Fills the map that `createMap` returns, when that map has key and value types of its own. A generic subclass of yours
 * needs them, as in `() => new Registry<string, number>()`.
 */
export function collectToMap<T, K, V, M extends IterableMap<K, V>>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  merge: ((oldValue: V, value: V) => V | null | undefined) | null | undefined,
  createMap: () => M & IterableMap<K, V>,
): M;
export function collectToMap<T, K, V>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  merge?: ((oldValue: V, value: V) => V | null | undefined) | null,
  createMap?: () => IterableMap<K, V>,
): IterableMap<K, V> {
  if (!isIterable(items)) throw badArgument('items', 'iterable', items);
  requireFunction(keyOf, 'keyOf');
  requireFunction(valueOf, 'valueOf');
  const combine = optionalFunction(merge, 'merge');
  const create = optionalFunction(createMap, 'createMap');
  const map = create ? create() : new HashMap<K, V>();
  if (!hasMethods(map, 'merge', 'putIfAbsent')) {
    throw badArgument('the result of createMap()', 'a mutable map of this library', map);
  }
  let position = 0;
  for (const item of items) {
    const key = keyOf(item);
    const value = valueOf(item);
    if (value == null) throw badArgument(`item ${position}: the result of valueOf`, 'a value', value);
    try {
      if (combine) map.merge(key, value, combine);
      else putNewKey(map, key, value, position);
    } catch (error) {
      // A sorted map refuses a key or value that it cannot order. Its error does not yet say which item that was.
      throw withItemPosition(error, position);
    }
    position++;
  }
  return map;
}

function putNewKey<K, V>(map: IterableMap<K, V>, key: K, value: V, position: number): void {
  const earlier = map.putIfAbsent(key, value);
  if (earlier == null) return;
  throw new IllegalStateException(
    `item ${position}: the key ${describe(key)} is repeated, with the values ${describe(earlier)} and ` +
      `${describe(value)}. Pass a merge function to combine them.`,
  );
}

import { ReadableMap } from '../core/readable-map';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { ReadonlyIterableMap } from '../interfaces/maps';
import { badArgument } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods } from '../lang/kinds';

/**
 * Returns whether `x` is a {@link BidiMap}, like Java's `x instanceof BidiMap`. It checks for the methods, so it also
 * accepts your own implementation of the interface. It returns `false` for an {@link ImmutableBidiMap}, which has no
 * `put`.
 *
 * @example
 * ```ts
 * [isBidiMap(new TreeBidiMap()), isBidiMap(new TreeMap())]; // => [ true, false ]
 * ```
 */
export function isBidiMap<K, V>(x: ReadonlyIterableMap<K, V> | null | undefined): x is BidiMap<K, V>;
/** Returns whether `x`, which may be of any type, is a {@link BidiMap}. */
export function isBidiMap(x: unknown): x is BidiMap<unknown, unknown>;
export function isBidiMap(x: unknown): boolean {
  return hasMethods(x, 'put', 'getKey', 'removeValue', 'inverseBidiMap');
}

/**
 * Returns the error for an argument `map` of the wrong kind. The message normally prints the argument. For a map of
 * this library, that would only show its pairs, which are not the problem. So the message then lists the kinds of map
 * that are refused.
 */
export function wrongKindOfMap(expected: string, map: unknown): Error {
  if (!(map instanceof ReadableMap)) return badArgument('map', expected, map);
  return new IllegalArgumentException(`map must be ${expected}, not an immutable map, a one-way map or a range view`);
}

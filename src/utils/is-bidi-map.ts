import type { BidiMap } from '../interfaces/bidi-maps';
import type { ReadonlyIterableMap } from '../interfaces/maps';
import { hasMethods } from '../lang/kinds';

/**
 * Java's `x instanceof BidiMap`. It goes by methods, so it also accepts a map written from scratch. An
 * {@link ImmutableBidiMap} has no `put`, and is none.
 *
 * @example
 * ```ts
 * [isBidiMap(new TreeBidiMap()), isBidiMap(new TreeMap())]; // => [ true, false ]
 * ```
 */
export function isBidiMap<K, V>(x: ReadonlyIterableMap<K, V> | null | undefined): x is BidiMap<K, V>;
/** The same, for anything. */
export function isBidiMap(x: unknown): x is BidiMap<unknown, unknown>;
export function isBidiMap(x: unknown): boolean {
  return hasMethods(x, 'put', 'getKey', 'removeValue', 'inverseBidiMap');
}

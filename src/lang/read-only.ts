import { UnsupportedOperationException } from './exceptions';
import { isObject } from './kinds';

export function readOnlyRefusal(): Error {
  return new UnsupportedOperationException(
    'this is read-only: change the map behind it or a clone(), or call with() on an immutable map',
  );
}

export function requireWritable(target: { readonly $readOnly: boolean }): void {
  if (target.$readOnly) throw readOnlyRefusal();
}

/**
 * Returns whether `x` is read-only: a map, view, iterator or entry of this library that refuses every write. It takes
 * the place of `x instanceof Unmodifiable` in Apache Commons Collections.
 *
 * @example
 * ```ts
 * isUnmodifiable(new DualHashBidiMap()); // => false
 * isUnmodifiable(bidiMapOf({ a: 1 }).keySet()); // => true
 * ```
 */
export function isUnmodifiable(x: unknown): boolean {
  return isObject(x) && x.$readOnly === true;
}

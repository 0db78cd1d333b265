import { ReadableMap } from '../core/readable-map';
import { pairsToObject } from '../interop/json';
import { IllegalArgumentException } from '../lang/exceptions';
import { isObject } from '../lang/kinds';
import { NativeView } from '../views/native-view';

/**
 * A replacer for `JSON.stringify` that writes every map of this library, at any depth, as `toObject()` gives it. That is
 * the shape that Jackson and Gson write. Without it, a map is written as an array of pairs.
 *
 * To use it inside a replacer of your own, write that replacer as a `function`, and pass its `this` on:
 * `mapsAsObjects.call(this, key, value)`.
 *
 * @remarks
 * A JavaScript object lists keys such as `'1'` and `'2'` first, in ascending order. So a map that is saved as an object
 * can come back in a different order. In a {@link HashBidiMap}, the pairs then have new positions.
 *
 * @throws {@link IllegalArgumentException} if a map's `toObject()` or `toJSON()` does, or if it is called without `this`
 * @example
 * ```ts
 * JSON.stringify({ seats: new TreeBidiMap({ ana: 1 }) }, mapsAsObjects); // => '{"seats":{"ana":1}}'
 * ```
 */
export function mapsAsObjects(this: unknown, key: string, value: unknown): unknown {
  if (!isObject(this)) {
    throw new IllegalArgumentException(
      'mapsAsObjects is a replacer: write JSON.stringify(data, mapsAsObjects), or mapsAsObjects.call(this, key, value) ' +
        'inside your own replacer',
    );
  }
  // `JSON.stringify` has already called `toJSON`, so `value` is normally the map's array of pairs. The map itself is
  // still in `this`. `value` is a map only if another object's `toJSON` has returned it.
  const original = Array.isArray(value) ? this[key] : value;
  if (original instanceof ReadableMap) return original.toObject();
  return original instanceof NativeView ? pairsToObject(original) : value;
}

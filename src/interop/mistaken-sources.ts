/** Recognizes objects that look like a plain object of pairs, but whose properties are not the user's data. */
import { IllegalArgumentException } from '../lang/exceptions';
import { isObject, isPlainObject } from '../lang/kinds';

/** Throws if `source` is a module with an object as its default export, or a map that has lost its class. */
export function requireOwnData(source: Record<PropertyKey, unknown>, name: string): void {
  const isModule = source[Symbol.toStringTag] === 'Module' || source.__esModule === true;
  if (isModule && isObject(source.default)) {
    throw new IllegalArgumentException(`${name} is a module, not the data that it exports: pass its .default`);
  }
  // The view that `asMap()` returns keeps its map in the field `map`.
  if (isFieldsOfMap(source) || (isFieldsOfMap(source.map) && Object.keys(source).length === 1)) {
    throw new IllegalArgumentException(
      `${name} holds a map's internal fields, as structuredClone leaves them: store or send map.toArray() instead`,
    );
  }
}

/** A decorator keeps its map in the field `$map`, and a range view in `$whole`. Any other map has a `$store`. */
function isFieldsOfMap(object: unknown): boolean {
  if (!isPlainObject(object)) return false;
  const { $store, $map, $whole } = object;
  return isObject($store) ? 'equivalence' in $store : isFieldsOfMap($map ?? $whole);
}

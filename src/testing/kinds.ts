import type { MapEntry } from '../index';

function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | null | undefined)?.[name] === 'function');
}

/**
 * Returns true for a map of this library, and for the view that `asMap()` returns. A map is recognized by its methods
 * `mapIterator` and `toMap`. The view is recognized by its string tag.
 */
export function isMap(value: unknown): value is Iterable<[unknown, unknown]> & object {
  return (
    hasMethods(value, 'mapIterator', 'toMap') || Object.prototype.toString.call(value) === '[object NativeMapView]'
  );
}

export function isView(value: unknown): value is Iterable<unknown> & object {
  return hasMethods(value, 'containsAll', 'iterator', 'toArray');
}

export function isEntry(value: unknown): value is MapEntry<unknown, unknown> {
  return hasMethods(value, 'getKey', 'getValue', 'setValue') && (value as { length?: unknown }).length === 2;
}

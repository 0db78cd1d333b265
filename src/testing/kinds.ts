import type { MapEntry } from '../index';

function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | null | undefined)?.[name] === 'function');
}

/** Whether `value` is a map of this library, judging by two of its methods, or the view that `asMap()` returns. */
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

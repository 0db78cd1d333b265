// An iframe or a Jest sandbox has its own `Date`, `Map` and `Set` classes, so `instanceof` is false for objects made
// there. So `isDate`, `isNativeMap` and `isNativeSet` also accept an object by its tag, such as `[object Date]`.

function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && typeof value.getTime === 'function' && (value instanceof Date || hasTag(value, 'Date'));
}

export function isNativeMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || hasTag(value, 'Map');
}

export function isNativeSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || hasTag(value, 'Set');
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return value != null && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return isObject(value) && names.every((name) => typeof value[name] === 'function');
}

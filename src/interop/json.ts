import type { Pair } from '../interfaces/elements';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods, isDate, isObject } from '../lang/kinds';
import { describe } from '../lang/strings';

interface Serializable {
  toJSON(key: string): unknown;
}

/** Whether `element` is a map of this library, or a view or entry of one. Each gives JSON a new array. */
function isOwn(element: unknown): element is Serializable {
  return hasMethods(element, 'toJSON') && '$readOnly' in (element as object);
}

/** Whether `JSON.stringify` would write `null` for `element`, or for something in it, that is not meant as `null`. */
function turnsIntoNull(element: unknown, key: string, inArray: boolean, seen: Set<unknown>): boolean {
  let data = element;
  if (isObject(element)) {
    // A map is checked when its own turn comes. Checking it here as well would double the work at each level.
    if (seen.has(element) || (isOwn(element) && '$store' in element)) return false;
    seen.add(element);
    if (typeof element.toJSON === 'function') data = (element as unknown as Serializable).toJSON(key);
  }
  if (data === null) return isDate(element);
  if (typeof data === 'number' || data instanceof Number) return !Number.isFinite(Number(data));
  // An object's property of these types is left out, as users of JSON expect.
  if (!isObject(data)) return inArray && ['undefined', 'function', 'symbol'].includes(typeof data);
  const isArray = Array.isArray(data);
  return Object.entries(isArray ? [...(data as unknown as [])] : data).some(([name, part]) =>
    turnsIntoNull(part, name, isArray, seen),
  );
}

/** `JSON.stringify` notices a cycle by meeting an object again, which it never does with arrays that are made anew. */
function requireNoCycle(container: unknown, data: unknown, path: unknown[]): void {
  if (path.includes(container))
    throw new IllegalArgumentException('the map holds itself: JSON allows no circular structure or cycle');
  for (const part of [data].flat(2)) if (isOwn(part)) requireNoCycle(part, part.toJSON(''), [...path, container]);
}

/** A check calls the `toJSON` of elements, and those may call that of another map, which must not start its own. */
let isChecking = false;

export function requireJsonSafe(map: unknown, pairs: readonly Pair<unknown, unknown>[]): void {
  if (isChecking) return;
  isChecking = true;
  try {
    requireNoCycle(map, pairs, []);
    const seen = new Set<unknown>();
    pairs.forEach(([key, value], position) => {
      if (!turnsIntoNull(key, '0', true, seen) && !turnsIntoNull(value, '1', true, seen)) return;
      const pair = `${describe(key)}=${describe(value)}`;
      throw new IllegalArgumentException(`item ${position}: JSON would turn part of ${pair} into null`);
    });
  } finally {
    isChecking = false;
  }
}

export function pairsToObject<V>(pairs: Iterable<Pair<unknown, V>>): Record<string, V> {
  const object: Record<string, V> = {};
  for (const [key, value] of pairs) {
    if (!['string', 'number', 'bigint'].includes(typeof key) || Object.hasOwn(object, key as string)) {
      throw new IllegalArgumentException(
        `key ${describe(key)} is no string, number or bigint, or collides as a property name`,
      );
    }
    // Assignment would treat "__proto__" as the prototype.
    Object.defineProperty(object, key as string, { value, enumerable: true, writable: true, configurable: true });
  }
  return object;
}

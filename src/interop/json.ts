import type { Pair } from '../interfaces/elements';
import type { ReviveOptions } from '../interfaces/sources';
import { badArgument, optionalFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { isObject, isPlainObject } from '../lang/kinds';
import { describe } from '../lang/strings';

/** Whether `JSON.stringify` would write `null` for `element`, or for something in it, that is not `null`. */
function turnsIntoNull(element: unknown, inArray: boolean, seen: Set<unknown>): boolean {
  if (typeof element === 'number' || element instanceof Number) return !Number.isFinite(Number(element));
  // An object's property of these types is left out, as users of JSON expect.
  if (!isObject(element)) return inArray && ['undefined', 'function', 'symbol'].includes(typeof element);
  if (seen.has(element)) return false;
  seen.add(element);
  const data: unknown = typeof element.toJSON === 'function' ? (element as { toJSON(): unknown }).toJSON() : element;
  if (!isObject(data)) return data === null || turnsIntoNull(data, inArray, seen);
  const isArray = Array.isArray(data);
  return (isArray ? [...data] : Object.values(data)).some((part) => turnsIntoNull(part, isArray, seen));
}

export function requireJsonSafe(pairs: readonly Pair<unknown, unknown>[]): void {
  const seen = new Set<unknown>();
  pairs.forEach(([key, value], position) => {
    seen.clear();
    if (turnsIntoNull(key, true, seen) || turnsIntoNull(value, true, seen)) {
      const pair = `${describe(key)}=${describe(value)}`;
      throw new IllegalArgumentException(`item ${position}: JSON would turn part of ${pair} into null`);
    }
  });
}

export function pairsToObject<V>(pairs: Iterable<Pair<unknown, V>>): Record<string, V> {
  const object: Record<string, V> = {};
  for (const [key, value] of pairs) {
    if ((typeof key !== 'string' && typeof key !== 'number') || Object.hasOwn(object, key)) {
      throw new IllegalArgumentException(`key ${describe(key)} is no string or number, or collides as a property name`);
    }
    // Assignment would treat "__proto__" as the prototype.
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  }
  return object;
}

/** Splits the arguments of `fromJSON` into the revived pairs and the options that are left for the class. */
export function readJson<K, V, O>(data: unknown, options: (O & ReviveOptions<K, V>) | undefined): [Pair<K, V>[], O] {
  if (typeof data === 'string') throw new IllegalArgumentException('data is a string: parse it first, with JSON.parse');
  const items: unknown[] | false = Array.isArray(data) ? data : isPlainObject(data) && Object.entries(data);
  if (!items) throw badArgument('data', 'an array of pairs or a plain object', data);
  if (options != null && !isPlainObject(options)) throw badArgument('options', 'a plain object', options);
  const { reviveKey, reviveValue, ...rest }: ReviveOptions<K, V> = options ?? {};
  const toKey = optionalFunction(reviveKey, 'reviveKey') ?? ((key: unknown) => key as K);
  const toValue = optionalFunction(reviveValue, 'reviveValue') ?? ((value: unknown) => value as V);
  const pairs = Array.from(items, (item, position): Pair<K, V> => {
    if (Array.isArray(item) && item.length === 2) return [toKey(item[0]), toValue(item[1])];
    throw new IllegalArgumentException(`data item ${position} must be a [key, value] pair, not ${describe(item)}`);
  });
  return [pairs, rest as O];
}

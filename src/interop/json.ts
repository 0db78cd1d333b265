import type { Pair } from '../interfaces/elements';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods, isDate, isObject } from '../lang/kinds';
import { explainOverflow } from '../lang/nesting';
import { describe } from '../lang/strings';

interface Serializable {
  toJSON(key: string): unknown;
}

/** Whether `element` is a map of this library, or a view or entry of one. Each gives JSON a new array. */
function isOfThisLibrary(element: unknown): element is Serializable {
  return hasMethods(element, 'toJSON') && '$readOnly' in (element as object);
}

/** Elements that are nested deeper than this may overflow the stack in `JSON.stringify`. */
const SAFE_DEPTH = 1000;

/** Looks through the pairs of one map for what `JSON.stringify` would get wrong. */
class JsonCheck {
  /** Set if some element is nested deeper than `SAFE_DEPTH`. */
  isDeep = false;
  private readonly seen = new Set<unknown>();
  private readonly enclosingMaps = new Set<unknown>();

  /** Whether `JSON.stringify` would write `null` for `element`, or for something in it, that is not meant as `null`. */
  turnsIntoNull(element: unknown, key: string, inArray: boolean, depth: number): boolean {
    let data = element;
    if (isObject(element)) {
      // Skips a nested map, which is checked when `JSON.stringify` calls its own `toJSON`.
      if (this.seen.has(element) || (isOfThisLibrary(element) && '$store' in element)) return false;
      this.seen.add(element);
      if (typeof element.toJSON === 'function') data = (element as unknown as Serializable).toJSON(key);
    }
    if (data === null) return isDate(element);
    if (typeof data === 'number' || data instanceof Number) return !Number.isFinite(Number(data));
    // An object's property of these types is left out, as users of JSON expect.
    if (!isObject(data)) return inArray && ['undefined', 'function', 'symbol'].includes(typeof data);
    this.isDeep ||= depth > SAFE_DEPTH;
    const isArray = Array.isArray(data);
    return Object.entries(isArray ? [...(data as unknown as [])] : data).some(([name, item]) =>
      this.turnsIntoNull(item, name, isArray, depth + 1),
    );
  }

  /**
   * Throws if `map` holds itself. `JSON.stringify` would not notice: it looks for an object that it has met before, and
   * `toJSON` makes a new array each time.
   */
  assertNoCycle(map: unknown, pairs: unknown): void {
    const { enclosingMaps } = this;
    if (enclosingMaps.has(map))
      throw new IllegalArgumentException('the map holds itself: JSON allows no circular structure or cycle');
    // Each map is two levels of JSON: the array of pairs, and a pair.
    this.isDeep ||= 2 * enclosingMaps.add(map).size > SAFE_DEPTH;
    for (const element of [pairs].flat(2))
      if (isOfThisLibrary(element)) this.assertNoCycle(element, element.toJSON(''));
    enclosingMaps.delete(map);
  }
}

/** Set while a check runs. It calls the `toJSON` of nested maps, which must not start checks of their own. */
let isChecking = false;

export function requireJsonSafe(map: unknown, pairs: readonly Pair<unknown, unknown>[]): void {
  if (isChecking) return;
  isChecking = true;
  try {
    const check = new JsonCheck();
    check.assertNoCycle(map, pairs);
    pairs.forEach(([key, value], position) => {
      if (!check.turnsIntoNull(key, '0', true, 1) && !check.turnsIntoNull(value, '1', true, 1)) return;
      const pair = `${describe(key)}=${describe(value)}`;
      throw new IllegalArgumentException(`item ${position}: JSON would turn part of ${pair} into null`);
    });
    if (check.isDeep) assertStringifyFits(pairs);
  } catch (error) {
    throw explainOverflow(error);
  } finally {
    isChecking = false;
  }
}

/** Runs `JSON.stringify` as a trial, so that a stack overflow happens here, where it can be explained. */
function assertStringifyFits(pairs: unknown): void {
  try {
    JSON.stringify(pairs);
  } catch (error) {
    // Ignores any other error, such as that for a bigint, because the caller may pass a replacer that prevents it.
    if (explainOverflow(error) !== error) throw error;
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

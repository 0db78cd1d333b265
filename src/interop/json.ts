import type { Pair } from '../interfaces/elements';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods, isDate, isObject } from '../lang/kinds';
import { explainOverflow } from '../lang/nesting';
import { describe } from '../lang/strings';

interface Serializable {
  toJSON(key: string): unknown;
}

/** Whether `element` is a map, view or entry of this library. Their `toJSON` returns a new array on every call. */
function isOfThisLibrary(element: unknown): element is Serializable {
  return hasMethods(element, 'toJSON') && '$readOnly' in (element as object);
}

/** Elements that are nested deeper than this may overflow the stack in `JSON.stringify`. */
const SAFE_DEPTH = 1000;

/**
 * Searches the pairs of one map for data that `JSON.stringify` would mishandle: elements that it would silently write
 * as `null`, maps that contain themselves, and very deep nesting.
 */
class JsonCheck {
  /** Becomes true when the search meets an element that is nested deeper than `SAFE_DEPTH`. */
  isDeep = false;
  private readonly seen = new Set<unknown>();
  private readonly enclosingMaps = new Set<unknown>();

  /**
   * Whether `JSON.stringify` would lose data by writing `null` for `element` or for anything inside it. That happens to
   * `NaN`, `Infinity` and an invalid `Date`, and in an array also to `undefined`, a function and a symbol.
   */
  turnsIntoNull(element: unknown, key: string, inArray: boolean, depth: number): boolean {
    let data = element;
    if (isObject(element)) {
      // Skips an object that has been checked already. Also skips a nested map of this library, which checks itself
      // when `JSON.stringify` calls its `toJSON`.
      if (this.seen.has(element) || (isOfThisLibrary(element) && '$store' in element)) return false;
      this.seen.add(element);
      if (typeof element.toJSON === 'function') data = (element as unknown as Serializable).toJSON(key);
    }
    if (data === null) return isDate(element);
    if (typeof data === 'number' || data instanceof Number) return !Number.isFinite(Number(data));
    // `undefined`, a function or a symbol becomes `null` only in an array. As the value of an object's property it is
    // left out, which users of JSON expect.
    if (!isObject(data)) return inArray && ['undefined', 'function', 'symbol'].includes(typeof data);
    this.isDeep ||= depth > SAFE_DEPTH;
    const isArray = Array.isArray(data);
    return Object.entries(isArray ? [...(data as unknown as [])] : data).some(([name, item]) =>
      this.turnsIntoNull(item, name, isArray, depth + 1),
    );
  }

  /**
   * Throws if `map` contains itself, directly or through nested maps, views or entries. `JSON.stringify` would miss
   * that cycle: it looks for an object that it has met before, but a map's `toJSON` returns a new array each time.
   */
  assertNoCycle(map: unknown, pairs: unknown): void {
    const { enclosingMaps } = this;
    if (enclosingMaps.has(map))
      throw new IllegalArgumentException('the map holds itself: JSON allows no circular structure or cycle');
    // Adds `map` to the enclosing maps and checks the depth. Each map counts twice, because its JSON has two levels:
    // the array of pairs, and a pair.
    this.isDeep ||= 2 * enclosingMaps.add(map).size > SAFE_DEPTH;
    for (const element of [pairs].flat(2))
      if (isOfThisLibrary(element)) this.assertNoCycle(element, element.toJSON(''));
    enclosingMaps.delete(map);
  }
}

/**
 * True while `requireJsonSafe` runs. The check calls `toJSON` on nested maps, and this flag keeps those calls from
 * starting checks of their own.
 */
let isChecking = false;

/**
 * Throws if `map` contains itself, or if `JSON.stringify` would turn part of the map's `pairs` into `null` or overflow
 * the stack. A cycle through a plain object is left for `JSON.stringify` itself to report.
 */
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

/**
 * Runs `JSON.stringify` as a trial. If the nesting is too deep, the stack then overflows inside the library, which can
 * replace the engine's error with a clearer message.
 */
function assertStringifyFits(pairs: unknown): void {
  try {
    JSON.stringify(pairs);
  } catch (error) {
    // Rethrows only a stack overflow. Other errors, such as the `TypeError` for a bigint, are ignored, because the
    // user's own call of `JSON.stringify` may pass a replacer that prevents them.
    if (explainOverflow(error) !== error) throw error;
  }
}

export function pairsToObject<V>(pairs: Iterable<Pair<unknown, V>>): Record<string, V> {
  const object: Record<string, V> = {};
  for (const [key, value] of pairs) {
    if (!['string', 'number', 'bigint'].includes(typeof key) || Object.hasOwn(object, key as string)) {
      throw new IllegalArgumentException(
        `key ${describe(key)} is not a string, number or bigint, or has the same property name as another key`,
      );
    }
    // Defines the property instead of assigning it, because assigning to "__proto__" would set the object's prototype.
    Object.defineProperty(object, key as string, { value, enumerable: true, writable: true, configurable: true });
  }
  return object;
}

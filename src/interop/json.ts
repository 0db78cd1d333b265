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
   * Whether `JSON.stringify` would lose data by writing `null` for `element`, or for something inside it. It writes
   * `null` for `NaN`, `Infinity` and an invalid `Date`. Inside an array, it also writes `null` for `undefined`, a
   * function and a symbol. Nested maps of this library are not searched, because they check themselves.
   */
  turnsIntoNull(element: unknown, key: string, inArray: boolean, depth: number): boolean {
    let data = element;
    if (isObject(element)) {
      // Two kinds of object are skipped. One is an object that this search has already met. The other is a nested map
      // of this library, which checks itself when `JSON.stringify` calls its `toJSON`.
      if (this.seen.has(element) || (isOfThisLibrary(element) && '$store' in element)) return false;
      this.seen.add(element);
      if (typeof element.toJSON === 'function') data = (element as unknown as Serializable).toJSON(key);
    }
    if (data === null) return isDate(element);
    if (typeof data === 'number' || data instanceof Number) return !Number.isFinite(Number(data));
    // In an array, JSON writes `null` for `undefined`, a function or a symbol, so these count as lost data. In an
    // object, JSON leaves such a property out. That is allowed here, because users of JSON expect it.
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
    if (enclosingMaps.has(map)) {
      throw new IllegalArgumentException('the map holds itself: JSON allows no circular structure or cycle');
    }
    // `enclosingMaps` holds the maps that are being searched, one inside the other, and `map` is added to them here.
    // Their number gives the depth of nesting. Each map counts as two levels, because its JSON is an array of arrays:
    // `[[key, value]]`.
    this.isDeep ||= 2 * enclosingMaps.add(map).size > SAFE_DEPTH;
    for (const element of [pairs].flat(2)) {
      if (isOfThisLibrary(element)) this.assertNoCycle(element, element.toJSON(''));
    }
    enclosingMaps.delete(map);
  }
}

/**
 * True while `requireJsonSafe` runs. The check calls `toJSON` on nested maps, and this flag keeps those calls from
 * starting checks of their own.
 */
let isChecking = false;

/**
 * Checks that `pairs`, the contents of `map`, can be written as JSON. Throws in three cases:
 *
 * - The map contains itself. A cycle through an ordinary object or an array is left for `JSON.stringify` to report.
 * - `JSON.stringify` would turn part of a pair into `null`, as it does with `NaN`.
 * - The pairs are nested so deeply that `JSON.stringify` would overflow the stack.
 *
 * A call for a nested map does nothing while the outer map is being checked.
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
    // The trial run of `JSON.stringify` has failed. The error is rethrown only if it is a stack overflow. Any other
    // error is ignored, such as the `TypeError` for a bigint. The user's own call of `JSON.stringify` may avoid that
    // error by passing a replacer.
    if (explainOverflow(error) !== error) throw error;
  }
}

export function pairsToObject<V>(pairs: Iterable<Pair<unknown, V>>): Record<string, V> {
  const object: Record<string, V> = {};
  for (const [key, value] of pairs) {
    const isName = ['string', 'number', 'bigint'].includes(typeof key);
    if (!isName || Object.hasOwn(object, key as string)) {
      const fault = isName ? 'has the same property name as another key' : 'is not a string, number or bigint';
      throw new IllegalArgumentException(`key ${describe(key)} ${fault}. Convert the keys, or use toArray().`);
    }
    // The key may be "__proto__", and assigning to that name would set the object's prototype. So the property is
    // created with `defineProperty` instead.
    Object.defineProperty(object, key as string, { value, enumerable: true, writable: true, configurable: true });
  }
  return object;
}

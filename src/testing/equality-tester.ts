import { HashMap } from '../index';
import { isEntry, isMap, isView } from './kinds';

/**
 * The comparisons in progress, each as the two objects being compared. A map that contains itself makes the same two
 * objects come up again. They then count as equal, which ends the recursion.
 */
const comparing: [unknown, unknown][] = [];

/**
 * Lists the contents of `value` as pairs. Returns `undefined` if `value` is of the wrong kind.
 *
 * - If `ofMaps` is true, `value` must be a map, and each item is `[key, value]`.
 * - Otherwise `value` must be a view or a `Set`, and each item is `[element, undefined]`.
 */
function itemsOf(value: unknown, ofMaps: boolean): [unknown, unknown][] | undefined {
  if (ofMaps) return isMap(value) || value instanceof Map ? [...value] : undefined;
  return isView(value) || value instanceof Set ? Array.from(value, (element) => [element, undefined]) : undefined;
}

/**
 * Makes `toEqual` in Jest and Vitest compare maps by their pairs alone, in any order. Register it with
 * `expect.addEqualityTesters([mapEqualityTester])`.
 *
 * A map of this library, or its `asMap()` view, can then equal another such map or a native `Map`. A set view can equal
 * another view or a `Set`, and an entry can equal another entry or a `[key, value]` array. Keys and values are compared
 * by the test runner's own equality.
 *
 * @returns whether `a` and `b` are equal, or `undefined` for other types, which the test runner then compares itself
 */
export function mapEqualityTester(
  this: { equals(a: unknown, b: unknown, testers?: never[]): boolean },
  a: unknown,
  b: unknown,
  testers?: readonly unknown[],
): boolean | undefined {
  const equals = (x: unknown, y: unknown): boolean => this.equals(x, y, testers as never[]);
  if (comparing.some(([x, y]) => x === a && y === b)) return true;
  comparing.push([a, b]);
  try {
    if (isMap(a) || isMap(b) || isView(a) || isView(b)) {
      const [left, right] = [a, b].map((value) => itemsOf(value, isMap(a) || isMap(b)));
      return left && right && pairOff(left, right, equals);
    }
    const [left, right] = [a, b].map((value) => (isEntry(value) ? [value.getKey(), value.getValue()] : value));
    return (left !== a || right !== b) && Array.isArray(left) && Array.isArray(right) ? equals(left, right) : undefined;
  } finally {
    comparing.pop();
  }
}

/**
 * Whether the items of `left` and `right` can be matched one to one, in any order. Each item of `left` is first
 * compared with the item of `right` that has the identical key. That usually matches, and saves a scan of `right`.
 */
function pairOff(
  left: [unknown, unknown][],
  right: [unknown, unknown][],
  equals: (a: unknown, b: unknown) => boolean,
): boolean {
  const unmatched = new Set(right);
  // A native `Map` is slow on bigints and long strings, while a `HashMap` would call an object's own `equals`.
  const byObject = new Map(right.filter(([key]) => typeof key === 'object').map((item) => [item[0], item]));
  const byOther = new HashMap(right.filter(([key]) => typeof key !== 'object').map((item) => [item[0], item] as const));
  const strike = ([key, value]: [unknown, unknown]): boolean => {
    const likely = (typeof key === 'object' ? byObject : byOther).get(key);
    if (likely && unmatched.has(likely) && equals(value, likely[1])) return unmatched.delete(likely);
    for (const item of unmatched) if (equals(key, item[0]) && equals(value, item[1])) return unmatched.delete(item);
    return false;
  };
  return left.length === right.length && left.every(strike);
}

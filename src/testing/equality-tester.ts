import { isEntry, isMap, isView } from './kinds';

/** The comparisons that are under way. To meet one of them again is to have gone round a cycle with no difference. */
const comparing: [unknown, unknown][] = [];

/** The contents as items to pair off: `[key, value]` for a map, and `[element, undefined]` for a view. */
function itemsOf(value: unknown, ofMaps: boolean): [unknown, unknown][] | undefined {
  if (ofMaps) return isMap(value) || value instanceof Map ? [...value] : undefined;
  return isView(value) || value instanceof Set ? Array.from(value, (element) => [element, undefined]) : undefined;
}

/**
 * Makes `toEqual` compare a map of this library or its `asMap()` with another, or with a native `Map`, by their pairs
 * alone: in any order, and with the runner's own equality for the elements. Likewise a view with a view or `Set`, and an
 * entry with an entry or pair. Register it with `expect.addEqualityTesters([…])` in Jest or Vitest.
 *
 * @returns `undefined` for anything else, which leaves it to the runner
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

/** Whether each item has an equal partner of its own. One with the identical key is tried first, which is usually it. */
function pairOff(
  left: [unknown, unknown][],
  right: [unknown, unknown][],
  equals: (a: unknown, b: unknown) => boolean,
): boolean {
  const unmatched = new Set(right);
  const byKey = new Map(right.map((item) => [item[0], item]));
  const strike = ([key, value]: [unknown, unknown]): boolean => {
    const likely = byKey.get(key);
    if (likely && unmatched.has(likely) && equals(value, likely[1])) return unmatched.delete(likely);
    for (const item of unmatched) if (equals(key, item[0]) && equals(value, item[1])) return unmatched.delete(item);
    return false;
  };
  return left.length === right.length && left.every(strike);
}

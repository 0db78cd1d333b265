import type { ReadonlyIterableMap } from '../index';

function isLibraryMap(value: unknown): value is ReadonlyIterableMap<unknown, unknown> {
  const map = value as Partial<ReadonlyIterableMap<unknown, unknown>> | null | undefined;
  return typeof map?.mapIterator === 'function' && typeof map.toMap === 'function';
}

function pairsOf(value: unknown): Map<unknown, unknown> | undefined {
  if (isLibraryMap(value)) return value.toMap();
  return value instanceof Map ? new Map(value) : undefined;
}

/**
 * Makes `toEqual` compare a map of this library with another, or with a native `Map`, by their pairs alone: in any
 * order, and with the runner's own equality for the elements. Register it with `expect.addEqualityTesters([…])` in Jest
 * or Vitest.
 *
 * @returns `undefined` for anything else, which leaves it to the runner
 */
export function mapEqualityTester(
  this: { equals(a: unknown, b: unknown, testers?: never[]): boolean },
  a: unknown,
  b: unknown,
  testers?: readonly unknown[],
): boolean | undefined {
  if (!isLibraryMap(a) && !isLibraryMap(b)) return undefined;
  const [left, unmatched] = [pairsOf(a), pairsOf(b)];
  if (left === undefined || unmatched === undefined) return undefined;
  const equals = (x: unknown, y: unknown): boolean => this.equals(x, y, testers as never[]);
  const strike = ([key, value]: [unknown, unknown]): boolean => {
    if (unmatched.has(key) && equals(value, unmatched.get(key))) return unmatched.delete(key);
    for (const [otherKey, otherValue] of unmatched) {
      if (equals(key, otherKey) && equals(value, otherValue)) return unmatched.delete(otherKey);
    }
    return false;
  };
  return left.size === unmatched.size && [...left].every(strike);
}

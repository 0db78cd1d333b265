import type { ReadonlyBidiMap, ReadonlyIterableMap } from '../index';
import { entry } from '../index';

/**
 * The data that each check receives. `k` holds the sample keys and `v` the sample values, at least six of each. `map`
 * is a new map with three pairs: `k[0]=v[0]`, `k[1]=v[1]` and `k[2]=v[2]`.
 */
export interface Fixture<M> {
  readonly map: M;
  readonly k: readonly unknown[];
  readonly v: readonly unknown[];
  /**
   * Creates a map from a string of digits. Each pair is an index into the sample keys `k`, followed by an index into
   * the sample values `v`. For example, `'01 20'` means `k[0]=v[1]` and `k[2]=v[0]`.
   */
  readonly create: (pairs: string) => M;
  /** Turns indexes into pairs of sample keys and values: `'01 20'` gives `[[k[0], v[1]], [k[2], v[0]]]`. */
  readonly pairs: (pairs: string) => [unknown, unknown][];
  /**
   * Fails unless the fixture's `map` holds exactly `pairs`, in any order. For a bidi map it checks the inverse too.
   * Each pair is written as the index of a sample key and the index of a sample value, as in `'01 20'`.
   */
  readonly holds: (pairs: string) => void;
}

export type Checks<M> = Record<string, (fixture: Fixture<M>) => void>;

export const START = '00 11 22';

function show(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(show).join(', ')}]` : String(value);
}

function matches(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => matches(item, b[i]));
  return Object.is(a, b);
}

/**
 * Fails unless `actual` and `expected` are identical by `Object.is`. Arrays are compared item by item, at any depth.
 */
export function same(actual: unknown, expected: unknown, what = 'the result'): void {
  if (!matches(actual, expected)) throw new Error(`expected ${what} to be ${show(expected)}, but got ${show(actual)}`);
}

export function sameInAnyOrder(actual: readonly unknown[], expected: readonly unknown[], what = 'the result'): void {
  if (actual.length === expected.length && expected.every((item) => actual.some((other) => matches(item, other)))) {
    return;
  }
  throw new Error(`expected ${what} to be ${show(expected)} in any order, but got ${show(actual)}`);
}

/** Fails unless `action` throws, and returns the error. If `name` is given, the error must have that name. */
export function throws(name: string | undefined, action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    if (name === undefined || (error as Error).name === name) return error;
    throw new Error(`expected ${name}, but got ${String(error)}`, { cause: error });
  }
  throw new Error(`expected ${name ?? 'an error'} from ${String(action)}`);
}

export function fail(): never {
  throw new RangeError('thrown on purpose');
}

export function requirePairs(
  map: ReadonlyIterableMap<unknown, unknown>,
  pairs: [unknown, unknown][],
  what: string,
): void {
  sameInAnyOrder([...map], pairs, what);
  same(map.size(), pairs.length, `the size of ${what}`);
  for (const [key, value] of pairs) {
    same([map.get(key), map.containsKey(key), map.containsValue(value)], [value, true, true], `lookups in ${what}`);
    same(map.entrySet().contains(entry(key, value)), true, `entrySet().contains in ${what}`);
  }
}

export function requireBothDirections(map: ReadonlyIterableMap<unknown, unknown>, pairs: [unknown, unknown][]): void {
  requirePairs(map, pairs, 'the map');
  if (!('inverseBidiMap' in map)) return;
  const bidi = map as ReadonlyBidiMap<unknown, unknown>;
  requirePairs(
    bidi.inverseBidiMap(),
    pairs.map(([key, value]) => [value, key]),
    'the inverse',
  );
  for (const [key, value] of pairs) same(bidi.getKey(value), key, 'getKey');
}

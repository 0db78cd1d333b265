import type { ReadonlyBidiMap, ReadonlyIterableMap } from '../index';
import { entry } from '../index';

/** What a check works with: a map of the first three keys and values, and three more of each. */
export interface Fixture<M> {
  readonly map: M;
  readonly k: readonly unknown[];
  readonly v: readonly unknown[];
  /** A new map. A pair is written as two digits: `'01 20'` is `k[0]=v[1]` and `k[2]=v[0]`. */
  readonly create: (pairs: string) => M;
  /** The pairs that such digits stand for. */
  readonly pairs: (pairs: string) => [unknown, unknown][];
  /** Fails unless `map` holds exactly these pairs, in any order, and its inverse, if it has one, agrees. */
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

/** Fails unless the two are identical, or are arrays of identical items. */
export function same(actual: unknown, expected: unknown, what = 'the result'): void {
  if (!matches(actual, expected)) throw new Error(`expected ${what} to be ${show(expected)}, but got ${show(actual)}`);
}

export function sameInAnyOrder(actual: readonly unknown[], expected: readonly unknown[], what = 'the result'): void {
  if (actual.length === expected.length && expected.every((item) => actual.some((other) => matches(item, other))))
    return;
  throw new Error(`expected ${what} to be ${show(expected)} in any order, but got ${show(actual)}`);
}

/** Fails unless `action` throws; if `name` is given, an error of that name. */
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

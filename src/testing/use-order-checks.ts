import type { IterableMap } from '../index';
import { type Checks, fail, same, START, throws } from './fixture';

type AnyMap = IterableMap<unknown, unknown> & {
  getKey?(value: unknown): unknown;
  inverseBidiMap?(): Iterable<unknown[]>;
};

/** Fails unless `map`, and its inverse if it has one, iterate in the order of `pairs`. */
function inOrder(map: AnyMap, pairs: unknown[][]): void {
  same([...map], pairs, 'the order of use');
  if (map.inverseBidiMap) {
    same(
      Array.from(map.inverseBidiMap(), ([value, key]) => [key, value]),
      pairs,
      'the order of the inverse',
    );
  }
}

/** The checks for an LRU cache, which iterates from the least to the most recently used pair. */
export const useOrderChecks: Checks<AnyMap> = {
  'looking a pair up or storing it makes it the most recently used': ({ map, k, v, pairs }) => {
    map.get(k[0]);
    inOrder(map, pairs('11 22 00'));
    map.put(k[1], v[3]);
    inOrder(map, pairs('22 00 13'));
    map.put(k[2], v[2]);
    inOrder(map, pairs('00 13 22'));
    if (map.getKey?.(v[0]) !== undefined) inOrder(map, pairs('13 22 00'));
  },
  'asking, iterating, printing and comparing are no use': ({ map, create, k, v, pairs }) => {
    same([map.containsKey(k[0]), map.containsValue(v[0]), map.entrySet().contains([k[0], v[0]])], [true, true, true]);
    same([create('22 11 00').equals(map), map.hashCode(), String(map)], [true, create(START).hashCode(), String(map)]);
    inOrder(map, pairs(START));
  },
  'a use ends an iteration only if it moves a pair': ({ map, k }) => {
    const iterator = map.mapIterator();
    map.get(k[2]);
    map.get(k[3]);
    same(iterator.next(), k[0]);
    map.get(k[0]);
    throws('ConcurrentModificationException', () => iterator.next());
  },
  'a failed call is no use': ({ map, k, v, pairs }) => {
    throws('RangeError', () => map.compute(k[0], fail));
    throws('RangeError', () => map.merge(k[1], v[3], fail));
    inOrder(map, pairs(START));
  },
};

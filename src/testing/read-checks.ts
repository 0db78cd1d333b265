import type { ReadonlyIterableMap } from '../index';
import { entry, HashMap } from '../index';
import { type Checks, same, sameInAnyOrder, START, throws } from './fixture';

export const readChecks: Checks<ReadonlyIterableMap<unknown, unknown>> = {
  'holds the pairs that it was created with': ({ map, holds }) => {
    holds(START);
    same(map.isEmpty(), false);
  },
  'an empty map has nothing to find or iterate': ({ create, k }) => {
    const map = create('');
    same(
      [map.size(), map.isEmpty(), map.get(k[0]), [...map], String(map), map.hashCode()],
      [0, true, undefined, [], '{}', 0],
    );
    same([map.keySet().isEmpty(), map.mapIterator().hasNext(), map.some(() => true)], [true, false, false]);
  },
  'what is absent is undefined': ({ map, k, v }) => {
    same([map.get(k[3]), map.storedKey(k[3])], [undefined, undefined]);
    same([map.containsKey(k[3]), map.containsValue(v[3])], [false, false]);
    same([map.getOrDefault(k[3], v[4]), map.getOrDefault(k[0], v[4]), map.storedKey(k[0])], [v[4], v[0], k[0]]);
  },
  'every way to iterate runs in step': ({ map }) => {
    const pairs = [...map];
    const seen: unknown[] = [];
    map.forEach((key, value) => seen.push([key, value]));
    same(seen, pairs, 'forEach');
    same([map.toArray(), [...map.toMap()], [...map.asMap()]], [pairs, pairs, pairs]);
    const [keys, values] = [pairs.map(([key]) => key), pairs.map(([, value]) => value)];
    same([map.keySet().toArray(), [...map.mapIterator()], [...map.asMap().keys()]], [keys, keys, keys], 'the keys');
    same([map.values().toArray(), [...map.asMap().values()]], [values, values], 'the values');
    same(
      [...map.entrySet()].map(([key, value]) => [key, value]),
      pairs,
      'the entries',
    );
  },
  'some and every test the pairs': ({ map, k, v }) => {
    same([map.some((key, value) => key === k[1] && value === v[1]), map.some((key) => key === k[3])], [true, false]);
    same([map.every((key, value) => map.get(key) === value), map.every((key) => key !== k[1])], [true, false]);
  },
  'views are cached': ({ map }) => {
    const views = (): unknown[] => [map.keySet(), map.values(), map.entrySet(), map.asMap()];
    same(views(), views());
  },
  'views know their elements': ({ map, k, v, pairs }) => {
    const [keys, values, entries] = [map.keySet(), map.values(), map.entrySet()];
    same([keys.size(), keys.isEmpty(), keys.contains(k[0]), keys.contains(k[3])], [3, false, true, false]);
    same([values.size(), values.contains(v[0]), values.contains(v[3])], [3, true, false]);
    same(
      [entries.contains([k[0], v[0]]), entries.contains([k[0], v[1]]), entries.contains(7 as never)],
      [true, false, false],
    );
    same([keys.containsAll(keys), values.containsAll(values), entries.containsAll(pairs('00 22'))], [true, true, true]);
    same([keys.containsAll([k[0], k[3]]), values.containsAll([v[0], v[3]])], [false, false]);
    const seen: unknown[] = [];
    keys.forEach((key) => seen.push(key));
    sameInAnyOrder(seen, k.slice(0, 3));
  },
  'equals and hashCode go by the pairs': ({ map, create, pairs }) => {
    const twin = create('22 00 11');
    same(
      [map.equals(map), map.equals(twin), map.equals(new HashMap(map)), map.equals(new Map(map))],
      [true, true, true, true],
    );
    same([twin.hashCode(), map.entrySet().hashCode()], [map.hashCode(), map.hashCode()]);
    for (const digits of ['00 11', '00 11 23', '00 11 32', '00 11 22 33']) {
      same([map.equals(create(digits)), map.equals(new Map(pairs(digits)))], [false, false], `equals ${digits}`);
    }
    same([map.equals(null), map.equals([...map])], [false, false]);
  },
  'a set view equals any set of the same elements': ({ map, create, k }) => {
    const [keys, twin] = [map.keySet(), create('22 00 11')];
    same(
      [keys.equals(new Set(k.slice(0, 3))), keys.equals(twin.keySet()), map.entrySet().equals(twin.entrySet())],
      [true, true, true],
    );
    same(
      [keys.equals(new Set(k.slice(1, 4))), keys.equals(new Set(k)), keys.equals(k.slice(0, 3))],
      [false, false, false],
    );
    same(keys.hashCode(), twin.keySet().hashCode());
  },
  'maps, views and entries print as in Java': ({ map }) => {
    const entries = [...map].map(([key, value]) => `${String(key)}=${String(value)}`).join(', ');
    same([String(map), String(map.entrySet())], [`{${entries}}`, `[${entries}]`]);
    same(String(map.keySet()), `[${[...map.keySet()].map(String).join(', ')}]`);
  },
  'an entry equals a detached entry of the same pair': ({ map, v }) => {
    for (const live of map.entrySet()) {
      const detached = entry(live.getKey(), live.getValue());
      same([live.equals(detached), detached.equals(live), live.hashCode()], [true, true, detached.hashCode()]);
      same(live.equals(entry(live.getKey(), v[3])), false);
    }
  },
  'iterators throw at their end': ({ map }) => {
    for (const iterator of [
      map.keySet().iterator(),
      map.values().iterator(),
      map.entrySet().iterator(),
      map.mapIterator(),
    ]) {
      for (let i = 0; i < 3; i++) {
        same(iterator.hasNext(), true);
        iterator.next();
      }
      same(iterator.hasNext(), false);
      throws('NoSuchElementException', () => iterator.next());
    }
  },
  'a map iterator shows the current pair, and can be reset': ({ map }) => {
    const iterator = map.mapIterator();
    for (let round = 0; round < 2; round++) {
      throws('IllegalStateException', () => iterator.getKey());
      throws('IllegalStateException', () => iterator.getValue());
      for (const [key, value] of map) {
        same([iterator.next(), iterator.getKey(), iterator.getValue()], [key, key, value]);
      }
      iterator.reset();
    }
  },
  'asMap reads as a native Map': ({ map, k, v }) => {
    const native = map.asMap();
    same([native.size, native.get(k[0]), native.has(k[0]), native.has(k[3])], [3, v[0], true, false]);
    same(native instanceof Map, false);
    const seen: unknown[] = [];
    native.forEach((value, key, owner) => seen.push([key, value, owner]));
    same(
      seen,
      [...map].map((pair) => [...pair, native]),
    );
  },
  'a missing callback or iterable is refused': ({ map }) => {
    const missing = undefined as never;
    throws('NullPointerException', () => map.forEach(missing));
    throws('NullPointerException', () => map.some(missing));
    throws('NullPointerException', () => map.every(missing));
    throws('NullPointerException', () => map.keySet().forEach(missing));
    throws('NullPointerException', () => map.keySet().containsAll(missing));
    throws('NullPointerException', () => map.asMap().forEach(missing));
  },
};

import type { IterableMap, ViewIterator } from '../index';
import { entry } from '../index';
import { type Checks, fail, same, sameInAnyOrder, START, throws } from './fixture';

type AnyMap = IterableMap<unknown, unknown>;

const iteratorsOf: ((map: AnyMap) => ViewIterator<unknown>)[] = [
  (map) => map.keySet().iterator(),
  (map) => map.values().iterator(),
  (map) => map.entrySet().iterator(),
  (map) => map.mapIterator(),
];

export const viewWriteChecks: Checks<AnyMap> = {
  'views are live': ({ map, k, v }) => {
    const [keys, values, entries, native] = [map.keySet(), map.values(), map.entrySet(), map.asMap()];
    map.put(k[3], v[3]);
    same([keys.contains(k[3]), values.contains(v[3]), entries.size(), native.size], [true, true, 4, 4]);
  },
  'removing from a view removes the pair': ({ map, k, v, holds }) => {
    same(
      [map.keySet().remove(k[3]), map.values().remove(v[3]), map.entrySet().remove([k[0], v[1]])],
      [false, false, false],
    );
    same([map.keySet().remove(k[0]), map.values().remove(v[1])], [true, true]);
    holds('22');
    same(map.entrySet().remove(entry(k[2], v[2])), true);
    holds('');
  },
  'removeAll, retainAll and removeIf tell whether they changed the map': ({ map, k, v, pairs, holds }) => {
    map.putAll(pairs('33 44'));
    same(
      [map.keySet().removeAll([k[5]]), map.values().retainAll(map.values()), map.values().removeIf(() => false)],
      [false, false, false],
    );
    same([map.keySet().removeAll([k[0], k[0], k[5]]), map.values().retainAll(new Set(v.slice(2)))], [true, true]);
    holds('22 33 44');
    same([map.entrySet().retainAll(pairs('22 33 45')), map.values().removeIf((value) => value === v[2])], [true, true]);
    holds('33');
    same(map.entrySet().removeAll(map.entrySet()), true);
    holds('');
  },
  'clearing a view clears the map': ({ map, holds }) => {
    map.values().clear();
    holds('');
  },
  'views refuse to add': ({ map, k, v, holds }) => {
    throws('UnsupportedOperationException', () => map.keySet().add(k[3]));
    throws('UnsupportedOperationException', () => map.values().addAll([v[3]]));
    throws('UnsupportedOperationException', () => map.entrySet().add([k[3], v[3]]));
    holds(START);
  },
  'asMap writes as a native Map': ({ map, k, v, holds }) => {
    const native = map.asMap();
    same([native.set(k[3], v[3]), native.delete(k[0]), native.delete(k[0])], [native, true, false]);
    same([native.getOrInsert(k[1], v[4]), native.getOrInsert(k[4], v[4])], [v[1], v[4]]);
    same([native.getOrInsertComputed(k[2], fail), native.getOrInsertComputed(k[5], () => v[5])], [v[2], v[5]]);
    holds('11 22 33 44 55');
    native.clear();
    holds('');
  },
  'a loop over asMap survives changes, and skips only what was deleted': ({ create }) => {
    const map = create('00 11 22 33 44 55');
    const keys = map.keySet().toArray();
    const seen: unknown[] = [];
    for (const key of map.asMap().keys()) {
      seen.push(key);
      if (key === keys[1]) map.keySet().removeAll([keys[0], keys[3]]);
      if (key === keys[4]) map.remove(key);
    }
    sameInAnyOrder(
      seen,
      keys.filter((key) => key !== keys[3]),
    );
  },
};

export const iteratorWriteChecks: Checks<AnyMap> = {
  'removing through an iterator neither skips nor repeats': ({ create }) => {
    for (const iterate of iteratorsOf) {
      const map = create('00 11 22 33 44 55');
      const all = [...iterate(map)].map(String);
      const iterator = iterate(map);
      const [seen, kept]: string[][] = [[], []];
      throws('IllegalStateException', () => iterator.remove());
      while (iterator.hasNext()) {
        const element = String(iterator.next());
        if (seen.push(element) % 3 === 0) {
          kept.push(element);
        } else {
          iterator.remove();
          throws('IllegalStateException', () => iterator.remove());
        }
      }
      sameInAnyOrder(seen, all);
      sameInAnyOrder([...iterate(map)].map(String), kept);
    }
  },
  'an iterator removes from both directions': ({ map, k, holds }) => {
    const iterator = map.mapIterator();
    while (iterator.hasNext()) if (iterator.next() !== k[1]) iterator.remove();
    holds('11');
  },
  'iterators fail fast after a structural change': ({ create, k, v }) => {
    const changes = [
      (map: AnyMap) => map.put(k[3], v[3]),
      (map: AnyMap) => map.remove(k[1]),
      (map: AnyMap) => map.clear(),
    ];
    for (const change of changes) {
      const map = create(START);
      const iterators = iteratorsOf.map((iterate) => iterate(map));
      const [pairs, mapIterator] = [map[Symbol.iterator](), map.mapIterator()];
      for (const iterator of [...iterators, mapIterator]) iterator.next();
      change(map);
      for (const iterator of iterators) {
        throws('ConcurrentModificationException', () => iterator.next());
        throws('ConcurrentModificationException', () => iterator.remove());
      }
      throws('ConcurrentModificationException', () => pairs.next());
      throws('ConcurrentModificationException', () => mapIterator.setValue(v[5]));
    }
  },
  'setValue returns the old value and the iteration goes on': ({ map, k, v, holds }) => {
    for (const pair of map.entrySet()) {
      const i = k.indexOf(pair.getKey());
      same([pair.setValue(v[i]), pair.setValue(v[i + 3]), pair.getValue()], [v[i], v[i], v[i + 3]]);
    }
    holds('03 14 25');
    const iterator = map.mapIterator();
    throws('IllegalStateException', () => iterator.setValue(v[0]));
    while (iterator.hasNext()) {
      const i = k.indexOf(iterator.next());
      same([iterator.setValue(v[i]), iterator.getValue()], [v[i + 3], v[i]]);
    }
    holds(START);
  },
  'an entry follows its key, and refuses setValue once that is removed': ({ map, v }) => {
    const [pair] = map.entrySet();
    map.put(pair.getKey(), v[3]);
    same(pair.getValue(), v[3]);
    map.remove(pair.getKey());
    throws('IllegalStateException', () => pair.setValue(v[4]));
    same([pair.getValue(), map.size()], [v[3], 2]);
  },
};

/**
 * Checks that giving a key a new value does not disturb an iteration. An LRU cache is not given these checks, because
 * its `put` moves the pair to the end of the order.
 */
export const steadyOrderChecks: Checks<AnyMap> = {
  'giving a key an unused value does not end an iteration': ({ map, k, v, holds }) => {
    for (const [key] of map) map.put(key, v[k.indexOf(key) + 3]);
    holds('03 14 25');
  },
};

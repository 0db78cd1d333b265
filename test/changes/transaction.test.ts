/** state-machine.test.ts runs nested transactions at random. This file has the cases that it does not reach. */
import {
  DualHashBidiMap,
  HashMap,
  IllegalArgumentException,
  ImmutableBidiMap,
  LinkedHashMap,
  observe,
  transaction,
  TreeBidiMap,
  TreeMap,
} from '../../src';
import { allClasses, Decorator, foreign, named } from '../support/classes';
import { range } from '../support/elements';

const failing = (action) => () => (action(), JSON.parse('!'));

test.each(named([...allClasses, HashMap, LinkedHashMap, TreeMap]))(
  'a failed transaction restores the pairs and order of a %s, and running iterations go on',
  (_name, Class) => {
    const pairs = range(300, (i) => [i, i]);
    const map = new Class(pairs);
    const iterator = map.mapIterator();
    iterator.next();
    const action = () => (map.remove(0), map.putAll(range(2000, (i) => [i + 100, -i - 1])), map.clear(), map.put(1, 1));
    expect(() => transaction(map, failing(action))).toThrow(/JSON/);
    expect([map.toArray(), [...iterator]]).toEqual([pairs, range(300).slice(1)]);
  },
);

test.each(named(allClasses))('a transaction does not iterate over the pairs of a %s', (_name, Class) => {
  const map = new Class(range(1000, (i) => [i, i]));
  const cursors = [map.$store, map.$reverse].map((store) => jest.spyOn(store, 'cursor'));
  expect(() =>
    transaction(
      map,
      failing(() => map.put(1, 2)),
    ),
  ).toThrow(/JSON/);
  for (const cursor of cursors) expect(cursor).not.toHaveBeenCalled();
});

test('a transaction covers the map behind a range or a decorator, but no map that it was not given', () => {
  const [tree, own, other] = [
    new TreeBidiMap(),
    new Decorator(foreign(new TreeBidiMap({ z: 0 }))),
    new DualHashBidiMap(),
  ];
  const listener = jest.fn();
  observe(other, listener);
  const action = () => {
    for (const map of [tree, own, other]) map.put('a', 1);
    expect(listener).toHaveBeenCalledTimes(1);
  };
  expect(() => transaction([tree.headMap('b'), own, ImmutableBidiMap.empty()], failing(action))).toThrow(/JSON/);
  expect([tree, own, other].map(String)).toEqual(['{}', '{z=0}', '{a=1}']);
});

test('a clear that fails inside a transaction changes nothing', () => {
  const changed = new Date(2);
  const map = new DualHashBidiMap([
    [1, new Date(1)],
    [2, changed],
  ]);
  changed.setTime(3);
  transaction(map, () => (map.put(3, 3), expect(() => map.clear()).toThrow('cannot find')));
  expect(map.keySet().toArray()).toEqual([1, 2, 3]);
});

test('an action that returns a promise is undone and refused', async () => {
  const map = new DualHashBidiMap();
  const actions = [() => Promise.resolve(map.put('a', 1)), async () => (map.put('a', 1), await null, map.put('b', 2))];
  for (const action of actions) expect(() => transaction(map, action)).toThrow(IllegalArgumentException);
  await new Promise((resolve) => setTimeout(resolve));
  expect(map.size()).toBe(0);
});

test('bad arguments are refused before the action runs', () => {
  const action = jest.fn();
  expect(() => transaction(new Map(), action)).toThrow(/^maps must be a map of this library/);
  expect(() => transaction([new HashMap(), null], action)).toThrow(/^maps item 1 must be/);
  expect(() => transaction(new HashMap())).toThrow(/^action must be a function/);
  expect(action).not.toHaveBeenCalled();
});

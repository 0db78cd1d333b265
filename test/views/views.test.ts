import {
  ConcurrentModificationException,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  HashMap,
  LinkedHashMap,
  TreeBidiMap,
  TreeMap,
} from '../../src';
import { allClasses, named } from '../support/classes';
import { anyCase, Id, range, scattered } from '../support/elements';

describe.each(named([HashMap, LinkedHashMap, TreeMap]))('the values of a %s', (_name, Class) => {
  test('may contain duplicates, and the view equals only itself', () => {
    const map = new Class({ a: new Id(1), b: new Id(1), c: new Id(2), d: new Id(2) });
    const values = map.values();
    expect([
      values.equals(values),
      values.equals(new Class(map).values()),
      map.keySet().equals(new Class({ a: 'a', b: 'b', c: 'c', d: 'd' }).values()),
    ]).toEqual([true, false, false]);
    expect([values.remove(new Id(1)), String(map)]).toEqual([true, '{b=#1, c=#2, d=#2}']);
    expect([values.removeAll([new Id(2), new Id(7, 2)]), String(map)]).toEqual([true, '{b=#1}']);
  });
});

test.each(named([...allClasses, HashMap]))("the bulk methods of %s's views take about linear time", (_name, Class) => {
  let calls = 0;
  class Counted extends Id {
    equals = (other) => (calls++, this.id === other.id);
    compareTo = (other) => (calls++, this.id - other.id);
  }
  const size = 2000;
  const elements = () => range(size, (i) => new Counted(i));
  const values = new Class(elements().map((value, i) => [i, value])).values();
  calls = 0;
  expect([values.containsAll(elements()), values.retainAll(elements()), values.removeAll(elements())]).toEqual([
    true,
    false,
    true,
  ]);
  expect(calls).toBeLessThan(size * 60);
});

test("a view judges membership by the map's equality, not the argument's", () => {
  const map = new DualLinkedHashBidiMap({ a: 1, b: 2, c: 3 }, { keyEquivalence: anyCase });
  map.keySet().retainAll(new Set(['A', 'B']));
  map.entrySet().removeAll([['B', 2]]);
  expect(String(map)).toBe('{a=1}');
});

describe.each(named(allClasses))('%s', (_name, Class) => {
  test('forEach fails fast even on the last pair, while hasNext() returns false there as in Java', () => {
    const map = new Class({ a: 1 });
    const iterator = map.keySet().iterator();
    iterator.next();
    expect(() => map.keySet().forEach((key) => map.remove(key))).toThrow(ConcurrentModificationException);
    expect(iterator.hasNext()).toBe(false);
  });

  test('a finished native iterator stays finished, and reset() makes a map iterator usable after a change', () => {
    const map = new Class({ a: 1 });
    const [pairs, iterator] = [map[Symbol.iterator](), map.mapIterator()];
    expect([...pairs]).toEqual([['a', 1]]);
    map.put('b', 2);
    iterator.reset();
    expect([pairs.next().done, [...iterator]]).toEqual([true, ['a', 'b']]);
  });

  test('a call that changes nothing ends no iteration', () => {
    const [map, empty] = [new Class({ a: 1 }), new Class()];
    const iterators = [map[Symbol.iterator](), empty[Symbol.iterator]()];
    map.put('a', 1);
    map.remove('b');
    empty.clear();
    expect(iterators.map((iterator) => [...iterator].length)).toEqual([1, 0]);
  });

  test('an iterator can remove most of a large map', () => {
    const map = new Class(scattered(20_000).map((i) => [i, -i]));
    const seen = new Set();
    for (const iterator = map.mapIterator(); iterator.hasNext();) {
      const key = iterator.next();
      seen.add(key);
      if (key % 100 !== 0) iterator.remove();
    }
    expect([seen.size, map.size(), map.every((key, value) => key % 100 === 0 && map.getKey(value) === key)]).toEqual([
      20_000,
      200,
      true,
    ]);
  });

  test('a loop over asMap visits what is added, and can be resumed after break', () => {
    const native = new Class([
      [1, 1],
      [2, 2],
    ]).asMap();
    const seen = [];
    for (const [key] of native) {
      seen.push(key);
      if (key < 7) native.set(key + 2, key + 2);
      native.delete(key);
    }
    expect(seen.sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    const keys = native.set(1, 1).set(2, 2).keys();
    const [first] = keys;
    expect([first, ...keys].sort()).toEqual([1, 2]);
  });
});

test('a loop over a sorted asMap stays in order while keys come and go', () => {
  const map = new TreeBidiMap([
    [10, 1],
    [20, 2],
    [30, 3],
  ]);
  const seen = [];
  map.asMap().forEach(function (_value, key) {
    this.push(key);
    if (key === 10) {
      map.putAll([
        [5, 5],
        [15, 15],
      ]);
    }
  }, seen);
  expect(seen).toEqual([10, 15, 20, 30]);
});

test("asMap's iterators inherit the built-in prototype, and it does not pose as a Map", () => {
  const native = new DualHashBidiMap({ a: 1 }).asMap();
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf(new Map().keys()));
  for (const iterator of [native.keys(), native.values(), native.entries()]) {
    expect(Object.prototype.isPrototypeOf.call(builtIn, iterator)).toBe(true);
  }
  expect([Object.prototype.toString.call(native), new Map(native).get('a')]).toEqual(['[object NativeMapView]', 1]);
});

test('no field of a native iterator hides an iterator helper', () => {
  const helpers = 'map filter take drop flatMap reduce toArray forEach some every find'.split(' ');
  const map = new DualHashBidiMap({ a: 1 });
  const iterators = [map.asMap().keys(), map[Symbol.iterator](), map.keySet()[Symbol.iterator]()];
  expect(iterators.flatMap(Object.keys).filter((name) => helpers.includes(name))).toEqual([]);
});

test('descendingMap is cached, and reverses the comparator', () => {
  const map = new TreeBidiMap({ a: 1 });
  expect(map.descendingMap()).toBe(map.descendingMap());
  expect([map.descendingMap().comparator()('a', 'b'), map.descendingMap().descendingMap().comparator()]).toEqual([
    1,
    undefined,
  ]);
});

test.each(['some', 'every', 'filter'])(
  'the predicate of %s may not rebind a key, although the action of forEach may',
  (method) => {
    const map = new DualHashBidiMap({ a: 1 });
    map.forEach((key, value) => map.put(key, value + 1));
    expect(() => map[method]((key, value) => map.put(key, value + 1))).toThrow(ConcurrentModificationException);
    expect(String(map)).toBe('{a=2}');
  },
);

test.each(named([TreeMap, TreeBidiMap]))('a descending iteration of a large %s visits every key', (_name, Class) => {
  const map = new Class(range(1000, (i) => [i, i]));
  expect(map.descendingMap().keySet().toArray()).toEqual(range(1000).reverse());
});

test('a rollback restores the order, and an iteration goes on', () => {
  const map = new DualHashBidiMap({ a: 1, b: 2 });
  const iterator = map.mapIterator();
  expect(() =>
    map.putAll([
      ['c', 1],
      [new Id(1, 'no hash'), 3],
    ]),
  ).toThrow('must return a number');
  expect([...iterator]).toEqual(['a', 'b']);
});

test('getOrInsertComputed passes 0 for the key -0, as a native Map does', () => {
  for (const Class of [...allClasses, HashMap, TreeMap]) {
    expect(new Class().asMap().getOrInsertComputed(-0, (key) => 1 / key)).toBe(Infinity);
  }
});

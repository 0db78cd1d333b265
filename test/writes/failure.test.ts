/**
 * Tests that a failed call changes nothing. state-machine.test.ts checks that with random calls, and this file has the
 * cases that those calls cannot reach.
 */
import {
  ConcurrentModificationException,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DuplicateValueException,
  HashMap,
  IllegalStateException,
  LinkedHashMap,
  TreeMap,
} from '../../src';
import { allClasses, Decorator, filled, foreign, named, TemplateBidiMap, treeClasses } from '../support/classes';
import { anyCase, Id, range, snapshot } from '../support/elements';
import { checkStorage } from '../support/invariants';

describe.each(named(allClasses))('%s', (_name, Class) => {
  test('a failed addAll keeps the order and lets running iterations go on, even if the storage grew', () => {
    const map = new Class(range(7, (i) => [i, -i]));
    const before = snapshot(map);
    const iterator = map.mapIterator();
    const first = iterator.next();
    expect(() => map.addAll([...range(3000, (i) => [i + 10, i + 10]), [9, -1]])).toThrow(DuplicateValueException);
    expect(snapshot(map)).toEqual(before);
    expect([first, ...iterator]).toEqual(map.keySet().toArray());
    checkStorage(map);
  });

  test('a failed putAll undoes all that an overridden put did, even a clear and a nested bulk write', () => {
    class Wild extends Class {
      put(key, value) {
        if (key === 'clear') return this.clear();
        if (key === 'nest') return this.putAll({ n: 7, m: 1 });
        if (key === 'catch') {
          return (
            expect(() => this.putAll({ p: 8, stop: 0 })).toThrow('stop'),
            void expect(this.get('p')).toBeUndefined()
          );
        }
        if (key === 'stop') throw new Error('stop');
        return super.put(key, value);
      }
    }
    const map = new Wild({ a: 1, b: 2 });
    expect(() => map.putAll({ c: 3, nest: 0, catch: 0, clear: 0, d: 4, stop: 0 })).toThrow('stop');
    expect([map.toObject(), map.inverseBidiMap().toObject()]).toEqual([
      { a: 1, b: 2 },
      { 1: 'a', 2: 'b' },
    ]);
    checkStorage(map);
  });

  test('an equals or comparator that writes to the map is refused', () => {
    const map = new Class([[new Id(1), 1]]);
    const meddle = () => map.remove(new Id(1));
    expect(() => map.put(Object.assign(new Id(1), { equals: meddle, compareTo: meddle }), 2)).toThrow(
      ConcurrentModificationException,
    );
    expect(String(map)).toBe('{#1=1}');
  });

  test('a small bulk write does not scan the pairs of a large map', () => {
    let calls = 0;
    class Counted extends Id {
      hashCode = () => (calls++, this.id);
      compareTo = (other) => (calls++, this.id - other.id);
    }
    const map = new Class(range(5000, (i) => [new Counted(i), i]));
    const cursor = jest.spyOn(map.$store, 'cursor');
    calls = 0;
    map.putAll([[new Counted(-1), 5]]);
    expect(() =>
      map.addAll([
        [new Counted(-2), -2],
        [new Counted(7), -3],
      ]),
    ).toThrow('item 1');
    expect(calls).toBeLessThan(150);
    expect(cursor).not.toHaveBeenCalled();
  });
});

test.each(named(treeClasses))('replaceAll on a range of %s refuses a value held outside the range', (_name, Class) => {
  const map = new Class({ a: 1, b: 2, z: 9 });
  expect(() => map.headMap('c').replaceAll((key) => (key === 'a' ? 5 : 9))).toThrow(DuplicateValueException);
  map.headMap('c').replaceAll((_key, value) => 3 - value);
  expect(String(map)).toBe('{a=2, b=1, z=9}');
});

test("replaceAll finds duplicate results with the map's value equivalence, before it calls put", () => {
  for (const Class of [DualHashBidiMap, DualLinkedHashBidiMap]) {
    const map = new Class({ a: 'x', b: 'y' }, { valueEquivalence: anyCase });
    const put = jest.spyOn(map, 'put');
    expect(() => map.replaceAll((key) => (key === 'a' ? 'z' : 'Z'))).toThrow(DuplicateValueException);
    expect(put).not.toHaveBeenCalled();
  }
  const own = filled(new TemplateBidiMap(new Map(), foreign(new HashMap([], { equivalence: anyCase }))), {
    a: 'x',
    b: 'y',
  });
  expect(() => own.replaceAll((key) => (key === 'a' ? 'z' : 'Z'))).toThrow(DuplicateValueException);
  expect(String(own)).toBe('{a=x, b=y}');
});

test('replaceAll does not end an iteration unless values have to swap', () => {
  const map = new DualLinkedHashBidiMap({ a: 1, b: 2, c: 9 });
  const iterator = map.mapIterator();
  map.replaceAll((key, value) => (key === 'c' ? value : value - 1));
  expect([...iterator]).toEqual(['a', 'b', 'c']);
});

test.each(named([HashMap, LinkedHashMap, TreeMap]))(
  'a failed putAll on a %s restores replaced values',
  (_name, Class) => {
    const map = new Class([[new Id(1), 'old']]);
    const bad = Object.assign(new Id(3), { hashCode: () => JSON.parse('!'), compareTo: () => JSON.parse('!') });
    expect(() =>
      map.putAll([
        [new Id(1), 'new'],
        [new Id(2), 'new'],
        [bad, 'new'],
      ]),
    ).toThrow(/JSON/);
    expect(String(map)).toBe('{#1=old}');
  },
);

describe('when a native Map reaches its limit', () => {
  afterEach(() => jest.restoreAllMocks());

  test.each(named([TemplateBidiMap]))('%s throws a clear error and is unchanged', (_name, Class) => {
    const map = filled(new Class(), { a: 'x', b: 'y' });
    const before = snapshot(map);
    const set = Map.prototype.set;
    jest.spyOn(Map.prototype, 'set').mockImplementation(function (key, value) {
      if (key === 'full') throw new RangeError('Map maximum size exceeded');
      return set.call(this, key, value);
    });
    for (const pair of [
      ['full', 'z'],
      ['c', 'full'],
      ['a', 'full'],
      ['full', 'x'],
    ]) {
      expect(() => map.put(...pair)).toThrow(IllegalStateException);
      expect(() => map.putAll([['d', 'w'], pair])).toThrow(/the map is full.*Use HashBidiMap/);
      expect(snapshot(map)).toEqual(before);
    }
  });
});

test("the map is unchanged whichever write to a user's backing map throws", () => {
  const calls = [
    (m) => m.put('c', 3),
    (m) => m.put('a', 3),
    (m) => m.put('c', 1),
    (m) => m.put('a', 2),
    (m) => m.remove('a'),
    (m) => m.removeValue(1),
  ];
  let failures = 0;
  for (const call of calls) {
    for (let failAt = 0; failAt < 4; failAt++) {
      let left = Infinity;
      class Flaky extends LinkedHashMap {
        put(key, value) {
          return left-- === 0 ? JSON.parse('!') : super.put(key, value);
        }
        remove(key) {
          return left-- === 0 ? JSON.parse('!') : super.remove(key);
        }
      }
      const map = filled(new TemplateBidiMap(new Flaky(), new Flaky()), { a: 1, b: 2 });
      left = failAt;
      try {
        call(map);
      } catch {
        failures++;
        expect([map.toObject(), map.inverseBidiMap().toObject()]).toEqual([
          { a: 1, b: 2 },
          { 1: 'a', 2: 'b' },
        ]);
      }
    }
  }
  expect(failures).toBe(2 + 3 + 3 + 4 + 2 + 2);
});

test("a decorator's compute notices a callback that writes directly to a map written from scratch", () => {
  const inner = foreign(new DualHashBidiMap());
  expect(() => new Decorator(inner).compute('a', () => inner.put('b', 2) ?? 1)).toThrow(
    ConcurrentModificationException,
  );
});

describe.each(named(allClasses))('a rollback in %s', (_name, Class) => {
  class Stopping extends Class {
    put(key, value) {
      if (key === 'stop') throw new Error('stop');
      if (key !== 'try') return super.put(key, value);
      expect(() => this.putAll({ inner: 8, stop: 0 })).toThrow('stop');
    }
  }

  test.each([
    ['new', 9],
    ['a', 9],
    ['new', 1],
    ['a', 1],
    ['a', 3],
    ['c', 1],
  ])('undoes put(%p, %p)', (key, value) => {
    const map = new Stopping({ a: 1, b: 2, c: 3 });
    expect(() =>
      map.putAll([
        [key, value],
        ['stop', 0],
      ]),
    ).toThrow('stop');
    expect([map.toObject(), map.inverseBidiMap().toObject()]).toEqual([
      { a: 1, b: 2, c: 3 },
      { 1: 'a', 2: 'b', 3: 'c' },
    ]);
    checkStorage(map);
  });

  test('undoes a failed inner bulk write, and keeps the outer bulk write', () => {
    const map = new Stopping({ a: 1 });
    map.putAll({ b: 2, try: 0, c: 3 });
    expect(map.toObject()).toEqual({ a: 1, b: 2, c: 3 });
  });
});

test('a remove is undone when the reverse map throws and the normal map is a library HashMap', () => {
  const reverse = new Map();
  const map = filled(new TemplateBidiMap(new HashMap(), reverse), { a: 1 });
  reverse.delete = () => JSON.parse('!');
  expect(() => map.remove('a')).toThrow(/JSON/);
  expect(snapshot(map)).toEqual([[['a', 1]], [[1, 'a']]]);
});

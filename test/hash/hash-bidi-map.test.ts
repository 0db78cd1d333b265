import fc from 'fast-check';
import {
  ConcurrentModificationException,
  HashBidiMap,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  transaction,
} from '../../src';
import { range } from '../support/elements';
import { checkStorage } from '../support/invariants';

const arraysOf = (map) => [map.$store, map.$reverse].flatMap(({ cells, slots }) => [cells, slots]);

test('positions follow insertion, and a removal or eviction moves the last pair into the hole', () => {
  const step = fc.tuple(fc.boolean(), fc.nat(9), fc.nat(9));
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const [map, model] = [new HashBidiMap(), []];
    const drop = (at) => at >= 0 && ((model[at] = model.at(-1)), model.pop());
    for (const [isPut, key, value] of steps) {
      if (isPut) {
        map.put(key, value);
        drop(model.findIndex(([k, v]) => v === value && k !== key));
        const at = model.findIndex(([k]) => k === key);
        model[at < 0 ? model.length : at] = [key, value];
      } else {
        map.remove(key);
        drop(model.findIndex(([k]) => k === key));
      }
      expect(map.toArray()).toEqual(model);
    }
    const inverse = map.inverseBidiMap();
    model.forEach(([key, value], i) =>
      expect([map.keyAt(i), map.valueAt(i), map.indexOfKey(key), inverse.indexOfKey(value)]).toEqual([
        key,
        value,
        i,
        i,
      ]),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('an eviction ends an iteration of the inverse too, since it moves pairs', () => {
  const map = new HashBidiMap({ a: 1 });
  const iterator = map.inverseBidiMap().mapIterator();
  map.put('b', 1);
  expect(() => iterator.next()).toThrow(ConcurrentModificationException);
});

test('positions outside the map are refused', () => {
  const map = new HashBidiMap({ a: 1 }, { initialCapacity: 10 });
  for (const index of [-1, 1, 0.5, '0']) {
    expect(() => map.keyAt(index)).toThrow(IndexOutOfBoundsException);
    expect(() => map.valueAt(index)).toThrow(/is out of bounds for size 1$/);
  }
  expect(map.indexOfKey('b')).toBe(-1);
});

test('after ensureCapacity(n), neither n puts nor clear reallocate the arrays', () => {
  const map = new HashBidiMap();
  expect(map.capacity()).toBe(0);
  map.ensureCapacity(1000);
  const before = arraysOf(map);
  map.ensureCapacity(1000);
  map.ensureCapacity(0);
  for (let i = 0; i < 1000; i++) map.put(i, `v${i}`);
  map.clear();
  arraysOf(map).forEach((array, i) => expect(array).toBe(before[i]));
  expect([map.capacity(), before[0].length, map.get(1), before[0][1]]).toEqual([1000, 2000, undefined, undefined]);
  map.putAll(range(1001, (i) => [i, i]));
  expect([map.capacity(), map.inverseBidiMap().capacity()]).toEqual([2000, 2000]);
});

test('trimToSize frees the unused capacity, without disturbing an iteration', () => {
  const map = new HashBidiMap({ a: 1, b: 2 }, { initialCapacity: 1000 });
  const iterator = map.mapIterator();
  expect(map.clone().capacity()).toBe(1000);
  map.trimToSize();
  expect([arraysOf(map).map((array) => array.length), [...iterator], map.getKey(2)]).toEqual([
    [4, 27, 4, 27],
    ['a', 'b'],
    'b',
  ]);
  map.clear();
  map.trimToSize();
  expect([map.capacity(), map.put('c', 3), map.getKey(3)]).toEqual([0, undefined, 'c']);
});

test.each([1, 2, 3])('a full map of %i pairs can rebind a key and undo that without growing', (size) => {
  const map = new HashBidiMap(
    range(size, (i) => [i, i + 0.5]),
    { initialCapacity: size },
  );
  for (let i = 1; i < 50; i++) {
    map.put(0, -i / 64);
    expect(() => transaction(map, () => JSON.parse(`!${map.put(0, {})}`))).toThrow(/JSON/);
    expect([map.getKey(-i / 64), map.size(), map.capacity()]).toEqual([0, size, size]);
    checkStorage(map);
  }
});

test.each([-1, 1.5, NaN, Infinity, 2 ** 25 + 1, '8'])('the capacity %p is refused', (capacity) => {
  expect(() => new HashBidiMap().ensureCapacity(capacity)).toThrow(IllegalArgumentException);
  expect(() => new HashBidiMap([], { initialCapacity: capacity })).toThrow(
    /^initialCapacity must be a whole number from 0 to 33554432/,
  );
});

test('strings and numbers are stored without a native Map', () => {
  const set = jest.spyOn(Map.prototype, 'set');
  new HashBidiMap({ a: 1, b: 0.5 });
  const calls = set.mock.calls.length;
  set.mockRestore();
  expect(calls).toBe(0);
});

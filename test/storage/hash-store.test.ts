import { DualHashBidiMap, HashMap, LinkedHashMap } from '../../src';
import { grownCapacity, MAX_CAPACITY } from '../../src/storage/hash-table/hash-table';
import { Id, range } from '../support/elements';

test('a table gives its memory back as it empties', () => {
  const keys = range(40_000, (i) => i / 2);
  const map = new HashMap(keys.map((key) => [key, key]));
  for (const key of keys.slice(20)) map.remove(key);
  expect(map.$store.integers.keys.length + map.$store.hashes.length).toBeLessThan(2000);
  expect(keys.slice(0, 20).map((key) => map.get(key))).toEqual(keys.slice(0, 20));
});

test('a table grows up to its limit, and then says that it is full', () => {
  expect(grownCapacity(MAX_CAPACITY - 1)).toBe(MAX_CAPACITY);
  expect(() => grownCapacity(MAX_CAPACITY)).toThrow('the map is full: it holds 33554432 pairs');
});

describe('strings that leave and return', () => {
  /** How many entries the churn leaves behind in the engine's Map. */
  function churn(map, rounds, keyOf) {
    const removals = jest.spyOn(map.$store.native, 'delete');
    for (let i = 0; i < rounds; i++) {
      map.put(keyOf(i), i);
      expect(map.remove(keyOf(i))).toBe(i);
    }
    return removals.mock.calls.length;
  }
  const large = () => new HashMap(range(1000, (i) => [`old${i}`, i]));

  test.each([1, 100])('stop going into the native Map, when there are %i of them', (count) => {
    const map = large();
    expect(churn(map, 1500, (i) => `hot${i % count}`)).toBe(8 * count + 1);
    map.put('new', -1);
    map.put('old1', -2);
    expect([map.size(), [...map].length, map.get('new'), map.get('old1'), map.get('hot0')]).toEqual([
      1001,
      1001,
      -1,
      -2,
      undefined,
    ]);
    map.clear();
    map.put('new', 1);
    expect(map.$store.native.size).toBe(1);
  });

  test('are noticed even after ordinary removals, which change nothing', () => {
    const map = large();
    expect(churn(map, 4000, (i) => `once${i}`)).toBe(4000);
    expect(churn(map, 200, () => 'hot') - 4000).toBeLessThan(110);
  });

  test('are restored by a rollback that spans the change', () => {
    const map = new DualHashBidiMap(range(1000, (i) => [`k${i}`, `v${i}`]));
    const before = map.toMap();
    const toggles = range(100, (i) => ['k0', i % 2 ? 'v0' : 'other']);
    expect(() => map.putAll([...toggles, [new Id(1, 'no hash'), 'v']])).toThrow('must return a number');
    expect([
      map.equals(before),
      map.every((key, value) => map.getKey(value) === key),
      map.inverseBidiMap().size(),
    ]).toEqual([true, true, 1000]);
  });
});

test('an integer can be evicted by the very put that makes its table grow', () => {
  for (let size = 1; size <= 130; size++) {
    const map = new DualHashBidiMap(range(size, (i) => [i + 1, `v${i}`]));
    map.put(-1, 'v0');
    expect([map.size(), map.get(1), map.every((key, value) => map.getKey(value) === key)]).toEqual([
      size,
      undefined,
      true,
    ]);
  }
});

test('an iterator that removes integers visits each once, also where a run of slots wraps around', () => {
  for (let first = 1; first < 200; first++) {
    const keys = range(8, (i) => first + i);
    const seen = [];
    for (const iterator = new HashMap(keys.map((key) => [key, key])).mapIterator(); iterator.hasNext();) {
      if (seen.push(iterator.next()) % 2) iterator.remove();
    }
    expect(seen.sort((a, b) => a - b)).toEqual(keys);
  }
});

test('a linked map reuses its slots', () => {
  const map = new LinkedHashMap({ stays: 0 });
  for (let i = 0; i < 100; i++) map.remove(map.put(i, i) ?? i);
  expect(map.$store.keys).toHaveLength(3);
});

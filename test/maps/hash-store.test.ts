import { HashMap } from '../../src';
import { grownCapacity, MAX_CAPACITY } from '../../src/maps/hash-table';
import { range } from '../support/elements';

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

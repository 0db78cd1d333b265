import { TreeBidiMap } from '../../src';
import { scattered } from '../support/elements';
import { checkStorage } from '../support/invariants';

const rowsOf = (map) => [map.$store.column.used, map.$reverse.column.used];

test('rebinding a key, or removing one pair and adding another, reuses the rows of the columns', () => {
  const map = new TreeBidiMap(scattered(100).map((i) => [i, i]));
  for (let i = 100; i < 1000; i++) {
    map.put(i - 1, -i);
    map.pollFirstEntry();
    map.put(i, i);
  }
  expect(rowsOf(map)).toEqual([100, 100]);
});

test('the columns shrink as pairs are removed, whether by key or by value', () => {
  const map = new TreeBidiMap(scattered(5000).map((i) => [i, `v${i}`]));
  for (const i of scattered(5000)) if (i % 50 !== 0) map[i % 2 ? 'remove' : 'removeValue'](i % 2 ? i : `v${i}`);
  expect(Math.max(...rowsOf(map))).toBeLessThanOrEqual(400);
  map.put(-1, 'v-1');
  expect([map.size(), map.every((key, value) => value === `v${key}` && map.getKey(value) === key)]).toEqual([
    101,
    true,
  ]);
  checkStorage(map);
  map.clear();
  expect(rowsOf(map)).toEqual([0, 0]);
});

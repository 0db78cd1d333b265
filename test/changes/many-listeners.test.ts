/** Tests large numbers of listeners, and listeners that keep triggering each other. */
import { DualHashBidiMap, HashBidiMap, IllegalStateException, observe } from '../../src';
import { range, thrownBy } from '../support/elements';

test('each listener gets its own copy of the change, which is built just before the listener is called', () => {
  const map = new DualHashBidiMap({ a: 1 });
  const heard = [];
  const pushed = jest.spyOn(Array.prototype, 'push');
  let pairsBuilt;
  observe(map, ({ added, removed }) => {
    pairsBuilt = pushed.mock.calls.filter(([item]) => item?.[0] === 'b').length;
    pushed.mockRestore();
    added[0][1] = 'altered';
    removed.length = 0;
  });
  for (let i = 0; i < 3; i++) observe(map, (change) => heard.push(change));
  map.put('b', 1);
  expect(pairsBuilt).toBe(1);
  expect(heard).toEqual(range(3, () => ({ added: [['b', 1]], removed: [['a', 1]] })));
});

test('after most of 100,000 listeners are stopped, the rest are still called in order', () => {
  const map = new DualHashBidiMap();
  const heard = [];
  const stops = range(100_000, (i) => observe(map, () => heard.push(i)));
  stops.forEach((stop, i) => i % 25_000 === 0 || stop());
  map.put('a', 1);
  expect(heard).toEqual([0, 25_000, 50_000, 75_000]);
});

test('a chain of 100,000 writes by a listener runs to its end', () => {
  const map = new DualHashBidiMap();
  observe(map, ({ added: [[, count]] }) => count < 100_000 && map.put('count', count + 1));
  map.put('count', 0);
  expect(map.get('count')).toBe(100_000);
});

/** Makes 1,000 pairs. The limit on writes by listeners counts pairs, so large writes reach it quickly. */
const batch = (from) => range(1000, (i) => [i, from + i]);

test.each([1, 2])('%i listeners that always write are stopped, and everything goes on working', (writers) => {
  const map = new HashBidiMap();
  const mirror = new Map();
  let [next, isLooping] = [0, true];
  for (let i = 0; i < writers; i++) observe(map, () => isLooping && map.putAll(batch((next += 1000))));
  observe(map, ({ added }) => added.forEach(([key, value]) => mirror.set(key, value)));

  const error = thrownBy(() => map.putAll(batch(0)));
  expect(error).toBeInstanceOf(IllegalStateException);
  expect(error.message).toMatch(/^listeners keep triggering each other: .* 1000000 pairs/);
  expect(map.get(0)).toBeGreaterThan(499_000);
  expect(map.equals(mirror)).toBe(true);

  isLooping = false;
  map.put('later', -1);
  expect(mirror.get('later')).toBe(-1);
});

test('the first writer gets the error for an endless loop even if the listeners of two maps catch it', () => {
  const maps = [new HashBidiMap(), new HashBidiMap()];
  let next = 0;
  maps.forEach((map, i) =>
    observe(map, () => {
      try {
        maps[1 - i].putAll(batch((next += 1000)));
      } catch {
        // The listener carries on as if nothing had happened.
      }
    }),
  );
  expect(() => maps[0].put(0, 0)).toThrow(IllegalStateException);
});

test('a chain of maps that copy each other is not mistaken for a loop, even with 100,000 pairs', () => {
  const maps = range(14, () => new HashBidiMap());
  maps.forEach((map, i) => observe(map, ({ added }) => maps[i + 1]?.putAll(added)));
  maps[0].putAll(range(100_000, (i) => [i, i]));
  expect(maps.at(-1).size()).toBe(100_000);
});

test('a listener that subscribes itself again for each change is stopped too', () => {
  const map = new HashBidiMap();
  let next = 0;
  const once = () => {
    stop();
    stop = observe(map, once);
    if (next < 2e6) map.putAll(batch((next += 1000)));
  };
  let stop = observe(map, once);
  expect(() => map.put(0, 0)).toThrow(IllegalStateException);
});

test('the limit on writes by listeners grows with the first change, so a large load can be rewritten', () => {
  const map = new HashBidiMap();
  observe(map, ({ added }) => added[0][1] < 800_000 && map.putAll(added.map(([key, value]) => [key, value + 100_000])));
  map.putAll(range(100_000, (i) => [i, i]));
  expect(map.get(0)).toBe(800_000);
});

/** A loop over `asMap()` on a map whose pairs move: what it visits, how many steps it takes, and what it keeps. */
import fc from 'fast-check';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { DualLinkedHashBidiMap, HashBidiMap, LRUBidiMap, transaction } from '../../src';
import { Decorator, filled, foreign, TemplateBidiMap } from '../support/classes';
import { range } from '../support/elements';

const pairs = (count) => range(count, (i) => [i, i]);
const moving = [
  ['HashBidiMap', (count) => new HashBidiMap(pairs(count))],
  ['LRUBidiMap', (count) => new LRUBidiMap(pairs(count), { maxSize: 1_000_000 })],
  ['the inverse of an LRUBidiMap', (count) => new LRUBidiMap(pairs(count), { maxSize: 1_000_000 }).inverseBidiMap()],
  ['a map on native Maps', (count) => filled(new TemplateBidiMap(), pairs(count))],
];

/** Returns how many pairs the cursors of `map` read while `action` runs. */
function readsIn(map, action) {
  const spy = jest.spyOn(Object.getPrototypeOf(map.$store.cursor()), 'next');
  action();
  const reads = spy.mock.calls.length;
  spy.mockRestore();
  return reads;
}

async function countAlive(references) {
  setFlagsFromString('--expose-gc');
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  return references.filter((reference) => reference.deref()).length;
}

describe.each(moving)('a loop over asMap() of %s', (_name, create) => {
  test('reads only a few pairs if it deletes a few and breaks', () => {
    const map = create(20_000);
    const reads = readsIn(map, () => {
      for (const [key] of map.asMap()) {
        map.remove(key);
        if (map.size() === 19_995) break;
      }
    });
    expect(reads).toBeLessThan(100);
  });

  test.each([
    ['deletes every pair', (map, key) => map.remove(key), 3000],
    ['deletes every third pair', (map, key) => key % 3 === 0 && map.remove(key), 3000],
    ['moves every pair', (map, key) => map.put(key, map.remove(key)), 3000],
    ['adds a pair after the last', (map, key) => key >= 2999 && key < 8999 && map.put(key + 1, key + 1), 9000],
    [
      'keeps replacing the last pair',
      (map, key) => key >= 2999 && key < 11_999 && map.put(key + 1, map.remove(key)),
      12_000,
    ],
  ])('takes linear time if it %s', (_title, step, visits) => {
    const map = create(3000);
    const visited = [];
    const reads = readsIn(map, () => {
      for (const [key] of map.asMap()) {
        visited.push(key);
        step(map, key);
      }
    });
    expect(visited.sort((a, b) => a - b)).toEqual(range(visits));
    expect(reads).toBeLessThan(4 * visits);
  });

  test('visits each pair that stays, once, and no pair that has gone, under random writes', () => {
    const writes = fc.array(fc.tuple(fc.nat(4), fc.noBias(fc.nat(299))), { maxLength: 6 });
    const property = fc.property(fc.nat(150), fc.array(writes, { minLength: 200, maxLength: 200 }), (size, steps) => {
      const map = create(size);
      const visited = new Set();
      let nextKey = 1000;
      const actions = [
        (n) => map.remove(n),
        (n) => map.get(n),
        (n) => map.put(nextKey++, n),
        (n) => map.remove(nextKey - (n % 5)),
        (n) => expect(() => transaction(map, () => [map.remove(n), map.put(-1, n), null.fail])).toThrow(TypeError),
      ];
      for (const [key, value] of map.asMap()) {
        if (visited.has(key) || map.$store.lookup(key) !== value) throw new Error(`${key} was not due`);
        for (const [action, n] of steps[visited.size] ?? []) actions[action](n);
        visited.add(key);
      }
      return map.every((key) => visited.has(key));
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe.each([
  ...moving,
  ['DualLinkedHashBidiMap', (count) => new DualLinkedHashBidiMap(pairs(count))],
  [
    'a decorator of a map that was written from scratch',
    (count) => new Decorator(foreign(new HashBidiMap(pairs(count)))),
  ],
])('a long-lived iterator of asMap() of %s', (name, create) => {
  /** Replaces the key of the value 0 many times, calls `afterEach` each time, and returns weak references to the keys. */
  function churn(map, afterEach) {
    return range(3000, () => {
      const key = {};
      map.put(key, 0);
      afterEach(key);
      return new WeakRef(key);
    });
  }

  test('does not keep the keys that it has returned', async () => {
    const map = create(3);
    const iterator = map.asMap().keys();
    iterator.next();
    // Putting a pair again moves it in the inverse of a linked map, after which the iterator remembers what it visits.
    map.put(1, 1);
    map.put(-1, -1);
    let returned = 0;
    const references = churn(map, () => {
      // A decorator notices only changes of size in a map that was written from scratch.
      if (name.includes('scratch') && map.remove(-2) === undefined) map.put(-2, -2);
      returned += Number(!iterator.next().done);
    });
    expect([returned, (await countAlive(references)) < 100]).toEqual([3000, true]);
    iterator.next();
  });

  if (name.includes('Linked')) return;

  test('does not keep the keys that come and go while it is paused', async () => {
    const map = create(3);
    const iterator = map.asMap().keys();
    map.remove(iterator.next().value);
    iterator.next();
    expect(await countAlive(churn(map, () => {}))).toBeLessThan(100);
    expect([...iterator]).toContain(map.getKey(0));
  });
});

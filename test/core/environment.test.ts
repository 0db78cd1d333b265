/**
 * Tests the maps with proxies, deep equality checks, the garbage collector and a freshly loaded copy of the library.
 */
import assert from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { DualHashBidiMap, ImmutableBidiMap } from '../../src';
import { bidiMapContract } from '../../src/testing';
import { allClasses, Decorator, filled, named, TemplateBidiMap } from '../support/classes';
import { Id, range, scattered } from '../support/elements';

describe.each(named([...allClasses, TemplateBidiMap]))('%s', (_name, Class) => {
  test('passes the checks of bidiMapContract behind a plain Proxy', () => {
    const checks = bidiMapContract({ create: (pairs) => filled(new Proxy(new Class(), {}), pairs) });
    for (const { name, run } of checks) expect([name, run()]).toEqual([name, undefined]);
  });

  test('lets the garbage collector free removed keys and values', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const map = new Class();
    const references = (() => {
      const pairs = scattered(3000).map((i) => [new Id(i), new Id(-i)]);
      map.putAll(pairs);
      const removed = pairs.filter((_pair, i) => i % 3 !== 0);
      removed.forEach(([key, value], i) => (i % 2 ? map.remove(key) : map.removeValue(value)));
      return removed.flat().map((element) => new WeakRef(element));
    })();
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    expect([references.filter((reference) => reference.deref()).length, map.size()]).toEqual([0, 1000]);
  });
});

const makers = [...allClasses, ImmutableBidiMap].map((Class) => [Class.name, (pairs) => Class.from(pairs)]);
test.each([...makers, ['decorator', (pairs) => new Decorator(new DualHashBidiMap(pairs))]])(
  'two %s instances are deeply equal only if they hold the same pairs',
  (name, create) => {
    for (const [a, b] of [
      [
        ['a', 'x'],
        ['a', 'y'],
      ],
      [
        [1, 1],
        [2, 1],
      ],
    ]) {
      expect(create([a])).not.toEqual(create([b]));
      assert.notDeepEqual(create([a]), create([b]));
      assert.notDeepStrictEqual(create([a]), create([b]));
    }
    const large = range(name === 'TreeBidiMap' ? 1000 : 10_000, (i) => [i, i]);
    expect(isDeepStrictEqual(create(large), create(large))).toBe(true);
  },
);

test('a frozen immutable map still works', () => {
  const map = Object.freeze(ImmutableBidiMap.of(['a', 1]));
  expect([map.inverseBidiMap().get(1), map.keySet().size(), map.hashCode(), map.with('b', 2).size()]).toEqual([
    'a',
    1,
    96,
    2,
  ]);
});

test('the same calls give the same order in every run', () => {
  const order = () => {
    let map;
    jest.isolateModules(() => (map = new (jest.requireActual('../../src').DualHashBidiMap)()));
    for (let i = 0; i < 3000; i++) map.put([i, `k${i}`, i + 0.5][i % 3], i * 7);
    map.retain((_key, value) => value % 5 > 0);
    return `${map}${map.inverseBidiMap()}`;
  };
  expect(order()).toBe(order());
});

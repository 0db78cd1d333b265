/**
 * Tests the maps with proxies, deep equality checks, the garbage collector and a freshly loaded copy of the library.
 */
import { computed, effect, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import assert from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { DualHashBidiMap, ImmutableBidiMap, observe, transaction } from '../../src';
import { bidiMapContract } from '../../src/testing';
import { allClasses, Decorator, filled, hashClasses, named, TemplateBidiMap } from '../support/classes';
import { Id, range, scattered } from '../support/elements';

describe.each(named([...allClasses, TemplateBidiMap]))('%s', (_name, Class) => {
  test.each([
    ['a plain Proxy', (map) => new Proxy(map, {})],
    ["Vue's reactive", reactive],
  ])('passes the checks of bidiMapContract behind %s', (_title, wrap) => {
    const checks = bidiMapContract({ create: (pairs) => filled(wrap(new Class()), pairs) });
    for (const { name, run } of checks) expect([name, run()]).toEqual([name, undefined]);
  });

  test('makes a Vue effect run again when a key or value that it looked up is added', () => {
    const map = reactive(filled(new Class(), [[1, 'a']]));
    let seen;
    effect(() => (seen = [map.get(2), map.getKey('b')]));
    map.put(2, 'b');
    expect(seen).toEqual(['b', 2]);
  });

  test.each([5, 40])("keeps Vue's computed values current under random writes among %i elements", (universe) => {
    const writes = [
      (map, k, v) => map.put(k, v),
      (map, k, v) => map.put(k, v),
      (map, k, v) => map.inverseBidiMap().put(v, k),
      (map, k, v) => map.tryAdd(k, v),
      (map, k) => map.remove(k),
      (map, _k, v) => map.retain((_key, value) => value % 9 !== v),
      (map, k, v) =>
        expect(() =>
          map.addAll([
            [`${k}!`, -1],
            [`${k}?`, -1],
            [k, v],
          ]),
        ).toThrow('item 1'),
      (map, _k, v) => map.replaceAll((_key, value) => (value + v) % universe),
      (map, _k, v) => v === 0 && map.clear(),
    ];
    const reads = [
      ...range(universe).flatMap((i) => [
        (map) => map.get(`k${i}`),
        (map) => map.getKey(i),
        (map) => map.indexOfKey?.(`k${i}`),
      ]),
      (map) => map.size(),
      (map) => `${map}${map.inverseBidiMap().keySet()}`,
      (map) => map.some((_key, value) => value === 1),
    ];
    const step = fc.tuple(fc.constantFrom(...writes), fc.noBias(fc.nat(universe - 1)), fc.noBias(fc.nat(universe - 1)));
    const property = fc.property(fc.array(step, { minLength: 100, maxLength: 100 }), (steps) => {
      const raw = new Class();
      const map = reactive(raw);
      const computeds = reads.map((read) => computed(() => read(map)));
      for (const [write, k, v] of steps) {
        write(map, `k${k}`, v);
        expect(computeds.map(({ value }) => value)).toEqual(reads.map((read) => read(raw)));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 4 });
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

test('objects compared by identity work behind Vue in a DualHashBidiMap', () => {
  const [key, value] = [{}, {}];
  const map = reactive(new DualHashBidiMap([[key, value]]));
  map.putUnique(key, value);
  expect([map.containsKey(map.getKey(value)), map.keySet().remove(key), map.inverseBidiMap().size()]).toEqual([
    true,
    true,
    0,
  ]);
});

describe.each(named(hashClasses))("behind Vue's reactive, %s", (_name, Class) => {
  test('treats an object and its proxy as the same element, and stores the object itself', () => {
    const [raw, objects] = [new Class(), range(40, () => ({}))];
    const map = reactive(raw);
    map.put(-1, reactive(objects[0]));
    objects.forEach((object, i) => map.put(i, object));
    expect([raw.size(), objects.every((object, i) => raw.get(i) === object && raw.remove(i) === object)]).toEqual([
      40,
      true,
    ]);
  });

  test('gives listeners objects rather than proxies, and reports no change when an object is put again', () => {
    const [map, admin, changes] = [reactive(new Class()), {}, []];
    observe(map, (change) => changes.push(change));
    map.put('root', admin);
    map.put('root', admin);
    map.put('root', reactive(admin));
    transaction(map, () => [map.put('guest', {}), map.remove('guest')]);
    map.clear();
    expect(changes.map(({ added, removed }) => [...added, ...removed][0][1] === admin)).toEqual([true, true]);
  });

  test('never shows a synchronous effect an internal sentinel as a key, even in the middle of a write', () => {
    const map = reactive(new Class());
    const strangers = [];
    effect(() =>
      strangers.push(
        ...map
          .keySet()
          .toArray()
          .filter((key) => typeof key !== 'string'),
      ),
    );
    for (let i = 0; i < 60; i++) map.put(`k${i}`, i % 9 ? i % 20 : 0.5, map.remove(`k${i - 7}`));
    map.clear();
    expect(strangers).toEqual([]);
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

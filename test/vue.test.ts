/** Tests the maps behind Vue's `reactive` and `readonly` proxies. See "Vue's proxies" in docs/architecture.md. */
import { computed, effect, isReactive, reactive, readonly, toRaw } from '@vue/reactivity';
import fc from 'fast-check';
import {
  DualHashBidiMap,
  LRUBidiMap,
  observe,
  snapshotStore,
  transaction,
  TreeBidiMap,
  UnsupportedOperationException,
} from '../src';
import { bidiMapContract } from '../src/testing';
import { allClasses, filled, hashClasses, named, TemplateBidiMap } from './support/classes';
import { range, snapshot, thrownBy } from './support/elements';
import { checkStorage } from './support/invariants';
import { expectReadable, makers } from './support/protected-maps';

describe.each(named([...allClasses, TemplateBidiMap]))('%s', (_name, Class) => {
  test("passes the checks of bidiMapContract behind Vue's reactive", () => {
    const checks = bidiMapContract({ create: (pairs) => filled(reactive(new Class()), pairs) });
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

  test("a load through Vue's reactive proxy stores the objects, and not their proxies", () => {
    const objects = range(300, (id) => ({ id }));
    const map = reactive(new Class());
    map.putAll(reactive(objects.map((object) => [object, object.id])));
    const raw = toRaw(map);
    expect([raw.get(objects[7]), isReactive(raw.getKey(7)), map.get(reactive(objects[8]))]).toEqual([7, false, 8]);
    checkStorage(raw);
  });
});

describe.each(makers)('%s', (_name, create) => {
  test("can be read in every way behind Vue's readonly", () => expectReadable(create, readonly));

  test("refuses a write behind Vue's readonly, and is left unchanged", () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const pairs = range(20, (i) => [i, -i - 1]);
    const map = filled(create(), pairs);
    for (const call of [(m) => m.put(99, 99), (m) => m.remove(3), (m) => m.clear(), (m) => m.putAll([[99, 99]])]) {
      expect(() => call(readonly(map))).toThrow(UnsupportedOperationException);
    }
    warn.mockRestore();
    expect(map.toArray()).toEqual(pairs);
    checkStorage(map);
  });
});

describe.each([
  ...allClasses.map((Class) => [Class.name, Class, undefined]),
  ['LRUBidiMap', LRUBidiMap, { maxSize: 20 }],
])('%s', (_name, Class, options) => {
  test("a load through Vue's readonly proxy is refused, and changes nothing", () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const map = new Class(undefined, options);
    const error = thrownBy(() => readonly(map).putAll(range(20, (i) => [`key ${i}`, i])));
    warn.mockRestore();
    expect([error.name, snapshot(map)]).toEqual(['UnsupportedOperationException', [[], []]]);
  });
});

test('a reactive map uses the inverse that the map had already created', () => {
  const map = new TreeBidiMap();
  map.inverseBidiMap().mark = 1;
  expect(reactive(map).inverseBidiMap().mark).toBe(1);
});

describe.each([...makers, ['LRUBidiMap', () => new LRUBidiMap(3)]])('the snapshotStore of %s', (_name, create) => {
  test.each([undefined, (map) => map.toArray()])(
    'stays current if an effect reads it during a write, with the selector %p',
    (select) => {
      const map = reactive(create());
      const { getSnapshot } = snapshotStore(map, select);
      let seen;
      effect(() => (seen = getSnapshot()));
      for (let i = 0; i < 40; i++) {
        if (i % 5 === 4) map.remove(`k${(i - 1) % 11}`);
        else map.put(`k${i % 11}`, i % 7);
        expect([getSnapshot(), seen]).toEqual([map.toArray(), map.toArray()]);
        expect(getSnapshot()).toBe(getSnapshot());
      }
    },
  );
});

test("a live snapshot works behind Vue's reactive, and refuses a write behind its readonly", () => {
  const live = snapshotStore(new DualHashBidiMap({ a: 1 }), (map) => map).getSnapshot();
  const size = computed(() => reactive(live).size());
  expect([size.value, reactive(live).put('b', 2), size.value]).toEqual([1, undefined, 2]);
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  expect(() => readonly(live).put('c', 3)).toThrow(UnsupportedOperationException);
  warn.mockRestore();
});

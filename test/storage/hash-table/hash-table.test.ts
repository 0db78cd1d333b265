import fc from 'fast-check';
import {
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  HashBidiMap,
  HashMap,
  ImmutableBidiMap,
  LinkedHashMap,
  LRUBidiMap,
  transaction,
  TreeBidiMap,
  TreeMap,
} from '../../../src';
import { grownCapacity, MAX_CAPACITY } from '../../../src/storage/hash-table/hash-index';
import { slotsFor } from '../../../src/storage/hash-table/slots';
import { allClasses, filled, hashClasses, named, TemplateBidiMap } from '../../support/classes';
import { Id, range, snapshot } from '../../support/elements';
import { checkStorage } from '../../support/invariants';

const dualClasses = [DualHashBidiMap, DualLinkedHashBidiMap];
const roomOf = (map) => [map.$store, map.$reverse].map((store) => store.column?.cells.length ?? store.capacity());

test('a table grows up to its limit, and then says that it is full', () => {
  expect(grownCapacity(MAX_CAPACITY - 1)).toBe(MAX_CAPACITY);
  const map = new DualHashBidiMap({ a: 1 });
  map.$reverse.slots = slotsFor(1);
  map.$reverse.used = map.$reverse.count = MAX_CAPACITY;
  expect(() => map.put('b', 2)).toThrow('the map is full: it holds 33554432 pairs');
  expect(String(map)).toBe('{a=1}');
});

test('a table at its limit of object keys refuses a new object, but accepts a present one or a string', () => {
  const held = {};
  const { $store: table } = new HashMap([[held, 1]]);
  table.used = 2 ** 24;
  expect(table.findForWrite({})).toBeLessThan(0);
  Object.defineProperty(table.identities, 'size', { value: 2 ** 24 });
  expect(() => table.findForWrite({})).toThrow('the map is full');
  expect([table.findForWrite(held), table.findForWrite('new') < 0]).toEqual([0, true]);
  table.count = MAX_CAPACITY;
  expect(table.findForWrite(held)).toBe(0);
});

test.each(named([...dualClasses, TreeBidiMap]))('%s gives its memory back however it is emptied', (_name, Class) => {
  const drains = [
    (map) => map.retain((key) => key < 3),
    (map) => map.keySet().retainAll([0, 1, 2]),
    (map) => range(9997, (i) => map.removeValue(i + 3)),
    (map) => {
      for (const iterator = map.mapIterator(); iterator.hasNext();) if (iterator.next() >= 3) iterator.remove();
    },
  ];
  for (const drain of drains) {
    const map = new Class(range(10_000, (i) => [i, i]));
    drain(map);
    expect(String(map)).toBe('{0=0, 1=1, 2=2}');
    expect(Math.max(...roomOf(map))).toBeLessThanOrEqual(128);
  }
});

describe.each(named(dualClasses))('%s', (_name, Class) => {
  test('keeps the capacity that a failed bulk write added, so that the next one need not grow it again', () => {
    const map = new Class(range(1024, (i) => [i, i]));
    const fail = () => expect(() => map.addAll({ new: -1, taken: 5 })).toThrow('item 1');
    fail();
    const { cells } = map.$store;
    range(50, fail);
    expect(map.$store.cells).toBe(cells);
  });

  test('stays the same size under churn, inside bulk writes too', () => {
    for (const evict of [(map, i) => map.put(i, i % 500), (map, i) => map.putAll([[i, i % 500]])]) {
      const map = new Class();
      for (let i = 0; i < 20_000; i++) evict(map, i);
      expect([map.size(), Math.max(...roomOf(map)) <= 2048]).toEqual([500, true]);
    }
  });

  test('shrinks to twice its size, and compacts after a transaction only if nearly full with many holes', () => {
    const drained = new Class(range(2048, (i) => [i, i]));
    for (let i = 255; i < 2048; i++) drained.remove(i);
    expect(roomOf(drained)).toEqual([510, 510]);
    const usedAfter = (size, removals) => {
      // Single puts grow the table to 512 pairs, where a bulk load would size it exactly.
      const map = new Class();
      for (let i = 0; i < size; i++) map.put(i, i);
      map.retain((key) => key >= removals);
      return map.$store.used;
    };
    expect([usedAfter(500, 100), usedAfter(500, 50), usedAfter(400, 100)]).toEqual([400, 500, 400]);
  });

  test('gives the same order in every run after values were rotated', () => {
    const order = () => {
      let map;
      jest.isolateModules(
        () => (map = new (jest.requireActual('../../../src')[Class.name])(range(3700, (i) => [i + 1, i + 1]))),
      );
      map.replaceAll((_key, value) => (value % 3700) + 1);
      return `${map}${map.inverseBidiMap()}`;
    };
    expect(order()).toBe(order());
  });

  test('visits each key once in a loop over asMap whose body only moves pairs', () => {
    const moves = [
      (map, key, value) => map.inverseBidiMap().put(value, key),
      (map) => map.replaceAll((_key, value) => (value + 1) % 3),
    ];
    for (const move of moves) {
      const [map, seen] = [new Class({ a: 0, b: 1, c: 2 }), []];
      for (const [key, value] of map.asMap()) if (seen.push(key) < 50) move(map, key, value);
      expect(seen).toEqual(['a', 'b', 'c']);
    }
  });

  test('does not scan a long run of holes during a bulk write that may still be undone', () => {
    const map = new Class(range(4000, (i) => [i, i]));
    for (let i = 1; i < 2000; i++) map.remove(i);
    let furthest = 0;
    const stop = { equals: () => false, hashCode: () => JSON.parse(`!${(furthest = map.$store.first)}`) };
    expect(() =>
      map.putAll([
        [-1, 0],
        [stop, 0],
      ]),
    ).toThrow(/JSON/);
    expect([furthest < 20, map.$store.first]).toEqual([true, 0]);
  });

  test('revisits a key that a loop over asMap deletes and sets again', () => {
    const native = new Class({ a: 1, b: 2 }).asMap();
    const seen = [];
    for (const key of native.keys()) if (seen.push(key) === 1) native.set(key, (native.delete(key), 3));
    expect(seen).toEqual(['a', 'b', 'a']);
  });
});

test.each(named([...dualClasses, HashMap, LinkedHashMap]))(
  "loops over a %s visit what a native Map's do, through compactions and rollbacks",
  (_name, Class) => {
    const objects = range(400, () => ({}));
    const keyOf = (n) => [n, `k${n}`, objects[n], n + 0.5][n % 4];
    const names = ['set', 'set', 'delete', 'delete', 'next', 'next', 'fail', 'restart', 'clear'];
    const step = fc.tuple(fc.constantFrom(...names), fc.noBias(fc.nat(199)), fc.noBias(fc.nat(199)));
    let compactions = 0;
    const property = fc.property(fc.array(step, { minLength: 60, maxLength: 60 }), (steps) => {
      const [map, model] = [new Class(), new Map()];
      let [loop, expected, fresh] = [map.asMap().entries(), model.entries(), 0];
      for (const [name, from, count] of steps) {
        const keys = range(count, (i) => keyOf(from + i));
        const { used, cells } = map.$store;
        if (name === 'set') for (const key of keys) model.set(key, ++fresh, map.put(key, fresh));
        if (name === 'delete') {
          for (const key of [...keys, ...[...model.keys()].slice(9 * from)]) model.delete(key, map.remove(key));
        }
        if (name === 'next') for (let i = 0; i < count % 20; i++) expect(loop.next()).toEqual(expected.next());
        if (name === 'restart') [loop, expected] = [map.asMap().entries(), model.entries()];
        if (name === 'clear' && count < 50) model.clear(map.clear());
        if (name === 'fail') {
          const evicting = [...model.values()].slice(0, count).map((value, i) => [`new${i}`, value]);
          const pairs = [...evicting, ...keys.map((key) => [key, ++fresh]), [new Id(0, 'no hash'), 0]];
          expect(() => map.putAll(pairs)).toThrow('must return a number');
        }
        if (map.$store.cells !== cells && map.$store.used < used) compactions++;
        expect([...map].every(([key, value], i, all) => model.get(key) === value && all.length === model.size)).toBe(
          true,
        );
        checkStorage(map);
      }
      expect([...loop]).toEqual([...expected]);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
    expect(compactions).toBeGreaterThan(25);
  },
);

test.each(named([...allClasses, TemplateBidiMap]))(
  'a loop over the asMap of %s takes linear time when each step adds a pair',
  (_name, Class) => {
    const map = filled(new Class(), [[0, 0]]);
    const cursors = jest.spyOn(map.$store, 'cursor');
    const seen = [];
    for (const key of map.asMap().keys()) if (seen.push(key) < 1000) map.put(key + 1, key + 1);
    expect(seen).toEqual(range(1000));
    // Only the cursors that start at the first pair are counted. A sorted map resumes at a rank, which needs no scan.
    expect(cursors.mock.calls.filter(([rank]) => rank === undefined).length).toBeLessThan(3);
  },
);

test.each(named([HashBidiMap, TemplateBidiMap]))(
  'two interleaved loops over the asMap of %s both visit keys that are added',
  (_name, Class) => {
    const map = filled(new Class(), { a: 1 });
    const loops = [map.asMap().keys(), map.asMap().keys()];
    const step = () => loops.map((loop) => loop.next().value).join('');
    expect([step(), step(map.put('b', 2)), step(map.put('c', 3)), step()]).toEqual(['aa', 'bb', 'cc', '']);
  },
);

test.each(named([...allClasses, ImmutableBidiMap]))('%s stores -0 as 0 on both sides', (_name, Class) => {
  for (const rest of [[], range(50, (i) => [i + 1, i + 1])]) {
    const [[pair], [inverse]] = snapshot(Class.from([[-0, -0], ...rest])).map((pairs) =>
      pairs.filter(([key]) => key === 0),
    );
    expect([pair, inverse]).toEqual([
      [0, 0],
      [0, 0],
    ]);
  }
});

test.each(named([HashMap, LinkedHashMap, TreeMap]))(
  '%s stores the key -0 as 0, and the value as it is',
  (_name, Class) => {
    expect(new Class([[-0, -0]]).toArray()).toEqual([[0, -0]]);
  },
);

describe.each(named(hashClasses))('%s', (_name, Class) => {
  afterEach(() => jest.restoreAllMocks());

  test('finds objects compared by identity without a WeakMap, and bigints without a Set', () => {
    const [objects, bigints] = [range(100, () => ({})), range(100, (i) => BigInt(i) << 64n)];
    const map = new Class(bigints.map((key, i) => [key, objects[i]]));
    const keys = map.keySet();
    const spies = [jest.spyOn(WeakMap.prototype, 'get'), jest.spyOn(Set.prototype, 'add')];
    const found = objects.map((object) => map.getKey(object));
    keys.retainAll(bigints.slice(1));
    // Jest's spies use WeakMap and Set themselves, so only the calls that pass one of the map's elements count.
    const calls = spies.flatMap((spy) =>
      spy.mock.calls.flat().filter((x) => objects.includes(x) || bigints.includes(x)),
    );
    jest.restoreAllMocks();
    expect([found, map.size(), calls]).toEqual([bigints, 99, []]);
  });

  test('indexes only objects, functions and symbols in a native Map, and finds them after they move', () => {
    const identities = [{}, () => {}, Symbol()];
    const map = new Class([...range(600), 'text', ...identities].map((key, i) => [key, i]));
    for (let i = 0; i < 600; i++) map.remove(i);
    expect([[...map.$store.identities.keys()], identities.map((key) => map.get(key))]).toEqual([
      identities,
      [601, 602, 603],
    ]);
  });

  test("uses its equivalence in retainAll, and not the keys' own equals", () => {
    const keys = [new Id(1, 1), new Id(1, 1), new Id(1, 1)];
    const keyEquivalence = { equals: Object.is, hash: () => 0 };
    const map = new Class(
      keys.map((key, i) => [key, i]),
      { keyEquivalence },
    );
    map.keySet().retainAll(keys.slice(1));
    expect(map.values().toArray().sort()).toEqual([1, 2]);
  });

  test('keeps working when the native Map that indexes its object keys refuses another entry', () => {
    const [old, added] = [{}, {}];
    const map = new Class([[old, 1]]);
    map.$store.identities.set = () => JSON.parse('!');
    map.put(added, 2);
    expect([map.get(old), map.get(added)]).toEqual([1, 2]);
  });

  test('builds an index for a small map at the first element that needs one', () => {
    for (const odd of [0.5, null, 1n, {}, new Id(1)]) {
      for (const pair of [
        [odd, 9],
        [odd, 1],
        ['a', odd],
      ]) {
        const map = new Class({ a: 1, b: 2 });
        map.put(...pair);
        expect([map.get(pair[0]), map.getKey(pair[1]), map.get('b')]).toEqual([pair[1], pair[0], 2]);
        checkStorage(map);
      }
    }
  });

  test('finds consecutive integer keys after removals, and finds no key that is absent', () => {
    const map = new Class(range(300, (i) => [1000 + i, i]));
    for (let i = 0; i < 300; i += 7) map.remove(1000 + i);
    expect(range(302, (i) => map.get(999 + i))).toEqual(
      range(302, (i) => (i > 0 && i < 301 && (i - 1) % 7 ? i - 1 : undefined)),
    );
  });
});

// The dual classes are left out. They append each new pair to their array, so they are compacted, which rebuilds the
// index, before stale slots can fill it.
test.each([
  ['HashBidiMap', () => new HashBidiMap()],
  ['LRUBidiMap', () => new LRUBidiMap(40)],
])('%s finds every pair while stale slots force index rebuilds, also in failed transactions', (_name, create) => {
  // Every third element has one of only five hash codes, so stale and live slots with the same hash lie side by side.
  const elementOf = (n) => [`e${n}`, n * 7919, new Id(n, n % 5)][n % 3];
  const element = fc.noBias(fc.nat(5000));
  const batch = fc.tuple(fc.array(fc.tuple(element, element), { minLength: 150, maxLength: 150 }), fc.boolean());
  let rebuilds = 0;
  const property = fc.property(fc.array(batch, { minLength: 6, maxLength: 6 }), (batches) => {
    const map = create();
    let model = [];
    const churn = ([k, v]) => {
      const { cells, slots } = map.$store;
      const leaving = model.length === 40 ? model[k % 40][0] : k;
      map.remove(elementOf(leaving));
      map.put(elementOf(k), elementOf(v));
      model = [...model.filter(([key, value]) => key !== leaving && key !== k && value !== v), [k, v]];
      if (slots && map.$store.cells === cells && map.$store.slots !== slots) rebuilds++;
    };
    for (const [steps, fails] of batches) {
      const before = model;
      if (!fails) steps.forEach(churn);
      else model = (expect(() => transaction(map, () => JSON.parse(`!${steps.map(churn)}`))).toThrow(/JSON/), before);
      checkStorage(map);
      const [keys, values] = [0, 1].map((side) => steps.map((step) => model.some((pair) => pair[side] === step[side])));
      expect([map.size(), model.map(([k]) => map.get(elementOf(k)))]).toEqual([
        model.length,
        model.map(([, v]) => elementOf(v)),
      ]);
      expect(steps.map(([k]) => map.containsKey(elementOf(k)))).toEqual(keys);
      expect(steps.map(([, v]) => map.containsValue(elementOf(v)))).toEqual(values);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5 });
  expect(rebuilds).toBeGreaterThan(5);
});

test('an iterator that was created inside a failed bulk write still fails fast after a later write', () => {
  let stale;
  class Peeking extends HashBidiMap {
    put(key, value) {
      if (key === 'stop') JSON.parse(((stale = this.mapIterator()), '!'));
      return super.put(key, value);
    }
  }
  const map = new Peeking({ a: 1 });
  expect(() => map.putAll({ b: 2, stop: 0 })).toThrow(/JSON/);
  map.remove('a');
  expect(() => stale.next()).toThrow('changed during an iteration');
});

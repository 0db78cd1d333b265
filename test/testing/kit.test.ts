import {
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  entry,
  HashMap,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  TreeBidiMap,
  UnmodifiableBidiMap,
} from '../../src';
import { bidiMapContract, mapContract, mapEqualityTester, mapSnapshotSerializer } from '../../src/testing';
import { Id } from '../support/elements';

function failures(subject) {
  const fails = ({ run }) => {
    try {
      return void run();
    } catch {
      return true;
    }
  };
  return bidiMapContract(subject)
    .filter(fails)
    .map(({ name }) => name);
}

describe('bidiMapContract catches', () => {
  test.each([
    [
      'a put that returns nothing',
      DualHashBidiMap,
      {
        put(key, value) {
          DualHashBidiMap.prototype.put.call(this, key, value);
        },
      },
      'put adds or rebinds, and returns the previous value',
    ],
    [
      'a put that writes one direction',
      DualHashBidiMap,
      {
        put(key, value) {
          return this.normalMap.put(key, value);
        },
      },
      'holds the pairs that it was created with',
    ],
    [
      'a clear that forgets the inverse',
      DualHashBidiMap,
      {
        clear() {
          this.normalMap.clear();
        },
      },
      'clear empties the map, which stays usable',
    ],
    [
      'a putAll that is not atomic',
      DualHashBidiMap,
      {
        putAll(source) {
          for (const [key, value] of source) this.put(key, value);
        },
      },
      'a failed putAll changes nothing',
    ],
    [
      'an inverse that is a copy',
      DualHashBidiMap,
      {
        inverseBidiMap() {
          return new DualHashBidiMap([...this].map(([k, v]) => [v, k]));
        },
      },
      'the inverse is cached, and its inverse is the map',
    ],
    [
      'an iterator that does not remove',
      DualHashBidiMap,
      { createValuesIterator: (iterator) => Object.assign(iterator, { remove() {} }) },
      'removing through an iterator neither skips nor repeats',
    ],
    [
      'a clone that shares its pairs',
      DualHashBidiMap,
      {
        clone() {
          return this;
        },
      },
      'a clone is independent',
    ],
    [
      'a floorKey that is strict',
      DualTreeBidiMap,
      {
        floorKey(key) {
          return this.lowerKey(key);
        },
      },
      'finds the neighbours of any key',
    ],
  ])('%s', (_title, Class, overrides, expected) => {
    class Broken extends Class {}
    Object.assign(Broken.prototype, overrides);
    const order = Class === DualTreeBidiMap ? 'sorted' : 'none';
    expect(failures({ create: (pairs) => new Broken(pairs), order })).toContain(expected);
  });

  test('a map that lacks a trait that its subject declares', () => {
    const tree = (pairs) => new TreeBidiMap(pairs);
    expect(failures({ create: tree, order: 'insertion' })).toEqual([
      'iterates in insertion order',
      'inverse: iterates in insertion order',
    ]);
    expect(failures({ create: tree, nulls: true })).toContain('null and undefined are elements like any other');
    expect(failures({ create: (pairs) => new DualHashBidiMap(pairs), nulls: false })).toContain(
      'null and undefined are refused, and nothing changes',
    );
    expect(failures({ create: tree, writes: false })).toContain('every mutator is refused, all the way down');
  });

  test('an unmodifiable map with one method that still writes', () => {
    const create = (pairs) => {
      const inner = new DualHashBidiMap(pairs);
      return Object.assign(UnmodifiableBidiMap.unmodifiableBidiMap(inner), {
        removeValue: (value) => inner.removeValue(value),
      });
    };
    expect(failures({ create, writes: false })).toContain('every mutator is refused, all the way down');
  });
});

test('a malformed subject is refused', () => {
  const create = (pairs) => new HashMap(pairs);
  expect(() => mapContract()).toThrow('subject.create must be a function');
  expect(() => mapContract({ create, sorted: true })).toThrow('unknown option "sorted"');
  expect(() => mapContract({ create, order: 'any' })).toThrow('order must be');
  expect(() => bidiMapContract({ create, values: [1, 2, 3, 4, 5, 5] })).toThrow('6 distinct samples');
});

describe('with the equality tester, toEqual', () => {
  beforeAll(() => expect.addEqualityTesters([mapEqualityTester]));

  test('compares by pairs, whatever the class or order', () => {
    expect({ map: new DualLinkedHashBidiMap({ b: 2, a: 1 }) }).toEqual({ map: new TreeBidiMap({ a: 1, b: 2 }) });
    expect(ImmutableBidiMap.of([new Id(1), { deep: new TreeBidiMap({ a: 1 }) }])).toEqual(
      new Map([[new Id(1), { deep: new HashMap({ a: 1 }) }]]),
    );
    expect(new HashMap({ a: 1 })).toEqual(new HashMap({ a: expect.any(Number) }));
  });

  test('compares an ImmutableSortedBidiMap and its ranges by their pairs', () => {
    const map = ImmutableSortedBidiMap.from({ b: 1, a: 2 });
    expect(map).toEqual(new DualHashBidiMap({ a: 2, b: 1 }));
    expect(map.headMap('b')).toEqual(new Map([['a', 2]]));
    expect(map).not.toEqual(map.with('a', 3));
  });

  test('terminates on values that refer back to their map', () => {
    const [a, b, other] = [1, 1, 2].map((id) => {
      const map = new DualHashBidiMap();
      map.put('node', { map, id });
      return map;
    });
    expect(a).toEqual(b);
    expect(a).not.toEqual(other);
  });

  test('compares views, entries and asMap by their contents', () => {
    const [a, b, other] = [
      new DualLinkedHashBidiMap({ b: 2, a: 1 }),
      new TreeBidiMap({ a: 1, b: 2 }),
      new TreeBidiMap({ a: 3, c: 2 }),
    ];
    const first = (map) => [...map.entrySet()].find(([key]) => key === 'a');
    for (const part of [(m) => m.keySet(), (m) => m.values(), (m) => m.entrySet(), (m) => m.asMap(), first]) {
      expect(part(a)).toEqual(part(b));
      expect(part(a)).not.toEqual(part(other));
    }
    expect([a.keySet(), a.asMap(), first(a), first(a)]).toEqual([new Set('ab'), b.toMap(), entry('a', 1), ['a', 1]]);
    expect(new HashMap({ a: 1, b: 1, c: 2 }).values()).not.toEqual(new HashMap({ a: 1, b: 2, c: 2 }).values());
  });

  test('tells different pairs apart, and leaves other values alone', () => {
    const map = new DualHashBidiMap({ a: 1 });
    for (const other of [{ a: 2 }, { b: 1 }, { a: 1, b: 2 }, {}]) expect(map).not.toEqual(new DualHashBidiMap(other));
    expect(
      new HashMap([
        [{}, 1],
        [{}, 1],
      ]),
    ).not.toEqual(
      new HashMap([
        [{}, 1],
        [{ x: 1 }, 1],
      ]),
    );
    expect(map).not.toEqual({ a: 1 });
    expect(map).toEqual(expect.any(DualHashBidiMap));
  });
});

test('with the serializer, a snapshot shows nested maps, asMap views and cycles', () => {
  expect.addSnapshotSerializer(mapSnapshotSerializer);
  const map = new HashMap({ a: undefined, empty: new TreeBidiMap(), native: new HashMap({ n: NaN }).asMap() });
  map.put('self', map);
  expect(map).toMatchInlineSnapshot(`
   HashMap {
     "a" => undefined,
     "empty" => TreeBidiMap {},
     "native" => NativeView {
       "n" => NaN,
     },
     "self" => [Circular],
   }
  `);
});

test('with the serializer, a snapshot shows an ImmutableSortedBidiMap in its order', () => {
  expect.addSnapshotSerializer(mapSnapshotSerializer);
  expect(ImmutableSortedBidiMap.from({ b: 1, a: 2 })).toMatchInlineSnapshot(`
    ImmutableSortedBidiMap {
      "a" => 2,
      "b" => 1,
    }
  `);
});

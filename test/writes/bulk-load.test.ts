/** An empty map is filled from a table in one pass. Only the speed may differ from putting the pairs one by one. */
import fc from 'fast-check';
import {
  bidiMapOf,
  DualHashBidiMap,
  fromEnum,
  HashBidiMap,
  HashMap,
  ImmutableBidiMap,
  LRUBidiMap,
  observe,
  transaction,
  TreeBidiMap,
  TreeMap,
  zip,
} from '../../src';
import { Trie } from '../../src/immutable/trie/trie';
import { HashIndex } from '../../src/storage/hash-table/hash-index';
import { TreeStore } from '../../src/storage/b-tree/tree-store';
import { allClasses, filled, hashClasses, named } from '../support/classes';
import { Id, range, scattered, snapshot } from '../support/elements';
import { checkStorage } from '../support/invariants';

const table = (size) => scattered(size).map((i) => [`key ${i}`, (i * 7919) % 100_003]);

/** Counts how often `action` searches a store in order to write one pair. A bulk load never does. */
function singleWritesIn(action) {
  const spies = [
    jest.spyOn(HashIndex.prototype, 'findForWrite'),
    jest.spyOn(TreeStore.prototype, 'findForWrite'),
    jest.spyOn(Trie.prototype, 'set'),
  ];
  try {
    action();
    return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  } finally {
    spies.forEach((spy) => spy.mockRestore());
  }
}

function outcomeOf(load) {
  try {
    const map = load();
    return map && snapshot(map);
  } catch (error) {
    return [error.name, error.message];
  }
}

const objects = range(300, (id) => ({ id }));
const ordinary = [
  fc.integer({ min: 0, max: 2000 }),
  fc.nat(2000).map((n) => `s${n}`),
  fc.nat(2000).map((n) => n / 8),
  fc.nat(2000).map(BigInt),
  fc.constantFrom(...objects),
];
const unusual = fc.constantFrom(-0, 0, NaN, null, undefined, true, '', new Date(5), new Date(5), new Id(1), new Id(1));

/** Makes one side of a table: elements of one kind, and now and then an unusual one. Duplicates arise by chance. */
const sides = fc
  .tuple(fc.constantFrom(...ordinary), fc.boolean())
  .map(([kind, isPure]) => (isPure ? kind : fc.oneof({ arbitrary: kind, weight: 12 }, unusual)));
const tables = fc
  .tuple(sides, sides)
  .chain(([keys, values]) => fc.array(fc.tuple(keys, values), { minLength: 7, maxLength: 50 }));

const configurations = [
  ...allClasses.map((Class) => [Class.name, Class, undefined]),
  ['LRUBidiMap', LRUBidiMap, { maxSize: 20 }],
];

describe.each(configurations)('%s', (_name, Class, options) => {
  /** Overriding `put` turns the bulk load off. */
  class PairByPair extends Class {
    put(key, value) {
      return super.put(key, value);
    }
  }

  test.each([
    ['the constructor', (Type, pairs) => new Type(pairs, options)],
    ['from', (Type, pairs) => Type.from(pairs, options)],
    ['tryFrom', (Type, pairs) => Type.tryFrom(pairs, options)],
    ['from that skips duplicates', (Type, pairs) => Type.from(pairs, { ...options, onDuplicate: 'skip' })],
  ])('%s gives the pairs, the order and the errors of single puts', (_way, load) => {
    const property = fc.property(tables, (pairs) => {
      expect(outcomeOf(() => load(Class, pairs))).toEqual(outcomeOf(() => load(PairByPair, pairs)));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('no way to load a table writes its pairs one by one', () => {
    const pairs = table(20);
    const count = singleWritesIn(() => {
      new Class(new Map(pairs), options);
      Class.from(Object.fromEntries(pairs), options);
      Class.tryFrom(pairs.values(), options);
      Class.fromJSON(pairs, { ...options, onDuplicate: 'evict' });
      new Class(undefined, options).addAll(pairs);
      new Class(undefined, options).inverseBidiMap().putAll(pairs);
    });
    expect([count, singleWritesIn(() => new PairByPair(pairs, options))]).toEqual([0, 40]);
  });

  test.each([9, 20, 700])('a map of %i pairs that was loaded through its inverse takes further writes', (size) => {
    const pairs = table(size);
    const [loaded, model] = [Class, PairByPair].map((Type) => new Type(undefined, options && { maxSize: size }));
    loaded.inverseBidiMap().putAll(pairs);
    for (const [value, key] of pairs) model.put(key, value);
    checkStorage(loaded);
    for (const map of [loaded, model]) {
      pairs.forEach(([value], i) => (i % 3 === 0 ? map.removeValue(value) : map.put(-i, i % 2 ? value : `new ${i}`)));
    }
    expect(snapshot(loaded)).toEqual(snapshot(model));
    checkStorage(loaded);
  });

  test('a failed transaction undoes a load, and a listener hears of every pair', () => {
    const map = new Class(undefined, options);
    const failing = () => {
      map.putAll(table(20));
      map.remove('key 3');
      throw new Error('stop');
    };
    expect(() => transaction(map, failing)).toThrow('stop');
    expect(snapshot(map)).toEqual([[], []]);
    map.put('a', 1);
    expect(() => transaction(map, () => (map.clear(), failing()))).toThrow('stop');
    expect(snapshot(map)).toEqual([[['a', 1]], [[1, 'a']]]);

    map.clear();
    const changes = [];
    observe(map, (change) => changes.push(change));
    map.putAll(table(20));
    expect(changes).toEqual([{ added: table(20), removed: [] }]);
  });

  test('a load ends a running iteration, and a loop over asMap() goes on to the new pairs', () => {
    const map = new Class(undefined, options);
    const iterator = map[Symbol.iterator]();
    map.putAll(table(12));
    expect(() => iterator.next()).toThrow(expect.objectContaining({ name: 'ConcurrentModificationException' }));

    const seen = [];
    const refilled = filled(new Class(undefined, options), { a: -1, b: -2 });
    for (const [key] of refilled.asMap()) {
      seen.push(key);
      if (key === 'a') refilled.remove('a');
      if (key !== 'b') continue;
      refilled.clear();
      refilled.trimToSize?.();
      refilled.putAll(table(12));
    }
    expect(seen.length).toBe(2 + 12);
  });
});

describe.each(named(hashClasses))('%s', (_name, Class) => {
  test('a source that is full of duplicates leaves a small table', () => {
    const map = new Class(range(10_000, (i) => [i % 3, i % 3]));
    expect([map.size(), map.$store.capacity()]).toEqual([3, 8]);
  });

  test('changing the source afterwards does not change the map', () => {
    const pairs = table(20);
    const map = Class.fromJSON(pairs);
    pairs[0][1] = -1;
    pairs.length = 1;
    expect(map.toArray()).toEqual(table(20));
  });

  test('for...of goes on where it was after a failed putAll has moved the pairs to another array', () => {
    const map = new Class(table(200));
    for (const [key] of table(200).slice(0, 150)) if (key.endsWith('1') || key.endsWith('2')) map.remove(key);
    const [expected, seen] = [map.toArray(), []];
    const inverse = map.inverseBidiMap();
    const [expectedInverse, inverseIterator] = [inverse.toArray(), inverse[Symbol.iterator]()];
    inverseIterator.next();
    for (const pair of map) {
      if (seen.push(pair) !== 60) continue;
      const cells = map.$store.cells;
      expect(() => map.addAll([...range(300, (i) => [i, `v${i}`]), pair])).toThrow(/^item 300/);
      expect(map.$store.cells).not.toBe(cells);
    }
    expect([seen, [...inverseIterator]]).toEqual([expected, expectedInverse.slice(1)]);
  });
});

test('a load keeps the capacity that was reserved, and otherwise allocates no more than it needs', () => {
  const capacities = [undefined, 20, 100].map((initialCapacity) =>
    new HashBidiMap(table(20), { initialCapacity }).capacity(),
  );
  expect(capacities).toEqual([20, 20, 100]);
});

test('a range view checks the bounds of a table that it is given', () => {
  const map = new TreeBidiMap();
  expect(() => map.headMap(15).putAll(range(20, (i) => [i, i]))).toThrow(/range/);
  expect(map.size()).toBe(0);
});

test('zip, bidiMapOf, fromEnum and the one-way maps load in bulk too', () => {
  const pairs = table(20);
  const object = Object.fromEntries(pairs);
  let maps;
  const count = singleWritesIn(() => {
    const zipped = zip(Object.keys(object), Object.values(object));
    maps = [zipped, bidiMapOf(object), fromEnum(object), new HashMap(pairs), new TreeMap(pairs)];
  });
  expect([count, maps.map((map) => map.toObject())]).toEqual([0, range(5, () => object)]);
});

describe('ImmutableBidiMap.from', () => {
  const byBuilder = (pairs) => {
    const builder = ImmutableBidiMap.builder();
    for (const [key, value] of pairs) builder.tryAdd(key, value);
    return builder.build();
  };

  test('builds the very trie that a builder does', () => {
    const property = fc.property(tables, (pairs) => {
      const [map, model] = [ImmutableBidiMap.from(pairs, { onDuplicate: 'skip' }), byBuilder(pairs)];
      expect([map.$store.root, map.$reverse.root]).toEqual([model.$store.root, model.$reverse.root]);
      expect(ImmutableBidiMap.tryFrom(pairs) === undefined).toBe(model.size() < pairs.length);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('keeps different keys with one hash apart', () => {
    // The default hash of null is that of 0, and the hash of true is that of 1231.
    const pairs = [null, 0, true, 1231, ...range(3000, String)].map((key, i) => [key, i]);
    let map;
    expect(singleWritesIn(() => (map = ImmutableBidiMap.from(pairs)))).toBe(0);
    expect(map.$store.hash(null)).toBe(map.$store.hash(0));
    expect(map.$store.root).toEqual(byBuilder(pairs).$store.root);
    expect(map.without(null).get(0)).toBe(1);
    expect(new DualHashBidiMap(pairs).equals(map)).toBe(true);
  });
});

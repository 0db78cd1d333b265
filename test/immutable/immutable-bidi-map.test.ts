import fc from 'fast-check';
import {
  ConcurrentModificationException,
  DualHashBidiMap,
  DuplicateValueException,
  IllegalStateException,
  ImmutableBidiMap,
  NoSuchElementException,
  NullPointerException,
  UnsupportedOperationException,
} from '../../src';
import { entriesEnd } from '../../src/immutable/trie/trie-node';
import { anyCase, Id, range } from '../support/elements';
import { check } from '../support/invariants';
import { Model } from '../support/model';

function nodesOf(node, into = new Set()) {
  into.add(node);
  for (const child of node.slice(entriesEnd(node))) {
    check(child[2] !== 0 || child.length > 6, 'a node below the root holds more than one entry');
    nodesOf(child, into);
  }
  return into;
}

const colliding = { equals: (a, b) => a === b, hash: (n) => n % 7 };

test.each([
  ['spread', {}],
  ['colliding', { keyEquivalence: colliding, valueEquivalence: colliding }],
])('with %s hashes, every old version stays intact', (_title, options) => {
  const element = fc.noBias(fc.nat(60));
  const step = fc.tuple(fc.nat(9), fc.nat(), element, element);
  const property = fc.property(fc.array(step, { minLength: 150, maxLength: 150 }), (steps) => {
    const versions = [[ImmutableBidiMap.empty(options), new Model()]];
    const copyOf = (model) => new Model(new Map(model.forward), new Map(model.backward));
    let [builder, building] = [versions[0][0].toBuilder(), new Model()];
    for (const [kind, which, k, v] of steps) {
      const [map, old] = versions.at(which % 4 === 0 ? which % versions.length : -1);
      const model = copyOf(old);
      const run = range(8, (i) => [(k + i) % 61, (v + 3 * i) % 61]);
      const updates = [
        () => (model.put(k, v), map.with(k, v)),
        () => (run.forEach((pair) => model.put(...pair)), map.withAll(run)),
        () => (model.remove(k), map.without(k)),
        () => (model.inverse().remove(v), map.withoutValue(v)),
        () => (model.removeIf((key) => key % 5 === k % 5), map.filter((key) => key % 5 !== k % 5)),
        () => (model.inverse().put(k, v), map.inverseBidiMap().with(k, v).inverseBidiMap()),
      ];
      if (kind < updates.length) versions.push([updates[kind](), model]);
      else if (kind === 6) [builder, building] = [map.toBuilder(), model];
      else if (kind === 7) {
        expect([builder.remove(k), builder.removeValue(v)]).toEqual([building.remove(k), building.inverse().remove(v)]);
      } else for (const pair of run) expect(builder.put(...pair)).toBe(building.put(...pair));
      if (which % 3 === 0) versions.push([builder.build(), copyOf(building)]);
    }
    for (const [map, model] of versions) {
      check(map.equals(model.forward) && map.inverseBidiMap().equals(model.backward), 'a version equals its model');
      check(
        [...map].length === new Map(map).size && map.every((key, value) => model.forward.get(key) === value),
        'iteration',
      );
      check(
        nodesOf(map.$store.root).size === nodesOf(ImmutableBidiMap.from(model.forward, options).$store.root).size,
        'nodes collapse',
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test('an update copies only one path of the trie, and a builder does not copy the same node twice', () => {
  const map = ImmutableBidiMap.from(range(20_000, (i) => [i, i]));
  const old = nodesOf(map.$store.root);
  for (const next of [map.with(-1, -1), map.without(5), map.with(5, -1)]) {
    expect([...nodesOf(next.$store.root)].filter((node) => !old.has(node)).length).toBeLessThanOrEqual(5);
  }
  const builder = map.toBuilder();
  builder.put(5, -1);
  const root = builder.normal.root;
  builder.put(6, -2);
  expect([builder.normal.root === root, old.has(root)]).toEqual([true, false]);
});

test('an update that changes nothing returns the very same object', () => {
  const map = ImmutableBidiMap.of(['a', new Id(1)], ['b', new Id(2)]);
  const same = [
    map.with('a', map.get('a')),
    map.withAll(map),
    map.withAll([
      ['a', 7],
      ['a', map.get('a')],
    ]),
    map.without('z'),
    map.withoutValue(9),
    map.withoutKeys(['z']),
    map.withoutValues([]),
    map.updateValue('a', (v) => v),
    map.updateValue('z', () => 1),
    map.updateKey(new Id(1), (k) => k),
    map.updateKey(9, () => 'z'),
    map.filter(() => true),
    map.toBuilder().build(),
    map.clone(),
  ];
  expect(same.map((result) => result === map)).toEqual(same.map(() => true));
});

test('updates work from either side, and evict as put does', () => {
  const map = ImmutableBidiMap.of(['a', 1], ['b', 2], ['c', 3]);
  expect(map.updateValue('a', (value) => value + 1).toObject()).toEqual({ a: 2, c: 3 });
  expect(map.updateKey(1, (key) => key + key).toObject()).toEqual({ aa: 1, b: 2, c: 3 });
  expect(map.withoutKeys(new Set('ab')).toObject()).toEqual({ c: 3 });
  expect(map.withoutValues(map.values()).size()).toBe(0);
  expect(map.withAll({ a: 9 }).toObject()).toEqual({ a: 9, b: 2, c: 3 });
});

test('keeps its options and the first key object, and takes the given value object', () => {
  const map = ImmutableBidiMap.empty({ keyEquivalence: anyCase, valueEquivalence: anyCase })
    .with('a', 'x')
    .with('A', 'y')
    .with('b', 'z')
    .with('c', 'Z');
  expect([map.getKey('Y'), map.get('C'), map.without('A').size()]).toEqual(['a', 'Z', 1]);
});

test('can be a key, and works out its hash code once', () => {
  const id = new Id(1);
  const key = ImmutableBidiMap.of([id, 1], ['b', 2]);
  const map = new DualHashBidiMap([[key, 'found']]);
  const hashCode = jest.spyOn(id, 'hashCode');
  expect([map.get(key), map.get(ImmutableBidiMap.of(['b', 2], [new Id(1), 1]))]).toEqual(['found', 'found']);
  expect(hashCode).not.toHaveBeenCalled();
});

test('nonEmpty, first and assumeNonEmpty tell an empty map from one that has pairs', () => {
  const [empty, one] = [ImmutableBidiMap.of(), ImmutableBidiMap.of(['a', 1])];
  expect([empty.nonEmpty(), empty.first(), one.nonEmpty(), one.assumeNonEmpty().first()]).toEqual([
    false,
    undefined,
    true,
    ['a', 1],
  ]);
  expect(() => empty.assumeNonEmpty()).toThrow(NoSuchElementException);
});

test('refuses bad arguments, and reports an element that was mutated inside the map', () => {
  const map = ImmutableBidiMap.empty();
  for (const method of ['withAll', 'withoutKeys', 'withoutValues', 'updateValue', 'updateKey', 'filter']) {
    expect(() => map[method]()).toThrow(NullPointerException);
  }
  expect(() => ImmutableBidiMap.of(['a', 1], ['b', 1])).toThrow(DuplicateValueException);
  expect(() => ImmutableBidiMap.builder({ initialCapacity: 1 })).toThrow('unknown option');
  expect(() => new ImmutableBidiMap([])).toThrow(UnsupportedOperationException);
  const date = new Date(1);
  const dated = map.with('a', date);
  date.setTime(2);
  expect(() => dated.without('a')).toThrow(IllegalStateException);
});

test('a failed call leaves a builder as it was', () => {
  const builder = ImmutableBidiMap.builder();
  builder.putAll({ a: 1 });
  const meddling = (action) => Object.assign(new Id(1), { hashCode: action });
  expect(() =>
    builder.putAll([
      ['a', 2],
      ['b', meddling(() => JSON.parse('!'))],
    ]),
  ).toThrow(/JSON/);
  for (const action of [() => builder.remove('a'), () => builder.build()]) {
    expect(() => builder.put('b', meddling(action))).toThrow(ConcurrentModificationException);
  }
  expect([builder.size(), builder.get('a'), builder.getKey(1), builder.getKey(2)]).toEqual([1, 1, 'a', undefined]);
});

test('withAll keeps an eviction even if the evicting key ends up with its old value', () => {
  const map = ImmutableBidiMap.of(['a', 1], ['b', 2]);
  expect(
    map
      .withAll([
        ['a', 2],
        ['a', 1],
      ])
      .toObject(),
  ).toEqual({ a: 1 });
});

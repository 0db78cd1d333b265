/** The persistent tree behind `ImmutableSortedBidiMap`: its shape, what its versions share, and the work that it does. */
import fc from 'fast-check';
import { caseInsensitiveOrder, diff, ImmutableSortedBidiMap, reverseOrder, TreeBidiMap } from '../../src';
import {
  childAt,
  entryCount,
  isLeaf,
  keyAt,
  MAX_ENTRIES,
  MIN_ENTRIES,
  sizeOf,
  sizeOfChildren,
} from '../../src/immutable/sorted-tree/node';
import { firstStep, restOf } from '../../src/immutable/sorted-tree/search';
import { range, scattered } from '../support/elements';
import { check } from '../support/invariants';

/** Checks the invariants of the tree below `node`, adds its nodes to `nodes`, and returns its height. */
function checkNode(node, nodes = new Set(), isRoot = true) {
  nodes.add(node);
  const count = entryCount(node);
  check(count <= MAX_ENTRIES, 'no node is too large');
  check(isRoot ? isLeaf(node) || count > 1 : count >= MIN_ENTRIES, 'no node is too small');
  if (isLeaf(node)) return 0;
  check(sizeOf(node) === sizeOfChildren(node, count), 'a node counts the pairs below it');
  const heights = range(count, (i) => {
    check(Object.is(keyAt(node, i), keyAt(childAt(node, i), 0)), 'a branch holds the first key of each child');
    return checkNode(childAt(node, i), nodes, false);
  });
  check(new Set(heights).size === 1, 'all leaves are equally deep');
  return heights[0] + 1;
}

/** Checks both directions of `map` against `model`, a `TreeBidiMap`. The searches start from the pair `probe`. */
function checkAgainst(map, model, probe) {
  for (const [ours, theirs, key] of [
    [map, model, probe[0]],
    [map.inverseBidiMap(), model.inverseBidiMap(), probe[1]],
  ]) {
    checkNode(ours.$store.root);
    const answers = (one) => [
      one.toArray(),
      [one.get(key), one.indexOfKey(key), one.floorKey(key), one.higherKey(key), one.headMap(key).size()],
      one.tailMap(key, false).descendingMap().toArray(),
    ];
    check(JSON.stringify(answers(ours)) === JSON.stringify(answers(theirs)), 'a map answers as its model does');
  }
}

const ELEMENTS = 2500;

test.each([
  ['numbers and strings', (n) => n, (n) => `v${n}`, {}],
  ['comparators', (n) => `k${n}`, (n) => n, { keyComparator: reverseOrder(), valueComparator: (a, b) => a - b }],
])('with %s, every old version and builder still matches a TreeBidiMap', (_title, keyOf, valueOf, options) => {
  const element = fc.noBias(fc.nat(ELEMENTS));
  const step = fc.tuple(fc.noBias(fc.nat(8)), fc.noBias(fc.nat()), element, element);
  const startSize = fc.constantFrom(0, 30, 1020, 2000);
  const property = fc.property(startSize, fc.array(step, { minLength: 40, maxLength: 40 }), (size, steps) => {
    const start = scattered(size).map((n, i) => [keyOf(n), valueOf(i)]);
    const versions = [[ImmutableSortedBidiMap.from(start, options), new TreeBidiMap(start, options)]];
    const builders = [];
    for (const [kind, which, k, v] of steps) {
      const [map, oldModel] = versions.at(which % 4 === 0 ? (which >> 2) % versions.length : -1);
      const model = oldModel.clone();
      const [key, value] = [keyOf(k), valueOf(v)];
      const run = range(which % 400, (i) => [keyOf((k + i) % ELEMENTS), valueOf((v + 7 * i) % ELEMENTS)]);
      const [keys, values] = [run.map((pair) => pair[0]), run.map((pair) => pair[1])];
      const isKept = (held) => held < key;
      if (builders.length === 0 || which % 7 === 0) builders.push([map.toBuilder(), oldModel.clone()]);
      const [builder, building] = builders[which % builders.length];
      const updates = [
        () => (model.put(key, value), map.with(key, value)),
        () => (model.remove(key), map.without(key)),
        () => (model.removeValue(value), map.withoutValue(value)),
        () => (model.putAll(run), map.withAll(run)),
        () => (model.keySet().removeAll(keys), map.withoutKeys(keys)),
        () => (model.values().removeAll(values), map.withoutValues(values)),
        () => (model.retain(isKept), map.filter(isKept)),
        () => (model.replace(key, value), map.updateValue(key, () => value)),
        () => (model.containsValue(value) && model.put(key, value), map.updateKey(value, () => key)),
      ];
      const next = updates[kind]();
      versions.push([next, model]);
      check(JSON.stringify(diff(map, next)) === JSON.stringify(diff(oldModel, model)), 'diff finds the same change');

      const write = (one) => [one.put(key, value), one.remove(keyOf(v)), one.tryAdd(keyOf(v), valueOf(k))];
      expect(write(builder)).toEqual(write(building));
      if (which % 3 === 0) versions.splice(-1, 0, [builder.build(), building.clone()]);
    }
    for (const [builder, building] of builders) versions.push([builder.build(), building]);
    versions.forEach(([map, model], i) => {
      const [, , k, v] = steps[i % steps.length];
      checkAgainst(map, model, [keyOf(k), valueOf(v)]);
    });
  });
  fc.assert(property, { seed: 29, numRuns: 10, endOnFailure: true });
});

test.each([
  ['ascending', range(3000)],
  ['descending', range(3000).reverse()],
  ['scattered', scattered(3000)],
])('a tree keeps its shape while %s keys make it grow and then empty it', (_title, keys) => {
  let map = ImmutableSortedBidiMap.empty();
  const heights = [];
  const update = (next) => {
    map = next;
    const height = checkNode(map.$store.root);
    if (height !== heights.at(-1)) heights.push(height);
  };
  for (const key of keys) update(map.with(key, key));
  expect(range(3000, (i) => map.keyAt(i))).toEqual(range(3000));
  for (const key of keys) update(map.without(key));
  expect([heights, map.size()]).toEqual([[0, 1, 2, 1, 0], 0]);
});

test('a path may be longer than 32 bits', () => {
  const rest = 2 ** 40 + 3;
  expect([firstStep(rest * MAX_ENTRIES + 5), restOf(rest * MAX_ENTRIES + 5)]).toEqual([5, rest]);
});

describe('in a map of 40,000 pairs', () => {
  const SIZE = 40_000;
  let comparisons = 0;
  const keyComparator = (a, b) => (comparisons++, a - b);
  const comparisonsOf = (action) => ((comparisons = 0), action(), comparisons);
  const pairs = range(SIZE, (i) => [(i * 7919) % SIZE, i]);
  const map = ImmutableSortedBidiMap.from(pairs, { keyComparator });

  test('an update copies only one path of the tree, and the neighbours that it splits off', () => {
    const old = new Set();
    const levels = checkNode(map.$store.root, old) + 1;
    for (const next of [map.with(0.5, -1), map.with(7, -1), map.without(7)]) {
      const nodes = new Set();
      checkNode(next.$store.root, nodes);
      expect([...nodes].filter((node) => !old.has(node)).length).toBeLessThanOrEqual(2 * levels);
    }
  });

  test('from fills the nodes, and only checks pairs that are sorted already', () => {
    const nodes = new Set();
    checkNode(map.$store.root, nodes);
    expect([...nodes].filter(isLeaf).length).toBe(SIZE / MAX_ENTRIES);
    expect(comparisonsOf(() => ImmutableSortedBidiMap.from(map, { keyComparator }))).toBe(SIZE);
  });

  test('diff reads only the nodes that two versions do not share', () => {
    const next = map.with(0.5, -1).with(20_000, -2).without(39_000);
    let reads = 0;
    // A node that both versions share must be the same proxy in both.
    const proxies = new Map();
    const watched = (cell) => {
      if (!Array.isArray(cell)) return cell;
      if (!proxies.has(cell)) proxies.set(cell, new Proxy(cell, { get: (node, at) => (reads++, watched(node[at])) }));
      return proxies.get(cell);
    };
    const [before, after] = [map.without(0).with(0, 0), next];
    for (const version of [before, after]) version.$store.root = watched(version.$store.root);
    const { added, removed } = diff(before, after);
    expect([added, removed].map((list) => list.map(([key]) => key))).toEqual([
      [0.5, 20_000],
      [20_000, 39_000],
    ]);
    expect(reads).toBeLessThan(SIZE / 5);
  });
});

test('diff compares sorted maps that share nothing, whatever their keys and comparators', () => {
  const { from, of } = ImmutableSortedBidiMap;
  const none = { added: [], removed: [] };
  expect(diff(of(['a', 1]), of([1, 1]))).toEqual({ added: [[1, 1]], removed: [['a', 1]] });
  expect(diff(of([new Date(1), new Date(2)]), of([new Date(1), new Date(2)]))).toEqual(none);
  expect(diff(from({ a: 1, B: 2 }), from({ A: 1, b: 2 }, { keyComparator: caseInsensitiveOrder }))).toEqual(none);
  expect(diff(new TreeBidiMap({ a: 1 }), of(['a', 2]))).toEqual({ added: [['a', 2]], removed: [['a', 1]] });
});

/**
 * Makes the same random calls on each class and on the simple model in support/model.ts, and compares the two after
 * every call. The calls cover every way of changing a map.
 *
 * Some calls are made to fail. `fuse` counts down each time that a comparator, hash function, callback or `put` runs,
 * and they all throw once it has run out. The map must then be exactly as it was before the call.
 */
import fc from 'fast-check';
import { DualHashBidiMap, DualLinkedHashBidiMap, DualTreeBidiMap, HashBidiMap, transaction, TreeBidiMap } from '../src';
import { Decorator, SortedDecorator, TemplateBidiMap } from './support/classes';
import { range, snapshot } from './support/elements';
import { check, checkStorage } from './support/invariants';
import { Mirror } from './support/mirror';
import { commands, Model, Refused } from './support/model';

class Blown extends Error {}

let fuse = Infinity;
function tick() {
  if (--fuse < 0) throw new Blown();
}

const fused =
  (action) =>
  (...args) => (tick(), action(...args));
const comparator = fused((a, b) => a - b);
const equivalence = { equals: fused((a, b) => a === b), hash: fused((x) => x >> 1) };
const comparators = { keyComparator: comparator, valueComparator: comparator };
const equivalences = { keyEquivalence: equivalence, valueEquivalence: equivalence };

const withFusedPut = (Class) =>
  class extends Class {
    put(key, value) {
      tick();
      return super.put(key, value);
    }
  };

const numbers = { encode: (n) => n, decode: (n) => n };
const strings = { encode: (n) => String(n).padStart(6, '0'), decode: Number };
const mixed = { encode: (n) => (n % 2 ? String(n) : n), decode: Number };

const subjects = [
  ['DualHashBidiMap', () => new (withFusedPut(DualHashBidiMap))(), mixed, 'stable'],
  ['DualHashBidiMap of integers', () => new (withFusedPut(DualHashBidiMap))(), numbers, 'stable'],
  ['DualHashBidiMap with equivalences', () => new DualHashBidiMap(undefined, equivalences), numbers, 'stable'],
  ['DualLinkedHashBidiMap', () => new (withFusedPut(DualLinkedHashBidiMap))(), mixed, 'insertion'],
  [
    'DualLinkedHashBidiMap with equivalences',
    () => new DualLinkedHashBidiMap(undefined, equivalences),
    numbers,
    'insertion',
  ],
  ['HashBidiMap', () => new (withFusedPut(HashBidiMap))(), mixed, 'stable'],
  ['HashBidiMap with equivalences', () => new HashBidiMap(undefined, equivalences), numbers, 'stable'],
  ['DualTreeBidiMap', () => new (withFusedPut(DualTreeBidiMap))(), strings, 'sorted'],
  ['DualTreeBidiMap with comparators', () => new DualTreeBidiMap(undefined, comparators), numbers, 'sorted'],
  ['TreeBidiMap', () => new (withFusedPut(TreeBidiMap))(), numbers, 'sorted'],
  ['TreeBidiMap with comparators', () => new TreeBidiMap(undefined, comparators), numbers, 'sorted'],
  ['the template on native Maps', () => new (withFusedPut(TemplateBidiMap))(), mixed, 'none'],
  ['a decorator', () => new (withFusedPut(Decorator))(new HashBidiMap()), numbers, 'stable'],
  [
    'a sorted decorator',
    () => new (withFusedPut(SortedDecorator))(new TreeBidiMap(undefined, comparators)),
    numbers,
    'sorted',
  ],
];

function checkDirection(map, model, { encode, decode }, order) {
  check(map.size() === model.size, `the size is ${model.size}, not ${map.size()}`);
  const keys = [];
  map.forEach((key, value) => {
    keys.push(decode(key));
    check(
      model.has(decode(key)) && encode(model.get(decode(key))) === value && map.get(key) === value,
      `the pair of ${key}`,
    );
  });
  check(new Set(keys).size === keys.length, 'no key is repeated');
  if (order === 'insertion') check(keys.join() === [...model.keys()].join(), 'insertion order');
  if (order === 'sorted' && keys.length > 0) {
    check(
      keys.every((key, i) => i === 0 || keys[i - 1] < key),
      'sorted order',
    );
    const middle = keys.length >> 1;
    check(map.keyAt(middle) === encode(keys[middle]) && map.indexOfKey(encode(keys[middle])) === middle, 'ranks');
  }
}

/** Runs one step on the map and on the model, and compares them. Returns true if the call on the map threw. */
function stepOn(map, model, codec, order, step) {
  const [target, side] = step.inverse ? [map.inverseBidiMap(), model.inverse()] : [map, model];
  const orderOf = () => `${map.keySet()}${map.inverseBidiMap().keySet()}`;
  const orderBefore = step.fuse === Infinity || order === 'none' ? undefined : orderOf();
  const command = commands[step.name]({ ...step, ...codec, fused });
  let actual;
  fuse = step.fuse;
  try {
    actual = command.onMap(target);
  } catch (error) {
    if (!(error instanceof Blown) && !/^(Duplicate|IllegalArgument)/.test(error.name)) throw error;
    actual = error;
  } finally {
    fuse = Infinity;
  }
  if (actual instanceof Blown) {
    check(orderBefore === undefined || orderBefore === orderOf(), 'a failed call keeps the order');
  } else {
    const expected = command.onModel(side);
    if (expected instanceof Refused) expect(actual?.name).toBe(expected.name);
    else expect(actual).toEqual(expected);
  }
  checkDirection(map, model.forward, codec, order);
  checkDirection(map.inverseBidiMap(), model.backward, codec, order);
  return actual instanceof Error;
}

function stepsOf(order, universe, width, count) {
  const element = fc.noBias(fc.nat(universe - 1));
  const names = Object.keys(commands).filter((name) => order === 'sorted' || !name.startsWith('range'));
  const step = fc.record({
    name: fc.constantFrom(...names),
    inverse: fc.boolean(),
    k: element,
    v: element,
    width: fc.noBias(fc.nat(width)),
    universe: fc.constant(universe),
    fuse: fc.oneof({ arbitrary: fc.constant(Infinity), weight: 4 }, fc.nat(12), fc.noBias(fc.nat(width * 10))),
  });
  return fc.array(step, { minLength: count, maxLength: count });
}

describe.each(subjects)('%s', (_title, create, codec, order) => {
  function run(steps, preload, isObserved = false) {
    const [map, model] = [create(), new Model()];
    for (const [key, value] of preload) {
      map.put(codec.encode(key), codec.encode(value));
      model.put(key, value);
    }
    const mirrors = isObserved ? [new Mirror(map), new Mirror(map.inverseBidiMap())] : [];
    for (const step of steps) {
      const hasFailed = stepOn(map, model, codec, order, step);
      for (const mirror of mirrors) {
        check(mirror.catchUp() <= (hasFailed ? 0 : 1), 'a call is reported once, unless it fails');
      }
      checkStorage(map);
    }
    return map;
  }

  test('agrees with the model on small maps, where most writes collide', () => {
    fc.assert(
      fc.property(stepsOf(order, 12, 6, 80), (steps) => void run(steps, [])),
      { seed: 1, numRuns: 30 },
    );
  });

  test('keeps a copy equal to each direction by reporting every change to observe', () => {
    fc.assert(
      fc.property(stepsOf(order, 12, 6, 80), (steps) => void run(steps, [], true)),
      { seed: 4, numRuns: 15 },
    );
  });

  test('undoes nested transactions over two maps, and restores their order', () => {
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 3 },
        fc.record({ on: fc.nat(1), steps: stepsOf(order, 30, 12, 3) }),
        fc.record({
          covers: fc.constantFrom([0], [1], [0, 1], [1, 0]),
          fails: fc.boolean(),
          body: fc.array(tie('node'), { maxLength: 4 }),
        }),
      ),
    }));
    let rollbacks = 0;
    const property = fc.property(fc.array(node, { minLength: 8, maxLength: 8 }), (nodes) => {
      const [maps, models] = [
        [create(), create()],
        [new Model(), new Model()],
      ];
      const mirrors = maps.map((map) => new Mirror(map));
      const perform = ({ on, steps, covers, fails, body }) => {
        if (steps) return steps.forEach((step) => stepOn(maps[on], models[on], codec, order, step));
        const saved = covers.map((i) => [models[i].copy(), snapshot(maps[i])]);
        // The second map is passed as its inverse, because a transaction on an inverse must cover the map too.
        const covered = covers.map((i) => (i ? maps[i].inverseBidiMap() : maps[i]));
        const action = () => (body.forEach(perform), fails ? JSON.parse('!') : 'done');
        if (!fails) return expect(transaction(covered, action)).toBe('done');
        expect(() => transaction(covered, action)).toThrow(/JSON/);
        covers.forEach((i, n) => {
          models[i] = saved[n][0];
          if (order !== 'none') expect(snapshot(maps[i])).toEqual(saved[n][1]);
        });
        rollbacks++;
      };
      for (const top of nodes) {
        perform(top);
        maps.forEach((map, i) => {
          checkDirection(map, models[i].forward, codec, order);
          checkDirection(map.inverseBidiMap(), models[i].backward, codec, order);
          checkStorage(map);
          mirrors[i].catchUp();
        });
      }
    });
    fc.assert(property, { seed: 5, numRuns: 10 });
    expect(rollbacks).toBeGreaterThan(20);
  });

  test('agrees with the model on maps large enough to fill several leaves of a tree', () => {
    const preload = range(700, (i) => [(i * 389) % 900, (i * 577) % 900]);
    fc.assert(
      fc.property(stepsOf(order, 900, 500, 40), (steps) => void run(steps, preload)),
      { seed: 2, numRuns: 3 },
    );
  });

  if (order !== 'sorted' || _title.includes('decorator')) return;

  test('agrees with the model while inner nodes split and merge', () => {
    const size = _title.startsWith('Dual') ? 3000 : 18000;
    const preload = range(size, (i) => [(i * 7919) % size, (i * 104729) % size]);
    expect(run([], preload).$wholeStore.tree.height).toBe(2);
    const cut = (fuse) => ({ name: 'rangeClear', inverse: false, k: size / 10, width: size * 0.8, fuse });
    const [random] = fc.sample(stepsOf(order, size, size / 4, 10), { seed: 3, numRuns: 1 });
    const map = run([...random.slice(0, 5), cut(size * 25), cut(Infinity), ...random.slice(5), cut(Infinity)], preload);
    expect(map.$wholeStore.tree.height).toBeLessThan(2);
  });
});

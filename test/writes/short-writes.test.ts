/** The short ways of `put` and `remove` must differ from the general way in speed alone. */
import { effect, reactive, toRaw } from '@vue/reactivity';
import fc from 'fast-check';
import { DualHashBidiMap, LRUBidiMap, observe, transaction, TreeBidiMap } from '../../src';
import { HashIndex } from '../../src/storage/hash-table/hash-index';
import { hashClasses, named, TemplateBidiMap } from '../support/classes';
import { anyCase, Id, range } from '../support/elements';

const objects = range(20, (id) => ({ id }));
const element = fc.noBias(
  fc.oneof(
    fc.nat(60),
    fc.nat(60).map((i) => `node-${100 + i}.example.com`),
    fc.constantFrom(
      ...objects,
      -0,
      NaN,
      0.5,
      7n,
      null,
      undefined,
      true,
      Symbol.iterator,
      new Date(0),
      new Date(0),
      new Id(1),
      new Id(1),
    ),
  ),
);
const WRITES = [
  ...range(4, () => (map, key, value) => map.put(key, value)),
  (map, key, value) => map.inverseBidiMap().put(value, key),
  (map, key) => map.remove(key),
  (map, _key, value) => map.removeValue(value),
  (map, key, value) => transaction(map, () => [map.put(key, value), map.remove(value), null.fail]),
  (map, key, value) => map.compute(key, () => map.put(value, key)),
  (map, key) => map.compute(key, () => map.remove(key)),
];

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

/** Everything that a store holds, but for its links to other objects and to its `state`. */
const contentsOf = (store) => ({ ...store, state: undefined, partner: undefined });

describe.each(named(hashClasses))('%s', (_name, Class) => {
  /** Returns what each write returned, what a Vue effect saw meanwhile if `wrap` is `reactive`, and the final stores. */
  function trace(steps, hasShortWrites, wrap) {
    const map = wrap(new Class());
    map.$state.hasShortWrites = hasShortWrites;
    const log = [];
    effect(() => log.push([map.size(), map.get(3), map.getKey(3), map.$state.locked]));
    for (const [write, key, value] of steps) log.push(outcomeOf(() => write(map, key, value)));
    return [log, contentsOf(toRaw(map).$store), contentsOf(toRaw(map).$reverse)];
  }

  test.each([
    ['a plain map', (map) => map],
    ["a map behind Vue's reactive", reactive],
  ])('gives the same results and leaves the same stores either way, on %s', (_title, wrap) => {
    const step = fc.tuple(fc.noBias(fc.constantFrom(...WRITES)), element, element);
    const property = fc.property(fc.array(step, { minLength: 120, maxLength: 120 }), (steps) => {
      expect(trace(steps, true, wrap)).toEqual(trace(steps, false, wrap));
    });
    fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
  });

  test('takes the short way for a new pair, but not while it is observed', () => {
    const map = new Class();
    const spy = jest.spyOn(Object.getPrototypeOf(map.$store), 'addPair');
    for (const [key, value] of [
      ['a', 1],
      [2, {}],
      ['a', 3],
      [new Date(0), 4],
    ]) {
      map.put(key, value);
    }
    const stop = observe(map, () => {});
    map.put('observed', 5);
    stop();
    map.put('b', 6);
    const keys = spy.mock.calls.map(([, key]) => key);
    spy.mockRestore();
    expect(keys).toEqual(['a', 2, 'b']);
  });

  test("calls a value object's hashCode once for a put", () => {
    const map = new Class([[new Id(1), 1]]);
    const key = new Id(1);
    key.hashCode = jest.fn(() => 1);
    map.put(key, 2);
    expect(key.hashCode).toHaveBeenCalledTimes(1);
  });
});

test('only a map on two plain hash tables has the short ways', () => {
  const mixed = new TemplateBidiMap(new DualHashBidiMap().normalMap, new Map());
  const others = [new TreeBidiMap(), new LRUBidiMap(2), new DualHashBidiMap([], { valueEquivalence: anyCase }), mixed];
  expect(mixed.$store).toBeInstanceOf(HashIndex);
  expect([new DualHashBidiMap(), ...others].map((map) => map.$state.hasShortWrites)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

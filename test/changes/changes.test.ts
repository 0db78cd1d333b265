/** Tests `diff`, `invertChange` and `applyChange`. */
import fc from 'fast-check';
import {
  applyChange,
  diff,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DuplicateKeyException,
  DuplicateValueException,
  equivalenceBy,
  HashBidiMap,
  HashMap,
  IllegalStateException,
  ImmutableBidiMap,
  invertChange,
  LRUBidiMap,
  observe,
  structuralEquivalence,
  transaction,
  TreeBidiMap,
  UnmodifiableBidiMap,
  UnsupportedOperationException,
} from '../../src';
import { allClasses, Decorator, filled, foreign, SortedDecorator, TemplateBidiMap } from '../support/classes';
import { anyCase, Id, range, snapshot, thrownBy } from '../support/elements';
import { checkStorage } from '../support/invariants';
import { commands } from '../support/model';

const EMPTY = { added: [], removed: [] };
const throughJson = (change) => JSON.parse(JSON.stringify(change));

const makers = [
  ...[...allClasses, TemplateBidiMap].map((Class) => [Class.name, () => new Class()]),
  ['LRUBidiMap', () => new LRUBidiMap(8)],
  ['a decorator', () => new Decorator(new HashBidiMap())],
  ['a sorted decorator', () => new SortedDecorator(new TreeBidiMap())],
].flatMap(([name, create]) => [
  [name, create],
  [`the inverse of ${name}`, () => create().inverseBidiMap()],
]);

const element = fc.noBias(fc.nat(11));
const step = fc.record({
  name: fc.constantFrom(...Object.keys(commands).filter((name) => !name.startsWith('range'))),
  inverse: fc.boolean(),
  k: element,
  v: element,
  width: fc.nat(6),
});
/**
 * A random list of transactions, each an array of steps. Several steps in one transaction can produce a change in which
 * values swap, or in which a key is removed and added again.
 */
const history = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 25, maxLength: 25 });
const pairLists = fc.array(fc.tuple(element, element), { maxLength: 12 });

function perform(map, steps) {
  const same = (x) => x;
  transaction(map, () => {
    for (const step of steps) {
      const command = commands[step.name]({ ...step, universe: 12, encode: same, decode: same, fused: same });
      try {
        command.onMap(step.inverse ? map.inverseBidiMap() : map);
      } catch (error) {
        if (!error.name.startsWith('Duplicate')) throw error;
      }
    }
  });
}

describe.each(makers)('%s', (_name, create) => {
  test('keeps a replica equal through JSON, and returns to its first state when every change is undone', () => {
    let count = 0;
    const property = fc.property(pairLists, history, (pairs, transactions) => {
      const [map, replica] = [filled(create(), pairs), filled(create(), pairs)];
      const [first, changes] = [map.toMap(), []];
      const stop = observe(map, (change) => {
        changes.push(change);
        applyChange(replica, throughJson(change));
      });
      for (const steps of transactions) {
        perform(map, steps);
        expect(replica.toMap()).toEqual(map.toMap());
      }
      stop();
      for (const change of changes.reverse()) applyChange(map, invertChange(change));
      expect(map.toMap()).toEqual(first);
      checkStorage(map);
      count += changes.length;
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
    expect(count).toBeGreaterThan(80);
  });

  test('equals another map once their diff is applied, and reports exactly that change to its listener', () => {
    const others = fc.constantFrom(...makers.map(([, other]) => other));
    const property = fc.property(pairLists, pairLists, others, (pairs, otherPairs, createOther) => {
      const [a, b] = [filled(create(), pairs), filled(createOther(), otherPairs.slice(0, 8))];
      const [change, heard] = [diff(a, b), []];
      observe(a, (each) => heard.push(each));
      applyChange(a, change);
      expect([a.equals(b), diff(a, b)]).toEqual([true, EMPTY]);
      const asSets = ({ added, removed }) => [new Set(added), new Set(removed)];
      expect(heard.map(asSets)).toEqual(change.added.length + change.removed.length > 0 ? [asSets(change)] : []);
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  // prettier-ignore
  test.each([
    ['a removed key is absent', { added: [], removed: [[1, 10], [9, 20]] }, IllegalStateException],
    ['a removed key has another value', { added: [], removed: [[1, 10], [2, 30]] }, IllegalStateException],
    ['a removed key cannot be ordered', { added: [], removed: [[1, 10], [null, 20]] }, IllegalStateException],
    ['a pair is removed twice', { added: [], removed: [[1, 10], [1, 10]] }, IllegalStateException],
    ['an added key is taken', { added: [[4, 40], [2, 50]], removed: [[1, 10]] }, DuplicateKeyException],
    ['an added pair is there already', { added: [[4, 40], [2, 20]], removed: [] }, DuplicateKeyException],
    ['an added value is taken', { added: [[4, 40], [1, 20]], removed: [[1, 10]] }, DuplicateValueException],
    ['a key is added twice', { added: [[1, 40], [1, 50]], removed: [[1, 10]] }, DuplicateKeyException],
    ['a value is added twice', { added: [[1, 40], [4, 40]], removed: [[1, 10]] }, DuplicateValueException],
  ])('refuses a change in which %s, and changes nothing', (_title, change, Refusal) => {
    const map = filled(create(), range(3, (i) => [i + 1, 10 * (i + 1)]));
    const [before, listener] = [map.toMap(), jest.fn()];
    observe(map, listener);
    const error = thrownBy(() => applyChange(map, change));
    expect([error.constructor, error.message.includes('item 1')]).toEqual([Refusal, true]);
    expect([map.toMap(), listener.mock.calls]).toEqual([before, []]);
  });
});

describe('applyChange', () => {
  test('keeps a rebound key in its position, so that a linked replica keeps the order', () => {
    const [map, replica] = [0, 1].map(() => new DualLinkedHashBidiMap({ a: 1, b: 2, c: 3 }));
    observe(map, (change) => applyChange(replica, change));
    map.put('a', 9);
    map.putAll({ d: 4, b: 5 });
    expect(snapshot(replica)).toEqual(snapshot(map));
  });

  test("compares elements by the map's own equivalences and comparators", () => {
    const byFirst = (a, b) => a[0] - b[0];
    const change = throughJson({ added: [[[1], [5]]], removed: [[[1], [2]]] });
    const options = { keyEquivalence: structuralEquivalence, valueEquivalence: structuralEquivalence };
    for (const map of [new HashBidiMap([], options), new TreeBidiMap(byFirst, byFirst)]) {
      applyChange(filled(map, [[[1], [2]]]), change);
      expect(map.toArray()).toEqual([[[1], [5]]]);
    }
  });

  test('calls an overridden put, and checks the pair that put stores for collisions', () => {
    class Lower extends DualHashBidiMap {
      put(key, value) {
        return super.put(key.toLowerCase(), value);
      }
    }
    const map = new Lower({ a: 1 });
    applyChange(map, { added: [['B', 2]], removed: [] });
    expect(() => applyChange(map, { added: [['A', 3]], removed: [] })).toThrow(DuplicateKeyException);
    expect(map.toObject()).toEqual({ a: 1, b: 2 });
  });

  test('reports a collision with the pair that an overridden put tried to store, as add does', () => {
    class Lower extends DualHashBidiMap {
      put(key, value) {
        return super.put(key.toLowerCase(), value.toLowerCase());
      }
    }
    const map = new Lower({ a: 'x' });
    const errorFor = (pair) => thrownBy(() => applyChange(map, { added: [pair], removed: [] }));
    expect(errorFor(['A', 'Y'])).toMatchObject({ key: 'a', value: 'y', position: 0 });
    expect(errorFor(['B', 'X'])).toMatchObject({ key: 'b', value: 'x', position: 0 });
    expect(thrownBy(() => map.add('B', 'X'))).toMatchObject({ key: 'b', value: 'x' });
  });

  test('works on a map written from scratch, and undoes a failure there', () => {
    const map = foreign(new DualLinkedHashBidiMap({ a: 1, b: 2 }));
    applyChange(map, diff(map, foreign(new TreeBidiMap({ a: 2, b: 1 }))));
    expect(() => applyChange(map, { added: [['c', 1]], removed: [['a', 2]] })).toThrow(DuplicateValueException);
    expect(map.toObject()).toEqual({ a: 2, b: 1 });
  });

  test('refuses a map that it cannot write to', () => {
    const readOnly = UnmodifiableBidiMap.unmodifiableBidiMap(new HashBidiMap());
    expect(() => applyChange(readOnly, EMPTY)).toThrow(UnsupportedOperationException);
    for (const map of [ImmutableBidiMap.empty(), new HashMap(), null]) {
      expect(() => applyChange(map, EMPTY)).toThrow(/^map must be a mutable bidi map/);
    }
  });

  test('hashes only the elements of the change, not the whole map', () => {
    const hash = jest.fn((x) => x);
    const map = new HashBidiMap(
      range(5000, (i) => [i, i]),
      { keyEquivalence: { equals: Object.is, hash } },
    );
    hash.mockClear();
    applyChange(map, { added: [[1, -1]], removed: [[1, 1]] });
    expect([map.get(1), hash.mock.calls.length < 10]).toEqual([-1, true]);
  });
});

test.each([
  [null, /^change must be an object/],
  ['{"added":[]}', /^change must be an object/],
  [{ removed: [] }, /^change.added must be an array of pairs, not undefined/],
  [{ added: [['b', 2]] }, /^change.removed must be an array of pairs/],
  [{ added: {}, removed: [] }, /^change.added must be an array/],
  [{ added: [['b', 2], 'cd'], removed: [] }, /^change.added item 1 must be a \[key, value\] pair, not "cd"/],
  [{ added: [], removed: [['a', 1], ['b']] }, /^change.removed item 1 must be a \[key, value\] pair/],
])('the malformed change %j gets an error that names the fault', (change, message) => {
  const map = new DualHashBidiMap({ a: 1 });
  expect(() => applyChange(map, change)).toThrow(message);
  expect(() => invertChange(change)).toThrow(message);
  expect(String(map)).toBe('{a=1}');
});

test('invertChange shares no array with its argument', () => {
  const change = { added: [['a', 1]], removed: [] };
  const inverted = invertChange(change);
  inverted.removed[0][1] = 2;
  inverted.added.push(['b', 3]);
  expect(change).toEqual({ added: [['a', 1]], removed: [] });
});

describe('diff', () => {
  test("compares elements by the second map's equality", () => {
    const [exact, loose] = [new HashBidiMap({ A: 1 }), new HashBidiMap({ a: 1 }, { keyEquivalence: anyCase })];
    expect([diff(exact, loose), diff(loose, exact)]).toEqual([EMPTY, { added: [['A', 1]], removed: [['a', 1]] }]);
    expect(diff(new HashBidiMap([[undefined, new Id(1)]]), ImmutableBidiMap.of([undefined, new Id(1)]))).toEqual(EMPTY);
  });

  test('treats a key that a sorted map cannot order as absent from that map', () => {
    const change = diff(new HashBidiMap([[null, 1]]), new TreeBidiMap({ a: 1 }));
    expect(change).toEqual({ added: [['a', 1]], removed: [[null, 1]] });
  });

  test('does not change the order of use in an LRUBidiMap', () => {
    const [a, b] = [new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 2 }), new LRUBidiMap({ b: 2, a: 1 }, { maxSize: 2 })];
    expect([diff(a, b), `${a} ${b}`]).toEqual([EMPTY, '{a=1, b=2} {b=2, a=1}']);
  });

  test('names an argument that is not a bidi map', () => {
    expect(() => diff(new Map(), new HashBidiMap())).toThrow(/^before must be a bidi map/);
    expect(() => diff(new HashBidiMap(), undefined)).toThrow(/^after must be a bidi map/);
    expect(() => diff(new HashMap(), new HashBidiMap())).toThrow(/not a one-way map or a range view$/);
  });

  test.each([
    ['numbers', (n) => n],
    ['objects whose hashes collide', (n) => new Id(n, n % 40)],
  ])('gives the same change for versions of an immutable map of %s as for copies of them', (_kind, make) => {
    const updates = fc.array(fc.tuple(fc.noBias(fc.nat(300)), fc.noBias(fc.nat(300)), fc.boolean()), { size: 'large' });
    const updated = (map, list) =>
      list.reduce((each, [k, v, isPut]) => (isPut ? each.with(make(k), make(v)) : each.without(make(k))), map);
    const printed = ({ added, removed }) => [added, removed].map((pairs) => pairs.map(String).sort());
    const property = fc.property(updates, updates, updates, (start, left, right) => {
      const base = updated(ImmutableBidiMap.empty(), start);
      const [a, b] = [updated(base, left.slice(0, 20)), updated(base, right.slice(0, 20))];
      for (const [x, y] of [
        [a, b],
        [a.inverseBidiMap(), b.inverseBidiMap()],
        [ImmutableBidiMap.empty(), b],
      ]) {
        expect(printed(diff(x, y))).toEqual(printed(diff(new HashBidiMap(x), new HashBidiMap(y))));
      }
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });

  test('skips what two versions of an immutable map share', () => {
    const hash = jest.fn((x) => x);
    const before = ImmutableBidiMap.from(
      range(5000, (i) => [i, i]),
      { keyEquivalence: { equals: Object.is, hash } },
    );
    const after = before.with(1, -1).without(2).with(-3, -3);
    hash.mockClear();
    expect(Object.values(diff(before, after)).map((pairs) => pairs.length)).toEqual([2, 2]);
    expect(hash.mock.calls.length).toBeLessThan(20);
  });
});

test.each([1, NaN])('a change that only respells the key of the value %s can be undone and applied again', (value) => {
  const map = new DualLinkedHashBidiMap(
    { ana: value },
    { keyEquivalence: equivalenceBy((name) => name.toLowerCase()) },
  );
  const changes = [];
  observe(map, (change) => changes.push(change));
  map.inverseBidiMap().put(value, 'Ana');
  applyChange(map, invertChange(changes[0]));
  expect([map.toArray(), changes[1]]).toEqual([[['ana', value]], invertChange(changes[0])]);
  applyChange(map, changes[0]);
  expect([map.toArray(), map.getKey(value)]).toEqual([[['Ana', value]], 'Ana']);
});

test('a key that a change replaces with an equal one passes through an overridden put', () => {
  class LowerCase extends DualHashBidiMap {
    put(key, value) {
      return super.put(key.toLowerCase(), value);
    }
  }
  const map = new LowerCase({ ana: 1 }, { keyEquivalence: equivalenceBy((name) => name.toLowerCase()) });
  applyChange(map, { added: [['Ana', 1]], removed: [['ana', 1]] });
  expect(map.toArray()).toEqual([['ana', 1]]);
  expect(() => applyChange(map, { added: [['Ana', 1]], removed: [] })).toThrow(DuplicateKeyException);
});

import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { reactive } from '@vue/reactivity';
import {
  caseInsensitiveOrder,
  ClassCastException,
  compareSortedMaps,
  compose,
  ConcurrentModificationException,
  DualHashBidiMap,
  DuplicateKeyException,
  DuplicateValueException,
  getKeyOrThrow,
  HashMap,
  IllegalArgumentException,
  IllegalStateException,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  isBidiMap,
  NoSuchElementException,
  NullPointerException,
  observe,
  reverseOrder,
  transaction,
  TreeBidiMap,
  TreeMap,
  UnsupportedOperationException,
} from '../../src';
import { Id, range, scattered, snapshot, thrownBy } from '../support/elements';

const { empty, from, of } = ImmutableSortedBidiMap;
const subtract = (a, b) => a - b;
const numbered = (count, options) =>
  from(
    scattered(count).map((key) => [key, -key - 1]),
    options,
  );

test('an update that changes nothing returns the very same object', () => {
  const map = of(['a', 1], ['b', 2]);
  const same = (element) => element;
  const results = [
    map.with('a', 1),
    map.withUnique('a', 1),
    map.withAll([
      ['a', 3],
      ['a', 1],
    ]),
    map.without('z'),
    map.withoutValue(9),
    map.withoutKeys(['z']),
    map.withoutValues([9]),
    map.updateValue('a', same),
    map.updateValue('z', same),
    map.updateKey(1, same),
    map.filter(() => true),
    map.toBuilder().build(),
    map.clone(),
    map.inverseBidiMap().inverseBidiMap(),
  ];
  expect(results.map((result) => result === map)).toEqual(results.map(() => true));
});

test('a map keeps its comparators and the first key object, and takes the given value object', () => {
  const options = { keyComparator: caseInsensitiveOrder, valueComparator: reverseOrder(caseInsensitiveOrder) };
  const map = from({ a: 'x', b: 'y' }, options).with('A', 'X').with('C', 'Y');
  expect([map, map.inverseBidiMap(), map.updateKey('x', () => 'A')].map(String)).toEqual([
    '{a=X, C=Y}',
    '{Y=C, X=a}',
    '{A=X, C=Y}',
  ]);
  const emptied = map.filter(() => false).inverseBidiMap();
  expect([emptied.valueComparator(), emptied.comparator()]).toEqual(Object.values(options));
});

test.each([undefined, subtract])('-0 is stored as 0, with the comparator %p', (comparator) => {
  const options = { keyComparator: comparator, valueComparator: comparator };
  for (const map of [from([[-0, -0]], options), empty(options).with(-0, -0)]) {
    expect(snapshot(map)).toEqual([[[0, 0]], [[0, 0]]]);
  }
});

test('NaN comes last, and can be found and removed', () => {
  const map = numbered(100).with(NaN, NaN).with(Infinity, 0);
  expect([map.lastKey(), map.getKey(NaN), map.lowerKey(NaN), map.without(NaN).size()]).toEqual([
    NaN,
    NaN,
    Infinity,
    101,
  ]);
});

test('a comparator can admit null and undefined', () => {
  const byText = (a, b) => String(a).localeCompare(String(b));
  const pairs = [undefined, 'a', null].map((element) => [element, element]);
  const map = from(pairs, { keyComparator: byText, valueComparator: byText });
  expect(map.keySet().toArray()).toEqual(['a', null, undefined]);
  expect([map.getOrDefault(undefined, 0), map.without(undefined).containsValue(undefined)]).toEqual([undefined, false]);
});

test('nonEmpty, first and assumeNonEmpty tell an empty map from one that has pairs', () => {
  const map = of(['b', 1], ['a', 2]);
  expect([map.nonEmpty(), map.assumeNonEmpty().first(), empty().nonEmpty(), empty().first()]).toEqual([
    true,
    ['a', 2],
    false,
    undefined,
  ]);
  expect(() => empty().assumeNonEmpty()).toThrow(NoSuchElementException);
});

describe('bad input', () => {
  const outcomeOf = (action) => {
    try {
      return String(action());
    } catch (error) {
      return String(error);
    }
  };
  const elements = [null, undefined, {}, Symbol('s'), 'x', 5, 5n, NaN, new Date(0)];
  const comparators = [undefined, subtract, (a, b) => a > b, () => undefined];

  test.each(comparators.map((comparator) => [String(comparator), comparator]))(
    'gets the result or error that it gets from a TreeBidiMap, with the comparator %s',
    (_title, comparator) => {
      const options = { keyComparator: comparator, valueComparator: comparator };
      for (const element of elements.filter((item) => !comparator || typeof item !== 'symbol')) {
        for (const start of [[], [[5, 5]]]) {
          const outcomes = (Class, put) =>
            [
              () => Class.from([...start, [element, 1]], options),
              () => Class.from([...start, [1, element]], options),
              () => Class.tryFrom([...start, [element, 1]], options),
              () => put(Class.from(start, options), element, 1),
              () => put(Class.from(start, options), 1, element),
              ...['get', 'getKey', 'floorKey', 'headMap', 'indexOfKey'].map(
                (name) => () => Class.from(start, options)[name](element),
              ),
            ].map(outcomeOf);
          expect(outcomes(ImmutableSortedBidiMap, (map, key, value) => map.with(key, value))).toEqual(
            outcomes(TreeBidiMap, (map, key, value) => (map.put(key, value), map)),
          );
        }
      }
    },
  );

  test.each([
    [null, NullPointerException],
    ['x', ClassCastException],
    [7, DuplicateKeyException],
  ])('such as %p in a long source is named by its position', (key, Refusal) => {
    const error = thrownBy(() => from([...numbered(100), [key, 0]]));
    expect([error.constructor, error.message]).toEqual([Refusal, expect.stringContaining('item 100')]);
  });

  test('is found among keys that a comparator sorts, even if the comparator never returns 0', () => {
    for (const keyComparator of [subtract, (a, b) => (a > b ? 1 : -1), (a, b) => (a >= b ? 1 : -1)]) {
      const pairs = [...scattered(100), 7].map((key, i) => [key, i]);
      expect(() => from(pairs, { keyComparator })).toThrow(DuplicateKeyException);
      expect(from(pairs, { keyComparator, onDuplicate: 'evict' }).get(7)).toBe(100);
    }
  });

  test('in the options is refused, and so is a call of the constructor', () => {
    expect(() => empty({ keyEquivalence: {} })).toThrow('unknown option "keyEquivalence"');
    expect(() => ImmutableSortedBidiMap.builder({ valueComparator: 1 })).toThrow('valueComparator must be a function');
    expect(() => from({ keyComparator: subtract })).toThrow('holds only options');
    expect(() => new ImmutableSortedBidiMap()).toThrow(UnsupportedOperationException);
  });

  test('is reported if an element was changed inside the map', () => {
    const values = range(3, (i) => new Id(i));
    const map = from(values.entries());
    values[0].id = 9;
    expect(() => map.without(0)).toThrow(IllegalStateException);
  });
});

test.each([
  ['an evicting put', (builder) => builder.put(10, -90)],
  ['putAll', (builder) => builder.putAll(range(3, (i) => [200 + i, -i - 1]))],
  ['add', (builder) => builder.add(200, 200)],
  ['remove', (builder) => builder.remove(10)],
  ['removeValue', (builder) => builder.removeValue(-10)],
])('a comparator that throws at any point of %s leaves the builder and its map as they were', (_title, write) => {
  let callsLeft = Infinity;
  const comparator = (a, b) => {
    if (callsLeft-- === 0) throw new RangeError('thrown on purpose');
    return a - b;
  };
  const map = numbered(100, { keyComparator: comparator, valueComparator: comparator });
  const before = snapshot(map);
  callsLeft = 1000;
  write(map.toBuilder());
  const calls = 1000 - callsLeft;
  expect(calls).toBeGreaterThan(10);
  for (const failingCall of range(calls)) {
    const builder = map.toBuilder();
    callsLeft = failingCall;
    expect(() => write(builder)).toThrow(RangeError);
    expect(builder.build()).toBe(map);
    builder.put(-1, 1);
    expect([snapshot(map), snapshot(builder.build().without(-1))]).toEqual([before, before]);
  }
});

test('a builder refuses duplicates, and a comparator that writes to it', () => {
  let meddle = () => {};
  const builder = ImmutableSortedBidiMap.builder({ keyComparator: (a, b) => (meddle(), a - b) });
  builder.add(1, 'a');
  expect(() => builder.putUnique(2, 'a')).toThrow(DuplicateValueException);
  meddle = () => builder.remove(1);
  expect(() => builder.put(2, 'b')).toThrow(ConcurrentModificationException);
  expect([inspect(builder), inspect(builder.build())]).toEqual([
    'ImmutableSortedBidiMapBuilder(1)',
    "ImmutableSortedBidiMap(1) { 1 <=> 'a' }",
  ]);
});

test('a deeply frozen map and its views can be read and updated', () => {
  const freeze = (object) => {
    if (typeof object === 'object') Object.values(Object.freeze(object)).forEach(freeze);
    return object;
  };
  const map = freeze(numbered(2000));
  const next = freeze(map.with(0.5, -8).withoutKeys(range(100, (i) => 1000 + i)));
  expect([map.size(), next.size(), next.inverseBidiMap().get(-8)]).toEqual([2000, 1900, 0.5]);
  expect(String(freeze(next.headMap(1)).descendingMap())).toBe('{0.5=-8, 0=-1}');
});

test('deepStrictEqual tells different maps and different ranges apart', () => {
  const map = numbered(100);
  deepStrictEqual(map, numbered(100));
  expect(() => deepStrictEqual(map, map.with(50, 0))).toThrow('deep-equal');
  expect(() => deepStrictEqual(map.headMap(5), map.headMap(6))).toThrow('deep-equal');
});

test("a map can be read and updated through Vue's proxy", () => {
  const ids = range(100, (i) => new Id(i));
  const state = reactive({ map: from(ids.map((id, i) => [id, i])) });
  state.map = state.map.with(ids[5], 5).with(ids[6], 7).without(ids[0]);
  expect([state.map.size(), state.map.getKey(7).id, state.map.headMap(ids[3]).size()]).toEqual([98, 6, 2]);
});

describe('code that only reads a map', () => {
  const options = { keyComparator: reverseOrder(), valueComparator: reverseOrder() };
  const map = from({ a: 1, b: 2 }, options);

  test('compares it with maps of other classes', () => {
    const others = [new TreeBidiMap(map), new HashMap(map), ImmutableBidiMap.from(map), map.descendingMap()];
    for (const other of others) {
      expect([map.equals(other), other.equals(map), other.hashCode()]).toEqual([true, true, map.hashCode()]);
    }
    expect([map.equals(of([1, 1], [2, 2])), new HashMap({ a: 1, b: 3 }).equals(map)]).toEqual([false, false]);
    const tree = new TreeBidiMap(map, options);
    expect([compareSortedMaps(map, tree), compareSortedMaps(tree, map.with('c', 3))]).toEqual([0, 1]);
  });

  test('keeps its order in a TreeMap and in a composed map', () => {
    const composed = compose(of([1, 'x'], [2, 'y']), map);
    expect([new TreeMap(map), new TreeMap(map.descendingMap()), composed].map(String)).toEqual([
      '{b=2, a=1}',
      '{a=1, b=2}',
      '{b=y, a=x}',
    ]);
    expect(String(compose(map, new DualHashBidiMap({ x: 'a', y: 'b' })).inverseBidiMap())).toBe('{2=y, 1=x}');
  });

  test('accepts it in a transaction, but does not take it for a map that can change', () => {
    const copy = new DualHashBidiMap();
    const load = () => (copy.putAll(map), map.headMap('a').some(() => copy.add('c', 1)));
    expect(() => transaction([map, map.headMap('a'), copy], load)).toThrow(DuplicateValueException);
    expect([copy.size(), getKeyOrThrow(map, 2), isBidiMap(map)]).toEqual([0, 'b', false]);
    for (const target of [map, map.headMap('a')]) {
      expect(() => observe(target, () => {})).toThrow(IllegalArgumentException);
    }
  });
});

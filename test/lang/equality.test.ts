/** Tests how the maps compare and hash elements, and how they treat null and undefined. */
import { runInNewContext } from 'node:vm';
import {
  DualHashBidiMap,
  entry,
  HashMap,
  IllegalArgumentException,
  IllegalStateException,
  ImmutableBidiMap,
  isUnmodifiable,
  TreeBidiMap,
  TreeMap,
} from '../../src';
import { allClasses, hashClasses, named, TemplateBidiMap } from '../support/classes';
import { anyCase, anyCaseOrder, Id, snapshot } from '../support/elements';

const ODD = [
  null,
  undefined,
  NaN,
  0,
  '',
  false,
  true,
  1,
  '1',
  1n,
  0.5,
  -1,
  2 ** 31,
  -(2 ** 31),
  Infinity,
  Symbol('s'),
  Symbol('s'),
  Symbol.for('s'),
  {},
  {},
  Object.create(null),
  () => 1,
  'x'.repeat(20_000),
];

describe.each(named([...hashClasses, ImmutableBidiMap]))('%s', (_name, Class) => {
  test('stores any element on either side', () => {
    const pairs = ODD.map((key, i) => [key, ODD[(i + 1) % ODD.length]]);
    const map = Class.from(pairs);
    expect(map.size()).toBe(ODD.length);
    for (const [key, value] of pairs) {
      expect([map.containsKey(key), map.containsValue(value)]).toEqual([true, true]);
      expect(map.get(key)).toBe(value);
      expect(map.getKey(value)).toBe(key);
    }
  });

  test('compares value objects and dates by content, and other objects by identity', () => {
    const half = { equals: () => true };
    const map = Class.from([
      [new Id(1, 0), 1],
      [new Id(2, 0), 2],
      [new Date(5), 3],
      [new Date(NaN), 4],
      [half, 5],
      [[1], 6],
    ]);
    expect(
      [new Id(2, 0), new Id(3, 0), new Date(5), new Date(NaN), 5, half, { ...half }, [1]].map((key) => map.get(key)),
    ).toEqual([2, undefined, 3, 4, undefined, 5, undefined, undefined]);
    expect(map.get(structuredClone(new Date(5)))).toBe(3);
  });

  test('treats -0 as 0, and returns the same zero from both directions', () => {
    const map = Class.from([[-0, 'zero']]);
    expect(map.get(0)).toBe('zero');
    expect(map.getKey('zero')).toBe(map.toArray()[0][0]);
  });

  test('a value equivalence does not apply to the keys, and a key equivalence does', () => {
    const map = Class.from({ a: 'x' }, { valueEquivalence: anyCase });
    expect([map.get('A'), map.getKey('X'), map.entrySet().contains(['a', 'X'])]).toEqual([undefined, 'a', true]);
    const twin = Class.from({ a: 'X' }, { valueEquivalence: anyCase });
    expect([map.equals(twin), map.hashCode(), map.values().hashCode()]).toEqual([
      true,
      twin.hashCode(),
      twin.values().hashCode(),
    ]);
    expect(Class.from({ a: 1 }, { keyEquivalence: anyCase }).get('A')).toBe(1);
  });

  test('a hash code that is not a number is refused', () => {
    expect(() => Class.from([[new Id(1, 'one'), 1]])).toThrow(/must return a number, not "one"/);
    expect(() => Class.from({ a: 1 }, { keyEquivalence: { equals: () => true, hash() {} } })).toThrow(
      IllegalArgumentException,
    );
  });
});

describe.each(named(allClasses))('%s', (_name, Class) => {
  test('keeps the first key object and takes the given value object, in both directions', () => {
    const [key, value, other] = [new Id(1), new Id(10), new Id(20)];
    const map = new Class([
      [key, new Id(10)],
      [new Id(2), new Id(20)],
    ]);
    map.put(new Id(1), value);
    expect(map.get(key)).toBe(value);
    map.put(new Id(1), new Id(30));
    expect(map.getKey(new Id(30))).toBe(key);
    map.put(new Id(1), other);
    expect(map.getKey(other)).toBe(key);
    expect(map.get(key)).toBe(other);
    expect(map.inverseBidiMap().storedKey(new Id(20))).toBe(other);
    expect(map.insert(new Id(1), new Id(20)).displaced[0][0]).toBe(key);
  });

  test('throws IllegalStateException and changes nothing when a stored element has been mutated', () => {
    const value = new Date(2);
    const map = new Class([
      ['a', new Date(1)],
      ['b', value],
      ['c', new Date(3)],
    ]);
    value.setTime(9);
    const pairs = () => snapshot(map).map((side) => new Set(side));
    const before = pairs();
    for (const call of [
      () => map.remove('b'),
      () => map.put('b', new Date(0)),
      () =>
        map
          .inverseBidiMap()
          .keySet()
          .removeIf(() => true),
    ]) {
      expect(call).toThrow(IllegalStateException);
    }
    expect(pairs()).toEqual(before);
  });
});

test('putIfAbsent, merge and the other default methods of Java treat both null and undefined as no value', () => {
  for (const nothing of [null, undefined]) {
    const fresh = () => new DualHashBidiMap({ a: nothing });
    const calls = [
      (m) => m.putIfAbsent('a', 1),
      (m) => m.computeIfAbsent('a', () => 1),
      (m) => m.merge('a', 1, () => 2),
      (m) => m.replace('a', nothing, 1),
    ];
    for (const call of calls) {
      const map = fresh();
      call(map);
      expect(String(map)).toBe('{a=1}');
    }
    const map = fresh();
    expect([map.computeIfPresent('a', () => 1), map.computeIfAbsent('a', () => null), map.size()]).toEqual([
      undefined,
      undefined,
      1,
    ]);
    expect([map.remove('b', undefined), map.remove('a', nothing), map.size()]).toEqual([false, true, 0]);
  }
});

test('the template on native Maps stores -0 as 0 in both directions', () => {
  const map = new TemplateBidiMap();
  map.put(-0, -0);
  expect(snapshot(map)).toEqual([[[0, 0]], [[0, 0]]]);
});

test("hash codes are Java's", () => {
  const hash = (element) => entry(element, null).hashCode();
  expect(['hello', 'polygenelubricants', '', 42, -7, true, false, null, 1.5, 2n ** 32n + 6n].map(hash)).toEqual([
    99162322,
    -(2 ** 31),
    0,
    42,
    -7,
    1231,
    1237,
    0,
    1073217536,
    7,
  ]);
  expect(new DualHashBidiMap({ a: 1, b: 2 }).hashCode()).toBe((97 ^ 1) + (98 ^ 2));
  expect(new DualHashBidiMap({ a: 1, b: 2 }).keySet().hashCode()).toBe(97 + 98);
  expect(hash({})).not.toBe(hash({}));
});

test('equals gives false, not an error, for elements that cannot be compared', () => {
  const [tree, hash] = [new TreeBidiMap({ a: 1 }), new DualHashBidiMap([[null, 1]])];
  expect([
    tree.equals(hash),
    hash.equals(tree),
    tree.equals(new Map([[5, 1]])),
    tree.keySet().equals(new Set([null])),
  ]).toEqual([false, false, false, false]);
});

test('equals rethrows an error from a comparator', () => {
  const map = new TreeMap({ a: 1 }, { comparator: (a, b) => (a === b ? 0 : JSON.parse('!')) });
  expect(() => map.equals(new Map([['b', 1]]))).toThrow(/JSON/);
});

test('a map does not equal a native Map or Set in which two keys match the same key of the map', () => {
  const map = new HashMap([
    [new Id(1), 1],
    [new Id(2), 1],
  ]);
  expect(
    map.equals(
      new Map([
        [new Id(1), 1],
        [new Id(2), 1],
      ]),
    ),
  ).toBe(true);
  expect(
    map.equals(
      new Map([
        [new Id(1), 1],
        [new Id(1), 1],
      ]),
    ),
  ).toBe(false);
  expect(map.keySet().equals(new Set([new Id(1), new Id(1)]))).toBe(false);
  expect(map.equals(new HashMap(map).asMap())).toBe(true);
});

test('as in Java, remove(key, value) does not use the value comparator', () => {
  const map = new TreeBidiMap({ a: 'x' }, { valueComparator: anyCaseOrder });
  expect([map.containsValue('X'), map.remove('a', 'X')]).toEqual([true, false]);
});

test('an entry is a read-only tuple, and equals only entries', () => {
  const pair = entry('a', 1);
  expect([pair[0], pair[1], pair.length, pair.join('|'), JSON.stringify(pair)]).toEqual(['a', 1, 2, 'a|1', '["a",1]']);
  expect([pair.equals(['a', 1]), pair.equals(entry('b', 1)), pair.equals(null)]).toEqual([false, false, false]);
  expect(isUnmodifiable(pair)).toBe(true);
  const entries = new DualHashBidiMap({ a: 1 }).entrySet();
  expect([Object.fromEntries(entries), entries.toArray()[0].map(String)]).toEqual([{ a: 1 }, ['a', '1']]);
});

test('dates, Maps and Sets from another realm are recognised, but an object that imitates a date is not', () => {
  const [date, map, set] = runInNewContext("[new Date(5), new Map([['a', 1]]), new Set('a')]");
  expect([date, { getTime: () => 5 }].map((key) => new HashMap([[new Date(5), 1]]).get(key))).toEqual([1, undefined]);
  expect([new HashMap({ a: 1 }).equals(map), new HashMap({ a: 1 }).keySet().equals(set)]).toEqual([true, true]);
});

test('NaN equals only itself, and an object with hashCode but no equals is compared by identity', () => {
  const half = () => ({ hashCode: () => 1 });
  const cases = [
    [NaN, NaN],
    [NaN, 1],
    [1, NaN],
    [half(), half()],
  ];
  expect(cases.map(([a, b]) => entry('k', a).equals(entry('k', b)))).toEqual([true, false, false, false]);
});

import {
  ClassCastException,
  compareSortedMaps,
  IllegalArgumentException,
  naturalOrder,
  NullPointerException,
  reverseOrder,
  TreeMap,
} from '../../src';
import { named, treeClasses } from '../support/classes';
import { anyCaseOrder, Id, range } from '../support/elements';

const ASCENDING = [
  [-Infinity, -1.5, 0, 2, 10, Infinity, NaN],
  [-5n, 2n, 10n ** 30n],
  ['', 'B', 'a', 'ab', '😀', '\uffff'],
  [false, true],
  [new Date(-1), new Date(5), new Date(NaN)],
  [new Id(2), new Id(10)],
];

test.each(ASCENDING.map((elements) => [elements]))("natural order is Java's for %p", (elements) => {
  elements.forEach((a, i) =>
    elements.forEach((b, j) => {
      expect(Math.sign(naturalOrder(a, b))).toBe(Math.sign(i - j));
      expect(Math.sign(reverseOrder()(a, b))).toBe(Math.sign(j - i));
    }),
  );
});

test('-0 equals 0', () => {
  expect(naturalOrder(-0, 0)).toBe(0);
});

test('reverseOrder reverses a comparator, and refuses anything else', () => {
  expect(['bb', 'a', 'ccc'].sort(reverseOrder((a, b) => a.length - b.length))).toEqual(['ccc', 'bb', 'a']);
  expect(() => reverseOrder(5)).toThrow('comparator must be a function, not 5');
});

describe.each(named(treeClasses))('%s', (_name, Class) => {
  test.each(ASCENDING.map((elements) => [elements]))('sorts %p', (elements) => {
    const map = new Class(elements.map((element, i) => [element, i]).reverse());
    expect(map.keySet().toArray()).toEqual(elements);
    expect(elements.map((element) => map.get(element))).toEqual(range(elements.length));
  });

  test('keeps NaN last among many numbers', () => {
    const map = new Class([[NaN, -1], ...range(500, (i) => [i, i])]);
    expect([map.lastKey(), map.get(NaN), map.get(499), map.get(-0), map.higherKey(499)]).toEqual([
      NaN,
      -1,
      499,
      0,
      NaN,
    ]);
  });

  test('refuses an element that has no natural order, even when the map is empty', () => {
    const map = new Class();
    for (const [bad, Refusal] of [
      [null, NullPointerException],
      [undefined, NullPointerException],
      [{}, ClassCastException],
      [Symbol(), ClassCastException],
    ]) {
      expect(() => map.put(bad, 1)).toThrow(Refusal);
      expect(() => map.put(1, bad)).toThrow(Refusal);
      expect(() => map.get(bad)).toThrow(Refusal);
    }
    expect(map.size()).toBe(0);
  });

  test('refuses to mix types among its keys or among its values, until it is empty again', () => {
    const map = new Class({ a: 1 });
    expect(() => map.put(2, 2)).toThrow('cannot order the number 2 against the string "a"');
    expect(() => map.put('b', 2n)).toThrow(ClassCastException);
    expect(() => map.getKey('1')).toThrow(ClassCastException);
    map.remove('a');
    map.put(2, 'b');
    expect(() => map.put('c', 'c')).toThrow(ClassCastException);
    expect(String(map)).toBe('{2=b}');
  });

  test.each([[(a, b) => a > b], [(a, b) => a - b], [() => {}]])(
    'says what is wrong with the comparator %p',
    (comparator) => {
      expect(() => new Class(comparator, null).put('a', 1)).toThrow(
        /comparator returned (false|NaN|undefined).*boolean, NaN or nothing/,
      );
      expect(() => new Class(null, comparator).put(1, 'a')).toThrow(IllegalArgumentException);
    },
  );

  test('a comparator may order null, and is not asked about a lookup in an empty map', () => {
    const map = new Class((a, b) => String(a).localeCompare(String(b)), null);
    map.put(null, 1);
    expect([map.getKey(1), new Class(() => JSON.parse('!'), null).get('a')]).toEqual([null, undefined]);
  });

  test('reports its comparators', () => {
    const [byKey, byValue] = [reverseOrder(), reverseOrder()];
    for (const map of [
      new Class(byKey, byValue),
      new Class([], { keyComparator: byKey, valueComparator: byValue }).clone(),
    ]) {
      expect([map.comparator(), map.valueComparator(), map.inverseSortedBidiMap().comparator()]).toEqual([
        byKey,
        byValue,
        byValue,
      ]);
      expect(map.inverseOrderedBidiMap()).toBe(map.inverseBidiMap());
    }
    expect([new Class(null, null).comparator(), new Class(undefined, byValue).valueComparator()]).toEqual([
      undefined,
      byValue,
    ]);
  });
});

test('a compareTo that returns a boolean is refused', () => {
  expect(() => new TreeMap().put({ compareTo: () => true }, 1)).toThrow(IllegalArgumentException);
});

describe.each(named(treeClasses))('%s with a comparator as users write them', (_name, Class) => {
  test('orders infinities and bigints by subtraction', () => {
    for (const keys of [
      [-Infinity, 0, Infinity],
      [-1n, 0n, 10n ** 400n],
    ]) {
      const map = new Class((a, b) => a - b, null);
      for (const i of [2, 0, 1]) map.put(keys[i], `v${i}`);
      expect([map.get(keys[2]), map.subMap(keys[1], keys[2]).size(), map.removeValue('v2')]).toEqual([
        'v2',
        1,
        keys[2],
      ]);
    }
    expect(new Class([[{ at: Infinity }, 1]], { keyComparator: (a, b) => a.at - b.at }).size()).toBe(1);
    for (const key of [NaN, undefined]) {
      expect(() => new Class((a, b) => a - b, null).put(key, 1)).toThrow('the comparator returned NaN');
    }
  });

  test.each([[(a, b) => (a > b ? 1 : -1)], [(a, b) => (a < b ? -1 : 1)]])(
    'treats an element as equal to itself under %p, which never returns 0',
    (order) => {
      const keys = range(300, (i) => (i * 7) % 300);
      const map = new Class(order, order);
      map.putAll([...range(40, (i) => [i >> 1, i]), ...keys.map((key) => [key, key])]);
      expect([map.size(), keys.every((key) => map.get(key) === key && map.getKey(key) === key)]).toEqual([300, true]);
      expect([map.subMap(4, true, 4, true).size(), map.floorKey(4), compareSortedMaps(map, map)]).toEqual([1, 4, 0]);
      expect(
        new Class(
          range(40, (i) => [i >> 1, i]),
          { keyComparator: order },
        ).size(),
      ).toBe(20);
    },
  );

  test.each([
    [null, [null, undefined, 5, {}]],
    [(a, b) => a.toLowerCase().localeCompare(b.toLowerCase()), [null, undefined, 5]],
    [(a, b) => a.length - b.length, [undefined, 5]],
  ])('with the comparator %p, retainAll and asMap treat a key that cannot be ordered as absent', (order, strangers) => {
    const views = [(map) => map.keySet(), (map) => map.inverseBidiMap().values(), (map) => map.tailMap('').keySet()];
    const create = () => new Class({ a: 1, bb: 2 }, { keyComparator: order });
    for (const view of views) {
      const map = create();
      expect([view(map).retainAll(['a', ...strangers]), String(map)]).toEqual([true, '{a=1}']);
    }
    const [map, native] = [create(), create().asMap()];
    map.entrySet().retainAll([['a', 1], ...strangers.map((key) => [key, 1])]);
    expect(String(map)).toBe('{a=1}');
    for (const key of strangers) {
      expect([native.has(key), native.get(key), native.delete(key)]).toEqual([false, undefined, false]);
    }
  });

  test("retainAll rethrows a comparator's error that is not about the key's type, and changes nothing", () => {
    const map = new Class({ a: 1 }, { keyComparator: (a, b) => (a === b ? 0 : JSON.parse('!')) });
    expect(() => map.keySet().retainAll(['b'])).toThrow(/JSON/);
    expect(map.size()).toBe(1);
  });
});

test("a TreeMap stores a key twice if its comparator never returns 0, as Java's does", () => {
  expect(
    String(
      new TreeMap(
        [
          [4, 'a'],
          [4, 'b'],
        ],
        { comparator: (a, b) => (a >= b ? 1 : -1) },
      ),
    ),
  ).toBe('{4=a, 4=b}');
});

test("a TreeMap keeps a sorted source's comparator, unless it is given one", () => {
  const source = new TreeMap({ a: 1, B: 2 }, { comparator: anyCaseOrder });
  expect([new TreeMap(source).get('A'), new TreeMap(source.descendingMap()).firstKey()]).toEqual([1, 'B']);
  expect([String(new TreeMap(source, { comparator: null })), new TreeMap(source, {}).get('b')]).toEqual([
    '{B=2, a=1}',
    2,
  ]);
});

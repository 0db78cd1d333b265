import {
  ClassCastException,
  IllegalArgumentException,
  naturalOrder,
  NullPointerException,
  reverseOrder,
  TreeMap,
} from '../../src';
import { named, treeClasses } from '../support/classes';
import { Id, range } from '../support/elements';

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

  test('checks a first put too', () => {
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

  test('refuses two kinds on one side, until it is empty again', () => {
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

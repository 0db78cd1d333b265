import {
  caseInsensitiveOrder,
  ClassCastException,
  comparing,
  NullPointerException,
  reverseOrder,
  TreeMap,
} from '../../src';
import { named, treeClasses } from '../support/classes';

const length = (word) => word.length;

describe('comparing', () => {
  test('orders by the natural order of what keyOf returns, or by the given comparator', () => {
    const words = ['three', 'a very long one', 'no'];
    for (const none of [undefined, null]) {
      expect([...words].sort(comparing(length, none))).toEqual(['no', 'three', 'a very long one']);
    }
    expect([...words].sort(comparing(length, reverseOrder()))).toEqual(['a very long one', 'three', 'no']);
  });

  test('names a bad argument at once, and refuses a result that has no order', () => {
    expect(() => comparing('length')).toThrow(/^keyOf must be a function/);
    expect(() => comparing(length, -1)).toThrow(/^comparator must be a function/);
    expect(() => comparing(length)('a', 1)).toThrow(NullPointerException);
  });
});

describe('caseInsensitiveOrder', () => {
  test.each([
    ['', ''],
    ['Accept', 'aCCEPT'],
    ['ΟΔΟΣ', 'οδος'],
    ['ς', 'σ'],
    ['İ', 'i'],
    ['ı', 'I'],
    ['ẞ', 'ß'],
    ['ᾳ', 'ᾼ'],
    ['𐐀a', '𐐨A'],
  ])('finds no difference between %p and %p', (a, b) => {
    expect([caseInsensitiveOrder(a, b), caseInsensitiveOrder(b, a)]).toEqual([0, 0]);
  });

  test.each([
    ['a', 'B'],
    ['A', 'ab'],
    ['_', 'A'],
    ['SS', 'ß'],
    ['s', 'ß'],
    ['z', 'É'],
    ['Ｚ', '𐐀'],
    ['𐐀a', '𐐨B'],
  ])('puts %p before %p', (a, b) => {
    expect([caseInsensitiveOrder(a, b), caseInsensitiveOrder(b, a)].map(Math.sign)).toEqual([-1, 1]);
  });

  test('refuses what is not a string, and a bulk call names the item', () => {
    expect(() => caseInsensitiveOrder(null, 'a')).toThrow(NullPointerException);
    expect(() => caseInsensitiveOrder('a', 1)).toThrow(ClassCastException);
    const pairs = [
      ['a', 1],
      [2, 2],
    ];
    expect(() => new TreeMap(pairs, { comparator: caseInsensitiveOrder })).toThrow(/^item 1: .* cannot order 2/);
  });
});

test.each(named(treeClasses))('%s takes both comparators', (_name, Class) => {
  const map = new Class(
    { B: 'one', a: 'three' },
    { keyComparator: caseInsensitiveOrder, valueComparator: comparing(length) },
  );
  expect([map.firstKey(), map.get('b'), map.getKey('seven')]).toEqual(['a', 'one', 'a']);
});

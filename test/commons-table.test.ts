/** Checks the rows of the table in docs/porting-from-java.md that lists where this library differs from Commons. */
import {
  ConcurrentModificationException,
  DualHashBidiMap,
  IllegalArgumentException,
  NullPointerException,
} from '../src';
import { filled, named, treeClasses } from './support/classes';
import { anyCaseOrder, snapshot } from './support/elements';

describe.each(named(treeClasses))('%s {a=1, c=2, e=3}', (_name, Class) => {
  let m;
  const both = () => `${m} ${m.inverseBidiMap()}`;
  const UNCHANGED = '{a=1, c=2, e=3} {1=a, 2=c, 3=e}';
  beforeEach(() => (m = new Class({ a: 1, c: 2, e: 3 })));

  test('a put of null throws and changes nothing', () => {
    expect(() => m.put('a', null)).toThrow(NullPointerException);
    expect(both()).toBe(UNCHANGED);
  });

  test('a put outside a range throws and changes nothing', () => {
    expect(() => m.headMap('d').put('z', 1)).toThrow(IllegalArgumentException);
    expect(both()).toBe(UNCHANGED);
  });

  test('a put through a range evicts the pair that holds its value, even outside the range', () => {
    m.headMap('d').put('b', 3);
    expect(both()).toBe('{a=1, b=3, c=2} {1=a, 2=c, 3=b}');
  });

  test("a range's values() neither finds nor removes a value outside the range", () => {
    expect([m.headMap('d').values().contains(3), m.headMap('d').values().remove(3)]).toEqual([false, false]);
    expect(both()).toBe(UNCHANGED);
  });

  test("clearing a range's keySet() removes only the pairs in the range", () => {
    m.headMap('d').keySet().clear();
    expect(both()).toBe('{e=3} {3=e}');
  });

  test('an absent key has no next or previous key', () => {
    expect([m.nextKey('b'), m.nextKey('z'), m.previousKey('d')]).toEqual([undefined, undefined, undefined]);
  });

  test('both directions keep the first of two equal keys', () => {
    m = filled(new Class(anyCaseOrder, null), m);
    m.put('A', 1);
    expect(both()).toBe(UNCHANGED);
    expect(m.entrySet().iterator().next().setValue(1)).toBe(1);
  });

  test('replaceAll can rotate the values', () => {
    m.replaceAll((_key, value) => (value % 3) + 1);
    expect(both()).toBe('{a=2, c=3, e=1} {1=e, 2=a, 3=c}');
  });

  test('an iterator that changes direction returns the same key again', () => {
    const it = m.mapIterator();
    expect([it.next(), it.next(), it.previous(), it.previous(), it.next()].join(' ')).toBe('a c c a a');
  });

  test('setValue works, and returns the old value', () => {
    const it = m.mapIterator();
    it.next();
    expect([it.setValue(7), m.entrySet().iterator().next().setValue(8)]).toEqual([1, 7]);
    expect(both()).toBe('{a=8, c=2, e=3} {2=c, 3=e, 8=a}');
  });

  test('mapIterator fails fast', () => {
    const it = m.mapIterator();
    m.put('b', 9);
    expect(() => it.next()).toThrow(ConcurrentModificationException);
  });

  test('null is refused even where Commons would not compare it', () => {
    const before = snapshot(m);
    expect(() => m.keySet().removeAll(['a', null])).toThrow(NullPointerException);
    expect(() => new Class().remove(null)).toThrow(NullPointerException);
    expect(snapshot(m)).toEqual(before);
  });
});

test('the values() of a DualHashBidiMap equal a Set with the same elements', () => {
  expect(new DualHashBidiMap({ a: 1, c: 2 }).values().equals(new Set([1, 2]))).toBe(true);
});

import {
  HashMap,
  IllegalArgumentException,
  NullPointerException,
  UnmodifiableBidiMap,
  UnmodifiableOrderedBidiMap,
  UnmodifiableSortedBidiMap,
  UnsupportedOperationException,
} from '../../src';
import { allClasses, named, treeClasses } from '../support/classes';

describe.each([
  ['UnmodifiableBidiMap', UnmodifiableBidiMap, allClasses],
  ['UnmodifiableOrderedBidiMap', UnmodifiableOrderedBidiMap, treeClasses],
  ['UnmodifiableSortedBidiMap', UnmodifiableSortedBidiMap, treeClasses],
])('%s.decorate', (_name, Unmodifiable, classes) => {
  const { decorate } = Unmodifiable;

  test.each(named(classes))('gives a live, read-only view of a %s, and does not wrap that again', (_name, Class) => {
    const map = new Class();
    const view = decorate(map);
    map.put('a', 1);
    expect(view).toBeInstanceOf(Unmodifiable);
    expect(view.getKey(1)).toBe('a');
    expect(() => view.put('b', 2)).toThrow(UnsupportedOperationException);
    expect(decorate(view)).toBe(view);
  });

  test('refuses what is not a bidi map', () => {
    expect(() => decorate(null)).toThrow(NullPointerException);
    expect(() => decorate(new HashMap())).toThrow(IllegalArgumentException);
  });
});

import {
  bidiMapOf,
  DualHashBidiMap,
  fromEnum,
  getKeyOrThrow,
  getOrThrow,
  HashMap,
  IllegalArgumentException,
  ImmutableBidiMap,
  LRUBidiMap,
  NoSuchElementException,
  NullPointerException,
  TreeBidiMap,
} from '../../src';
import { foreign, hashClasses } from '../support/classes';
import { thrownBy } from '../support/elements';
import { bidiMapKinds, mapKinds } from '../support/map-kinds';

const userMade = ['a map written from scratch', (source) => foreign(new DualHashBidiMap(source))];

test.each([...mapKinds, userMade])('getOrThrow reads %s, and names a key that it lacks', (_name, create) => {
  const map = create({ a: 0, b: 2 });
  expect([getOrThrow(map, 'a'), getOrThrow(map, 'b')]).toEqual([0, 2]);
  expect(() => getOrThrow(map, 'c')).toThrow(NoSuchElementException);
  expect(() => getOrThrow(map, 'c')).toThrow('the map has no key "c"');
});

test.each([...bidiMapKinds, userMade])('getKeyOrThrow reads %s, and names a value that it lacks', (_name, create) => {
  const map = create({ '': 1, b: 2 });
  expect([getKeyOrThrow(map, 1), getKeyOrThrow(map, 2)]).toEqual(['', 'b']);
  expect(() => getKeyOrThrow(map, 3)).toThrow(NoSuchElementException);
  expect(() => getKeyOrThrow(map, 3)).toThrow('the map has no value 3');
});

test.each([null, undefined])('a stored %s is returned', (nothing) => {
  const pairs = [
    ['a', nothing],
    [nothing, 1],
  ];
  for (const map of [...hashClasses.map((Class) => new Class(pairs)), ImmutableBidiMap.from(pairs)]) {
    expect(getOrThrow(map, 'a')).toBe(nothing);
    expect(getKeyOrThrow(map, 1)).toBe(nothing);
  }
});

test('a key outside a range view is absent', () => {
  expect(() => getOrThrow(new TreeBidiMap({ a: 1, c: 2 }).headMap('b'), 'c')).toThrow(NoSuchElementException);
});

test('both functions read the table of an enum', () => {
  enum Color {
    Red,
  }
  expect([getOrThrow(fromEnum(Color), 'Red'), getKeyOrThrow(fromEnum(Color), 0)]).toEqual([0, 'Red']);
});

test('a lookup in a cache counts as use', () => {
  const cache = new LRUBidiMap({ a: 1, b: 2, c: 3 }, { maxSize: 3 });
  getOrThrow(cache, 'b');
  getKeyOrThrow(cache, 1);
  expect(cache.keySet().toArray()).toEqual(['c', 'b', 'a']);
});

test('the error can name a symbol or an object without a prototype', () => {
  for (const key of [Symbol('key'), Object.create(null)]) {
    expect(thrownBy(() => getOrThrow(bidiMapOf({ a: 1 }), key))).toBeInstanceOf(NoSuchElementException);
  }
});

test('an argument that is not the right kind of map is refused', () => {
  expect(() => getOrThrow(undefined, 'a')).toThrow(NullPointerException);
  expect(() => getKeyOrThrow(null, 1)).toThrow(NullPointerException);
  expect(() => getOrThrow(new Map([['a', 1]]), 'a')).toThrow(IllegalArgumentException);
  expect(() => getOrThrow({ a: 1 }, 'a')).toThrow(/^map must be a map of this library/);
  expect(() => getKeyOrThrow(new HashMap({ a: 1 }), 1)).toThrow(/^map must be a bidi map/);
});

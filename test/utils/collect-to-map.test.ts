import {
  collectToMap,
  HashMap,
  IllegalStateException,
  ImmutableBidiMap,
  NullPointerException,
  TreeBidiMap,
  TreeMap,
  UnmodifiableBidiMap,
  UnsupportedOperationException,
} from '../../src';
import { Id, thrownBy } from '../support/elements';
import { writableMapKinds } from '../support/map-kinds';

const initial = (word) => word[0];
const length = (word) => word.length;

test('collectToMap fills a HashMap from any iterable, and passes each callback the item alone', () => {
  const [keyOf, valueOf] = [jest.fn(initial), jest.fn(length)];
  const map = collectToMap(['ana', 'bob'].values(), keyOf, valueOf);
  expect(map).toBeInstanceOf(HashMap);
  expect(map.toObject()).toEqual({ a: 3, b: 3 });
  expect(keyOf.mock.calls).toEqual([['ana'], ['bob']]);
  expect(valueOf.mock.calls).toEqual([['ana'], ['bob']]);
});

describe.each(writableMapKinds)('collectToMap into %s', (_name, create) => {
  const collect = (words, merge) => collectToMap(words, initial, length, merge, () => create({}));

  test('returns the map that createMap made', () => {
    const map = create({});
    expect(collectToMap(['ana', 'bo'], initial, length, null, () => map)).toBe(map);
    expect(map.toObject()).toEqual({ a: 3, b: 2 });
  });

  test('passes merge the old value first, and removes the key if merge returns nothing', () => {
    expect(collect(['ana', 'al'], (a, b) => 10 * a + b).toObject()).toEqual({ a: 32 });
    expect(collect(['ana', 'bo', 'alex'], () => undefined).toObject()).toEqual({ b: 2 });
  });

  test('refuses a repeated key without merge', () => {
    expect(() => collect(['bo', 'bob'])).toThrow(IllegalStateException);
    expect(() => collect(['ana', 'bo', 'alex'])).toThrow('item 2: the key "a" is repeated, with the values 3 and 4');
  });
});

test('a key is repeated if it equals an earlier key, even with the same value or with a value of 0', () => {
  expect(() =>
    collectToMap(
      [1, 1],
      (id) => new Id(id),
      () => 0,
    ),
  ).toThrow(IllegalStateException);
});

test('a repeated value evicts the earlier pair of a bidi map', () => {
  expect(collectToMap(['ana', 'bob'], initial, length, null, () => new TreeBidiMap()).toObject()).toEqual({ b: 3 });
});

test.each([undefined, Math.max])('an error names the item that has no value or no order, with merge %p', (merge) => {
  const noValue = thrownBy(() => collectToMap(['ana', ''], length, initial, merge));
  const noOrder = thrownBy(() => collectToMap(['ana', ''], initial, length, merge, () => new TreeMap()));
  for (const error of [noValue, noOrder]) expect(error).toBeInstanceOf(NullPointerException);
  expect(noValue.message).toMatch(/^item 1: the result of valueOf/);
  expect(noOrder.message).toMatch(/^item 1: undefined has no natural order/);
});

test("a callback's error reaches the caller unchanged", () => {
  const error = new Error('no merging');
  const merge = () => {
    throw error;
  };
  expect(thrownBy(() => collectToMap(['ana', 'al'], initial, length, merge))).toBe(error);
});

test('a bad argument is named, even if there are no items', () => {
  expect(() => collectToMap(undefined, initial, length)).toThrow(NullPointerException);
  expect(() => collectToMap({ a: 1 }, initial, length)).toThrow(/^items must be iterable/);
  expect(() => collectToMap([], 'name', length)).toThrow(/^keyOf must be a function/);
  expect(() => collectToMap([], initial)).toThrow(/^valueOf must be a function/);
  expect(() => collectToMap([], initial, length, 1)).toThrow(/^merge must be a function/);
  expect(() => collectToMap([], initial, length, null, new TreeMap())).toThrow(/^createMap must be a function/);
  for (const map of [undefined, new Map(), ImmutableBidiMap.empty()]) {
    expect(() => collectToMap([], initial, length, null, () => map)).toThrow(/^the result of createMap\(\) must be/);
  }
});

test('an unmodifiable map refuses to be filled', () => {
  const createMap = () => UnmodifiableBidiMap.decorate(new TreeBidiMap());
  expect(() => collectToMap(['ana'], initial, length, null, createMap)).toThrow(UnsupportedOperationException);
});

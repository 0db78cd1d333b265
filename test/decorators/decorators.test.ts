import {
  DualHashBidiMap,
  DualTreeBidiMap,
  HashMap,
  ImmutableBidiMap,
  isUnmodifiable,
  NullPointerException,
  reverseOrder,
  TreeBidiMap,
  UnmodifiableBidiMap,
  UnmodifiableOrderedBidiMap,
  UnmodifiableSortedBidiMap,
  UnsupportedOperationException,
} from '../../src';
import { Decorator, foreign, OrderedDecorator, SortedDecorator } from '../support/classes';

const { unmodifiableBidiMap } = UnmodifiableBidiMap;
const { unmodifiableOrderedBidiMap } = UnmodifiableOrderedBidiMap;
const { unmodifiableSortedBidiMap } = UnmodifiableSortedBidiMap;

describe.each([unmodifiableBidiMap, unmodifiableOrderedBidiMap, unmodifiableSortedBidiMap])('%p', (wrap) => {
  test('shows later changes to the wrapped map', () => {
    const map = new TreeBidiMap();
    const view = wrap(map);
    const values = view.inverseBidiMap().keySet();
    map.put('a', 1);
    expect([view.get('a'), values.toArray()]).toEqual([1, [1]]);
  });

  test('does not wrap a map that is unmodifiable already', () => {
    const view = unmodifiableSortedBidiMap(new TreeBidiMap());
    expect(wrap(view)).toBe(view);
    expect(wrap(view.inverseBidiMap())).toBe(view.inverseBidiMap());
  });

  test('gives a modifiable copy of the decorated map', () => {
    const view = wrap(new TreeBidiMap({ a: 1 }));
    for (const copy of [view.clone(), view.filter(() => true)]) {
      expect([copy instanceof TreeBidiMap, copy.remove('a')]).toEqual([true, 1]);
    }
  });

  test('refuses an argument that is not a bidi map', () => {
    expect(() => wrap(null)).toThrow(NullPointerException);
    expect(() => wrap(new HashMap())).toThrow(/^map must be a BidiMap/);
    expect(() => wrap(unmodifiableBidiMap(new TreeBidiMap()).keySet())).toThrow(/^map must be a BidiMap/);
  });
});

test('an ordered decorator refuses an unordered map, and a sorted decorator an unsorted map', () => {
  expect(() => unmodifiableOrderedBidiMap(unmodifiableBidiMap(new DualHashBidiMap()))).toThrow(
    /^map must be an OrderedBidiMap/,
  );
  expect(() => new SortedDecorator(new OrderedDecorator(new TreeBidiMap()))).toThrow(/^map must be a SortedBidiMap/);
});

test('an ordered decorator forwards the order, in both directions', () => {
  const map = new TreeBidiMap({ a: 2, b: 1 });
  for (const view of [new OrderedDecorator(map), unmodifiableOrderedBidiMap(map)]) {
    expect([
      view.firstKey(),
      view.lastKey(),
      view.nextKey('a'),
      view.previousKey('b'),
      view.inverseBidiMap().firstKey(),
    ]).toEqual(['a', 'b', 'b', 'a', 1]);
  }
  expect(unmodifiableOrderedBidiMap(map).inverseOrderedBidiMap().get(1)).toBe('b');
});

test('a sorted decorator forwards the comparators', () => {
  const byValue = reverseOrder();
  const view = new SortedDecorator(new DualTreeBidiMap(null, byValue));
  expect([view.comparator(), view.valueComparator()]).toEqual([undefined, byValue]);
});

test('isUnmodifiable is false for mutable maps, their views, plain decorators and other values', () => {
  const map = new TreeBidiMap({ a: 1 });
  const others = [
    map,
    map.keySet(),
    map.asMap(),
    map.mapIterator(),
    [...map.entrySet()][0],
    map.headMap('b'),
    new Decorator(unmodifiableBidiMap(map)),
    null,
    'a',
    {},
  ];
  expect(others.filter(isUnmodifiable)).toEqual([]);
  expect(unmodifiableBidiMap(ImmutableBidiMap.empty())).toBeInstanceOf(ImmutableBidiMap);
});

test('a decorator cannot write through an unmodifiable map', () => {
  const map = new SortedDecorator(unmodifiableSortedBidiMap(new TreeBidiMap({ a: 1 })));
  const iterator = map.keySet().iterator();
  iterator.next();
  for (const call of [
    () => iterator.remove(),
    () => map.headMap('b').clear(),
    () => map.pollFirstEntry(),
    () => map.putAll({ b: 2 }),
  ]) {
    expect(call).toThrow(UnsupportedOperationException);
  }
});

test("a decorator reads through the decorated map's overrides", () => {
  class Lenient extends DualHashBidiMap {
    get = (key) => super.get(key.trim());
    containsKey = (key) => super.containsKey(key.trim());
  }
  const map = new Decorator(new Lenient({ a: 1 }));
  expect([map.get(' a'), map.getOrDefault(' a', 0), map.asMap().has(' a'), String(map.mapIterator())]).toEqual([
    1,
    1,
    true,
    'MapIterator[]',
  ]);
});

test('a decorator can remove a pair whose value is undefined', () => {
  const map = new Decorator(new DualHashBidiMap({ a: undefined }));
  expect([map.keySet().removeIf(() => true), map.size()]).toEqual([true, 0]);
});

test('a failed bulk write through a range of a decorated map written from scratch is undone', () => {
  const map = new SortedDecorator(foreign(new TreeBidiMap({ a: 1 })));
  expect(() => map.headMap('c').putAll({ b: 1, z: 2 })).toThrow('out of');
  expect(String(map)).toBe('{a=1}');
});

test('a sorted decorator reports the comparator of the keys', () => {
  const byKey = reverseOrder();
  expect(new SortedDecorator(new DualTreeBidiMap(byKey, null)).comparator()).toBe(byKey);
});

test("a decorator's keySet().remove returns false when the decorated map ignores the removal", () => {
  const map = new Decorator(Object.assign(new DualHashBidiMap({ a: 1 }), { remove: () => undefined }));
  expect([map.keySet().remove('a'), map.size()]).toEqual([false, 1]);
});

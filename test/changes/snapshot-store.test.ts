import {
  ConcurrentModificationException,
  DualHashBidiMap,
  HashBidiMap,
  HashMap,
  IllegalArgumentException,
  ImmutableBidiMap,
  LRUBidiMap,
  snapshotStore,
  transaction,
  UnmodifiableBidiMap,
} from '../../src';
import { allClasses, Decorator, filled, foreign, TemplateBidiMap } from '../support/classes';
import { Id } from '../support/elements';

describe.each([
  ...[...allClasses, TemplateBidiMap].map((Class) => [Class.name, () => new Class()]),
  ['LRUBidiMap', () => new LRUBidiMap(9)],
  ['an inverse', () => new HashBidiMap().inverseBidiMap()],
  ['a decorator', () => new Decorator(new DualHashBidiMap())],
])('the snapshotStore of %s', (_name, create) => {
  test('is up to date even without a subscriber, and returns the same snapshot between changes', () => {
    const map = create();
    const { getSnapshot } = snapshotStore(map);
    const writes = [
      () => map.putAll({ a: 1, b: 2, c: 3 }),
      () => map.put('a', 4),
      () => map.inverseBidiMap().put(2, 'd'),
      () => map.replaceAll((_key, value) => value + 1),
      () => map.values().remove(4),
      () => map.clear(),
    ];
    for (const write of writes) {
      const before = getSnapshot();
      write();
      expect([getSnapshot() === before, getSnapshot() === getSnapshot()]).toEqual([false, true]);
      expect(getSnapshot()).toEqual(map.toArray());
    }
  });

  test('keeps its snapshot through calls that fail or change nothing', () => {
    const map = filled(create(), { a: 1 });
    const stores = [snapshotStore(map), snapshotStore(map, (each) => each.toObject())];
    const before = stores.map(({ getSnapshot }) => getSnapshot());
    map.remove('absent');
    map.tryAdd('b', 1);
    expect(() => map.addAll({ b: 2, c: 1 })).toThrow('item 1');
    stores.forEach(({ getSnapshot }, i) => expect(getSnapshot()).toBe(before[i]));
    map.put('a', 1);
    transaction(map, () => [map.put('b', 2), map.remove('b')]);
    expect(stores[0].getSnapshot()).toBe(before[0]);
  });

  test('shows the writes of an open transaction, and their rollback', () => {
    const [first, second] = [new Id(1), new Id(1)];
    const map = filled(create(), { a: first });
    const { getSnapshot } = snapshotStore(map, (each) => each.get('a'));
    const seen = [getSnapshot()];
    expect(() => transaction(map, () => [map.put('a', second), seen.push(getSnapshot()), JSON.parse('!')])).toThrow();
    expect([...seen, getSnapshot()].map((value) => value === first)).toEqual([true, false, true]);
  });

  test('calls a subscriber at once and after each change, until it is stopped', () => {
    const map = create();
    const { subscribe } = snapshotStore(map, (each) => each.size());
    const seen = [];
    const stop = subscribe((size) => seen.push(size));
    map.putAll({ a: 1, b: 2 });
    map.put('b', 2);
    map.remove('a');
    stop();
    map.clear();
    expect([seen, map.$state.recorder]).toEqual([[0, 2, 1], undefined]);
  });
});

test('select runs once for each change, however many subscribers there are', () => {
  const [map, select] = [new DualHashBidiMap(), jest.fn((each) => each.toObject())];
  const { subscribe, getSnapshot } = snapshotStore(UnmodifiableBidiMap.unmodifiableBidiMap(map), select);
  for (let i = 0; i < 3; i++) subscribe(() => getSnapshot());
  map.put('a', 1);
  expect([select.mock.calls.length, getSnapshot()]).toEqual([2, { a: 1 }]);
});

test("select's lookups in a cache do not count as use, and the snapshot follows the order of use", () => {
  const cache = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 2 });
  const { getSnapshot } = snapshotStore(cache, (map) => `${map.get('a')} ${map}`);
  expect(getSnapshot()).toBe('1 {a=1, b=2}');
  cache.get('a');
  expect(getSnapshot()).toBe('1 {b=2, a=1}');
});

test('select may not write, and a subscribe that fails for that reason leaves no listener on the map', () => {
  const map = new DualHashBidiMap();
  const { subscribe } = snapshotStore(map, (each) => each.put('a', 1));
  expect(() => subscribe(() => {})).toThrow(ConcurrentModificationException);
  expect([map.size(), map.$state.recorder]).toEqual([0, undefined]);
});

test('a select that has thrown is called again by the next getSnapshot', () => {
  const select = jest.fn(() => 'fine').mockImplementationOnce(() => JSON.parse('!'));
  const { getSnapshot } = snapshotStore(new DualHashBidiMap(), select);
  expect(getSnapshot).toThrow(/JSON/);
  expect(getSnapshot()).toBe('fine');
});

test('snapshotStore refuses what observe refuses, and names a bad callback', () => {
  for (const map of [ImmutableBidiMap.empty(), new HashMap(), new Decorator(foreign(new HashBidiMap()))]) {
    expect(() => snapshotStore(map)).toThrow(IllegalArgumentException);
  }
  expect(() => snapshotStore(new HashBidiMap(), 'size')).toThrow(/^select must be a function/);
  expect(() => snapshotStore(new HashBidiMap()).subscribe()).toThrow(/^listener must be a function/);
});

test('a snapshot of a map on native Maps is fresh after nested transactions have failed', () => {
  const map = new TemplateBidiMap();
  map.put('a', 1);
  const { getSnapshot } = snapshotStore(map);
  const failAfter = (action) => expect(() => transaction(map, () => (action(), JSON.parse('')))).toThrow(/JSON/);
  failAfter(() => {
    map.put('b', 2);
    failAfter(() => map.remove('a'));
    getSnapshot();
  });
  expect(getSnapshot()).toEqual([['a', 1]]);
});

describe('a store that is used as an observable', () => {
  test('calls next as a method of the observer, until unsubscribe is called', () => {
    const map = new DualHashBidiMap({ a: 1 });
    const observer = {
      sizes: [],
      next(size) {
        this.sizes.push(size);
      },
      complete: jest.fn(),
    };
    const { unsubscribe } = snapshotStore(map, (each) => each.size()).subscribe(observer);
    map.put('b', 2);
    unsubscribe();
    map.clear();
    expect(observer.sizes).toEqual([1, 2]);
    expect(observer.complete).not.toHaveBeenCalled();
  });

  test.each([
    ['a listener', undefined],
    ['a listener that comes with invalidate', () => {}],
  ])('stops %s by unsubscribe too, and leaves the other subscribers', (_name, invalidate) => {
    const map = new DualHashBidiMap();
    const { subscribe } = snapshotStore(map);
    const [stopped, kept] = [jest.fn(), jest.fn()];
    const stop = subscribe(stopped, invalidate);
    subscribe(kept, invalidate);
    stop.unsubscribe();
    stop.unsubscribe();
    map.put('a', 1);
    expect([stopped.mock.calls.length, kept.mock.calls.length]).toEqual([1, 2]);
  });

  test('accepts an observer without next, and refuses an object that is no observer', () => {
    const map = new DualHashBidiMap();
    const { subscribe } = snapshotStore(map);
    subscribe({ error() {} });
    expect(() => map.put('a', 1)).not.toThrow();
    for (const bad of [{}, { next: 1 }, 'next']) {
      expect(() => subscribe(bad)).toThrow(/^listener must be a function or an observer with a next method/);
    }
    expect(() => subscribe({ next: 1, error() {} })).toThrow("the observer's next must be a function, not 1");
  });
});

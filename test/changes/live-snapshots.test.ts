import { DualHashBidiMap, DualTreeBidiMap, LRUBidiMap, snapshotStore } from '../../src';
import { allClasses, Decorator, named } from '../support/classes';

const LIVE = [
  ['the map', (map) => map],
  ['its inverse', (map) => map.inverseBidiMap()],
  ['keySet()', (map) => map.keySet()],
  ['values()', (map) => map.values()],
  ['entrySet()', (map) => map.entrySet()],
  ['asMap()', (map) => map.asMap()],
  ["the inverse's keySet()", (map) => map.inverseBidiMap().keySet()],
  ['descendingMap(), if there is one', (map) => map.descendingMap?.() ?? map],
];

describe.each([
  ...named(allClasses).map(([name, Class]) => [name, () => new Class({ a: 1 })]),
  ['a decorator', () => new Decorator(new DualHashBidiMap({ a: 1 }))],
])('the snapshotStore of %s', (_name, create) => {
  test.each(LIVE)('that selects %s gives a new object of the same class after each change', (_title, select) => {
    const map = create();
    const { getSnapshot } = snapshotStore(map, select);
    const snapshots = new Set([getSnapshot(), getSnapshot()]);
    for (const value of [2, 3]) {
      map.put('b', value);
      snapshots.add(getSnapshot()).add(getSnapshot());
    }
    expect(snapshots.size).toBe(3);
    const [snapshot, live] = [getSnapshot(), select(map)];
    expect(snapshot.constructor).toBe(live.constructor);
    expect(JSON.stringify([snapshot, [...snapshot]])).toBe(JSON.stringify([live, [...live]]));
    expect(snapshot.equals?.(live) ?? snapshot.size === 2).toBe(true);
  });
});

test("a snapshot of a subclass reaches the subclass's private fields", () => {
  class Named extends DualHashBidiMap {
    #name = 'seats';

    get name() {
      return this.#name;
    }

    title() {
      return `${this.#name}: ${this.size()}`;
    }
  }
  const snapshot = snapshotStore(new Named({ a: 1 }), (map) => map).getSnapshot();
  expect([snapshot instanceof Named, snapshot.name, snapshot.title()]).toEqual([true, 'seats', 'seats: 1']);
});

test('a live snapshot of a cache stays the same object when a component only looks pairs up', () => {
  const cache = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 5 });
  const { getSnapshot } = snapshotStore(cache, (map) => map);
  const first = getSnapshot();
  expect([first.get('a'), getSnapshot() === first, first.get === first.get]).toEqual([1, true, true]);
  cache.put('c', 3);
  expect(getSnapshot() === first).toBe(false);
});

test('another map that is selected as a value stays the very same object', () => {
  const inner = new DualTreeBidiMap({ a: 1 });
  expect(snapshotStore(new DualHashBidiMap({ inner }), (map) => map.get('inner')).getSnapshot()).toBe(inner);
});

describe('subscribers that pass an invalidate function, as Svelte does,', () => {
  function subscribeAll(map, listeners) {
    const { subscribe } = snapshotStore(map, (m) => m.size());
    const log = [];
    const stops = Object.entries(listeners).map(([name, listener]) =>
      subscribe(
        (size) => [log.push(`${name} ${size}`), listener(size)],
        () => log.push(`${name}?`),
      ),
    );
    log.length = 0;
    return { log, stops };
  }

  test('are all invalidated first, and all get the same snapshot even if one of them writes', () => {
    const map = new DualHashBidiMap();
    const { log } = subscribeAll(map, { a: (size) => size === 1 && map.put('y', 2), b: () => {} });
    map.put('x', 1);
    expect(log.join()).toBe('a?,b?,a 1,b 1,a?,b?,a 2,b 2');
  });

  test('are all called if one throws, are not called once stopped, and then leave no listener on the map', () => {
    const map = new DualHashBidiMap();
    const { log, stops } = subscribeAll(map, {
      a: (size) => size > 0 && [stops[2](), null.fail],
      b: () => {},
      c: () => {},
    });
    expect(() => map.put('x', 1)).toThrow(TypeError);
    expect(log.join()).toBe('a?,b?,c?,a 1,b 1');
    stops.forEach((stop) => stop());
    expect(map.$state.recorder).toBeUndefined();
  });
});

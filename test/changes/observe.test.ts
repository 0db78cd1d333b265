import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  DualHashBidiMap,
  HashMap,
  IllegalArgumentException,
  ImmutableBidiMap,
  NullPointerException,
  observe,
  transaction,
  TreeBidiMap,
  UnmodifiableBidiMap,
} from '../../src';
import { allClasses, Decorator, filled, foreign, named } from '../support/classes';
import { range } from '../support/elements';

/** Formats a change as text. For example, `-a=1 +a=2` means that a=1 was removed and a=2 was added. */
const text = ({ added, removed }) =>
  [...removed.map((pair) => `-${pair.join('=')}`), ...added.map((pair) => `+${pair.join('=')}`)].join(' ');
function logOf(map) {
  const log = [];
  observe(map, (change) => log.push(text(change)));
  return log;
}

describe.each(named(allClasses))('%s', (_name, Class) => {
  test('reports the net effect of each call in the observed direction, and nothing if no pair changed', () => {
    const map = new Class({ a: 1, b: 2 });
    const logs = [map, map.inverseBidiMap(), UnmodifiableBidiMap.unmodifiableBidiMap(map)].map(logOf);
    map.put('a', 2);
    map.put('a', 2);
    map.putAll([
      ['a', 3],
      ['a', 2],
    ]);
    expect(() => map.addAll({ c: 3, d: 2 })).toThrow('item 1');
    map.clone().clear();
    map.clear();
    map.clear();
    expect(logs).toEqual([['-a=1 -b=2 +a=2', '-a=2'], ['-1=a -2=b +2=a', '-2=a'], logs[0]]);
  });

  test('lets an iterator go on after its remove() has made a listener throw', () => {
    const map = new Class({ a: 1, b: 2 });
    observe(map, () => JSON.parse('!'));
    const iterator = map.mapIterator();
    iterator.next();
    expect(() => iterator.remove()).toThrow(/JSON/);
    expect([...iterator]).toEqual(['b']);
  });

  test("gives a copy a listener only if the subclass's constructor runs again and adds one", () => {
    class Seeded extends Class {
      log = logOf(filled(this, { seed: 0 }));
    }
    class Given extends Class {
      constructor(listener) {
        super();
        this.stop = observe(this, listener);
      }
    }
    expect(filled(new Seeded(), { a: 1 }).clone().log).toEqual(['+a=1']);
    const listener = jest.fn();
    new Given(listener).clone().put('a', 1);
    expect(listener).not.toHaveBeenCalled();
  });

  test('reports a putAll as one change', () => {
    const map = new Class();
    const listener = jest.fn();
    observe(map, listener);
    const pairs = range(100, (i) => [i, i]);
    map.putAll(pairs);
    expect(listener.mock.calls).toEqual([[{ added: pairs, removed: [] }]]);
  });
});

test('a new pair that one call stores twice is reported', () => {
  const map = new DualHashBidiMap();
  const log = logOf(map);
  map.putAll([
    ['a', 1],
    ['a', 1],
  ]);
  expect(log).toEqual(['+a=1']);
});

test("a listener's write is reported after the current change has reached every listener", () => {
  const map = new DualHashBidiMap();
  const log = [];
  observe(map, (change) => log.push(`first ${text(change)}`) === 1 && map.put('b', 2));
  observe(map, (change) => log.push(`second ${text(change)}`));
  map.put('a', 1);
  expect(log).toEqual(['first +a=1', 'second +a=1', 'first +b=2', 'second +b=2']);
});

test('a listener that is called for tryAdd may evict a pair with put, also on a decorator', () => {
  for (const map of [new DualHashBidiMap(), new Decorator(new DualHashBidiMap())]) {
    observe(map, () => map.put('b', 1));
    expect([map.tryAdd('a', 1), String(map)]).toEqual([true, '{b=1}']);
  }
});

test('if listeners throw, the change stands, the others run, and the writer gets the first error', () => {
  const maps = [new DualHashBidiMap(), new Decorator(new TreeBidiMap())];
  const logs = maps.map((map, i) => {
    for (const n of [1, 2]) {
      observe(map, () => {
        throw new Error(`map ${i} listener ${n}`);
      });
    }
    return logOf(map);
  });
  expect(() => transaction(maps, () => maps.forEach((map) => map.put('a', 1)))).toThrow('map 0 listener 1');
  expect(() => maps[1].add('b', 2)).toThrow('map 1 listener 1');
  expect([maps.map(String), logs]).toEqual([
    ['{a=1}', '{a=1, b=2}'],
    [['+a=1'], ['+a=1', '+b=2']],
  ]);
});

test('a listener hears of nothing before it was added or after it was stopped', () => {
  const map = new DualHashBidiMap();
  const [stopped, late] = [jest.fn(), jest.fn()];
  const stopFirst = observe(map, () => (stop(), stopFirst(), observe(map, late)));
  const stop = observe(map, stopped);
  map.put('a', 1);
  stop();
  map.put('b', 2);
  expect([stopped.mock.calls, late.mock.calls]).toEqual([[], [[{ added: [['b', 2]], removed: [] }]]]);
});

test('a listener that is added inside a transaction is told only of later writes that were not undone', () => {
  const map = new DualHashBidiMap();
  const stop = observe(map, () => {});
  const log = transaction(map, () => {
    map.put('a', 1);
    let late;
    expect(() =>
      transaction(map, () => (map.put('b', 2), stop(), (late = logOf(map)), map.put('c', 3), JSON.parse('!'))),
    ).toThrow(/JSON/);
    map.put('d', 4);
    return late;
  });
  expect(log).toEqual(['+d=4']);
});

test('in nested transactions, a failed inner one removes only its own writes from the reported change', () => {
  const map = new DualHashBidiMap();
  const log = logOf(map);
  transaction(map, () => {
    map.put('a', 1);
    expect(() => map.addAll({ b: 2, c: 1 })).toThrow('item 1');
  });
  expect(log).toEqual(['+a=1']);
});

test('a stopped listener can be collected, and the map is as if never observed', async () => {
  setFlagsFromString('--expose-gc');
  const map = new DualHashBidiMap();
  const [stop, reference] = ((listener) => [observe(map, listener), new WeakRef(listener)])(() => {});
  map.put('a', 1);
  stop();
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect([reference.deref(), map.$state.recorder, stop()]).toEqual([undefined, undefined, undefined]);
});

test('observe refuses a map whose changes it cannot see, and a listener that is not a function', () => {
  class Turning extends Decorator {
    decorated() {
      return super.decorated();
    }
  }
  const own = foreign(new DualHashBidiMap());
  const maps = [
    ImmutableBidiMap.empty(),
    own,
    new Decorator(own),
    new Turning(new TreeBidiMap()),
    new HashMap(),
    new TreeBidiMap().headMap(1),
  ];
  for (const map of maps) expect(() => observe(map, () => {})).toThrow(IllegalArgumentException);
  expect(() => observe(null, () => {})).toThrow(NullPointerException);
  expect(() => observe(new TreeBidiMap(), 1)).toThrow(/^listener must be a function/);
});

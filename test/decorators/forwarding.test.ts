import {
  ConcurrentModificationException,
  DualLinkedHashBidiMap,
  DuplicateKeyException,
  DuplicateValueException,
  observe,
  transaction,
  TreeBidiMap,
  UnmodifiableBidiMap,
  UnmodifiableSortedBidiMap,
} from '../../src';
import { bidiMapContract } from '../../src/testing';
import { Decorator, foreign, SortedDecorator } from '../support/classes';

/** A decorator that switches to a private copy of the decorated map at the first `put`. */
class CopyOnWrite extends SortedDecorator {
  decorated() {
    return this.own ?? super.decorated();
  }
  detach() {
    this.own ??= super.decorated().clone();
  }
  put(key, value) {
    this.detach();
    return super.put(key.toLowerCase?.() ?? key, value);
  }
}

describe('a decorator that switches to another map', () => {
  let shared, map;
  beforeEach(() => (map = new CopyOnWrite((shared = new TreeBidiMap({ a: 1 })))));
  afterEach(() => expect(String(shared)).toBe('{a=1}'));

  test('shows the new map through every view, inverse and entry, even those obtained before the switch', () => {
    const wrapper = UnmodifiableBidiMap.unmodifiableBidiMap(map);
    const routes = [map, wrapper, map.headMap('z'), map.asMap(), map.entrySet(), map.descendingMap().descendingMap()];
    const inverses = [map.inverseBidiMap(), wrapper.inverseBidiMap()];
    const [pair] = map.entrySet();
    map.putAll({ a: 3, b: 2 });
    for (const route of routes) expect(JSON.stringify(route)).toBe('[["a",3],["b",2]]');
    for (const inverse of inverses) expect([inverse.size(), String(inverse.keySet())]).toEqual([2, '[2, 3]']);
    expect([pair.getValue(), map.values().contains(2), map.equals(shared)]).toEqual([3, true, false]);
  });

  test('passes the checks of bidiMapContract after the switch', () => {
    const create = (pairs) => {
      const turned = new CopyOnWrite(new TreeBidiMap({ stale: 0 }));
      turned.inverseBidiMap().keySet();
      return Object.assign(turned, { own: new TreeBidiMap(pairs) });
    };
    for (const { name, run } of bidiMapContract({ create, order: 'sorted' })) {
      expect([name, run()]).toEqual([name, undefined]);
    }
  });

  test('undoes a failed bulk write in the new map', () => {
    expect(() => map.putAll({ b: 2, c: null })).toThrow('item 1');
    expect([map.own !== undefined, String(map)]).toEqual([true, '{a=1}']);
  });

  test('leaves the first map as it was when replaceAll rotates the values', () => {
    for (const wrap of [(own) => own, (own) => new Decorator(own), (own) => own.headMap('z')]) {
      const [first, changes] = [new TreeBidiMap({ a: 1, b: 2, c: 3 }), []];
      const outer = wrap(new CopyOnWrite(first));
      observe(first, (change) => changes.push(change));
      outer.replaceAll((_key, value) => (value % 3) + 1);
      expect([`${outer} ${first}`, changes]).toEqual(['{a=2, b=3, c=1} {a=1, b=2, c=3}', []]);
    }
  });

  test('leaves the first map as it was after a swap by replaceAll, even if put refuses taken values', () => {
    class Careful extends CopyOnWrite {
      put(key, value) {
        return this.containsValue(value) ? JSON.parse('!') : super.put(key, value);
      }
    }
    const first = new TreeBidiMap({ a: 1, b: 2 });
    const own = new Careful(first);
    own.replaceAll((_key, value) => 3 - value);
    expect(`${own} ${first}`).toBe('{a=2, b=1} {a=1, b=2}');
  });

  test('keeps every pair when a replaceAll that swaps values fails, or a transaction around it fails', () => {
    const first = UnmodifiableSortedBidiMap.unmodifiableSortedBidiMap(new TreeBidiMap({ a: 1, b: 2, c: 3, z: 9 }));
    const calls = [
      [(own) => own.headMap('d').replaceAll((key) => ({ a: 2, b: 1, c: 9 })[key]), DuplicateValueException],
      [(own) => transaction(own, () => JSON.parse(`!${own.replaceAll((_key, value) => (value % 9) + 1)}`)), /JSON/],
    ];
    for (const [call, error] of calls) {
      const own = new CopyOnWrite(first);
      expect(() => call(own)).toThrow(error);
      expect([own.own !== undefined, String(own)]).toEqual([true, '{a=1, b=2, c=3, z=9}']);
    }
  });

  test('refuses a collision in the new map', () => {
    expect(() => map.add('A', 2)).toThrow(DuplicateKeyException);
    expect(String(map)).toBe('{a=1}');
  });

  test('lets an iteration go on after its setValue has caused the switch', () => {
    const iterator = map.mapIterator();
    iterator.next();
    expect([iterator.setValue(5), iterator.getValue(), iterator.hasNext(), String(map)]).toEqual([
      1,
      5,
      false,
      '{a=5}',
    ]);
  });

  test("iterates over the new map after an iterator's reset()", () => {
    const iterator = map.mapIterator();
    map.put('b', 2);
    iterator.reset();
    expect([...iterator]).toEqual(['a', 'b']);
  });

  test('throws ConcurrentModificationException when a callback of compute causes the switch', () => {
    expect(() => map.compute('a', () => map.put('b', 2))).toThrow(ConcurrentModificationException);
  });
});

test("a decorator's replaceAll calls the decorated map's remove when it swaps values", () => {
  const removed = [];
  class Logging extends TreeBidiMap {
    remove(key) {
      return (removed.push(key), super.remove(key));
    }
  }
  const map = new Logging({ a: 1, b: 2 });
  new Decorator(map).replaceAll((_key, value) => 3 - value);
  expect([String(map), removed]).toEqual(['{a=2, b=1}', ['a', 'b']]);
});

test('writes work when decorated() makes a copy on demand and put ignores some pairs', () => {
  class Lazy extends Decorator {
    decorated() {
      return this.isDirty ? (this.own ??= new TreeBidiMap(super.decorated())) : super.decorated();
    }
    put(key, value) {
      this.isDirty = true;
      return value > 0 ? super.put(key, value) : undefined;
    }
  }
  const shared = new TreeBidiMap({ a: 1 });
  for (const call of [(map) => map.putAll({ b: 2 }), (map) => map.add('b', 2), (map) => map.putIfAbsent('b', 2)]) {
    const map = new Lazy(shared);
    call(map);
    expect([map.tryAdd('c', 0), map.insert('a', 0).kind, `${map} ${shared}`]).toEqual([
      false,
      'neither',
      '{a=1, b=2} {a=1}',
    ]);
  }
});

test('a decorator that writes to a copy and then switches to it still refuses collisions', () => {
  class Versioned extends Decorator {
    decorated() {
      return this.newest ?? super.decorated();
    }
    put(key, value) {
      const next = this.decorated().clone();
      const old = next.put(key, value);
      this.newest = next;
      return old;
    }
  }
  const map = new Versioned(new DualLinkedHashBidiMap({ a: 1 }));
  expect([map.tryAdd('b', 2), map.tryAdd('c', 2), map.insert('c', 1).displaced]).toEqual([true, false, [['a', 1]]]);
  expect(() => map.putUnique('d', 2)).toThrow(DuplicateValueException);
  expect(String(map)).toBe('{b=2, c=1}');
  const version = map.newest;
  map.replaceAll((_key, value) => 3 - value);
  expect(`${map} ${version}`).toBe('{b=1, c=2} {b=2, c=1}');
});

test.each(
  'toString hashCode equals toJSON toArray toMap toObject storedKey some every getOrDefault isEmpty'.split(' '),
)("an unmodifiable wrapper answers with the wrapped map's own %s", (method) => {
  const map = Object.assign(new TreeBidiMap({ a: 1 }), { [method]: () => 'its own' });
  expect(UnmodifiableBidiMap.unmodifiableBidiMap(map)[method](() => true)).toBe('its own');
});

test('a decorator can print a map written from scratch that has no toString', () => {
  const own = foreign(new TreeBidiMap({ a: 1 }));
  delete own.toString;
  expect(String(new Decorator(own))).toBe('{a=1}');
});

test.each([
  ['mapIterator', (map) => map.mapIterator()],
  ['keySet', (map) => map.keySet().iterator()],
  ['values', (map) => map.values().iterator()],
  ['entrySet', (map) => map.entrySet().iterator()],
  ['a range', (map) => map.headMap('z').mapIterator()],
])('an iterator of %s removes through each inner decorator and the map', (_name, iterate) => {
  const seen = [];
  const logging = (Class, label) =>
    class extends Class {
      remove(...args) {
        seen.push(label);
        return super.remove(...args);
      }
    };
  const base = new (logging(TreeBidiMap, 'map'))({ a: 1, b: 2 });
  const iterator = iterate(new SortedDecorator(new (logging(SortedDecorator, 'inner'))(base)));
  while (iterator.hasNext()) iterator.remove(iterator.next());
  expect([seen, base.size()]).toEqual([['inner', 'map', 'inner', 'map'], 0]);
});

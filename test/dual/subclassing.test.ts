import {
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  HashBidiMap,
  HashMap,
  IllegalArgumentException,
  LinkedHashMap,
  NullPointerException,
  TreeMap,
  UnmodifiableBidiMap,
  UnsupportedOperationException,
} from '../../src';
import {
  allClasses,
  Decorator,
  filled,
  foreign,
  hashClasses,
  named,
  OrderedDecorator,
  SortedDecorator,
  TemplateBidiMap,
} from '../support/classes';
import { anyCase, Id, snapshot } from '../support/elements';

const STORING_CALLS = {
  putAll: (m) => m.putAll({ b: 2 }),
  putIfAbsent: (m) => m.putIfAbsent('b', 2),
  replace: (m) => m.replace('a', 2),
  'replace with an old value': (m) => m.replace('a', 1, 2),
  replaceAll: (m) => m.replaceAll(() => 2),
  compute: (m) => m.compute('a', () => 2),
  computeIfAbsent: (m) => m.computeIfAbsent('b', () => 2),
  computeIfPresent: (m) => m.computeIfPresent('a', () => 2),
  merge: (m) => m.merge('a', 1, () => 2),
  insert: (m) => m.insert('b', 2),
  putUnique: (m) => m.putUnique('b', 2),
  add: (m) => m.add('b', 2),
  tryAdd: (m) => m.tryAdd('b', 2),
  addAll: (m) => m.addAll({ b: 2 }),
  'asMap().set': (m) => m.asMap().set('b', 2),
  'asMap().getOrInsert': (m) => m.asMap().getOrInsert('b', 2),
  'an entry': (m) => m.entrySet().iterator().next().setValue(2),
  'a map iterator': (m) => ((it) => (it.next(), it.setValue(2)))(m.mapIterator()),
  'a range view': (m) => (m.tailMap?.('a').descendingMap() ?? m).merge('b', 2, () => 0),
  "a range view's entry": (m) => [...(m.headMap?.('z') ?? m).entrySet()][0].setValue(2),
};

const bases = [
  ...allClasses.map((Class) => [Class, () => []]),
  [TemplateBidiMap, () => []],
  ...[Decorator, OrderedDecorator, SortedDecorator].map((Class) => [Class, () => [new DualTreeBidiMap()]]),
];

describe.each(bases.map((row) => [row[0].name, ...row]))('an override of put in %s', (_name, Class, args) => {
  test.each(Object.entries(STORING_CALLS))('is called by %s', (_call, call) => {
    const seen = [];
    class Logged extends Class {
      put(key, value) {
        seen.push(value);
        return super.put(key, value);
      }
    }
    call(filled(new Logged(...args()), { a: 1 }));
    expect(seen).toEqual([1, 2]);
  });
});

describe.each(named(allClasses))('a subclass of %s', (_name, Class) => {
  test('can use createBidiMap to pass its state on to its inverse and to copies', () => {
    class Tagged extends Class {
      #tag;
      get tag() {
        return this.#tag;
      }
      constructor(tag, ...args) {
        super(...args);
        this.#tag = tag;
      }
      createBidiMap(normal, reverse, inverse) {
        return new Tagged(-this.tag, normal, reverse, inverse);
      }
    }
    const map = new Tagged(1, { a: 1 });
    const copy = map.clone();
    copy.inverseBidiMap().put(2, 'b');
    expect([map.inverseBidiMap().tag, copy.tag, copy.inverseBidiMap().tag]).toEqual([-1, 1, -1]);
    expect([String(map), String(copy), copy.inverseBidiMap().inverseBidiMap() === copy]).toEqual([
      '{a=1}',
      '{a=1, b=2}',
      true,
    ]);
  });

  test('without constructor parameters is copied by running its constructor, and without calling put', () => {
    class Doubling extends Class {
      #factor = 2;
      log = [];
      limit = 10;
      put(key, value) {
        this.log.push(key);
        return super.put(key, value * this.#factor);
      }
    }
    const map = Doubling.from({ a: 1 });
    map.limit = 5;
    const copy = map.filter(() => true);
    copy.put('b', 2);
    expect([copy instanceof Doubling, String(copy), copy.limit, copy.log, map.log]).toEqual([
      true,
      '{a=2, b=4}',
      5,
      ['b'],
      ['a'],
    ]);
  });

  test('with constructor parameters is copied field by field', () => {
    class Named extends Class {
      constructor(names) {
        super();
        this.names = [...names];
      }
    }
    class Below extends Named {}
    const map = filled(new Below(['x']), { a: 1 });
    const copy = map.clone();
    copy.put('b', 2);
    expect([copy instanceof Below, copy.names, copy.getKey(2), map.size()]).toEqual([true, ['x'], 'b', 1]);
  });

  test('can wrap the iterators of its views, also behind a decorator', () => {
    const wrap = (label) => (inner) => ({
      hasNext: () => inner.hasNext(),
      next: () => `${label} ${inner.next()}`,
      remove: () => inner.remove(),
    });
    class Hooked extends Class {
      createKeySetIterator = wrap('key');
      createValuesIterator = wrap('value');
      createEntrySetIterator = wrap('entry');
    }
    const map = new Hooked({ a: 1 });
    for (const m of [map, UnmodifiableBidiMap.unmodifiableBidiMap(map)]) {
      expect([...m.keySet(), ...m.values().toArray(), m.entrySet().iterator().next()]).toEqual([
        'key a',
        'value 1',
        'entry a=1',
      ]);
    }
  });

  test('can read its backing maps', () => {
    const { normalMap, reverseMap } = new Class({ a: 1 });
    expect([normalMap.get('a'), reverseMap.get(1)]).toEqual([1, 'a']);
  });
});

test.each(named(hashClasses))('a copy of a %s keeps the equivalences, on the right sides', (_name, Class) => {
  const map = new Class({ a: 'x' }, { keyEquivalence: anyCase });
  expect([map.clone().get('A'), map.clone().getKey('X'), map.inverseBidiMap().clone().getKey('A')]).toEqual([
    'x',
    undefined,
    'x',
  ]);
});

test('a copy of a linked map keeps the order of both directions', () => {
  const map = new DualLinkedHashBidiMap([
    ['a', 1],
    ['b', 2],
    ['c', 3],
    ['a', 4],
  ]);
  expect(snapshot(map.clone())).toEqual(snapshot(map));
  expect(String(map.filter((key) => key !== 'b').inverseBidiMap())).toBe('{3=c, 4=a}');
});

test('copying a map with custom backing maps throws an error that names createBackingMaps', () => {
  class Hookless extends TemplateBidiMap {
    createBackingMaps = Object.getPrototypeOf(TemplateBidiMap.prototype).createBackingMaps;
  }
  const own = [
    new Hookless(),
    new DualHashBidiMap(new HashMap(), new TreeMap(), null),
    new DualLinkedHashBidiMap(new Map(), new LinkedHashMap(), null),
    new DualTreeBidiMap(foreign(new TreeMap()), new TreeMap(), null),
  ];
  for (const map of own) {
    expect(() => map.clone()).toThrow(UnsupportedOperationException);
    expect(() => map.filter(() => true)).toThrow('createBackingMaps');
  }
});

test('clone refuses a createBackingMaps that returns the backing maps already in use', () => {
  const map = filled(new TemplateBidiMap(), { a: 1 });
  map.createBackingMaps = () => [map.normalMap, map.reverseMap];
  expect(() => map.clone()).toThrow('createBackingMaps() must return two new, empty maps');
});

test('the inverse of the inverse is the map, even if createBidiMap ignores its third argument', () => {
  const map = filled(new TemplateBidiMap(), { a: 1 });
  map.createBidiMap = (normal, reverse) => new TemplateBidiMap(normal, reverse);
  expect(map.inverseBidiMap().inverseBidiMap()).toBe(map);
});

test('the constructors refuse backing maps that are of the wrong kind or do not mirror each other', () => {
  const shared = new Map();
  expect(new TemplateBidiMap(new Map([['a', 1]]), new HashMap([[1, 'a']])).getKey(1)).toBe('a');
  expect(() => new TemplateBidiMap(new Map([['a', 1]]), new Map([[1, 'b']]))).toThrow(/mirroring each other/);
  expect(() => new TemplateBidiMap(new Map(), new Map([[1, 'b']]))).toThrow(IllegalArgumentException);
  expect(() => new TemplateBidiMap(shared, shared)).toThrow(IllegalArgumentException);
  expect(() => new TemplateBidiMap(null, new Map())).toThrow(NullPointerException);
  for (const missing of ['get', 'put', 'size', Symbol.iterator]) {
    expect(() => new TemplateBidiMap({ ...foreign(new HashMap()), [missing]: undefined })).toThrow(
      /^normalMap must be a map/,
    );
  }
  expect(() => new TemplateBidiMap(new Map(), new Set())).toThrow(/^reverseMap must be a map/);
  expect(() => new DualTreeBidiMap(new HashMap(), new TreeMap(), null)).toThrow(/^normalMap must be a SortedMap/);
  expect(() => new DualTreeBidiMap(new TreeMap(), new Map(), null)).toThrow(/^reverseMap must be a SortedMap/);
  expect(() => new HashBidiMap(new HashMap(), new HashMap(), null)).toThrow(
    /^normalMap must be one that createBidiMap was given/,
  );
});

test.each(['put', 'get', 'containsKey', 'remove', 'clear'])("an override of a backing map's %s is called", (method) => {
  const backing = new HashMap();
  const spy = jest.spyOn(backing, method);
  const map = filled(new TemplateBidiMap(backing), { a: 1, b: 2 });
  map.remove('a');
  map.clear();
  expect(spy).toHaveBeenCalled();
});

test("storedKey finds the key object of a user's own backing map through the reverse map", () => {
  const key = new Id(1);
  const map = filled(new TemplateBidiMap(foreign(new HashMap()), new Map()), [[key, 1]]);
  expect(map.storedKey(new Id(1))).toBe(key);
});

test('the normalMap of a HashBidiMap refuses a direct write', () => {
  expect(() => new HashBidiMap().normalMap.put('a', 1)).toThrow(UnsupportedOperationException);
});

test("a copy of a sorted map keeps no trace of the pairs that the subclass's constructor put", () => {
  class Seeded extends DualTreeBidiMap {
    constructor() {
      super({ seed: 0 });
      this.firstKey();
    }
  }
  const map = filled(new Seeded(), { a: 0 });
  expect([String(map.clone()), map.clone().firstKey()]).toEqual(['{a=0}', 'a']);
});

test("a tree class on a user's own sorted map follows its comparator", () => {
  const byKey = (a, b) => b - a;
  const map = filled(new DualTreeBidiMap(foreign(new TreeMap(byKey)), new TreeMap(), null), [
    [1, 1],
    [2, 2],
  ]);
  expect([map.comparator(), map.headMap(1).containsKey(2)]).toEqual([byKey, true]);
});

test("an iterator over a user's own backing map shows a value that was changed after its remove()", () => {
  const map = filled(new TemplateBidiMap(foreign(new LinkedHashMap())), { a: 1, b: 2 });
  const iterator = map.values().iterator();
  iterator.next();
  iterator.remove();
  map.put('b', 3);
  expect(iterator.next()).toBe(3);
});

test('a createBidiMap or createBackingMaps that returns nothing gets an error that names the method', () => {
  class Forgetful extends DualHashBidiMap {
    createBidiMap() {}
  }
  class Mapless extends DualHashBidiMap {
    createBackingMaps() {}
  }
  expect(() => new Forgetful().inverseBidiMap()).toThrow(/^the result of createBidiMap\(\) must be the inverse map/);
  expect(() => new Forgetful().clone()).toThrow(/createBidiMap\(\)/);
  expect(() => new Mapless().clone()).toThrow(/^createBackingMaps\(\) must return/);
});

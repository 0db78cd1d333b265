import {
  DualHashBidiMap,
  entry,
  HashBidiMap,
  HashMap,
  IllegalArgumentException,
  ImmutableBidiMap,
  LinkedHashMap,
  NullPointerException,
  reverseOrder,
  TreeMap,
} from '../../src';
import { allClasses, hashClasses, named, treeClasses } from '../support/classes';
import { anyCase, thrownBy } from '../support/elements';

describe.each(named([...allClasses, HashMap, LinkedHashMap, TreeMap]))('new %s', (_name, Class) => {
  test('takes every kind of source', () => {
    const inherited = Object.create(null, { hidden: { value: 2 }, a: { value: 1, enumerable: true } });
    const sources = [
      { a: 1, [Symbol()]: 2 },
      inherited,
      [['a', 1]],
      [entry('a', 1)],
      [{ getKey: () => 'a', getValue: () => 1 }],
      new Map([['a', 1]]),
      new Map([['a', 1]]).entries(),
      new DualHashBidiMap({ a: 1 }),
      new TreeMap({ a: 1 }).entrySet(),
    ];
    for (const source of sources) expect(String(new Class(source))).toBe('{a=1}');
    expect(new Class(undefined, {}).size()).toBe(0);
  });

  test.each([[5], ['ab'], [true], [new Date()], [Promise.resolve()]])('refuses the source %p', (source) => {
    expect(() => new Class(source)).toThrow(IllegalArgumentException);
    expect(() => new Class(source)).toThrow(/^source must be a map, an iterable of pairs or a plain object, not /);
  });

  test.each([['ab'], [['a']], [['a', 1, 2]], [{ key: 'a' }], [null]])('names the position of the item %p', (item) => {
    const error = thrownBy(() => new Class([['z', 0], item]));
    expect(error).toBeInstanceOf(item === null ? NullPointerException : IllegalArgumentException);
    expect(error.message).toMatch(/^source item 1 must be a \[key, value\] pair/);
  });

  test('refuses unknown and malformed options', () => {
    expect(() => new Class(undefined, { speed: 1 })).toThrow(/^unknown option "speed": use \w+/);
    expect(() => new Class([], new Map())).toThrow(/^options must be a plain object/);
  });
});

test.each(named(allClasses))('new %s puts in order, so a later pair evicts an earlier one', (_name, Class) => {
  expect(
    String(
      new Class([
        ['a', 1],
        ['b', 1],
        ['b', 2],
        ['c', 2],
      ]),
    ),
  ).toBe('{c=2}');
  expect(() => new Class(null)).toThrow(NullPointerException);
});

test.each(named(hashClasses))('%s refuses a bad equivalence, and a comparator option', (_name, Class) => {
  expect(() => new Class([], { keyEquivalence: { equals() {} } })).toThrow(
    /^keyEquivalence must be \{ equals, hash \}/,
  );
  expect(() => new Class([], { valueEquivalence: () => 1 })).toThrow(/^valueEquivalence must be/);
  expect(() => new Class([], { keyComparator: reverseOrder() })).toThrow('unknown option');
});

describe.each(named(treeClasses))('%s', (_name, Class) => {
  test('refuses a bad comparator, and an equivalence option', () => {
    expect(() => new Class([], { keyComparator: 1 })).toThrow(/^keyComparator must be a function/);
    expect(() => new Class(reverseOrder(), {})).toThrow(/^valueComparator must be a function/);
    expect(() => new Class([], { keyEquivalence: anyCase })).toThrow('unknown option');
  });

  test('names the position of an item that cannot be ordered, or is out of range', () => {
    expect(
      () =>
        new Class([
          ['a', 1],
          ['b', null],
        ]),
    ).toThrow(/^item 1: null has no natural order/);
    expect(() => new Class().headMap('c').putAll({ a: 1, b: 2, c: 3 })).toThrow(
      /^item 2: key "c" is out of this view's range/,
    );
  });

  test('refuses malformed bounds', () => {
    const map = new Class({ a: 1 });
    expect(() => map.subMap('a', true, 'b')).toThrow(/^subMap takes/);
    expect(() => map.headMap('a', 'yes')).toThrow(/^inclusive must be a boolean/);
    expect(() => map.tailMap(null)).toThrow(NullPointerException);
    expect(() => map.subMap('b', 'a')).toThrow('from ("b") comes after to ("a")');
  });
});

test('HashMap and LinkedHashMap accept an equivalence, and TreeMap accepts a comparator', () => {
  for (const Class of [HashMap, LinkedHashMap]) expect(new Class({ a: 1 }, { equivalence: anyCase }).get('A')).toBe(1);
  expect(new TreeMap({ a: 1, b: 1 }, { comparator: reverseOrder() }).firstKey()).toBe('b');
  expect(new TreeMap(null).comparator()).toBeUndefined();
});

test('an error names the argument that is missing', () => {
  const map = new DualHashBidiMap({ a: 1 });
  const calls = {
    action: () => map.forEach(),
    predicate: () => map.retain(),
    remap: () => map.compute('a'),
    create: () => map.computeIfAbsent('a'),
    combine: () => map.merge('a', 1),
    replacer: () => map.replaceAll(),
    value: () => map.merge('a', null, () => 1),
    elements: () => map.values().removeAll(),
  };
  for (const [name, call] of Object.entries(calls)) expect(call).toThrow(new RegExp(`^${name} must be `));
});

test.each([
  ...[...hashClasses, ImmutableBidiMap].map((Class) => [Class, { keyEquivalence: anyCase }]),
  ...treeClasses.map((Class) => [Class, { valueComparator: null }]),
  [HashBidiMap, { initialCapacity: 1000, valueEquivalence: anyCase }],
  [HashMap, { equivalence: anyCase }],
  [LinkedHashMap, { equivalence: anyCase }],
  [TreeMap, { comparator: reverseOrder() }],
])('%p refuses options that are passed as the source', (Class, options) => {
  const makers = [
    Class !== ImmutableBidiMap && ((...args) => new Class(...args)),
    Class.from?.bind(Class),
    Class.tryFrom?.bind(Class),
  ];
  const data = Object.fromEntries(Object.keys(options).map((name, i) => [name, i]));
  for (const make of makers.filter(Boolean)) {
    expect(() => make(options)).toThrow(/holds only options: pass \(\[\], options\)/);
    expect([make(data, {}).toObject(), make({ ...data, other: -1 }).get('other')]).toEqual([data, -1]);
  }
  expect((Class.fromJSON?.(data) ?? new HashMap(data, {})).toObject()).toEqual(data);
});

test.each(named([...allClasses, HashMap, TreeMap]))('%s.remove works as an Array.forEach callback', (_name, Class) => {
  const map = new Class({ a: 5, b: 6, c: 7 });
  ['a', 'b'].forEach(map.remove, map);
  expect(String(map)).toBe('{c=7}');
});

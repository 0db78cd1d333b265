import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import {
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DuplicateKeyException,
  DuplicateValueException,
  IllegalArgumentException,
  ImmutableBidiMap,
  NullPointerException,
  reverseOrder,
  TreeBidiMap,
} from '../../src';
import { allClasses, hashClasses, named } from '../support/classes';
import { thrownBy } from '../support/elements';

/**
 * JSON as the first release wrote it. Users have stored such data, so never edit the file. For a new format, add
 * another file.
 */
const stored = readFileSync(`${__dirname}/../fixtures/stored-pairs.json`, 'utf8').trim();

test.each(named([...hashClasses, ImmutableBidiMap]))('%s reads what the first release stored', (_name, Class) => {
  expect(Class.fromJSON(JSON.parse(stored)).toMap()).toEqual(
    new Map([
      ['cat', 'katze'],
      [404, null],
      [true, 1.5],
      ['__proto__', ['a', { b: 1 }]],
    ]),
  );
});

test('the stored format is what toJSON writes', () => {
  expect(JSON.stringify(DualLinkedHashBidiMap.fromJSON(JSON.parse(stored)))).toBe(stored);
});

describe.each(named([...allClasses, ImmutableBidiMap]))('%s', (_name, Class) => {
  test('is equal to itself after a round trip through JSON', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const roundTrip = fc.property(fc.array(fc.tuple(fc.string(), number)), (pairs) => {
      const map = Class.from(new DualHashBidiMap(pairs));
      return Class.fromJSON(JSON.parse(JSON.stringify(map))).equals(map);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 50 });
  });

  test('reads an object, in which __proto__ and constructor are ordinary keys', () => {
    const map = Class.fromJSON(JSON.parse('{"__proto__": 1, "constructor": 2}'));
    expect([map.getKey(1), map.get('constructor'), map.size()]).toEqual(['__proto__', 2, 2]);
    const object = map.toObject();
    expect([Object.keys(object).sort(), Object.getPrototypeOf(object)]).toEqual([
      ['__proto__', 'constructor'],
      Object.prototype,
    ]);
    expect(Object.getOwnPropertyDescriptor(object, '__proto__')).toEqual({
      value: 1,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });

  test('calls reviveKey and reviveValue with the element as their only argument', () => {
    expect(Class.fromJSON({ 10: '5', 11: '6' }, { reviveKey: parseInt, reviveValue: BigInt }).get(11)).toBe(6n);
  });

  test('names the position of an item that is not a pair, or is a duplicate', () => {
    expect(() => Class.fromJSON([['a', 1], ['b']])).toThrow(/^data item 1 must be a \[key, value\] pair/);
    expect(() => Class.fromJSON([['a', 1], 'bc'])).toThrow(/^data item 1/);
    expect(() => Class.fromJSON({ a: 1, b: 2, c: 1 })).toThrow(/^item 2: cannot map "c" to 1/);
    expect(() => Class.fromJSON({ 1: 'a', '01': 'b' }, { reviveKey: Number })).toThrow(/^item 1: cannot map 1 to "b"/);
  });

  test('refuses what is not parsed JSON, and bad options', () => {
    expect(() => Class.fromJSON('[]')).toThrow(/parse it first/);
    expect(() => Class.fromJSON(null)).toThrow(NullPointerException);
    for (const data of [5, true, new Map()]) {
      expect(() => Class.fromJSON(data)).toThrow(/^data must be an array of pairs or a plain object/);
    }
    expect(() => Class.fromJSON([], { reviveKey: 1 })).toThrow(/^reviveKey must be a function/);
    expect(() => Class.fromJSON([], { reviveValue: 1 })).toThrow(/^reviveValue must be a function/);
    expect(() => Class.fromJSON([], { revive: Number })).toThrow('unknown option "revive"');
    expect(() => Class.fromJSON([], Number)).toThrow(/^options must be/);
  });

  test('from refuses duplicates, and tryFrom returns undefined for duplicates but throws other errors', () => {
    expect(
      thrownBy(() =>
        Class.from([
          ['a', 1],
          ['a', 1],
          ['b', 1],
        ]),
      ),
    ).toMatchObject({ name: 'DuplicateKeyException', existing: ['a', 1] });
    expect(thrownBy(() => Class.from({ a: 1, b: 1 }))).toMatchObject({
      name: 'DuplicateValueException',
      key: 'b',
      existing: ['a', 1],
    });
    expect([
      Class.tryFrom({ a: 1, b: 1, c: 2 }),
      Class.tryFrom([
        ['a', 1],
        ['a', 2],
      ]),
      Class.tryFrom({ a: 1 }).get('a'),
    ]).toEqual([undefined, undefined, 1]);
    expect(Class.from({})).toBeInstanceOf(Class);
    expect(() => Class.tryFrom([1])).toThrow(IllegalArgumentException);
    for (const Collision of [DuplicateKeyException, DuplicateValueException]) {
      const failing = {
        [Symbol.iterator]() {
          throw new Collision(1, 2, [3, 4]);
        },
      };
      expect(() => Class.tryFrom(failing)).toThrow(Collision);
    }
  });
});

test('fromJSON passes the other options on', () => {
  expect(
    TreeBidiMap.fromJSON({ 1: 'a', 2: 'b' }, { reviveKey: Number, keyComparator: reverseOrder() }).firstKey(),
  ).toBe(2);
});

const LOSSY = [
  undefined,
  NaN,
  Infinity,
  -Infinity,
  () => 1,
  Symbol('s'),
  new Date(NaN),
  new Number(NaN),
  [1, undefined],
  new Array(1),
  { deep: [{ n: NaN }] },
  { toJSON: () => undefined },
];
test.each(LOSSY.map((element) => [element]))('toJSON refuses %p, which JSON would turn into null', (element) => {
  const map = new DualLinkedHashBidiMap([
    ['a', 1],
    ['b', element],
  ]);
  expect(() => JSON.stringify(map)).toThrow(/^item 1: JSON would turn part of "b"=.* into null$/);
  expect(() => map.inverseBidiMap().toJSON()).toThrow(IllegalArgumentException);
});

test('toJSON accepts null, dates and undefined properties, and leaves bigints and cycles to JSON.stringify', () => {
  const cyclic = { n: 1 };
  cyclic.self = cyclic;
  const map = new DualLinkedHashBidiMap([
    [null, new Date(0)],
    [{ optional: undefined }, new TreeBidiMap({ a: 1 })],
  ]);
  expect(JSON.stringify(map)).toBe('[[null,"1970-01-01T00:00:00.000Z"],[{},[["a",1]]]]');
  expect(new DualHashBidiMap([[1n, cyclic]]).toJSON()).toEqual([[1n, cyclic]]);
  const small = new TreeBidiMap({ a: 1 });
  expect(JSON.stringify([small.keySet(), small.asMap(), small.headMap('b')])).toBe('[["a"],[["a",1]],[["a",1]]]');
});

test('toObject refuses a key that cannot be a property name, and two keys with the same property name', () => {
  expect(
    new DualHashBidiMap([
      [1, 'a'],
      ['b', 'c'],
    ]).toObject(),
  ).toEqual({ 1: 'a', b: 'c' });
  for (const key of ['1', true, null, {}, Symbol()]) {
    expect(() =>
      new DualHashBidiMap([
        [1, 'a'],
        [key, 'b'],
      ]).toObject(),
    ).toThrow(IllegalArgumentException);
  }
});

describe('nested maps', () => {
  test.each([
    ['directly', (child) => child],
    ['in an object', (child) => ({ children: child })],
    ['behind a toJSON', (child) => ({ toJSON: () => child.toJSON() })],
  ])('are not checked again at every level of nesting when held %s', (_title, hold) => {
    let calls = 0;
    let tree = new DualHashBidiMap({ end: { toJSON: () => ++calls } });
    for (let depth = 0; depth < 20; depth++) tree = new DualHashBidiMap({ a: hold(tree) });
    expect(JSON.stringify(tree)).toMatch(/\["end",\d+\]/);
    expect(calls).toBeLessThan(50);
  });

  test('are still checked for elements that JSON would turn into null', () => {
    expect(() => JSON.stringify(new DualHashBidiMap({ a: [new DualHashBidiMap({ b: NaN })] }))).toThrow('"b"=NaN');
  });

  test.each([
    ['itself', (map) => map],
    ['a map that holds it', (map) => new DualHashBidiMap({ back: map })],
    ['its values', (map) => map.values()],
    ['its asMap', (map) => map.asMap()],
    ['its inverse', (map) => map.inverseBidiMap()],
    ['an object that holds it', (map) => ({ map })],
  ])('report a cycle when a map holds %s', (_title, hold) => {
    const map = new DualHashBidiMap(undefined, { valueEquivalence: { equals: Object.is, hash: () => 0 } });
    map.put('self', hold(map));
    expect(() => JSON.stringify(map)).toThrow(/circular structure/);
  });
});

test("an element's toJSON gets its property name or index, and may return null", () => {
  const naming = () => ({ toJSON: (key) => key.padStart(1) });
  const map = new DualLinkedHashBidiMap([
    [naming(), { name: naming() }],
    ['none', { toJSON: () => null }],
  ]);
  expect(JSON.stringify(map)).toBe('[["0",{"name":"name"}],["none",null]]');
});

test('toJSON passes a Set element on unchanged, so that a replacer can convert it', () => {
  const map = new DualHashBidiMap({ a: new Set([1]) });
  const replacer = (_key, value) => (value instanceof Set ? [...value] : value);
  expect([JSON.stringify(map), JSON.stringify(map, replacer)]).toEqual(['[["a",{}]]', '[["a",[1]]]']);
});

describe.each(named([...allClasses, ImmutableBidiMap]))('%s.fromJSON', (_name, Class) => {
  test('refuses a reviver that rounds a large integer or returns NaN, and accepts BigInt as a reviver', () => {
    const data = { 1: 'a', '9007199254740993': 'b' };
    expect(() => Class.fromJSON(data, { reviveKey: Number })).toThrow(/^item 1: "9007199254740993" .*BigInt/);
    expect(() => Class.fromJSON({ null: 'a' }, { reviveKey: Number })).toThrow(/^item 0: "null" was revived as NaN/);
    expect(() => Class.fromJSON({ a: '-9007199254740993' }, { reviveValue: Number })).toThrow(IllegalArgumentException);
    expect(Class.fromJSON([[1e21, '9007199254740991']], { reviveKey: Number, reviveValue: Number }).get(1e21)).toBe(
      2 ** 53 - 1,
    );
    expect(Class.fromJSON(data, { reviveKey: BigInt }).toObject()).toEqual(data);
  });

  test("reads Swift's flat array with the layout option, and suggests that option when it is missing", () => {
    expect(Class.fromJSON([0.5, 'a', 1.5, 'b'], { layout: 'flat' }).getKey('b')).toBe(1.5);
    expect(() => Class.fromJSON([0.5, 'a'])).toThrow("layout: 'flat'");
    for (const data of [[0.5, 'a', 1.5], { a: 1 }]) {
      expect(() => Class.fromJSON(data, { layout: 'flat' })).toThrow(/^data must be an array of even/);
    }
    expect(() => Class.fromJSON([], { layout: 'deep' })).toThrow(/^layout must be 'flat'/);
  });
});

test('toObject refuses a bigint and a number that would be the same property name', () => {
  expect(() =>
    new DualHashBidiMap([
      [1, 'a'],
      [1n, 'b'],
    ]).toObject(),
  ).toThrow('key 1n has the same property name as another key');
});

test('fromJSON refuses to make a bigint of a number that JSON.parse may have rounded', () => {
  for (const Class of [DualHashBidiMap, TreeBidiMap, ImmutableBidiMap]) {
    const read = (text, options) => Class.fromJSON(JSON.parse(text), options);
    expect(() => read('[["a", 1], ["b", 9007199254740993]]', { reviveValue: BigInt })).toThrow(
      /^item 1: JSON.parse may have rounded .* Send it as a string/,
    );
    expect(() => read('[[-9007199254740993, "a"]]', { reviveKey: BigInt })).toThrow(IllegalArgumentException);
    expect(read('{"a": 9007199254740991, "b": "9007199254740993"}', { reviveValue: BigInt }).toObject()).toEqual({
      a: 9007199254740991n,
      b: 9007199254740993n,
    });
  }
});

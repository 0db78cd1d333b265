import {
  bidiMapOf,
  compareSortedMaps,
  compose,
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  DualTreeBidiMap,
  DuplicateKeyException,
  DuplicateValueException,
  fromEnum,
  ImmutableBidiMap,
  isUnmodifiable,
  LRUBidiMap,
  reverseOrder,
  TreeBidiMap,
  zip,
} from '../../src';
import { foreign } from '../support/classes';
import { anyCase, anyCaseOrder } from '../support/elements';

describe('compose', () => {
  test('looks each key up in inner and then in outer, and keeps the order of inner', () => {
    const inner = new DualLinkedHashBidiMap({ b: 1, a: 2 });
    const composed = compose(ImmutableBidiMap.of([1, undefined], [2, 'y'], [3, 'z']), foreign(inner));
    inner.clear();
    expect(String(composed)).toBe('{b=undefined, a=y}');
  });

  test('keeps the key equality of inner and the value equality of outer, in copies too', () => {
    const composed = compose(
      new DualHashBidiMap([[1, 'x']], { valueEquivalence: anyCase }),
      new TreeBidiMap({ a: 1 }, { keyComparator: anyCaseOrder }),
    );
    for (const map of [composed, composed.clone()]) expect([map.get('A'), map.getKey('X')]).toEqual(['x', 'a']);
  });

  test('refuses a value that outer lacks, two values that are one key in outer, and a bad argument', () => {
    const map = new DualHashBidiMap({ a: 'x', b: 'X' });
    expect(() => compose(new DualHashBidiMap({ x: 1 }), map)).toThrow(
      'outer has no key "X", the value of "b" in inner',
    );
    expect(() => compose(new DualHashBidiMap({ x: 1 }, { keyEquivalence: anyCase }), map)).toThrow(
      DuplicateValueException,
    );
    expect(() => compose(new Map(), map)).toThrow(/^outer must be a bidi map/);
    expect(() => compose(map, null)).toThrow(/^inner must be a bidi map/);
  });
});

describe('zip', () => {
  test('pairs keys and values in order', () => {
    expect(String(zip(new Set([2, 1]), 'ba'))).toBe('{2=b, 1=a}');
  });

  test('refuses unequal lengths, and closes even an endless iterator', () => {
    let closed = 0;
    function* endless() {
      try {
        for (let i = 0; ; i++) yield i;
      } finally {
        closed++;
      }
    }
    expect(() => zip('ab', endless())).toThrow('keys and values must be equally long, but keys ends after 2 items');
    expect(() => zip(endless(), 'a')).toThrow('but values ends after 1 items');
    expect(closed).toBe(2);
  });

  test('refuses duplicates and what is not iterable', () => {
    expect(() => zip('aa', 'xy')).toThrow(DuplicateKeyException);
    expect(() => zip('ab', 'xx')).toThrow(DuplicateValueException);
    expect(() => zip(1, 'x')).toThrow(/^keys must be iterable/);
    expect(() => zip('x')).toThrow(/^values must be iterable/);
  });
});

describe('fromEnum', () => {
  test('keeps every member, and leaves out the reverse entries that TypeScript adds for numbers', () => {
    enum Mixed {
      A = 1,
      B = 'A',
      C = -1.5,
      D = '1',
      E = 'E',
      F = 0,
    }
    const table = fromEnum(Object.assign(Mixed, { parse: () => Mixed.A }));
    expect([String(table), isUnmodifiable(table)]).toEqual(['{A=1, B=A, C=-1.5, D=1, E=E, F=0}', true]);
  });

  test('refuses two members with the same value, and an argument that is not an enum', () => {
    enum Aliased {
      A = 1,
      B = A,
    }
    expect(() => fromEnum(Aliased)).toThrow('cannot map "B" to 1: "A" already holds');
    expect(() => fromEnum(['A'])).toThrow(/^enumObject must be an enum/);
  });
});

test('bidiMapOf refuses a repeated value, and a native Map as its table', () => {
  expect(() => bidiMapOf({ a: 1, b: 1 })).toThrow(DuplicateValueException);
  expect(() => bidiMapOf(new Map())).toThrow(/^table must be a plain object/);
});

describe('compareSortedMaps', () => {
  test('compares pair by pair, and each key before its value', () => {
    const ascending = [{}, { a: 1 }, { a: 1, b: 2 }, { a: 1, c: 0 }, { a: 5 }, { b: 0 }];
    ascending.forEach((a, i) =>
      ascending.forEach((b, j) =>
        expect(compareSortedMaps(new TreeBidiMap(a), new DualTreeBidiMap(b))).toBe(Math.sign(i - j)),
      ),
    );
  });

  test("uses the first map's comparators", () => {
    const create = (source) =>
      new TreeBidiMap(source, { keyComparator: reverseOrder(), valueComparator: (a, b) => b - a });
    expect([
      compareSortedMaps(create({ a: 1 }), create({ b: 1 })),
      compareSortedMaps(create({ a: 9 }), create({ a: 1 })),
    ]).toEqual([1, -1]);
  });

  test('refuses an unsorted map', () => {
    expect(() => compareSortedMaps(new DualHashBidiMap(), new TreeBidiMap())).toThrow(/^a must be a SortedBidiMap/);
    expect(() => compareSortedMaps(new TreeBidiMap(), null)).toThrow(/^b must be a SortedBidiMap/);
  });
});

test('bidiMapOf accepts an array of pairs, and keeps number keys as numbers', () => {
  expect(bidiMapOf([[200, 'OK']]).getKey('OK')).toBe(200);
  expect(() =>
    bidiMapOf([
      [1, 'a'],
      [1, 'b'],
    ]),
  ).toThrow(DuplicateKeyException);
  expect(() => bidiMapOf(['ab'])).toThrow(/^source item 0 must be a \[key, value\] pair/);
});

test('fromEnum allows reverse entries on the prototype, and skips arrays and objects of a merged namespace', () => {
  const byNumber = { 0: 'A', 1: 'B' };
  expect(
    String(fromEnum(Object.assign(Object.create(byNumber), { A: 0, B: 1, all: [0, 1], labels: {}, BIG: 2n }))),
  ).toBe('{A=0, B=1, BIG=2}');
  expect(() => fromEnum(new (class Instance {})())).toThrow(/^enumObject must be an enum/);
});

test.each([0, 3, 100])('a bidiMapOf, fromEnum or immutable map of %i pairs works when deeply frozen', (size) => {
  const freeze = (x) =>
    Object(x) !== x || Object.isFrozen(x) || Reflect.ownKeys(Object.freeze(x)).forEach((name) => freeze(x[name]));
  const pairs = Array.from({ length: size }, (_, i) => [`k${i}`, i + 0.5]);
  for (const table of [bidiMapOf(pairs), fromEnum(Object.fromEntries(pairs)), ImmutableBidiMap.from(pairs)]) {
    freeze({ table, inverse: table.inverseBidiMap() });
    expect([table.size(), table.every((key, value) => table.getKey(value) === key), table.get('none')]).toEqual([
      size,
      true,
      undefined,
    ]);
    const copy = table.clone();
    expect((copy.with?.('new', -1) ?? (copy.put('new', -1), copy)).getKey(-1)).toBe('new');
  }
});

test('compose does not change the order of use in an LRUBidiMap', () => {
  const cache = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 2 });
  expect([compose(cache.inverseBidiMap(), cache), compose(cache, zip('x', 'a')), cache].map(String)).toEqual([
    '{a=a, b=b}',
    '{x=1}',
    '{a=1, b=2}',
  ]);
});

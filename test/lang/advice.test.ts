/** An error must give advice that its reader can follow. */
import {
  applyChange,
  bidiMapOf,
  CollisionException,
  compose,
  DualHashBidiMap,
  fromEnum,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  LRUBidiMap,
  TreeMap,
  zip,
} from '../../src';
import { allClasses, named, treeClasses } from '../support/classes';
import { anyCase, thrownBy } from '../support/elements';

const SAME_VALUE = Object.entries({ a: 1, b: 1 });
const SAME_KEY = [
  ['a', 1],
  ['a', 2],
];

function expectAdvice(action, advice) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(CollisionException);
  expect(error.message).toMatch(advice);
  expect(error.message).not.toMatch('put()');
}

describe.each([
  ['key', SAME_KEY],
  ['value', SAME_VALUE],
])('the error for a repeated %s', (_side, pairs) => {
  test.each([...named([...allClasses, ImmutableBidiMap, ImmutableSortedBidiMap]), ['LRUBidiMap', LRUBidiMap]])(
    'names onDuplicate in the factories of %s',
    (_name, Class) => {
      const options = Class === LRUBidiMap ? { maxSize: 9 } : undefined;
      expectAdvice(() => Class.from(pairs, options), 'the option onDuplicate');
      expectAdvice(() => Class.fromJSON(pairs, options), 'the option onDuplicate');
    },
  );

  test.each([
    ['addAll', () => new DualHashBidiMap().addAll(pairs), 'putAll()'],
    ['ImmutableBidiMap.of', () => ImmutableBidiMap.of(...pairs), 'from() with the option onDuplicate'],
    ['ImmutableSortedBidiMap.of', () => ImmutableSortedBidiMap.of(...pairs), 'from() with the option onDuplicate'],
    ['bidiMapOf', () => bidiMapOf(pairs), 'from the table'],
    ['zip', () => zip(...[0, 1].map((side) => pairs.map((pair) => pair[side]))), 'both lists'],
    ['applyChange', () => applyChange(new DualHashBidiMap(), { added: pairs, removed: [] }), 'change.removed'],
  ])('names the way out of %s', (_route, action, advice) => expectAdvice(action, advice));
});

test.each([
  ['fromEnum', () => fromEnum({ A: 1, B: 1 }), 'the option onDuplicate'],
  ['withUnique', () => ImmutableBidiMap.of(['a', 1]).withUnique('b', 1), 'with()'],
  ['withUnique of a sorted map', () => ImmutableSortedBidiMap.of(['a', 1]).withUnique('b', 1), 'with()'],
  ['replaceAll', () => new DualHashBidiMap({ a: 1, b: 2 }).replaceAll(() => 0), 'a different value'],
  [
    'compose',
    () => compose(new DualHashBidiMap({ x: 1 }, { keyEquivalence: anyCase }), new DualHashBidiMap({ a: 'x', b: 'X' })),
    'the same equality',
  ],
])('the error for a repeated value names the way out of %s', (_route, action, advice) => expectAdvice(action, advice));

test('fromEnum keeps the first or the last alias, as onDuplicate says, and refuses other options', () => {
  const Status = { Ok: 200, Success: 200, Gone: 410, 200: 'Success', 410: 'Gone' };
  const choices = ['skip', 'evict', ({ key }) => (key === 'Success' ? 'skip' : 'evict')];
  expect(choices.map((onDuplicate) => String(fromEnum(Status, { onDuplicate })))).toEqual([
    '{Ok=200, Gone=410}',
    '{Success=200, Gone=410}',
    '{Ok=200, Gone=410}',
  ]);
  expect(() => fromEnum(Status, { onDuplicates: 'skip' })).toThrow('unknown option');
});

describe('an error that a comparator causes by never returning 0 names the comparator', () => {
  const neverZero = (a, b) => (a > b ? 1 : -1);

  test('on a TreeMap', () => {
    const iterator = new TreeMap({ a: 1 }, { comparator: neverZero }).mapIterator();
    iterator.next();
    expect(() => iterator.setValue(2)).toThrow('comparator does not return 0');
    expect(() => iterator.remove()).toThrow('comparator does not return 0');
  });

  test.each(named(treeClasses))('on a %s', (_name, Class) => {
    const map = new Class(null, neverZero);
    map.put('a', NaN);
    expect(() => map.remove('a')).toThrow('comparator does not return 0');
  });

  test('on an ImmutableSortedBidiMap', () => {
    const map = ImmutableSortedBidiMap.empty({ valueComparator: neverZero }).with('a', NaN);
    expect(() => map.without('a')).toThrow('comparator does not return 0');
  });
});

describe.each(named([...allClasses, ImmutableBidiMap, ImmutableSortedBidiMap]))(
  'the factories of %s',
  (_name, Class) => {
    test.each(['from', 'tryFrom', 'fromJSON'])('include %s, which works as a callback', async (name) => {
      const factory = Class[name];
      class Unrelated {
        static load = factory;
      }
      const maps = [
        await Promise.resolve({ a: 1 }).then(factory),
        ...[{ a: 1 }, { a: 1 }].map(factory),
        { factory }.factory({ a: 1 }),
        Unrelated.load({ a: 1 }),
      ];
      expect(maps.map((map) => [map.constructor, String(map)])).toEqual(maps.map(() => [Class, '{a=1}']));
      expect(() => Class[name]({ a: 1 }, 5)).toThrow('options must be a plain object');
    });
  },
);

test('the factories of LRUBidiMap work without their class', () => {
  const { from, tryFrom, fromJSON } = LRUBidiMap;
  expect([from, tryFrom, fromJSON].map((factory) => factory({ a: 1, b: 2 }, { maxSize: 1 }).maxSize())).toEqual([
    1, 1, 1,
  ]);
});

import { CollisionException, DualHashBidiMap, DuplicateValueException, ImmutableBidiMap, LRUBidiMap } from '../../src';
import { allClasses, named } from '../support/classes';
import { anyCase, thrownBy } from '../support/elements';

const MESSY = [
  ['a', 1],
  ['b', 2],
  ['a', 2],
  ['b', 2],
  ['c', 1],
];

describe.each(named([...allClasses, LRUBidiMap, ImmutableBidiMap]))('%s', (_name, Class) => {
  describe.each(['from', 'fromJSON'])('%s with onDuplicate', (factory) => {
    const load = (onDuplicate, source = MESSY) =>
      Class[factory](source, { onDuplicate, ...(Class === LRUBidiMap && { maxSize: 9 }) });

    test('throws on a duplicate by default, and can skip it or let it evict the earlier pair', () => {
      for (const mode of [undefined, 'throw']) expect(() => load(mode)).toThrow(/^item 2: cannot map "a" to 2/);
      expect([load('skip').toObject(), load('evict').toObject()]).toEqual([
        { a: 1, b: 2 },
        { b: 2, c: 1 },
      ]);
    });

    test('calls a function to decide about each duplicate', () => {
      const decide = jest.fn(({ key }) => (key === 'c' ? 'evict' : 'skip'));
      expect(load(decide).toObject()).toEqual({ b: 2, c: 1 });
      expect(decide.mock.calls).toEqual([
        [
          {
            key: 'a',
            value: 2,
            position: 2,
            existing: [
              ['a', 1],
              ['b', 2],
            ],
          },
        ],
        [{ key: 'b', value: 2, position: 3, existing: [['b', 2]] }],
        [{ key: 'c', value: 1, position: 4, existing: [['a', 1]] }],
      ]);
    });

    test('refuses an unknown mode even without duplicates, and a function that returns an unknown mode', () => {
      expect(() => load('ignore', [])).toThrow(
        /^onDuplicate must be 'throw', 'skip', 'evict' or a function, not "ignore"/,
      );
      for (const answer of [undefined, 'throw', true]) {
        expect(() => load(() => answer)).toThrow(/^item 2: onDuplicate must return 'skip' or 'evict'/);
      }
    });
  });
});

test('from accepts onDuplicate together with other options, and tryFrom refuses it', () => {
  for (const Class of [DualHashBidiMap, ImmutableBidiMap]) {
    expect(String(Class.from({ a: 1, A: 2 }, { onDuplicate: 'evict', keyEquivalence: anyCase }))).toBe('{a=2}');
    expect(() => Class.tryFrom([], { onDuplicate: 'skip' })).toThrow('unknown option');
  }
});

test('withUnique rebinds but never evicts', () => {
  const map = ImmutableBidiMap.from({ a: 1, b: 2 });
  expect([map.withUnique('a', 3).toObject(), map.withUnique('a', 1) === map]).toEqual([{ a: 3, b: 2 }, true]);
  expect(thrownBy(() => map.withUnique('a', 2))).toMatchObject({ name: 'DuplicateValueException', existing: ['b', 2] });
});

test("a builder's add, tryAdd and putUnique refuse collisions as those of a map do", () => {
  const builder = ImmutableBidiMap.builder();
  builder.add('a', 1);
  expect([builder.tryAdd('a', 2), builder.tryAdd('b', 1), builder.tryAdd('b', 2), builder.putUnique('a', 3)]).toEqual([
    false,
    false,
    true,
    1,
  ]);
  expect(thrownBy(() => builder.add('a', 2))).toMatchObject({ name: 'DuplicateKeyException', existing: ['a', 3] });
  for (const method of ['add', 'putUnique']) expect(() => builder[method]('c', 2)).toThrow(DuplicateValueException);
  expect([
    builder.containsKey('a'),
    builder.containsKey('c'),
    builder.containsValue(2),
    builder.containsValue(1),
  ]).toEqual([true, false, true, false]);
  expect(builder.build().toObject()).toEqual({ a: 3, b: 2 });
});

test.each(named([...allClasses, ImmutableBidiMap]))('%s.from reports the position of a duplicate', (_name, Class) => {
  for (const duplicate of [
    ['a', 3],
    ['c', 1],
  ]) {
    const error = thrownBy(() => Class.from([['a', 1], ['b', 2], duplicate]));
    expect([error instanceof CollisionException, error.position]).toEqual([true, 2]);
  }
});

test('a duplicate exception has a position only if it comes from a bulk call', () => {
  const map = new DualHashBidiMap({ a: 1 });
  expect([thrownBy(() => map.addAll({ a: 2 })).position, thrownBy(() => map.add('a', 2)).position]).toEqual([
    0,
    undefined,
  ]);
});

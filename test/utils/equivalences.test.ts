import fc from 'fast-check';
import {
  bidiMapOf,
  DualHashBidiMap,
  entry,
  equivalenceBy,
  HashMap,
  IllegalArgumentException,
  ImmutableBidiMap,
  isBidiMap,
  Objects,
  structuralEquivalence,
  TreeBidiMap,
} from '../../src';
import { Decorator, foreign, hashClasses, named } from '../support/classes';
import { Id } from '../support/elements';

const { equals, hash } = structuralEquivalence;

describe('structuralEquivalence', () => {
  const mark = Symbol();
  const makers = [
    () => [],
    () => ({}),
    () => [1],
    () => [[1]],
    () => [1, undefined],
    () => ['1'],
    () => ({ 0: 1 }),
    () => ({ a: undefined }),
    () => ({ b: undefined }),
    () => ({ [mark]: 1 }),
    () => Uint8Array.of(1),
    () => Uint8Array.of(2),
    () => Int8Array.of(1),
    () => Float64Array.of(NaN),
    () => BigInt64Array.of(1n),
    () => [new Date(0), new Id(1), NaN],
    () => entry(1, undefined),
    () => null,
  ];

  test('tells different structures apart, and treats separate copies of one structure as equal', () => {
    makers.forEach((a, i) => makers.forEach((b, j) => expect([i, j, equals(a(), b())]).toEqual([i, j, i === j])));
    for (const make of makers) expect(hash(make())).toBe(hash(make()));
  });

  test('ignores the order of properties, the sign of zero and the subclass of a typed array', () => {
    for (const [a, b] of [
      [
        { a: 1, b: [0] },
        { b: [-0], a: 1 },
      ],
      [Buffer.from('a'), Uint8Array.of(97)],
      [new Array(1), [undefined]],
    ]) {
      expect([equals(a, b), hash(a)]).toEqual([true, hash(b)]);
    }
    expect([
      equals([new Map()], [new Map()]),
      equals(new DataView(new ArrayBuffer(1)), new DataView(new ArrayBuffer(1))),
    ]).toEqual([false, false]);
  });

  test('lets a map find any JSON value by an equal copy', () => {
    const property = fc.property(fc.json(), (text) =>
      new HashMap([[JSON.parse(text), 1]], { equivalence: structuralEquivalence }).containsKey(JSON.parse(text)),
    );
    fc.assert(property, { seed: 1 });
  });

  test('hashes an array as a List, and an object as a Map', () => {
    expect([hash([]), hash([1, 'a', [true, null]]), hash({ a: 1, b: 2 })]).toEqual([
      1,
      31 * (31 * 32 + 97) + 31 * 1262,
      192,
    ]);
  });

  test('refuses a cycle and changes nothing, but accepts an array that occurs twice in one element', () => {
    const [a, b] = [0, 1].map(() => ((part) => (part.push({ part }), part))([]));
    const [map, shared] = [new DualHashBidiMap(undefined, { valueEquivalence: structuralEquivalence }), [1]];
    expect(() => equals(a, b)).toThrow(IllegalArgumentException);
    expect(() => map.putAll({ ok: [shared, shared], bad: a })).toThrow('they form a cycle');
    expect([map.size(), equals([shared, shared], [[1], [1]])]).toEqual([0, true]);
  });
});

test.each(named([...hashClasses, ImmutableBidiMap]))(
  'equivalenceBy makes %s compare by a derived key',
  (_name, Class) => {
    const owner = {};
    const cases = [
      [(x) => x.hex, { hex: 'ab' }, { hex: 'cd' }],
      [(x) => [x.x, x.y], { x: 1, y: 2 }, { x: 2, y: 1 }],
      [(x) => ({ x: x.x }), { x: 1 }, { x: 2 }],
      [(x) => Buffer.from(x.hex), { hex: 'ab' }, { hex: 'cd' }],
      [(x) => x.owner, { owner }, { owner: {} }],
    ];
    for (const [keyOf, key, other] of cases) {
      const map = Class.from([[key, 1]], { keyEquivalence: equivalenceBy(keyOf) });
      expect([map.get({ ...key }), map.get(other)]).toEqual([1, undefined]);
    }
    expect(() => equivalenceBy('id')).toThrow(/^keyOf must be a function/);
  },
);

test("Objects has Java's equals, hashCode and hash", () => {
  expect(
    [
      [new Id(1), new Id(1)],
      [NaN, NaN],
      [null, null],
      [null, new Id(1)],
      [[1], [1]],
    ].map(([a, b]) => Objects.equals(a, b)),
  ).toEqual([true, true, true, false, false]);
  expect([['a', null, new Id(7)].map(Objects.hashCode), Objects.hash(), Objects.hash('a', true)]).toEqual([
    [97, 0, 7],
    1,
    31 * 128 + 1231,
  ]);
});

test('isBidiMap accepts what implements BidiMap', () => {
  const map = new TreeBidiMap();
  expect([map, map.inverseBidiMap(), new Decorator(map), foreign(map), bidiMapOf({})].every(isBidiMap)).toBe(true);
  expect(
    [ImmutableBidiMap.empty(), new HashMap(), map.headMap(1), map.asMap(), new Map(), null, 'a'].some(isBidiMap),
  ).toBe(false);
});

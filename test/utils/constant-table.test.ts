import { reactive } from '@vue/reactivity';
import { cloneDeep } from 'lodash';
import { inspect, isDeepStrictEqual } from 'node:util';
import { bidiMapOf, DualLinkedHashBidiMap, UnmodifiableBidiMap } from '../../src';
import { HashIndex } from '../../src/storage/hash-table/hash-index';
import { Id, range } from '../support/elements';

const pairs = () => range(20, (i) => [new Date(i), new Id(i, i % 3)]);

describe.each([
  ['as it is', (table) => table],
  ['after cloneDeep', cloneDeep],
  ["behind Vue's reactive", reactive],
])('a constant table, %s,', (_title, wrap) => {
  test('finds dates and value objects that only equal its own', () => {
    const table = wrap(bidiMapOf([...pairs(), ['text', 7]]));
    for (const [date, id] of pairs()) {
      expect([table.get(date), table.getKey(id), table.inverseBidiMap().get(id)]).toEqual([id, date, date]);
      expect([table.containsKey(date), table.containsValue(id), table.entrySet().contains([date, id])]).toEqual([
        true,
        true,
        true,
      ]);
    }
    expect([table.get('text'), table.get(new Date(99)), table.getKey(new Id(99, 1)), table.get({})]).toEqual([
      7,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test('a constant table finds NaN, -0 and undefined as the other maps do', () => {
  const table = bidiMapOf([
    [NaN, -0],
    [undefined, null],
  ]);
  expect([table.get(NaN), table.getKey(-0), table.get(undefined), table.containsKey(undefined)]).toEqual([
    0,
    NaN,
    null,
    true,
  ]);
});

test('a constant table is an UnmodifiableBidiMap whose copies are ordinary maps', () => {
  const table = bidiMapOf({ a: 1, b: 2 });
  expect([table instanceof UnmodifiableBidiMap && table.constructor === UnmodifiableBidiMap, inspect(table)]).toEqual([
    true,
    "UnmodifiableBidiMap(2) { 'a' <=> 1, 'b' <=> 2 }",
  ]);
  for (const copy of [table.clone(), table.filter(() => true), table.inverseBidiMap().clone().inverseBidiMap()]) {
    copy.put(new Date(0), 3);
    expect([copy.constructor, copy.get(new Date(0)), copy.size(), table.size()]).toEqual([
      DualLinkedHashBidiMap,
      3,
      3,
      2,
    ]);
  }
  expect(
    [
      { a: 1, b: 2 },
      { a: 1, b: 3 },
    ].map((other) => isDeepStrictEqual(bidiMapOf({ a: 1, b: 2 }), bidiMapOf(other))),
  ).toEqual([true, false]);
});

test('a constant table has no hash table, whose index could not be frozen', () => {
  const table = bidiMapOf(pairs());
  expect([table.$store, table.$reverse].some((store) => store instanceof HashIndex)).toBe(false);
});

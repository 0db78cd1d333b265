/**
 * When both the keys and the values of a source ascend, the tree classes build their trees in one pass and not by one
 * `put` per pair. These tests check that the result is the same.
 */
import { reverseOrder } from '../../../src';
import { BTree } from '../../../src/storage/b-tree/b-tree';
import { named, treeClasses } from '../../support/classes';
import { range, snapshot } from '../../support/elements';
import { checkStorage } from '../../support/invariants';

const ascending = (size) => range(size, (i) => [i, `v${String(i).padStart(6, '0')}`]);

describe.each(named(treeClasses))('%s', (_name, Class) => {
  test.each([17, 31, 32, 33, 255, 256, 1954, 17_000])('loads %i ascending pairs into a valid tree', (size) => {
    const pairs = ascending(size);
    let comparisons = 0;
    const map = Class.from(pairs, { keyComparator: (a, b) => (comparisons++, a - b) });
    expect([comparisons, snapshot(map)]).toEqual([size, [pairs, pairs.map(([key, value]) => [value, key])]]);
    checkStorage(map);
    for (let i = 0; i < size; i += 3) map.put(i + 0.5, pairs[i][1]);
    expect([map.size(), map.getKey(pairs[3][1]), map.indexOfKey(4)]).toEqual([size, 3.5, 4]);
    checkStorage(map);
  });

  test('builds each tree in one pass from numbers and strings in natural order', () => {
    const build = jest.spyOn(BTree.prototype, 'build');
    const map = new Class(ascending(40));
    const builds = build.mock.calls.length;
    build.mockRestore();
    expect([builds, map.toArray()]).toEqual([2, ascending(40)]);
  });

  test('gives the usual results and errors for a source that is only nearly ascending', () => {
    const pairs = ascending(40);
    expect(new Class([...pairs, [39, 'w']]).get(39)).toBe('w');
    expect(new Class([[NaN, 'a'], ...pairs]).lastKey()).toBe(NaN);
    expect(new Class(pairs, { valueComparator: reverseOrder() }).inverseBidiMap().firstKey()).toBe('v000039');
    expect(() => Class.from([...pairs, [40, pairs[39][1]]])).toThrow(/^item 40: cannot map/);
    expect(() => new Class([...pairs, ['41', 'w']])).toThrow(/^item 40: cannot order/);
    expect(() => new Class([...pairs, [41, null]])).toThrow(/^item 40: null/);
    expect(() => new Class([[{}, 'a'], ...pairs])).toThrow(/^item 0: /);
  });

  test('checks the comparator on the first key, as a first put does', () => {
    const keyComparator = (a, b) => (a < b ? -1 : a > b ? 1 : undefined);
    expect(() => new Class(ascending(40), { keyComparator })).toThrow(/^the comparator returned undefined/);
  });

  test('calls an overridden put for each pair of an ascending source', () => {
    let seen = 0;
    class Counting extends Class {
      put(key, value) {
        return (seen++, super.put(key, value));
      }
    }
    expect([new Counting(ascending(40)).size(), seen]).toEqual([40, 40]);
  });
});

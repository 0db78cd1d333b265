import { PairNode } from '../../../src/storage/b-tree/tree-node';
import { RowLeaf } from '../../../src/tree/row-leaf';
import { named, treeClasses } from '../../support/classes';
import { scattered } from '../../support/elements';

const SIZE = 50_000;

describe.each(named(treeClasses))(`%s of ${SIZE} pairs`, (_name, Class) => {
  let comparisons = 0;
  const map = new Class(
    scattered(SIZE).map((i) => [2 * i, i]),
    { keyComparator: (a, b) => (comparisons++, a - b) },
  );
  const range = map.tailMap(1000).headMap(90_000).descendingMap();
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ['keyAt', () => map.keyAt(40_000), 80_000, 0],
    ['valueAt', () => map.valueAt(SIZE - 1), SIZE - 1, 0],
    ['indexOfKey', () => map.indexOfKey(80_000), 40_000, 2],
    ['floorKey', () => map.floorKey(80_001), 80_000, 1],
    ["a range's size", () => range.size(), 44_500, 2],
    ["a range's keyAt", () => range.keyAt(20_000), 49_998, 5],
    ["a range's indexOfKey", () => range.indexOfKey(49_998), 20_000, 5],
    ['the first step of an iterator', () => map.entrySet().iterator().next().getKey(), 0, 0],
  ])('%s follows a few paths down the tree, and does not scan it', (_call, call, expected, searches) => {
    const reads = [PairNode, RowLeaf].map((Node) => jest.spyOn(Node.prototype, 'valueAt'));
    comparisons = 0;
    expect(call()).toBe(expected);
    expect(comparisons).toBeLessThanOrEqual(searches * 20);
    const visitedNodes = new Set(reads.flatMap((read) => read.mock.contexts));
    expect(visitedNodes.size).toBeLessThanOrEqual(8);
    expect(reads[0].mock.calls.length).toBeLessThan(1000);
  });
});

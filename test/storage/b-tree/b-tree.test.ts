import { ClassCastException, DualTreeBidiMap, TreeMap } from '../../../src';
import { named, treeClasses } from '../../support/classes';
import { range } from '../../support/elements';
import { checkStorage } from '../../support/invariants';

function leavesOf(node, height) {
  return height === 0 ? [node] : range(node.length).flatMap((i) => leavesOf(node.valueAt(i), height - 1));
}

test.each([
  ['ascending', (i) => i],
  ['descending', (i) => -i],
])('%s keys fill their nodes well, since a full node shares with a neighbour before it splits', (_order, keyOf) => {
  const map = new TreeMap();
  for (let i = 0; i < 6000; i++) map.put(keyOf(i), i);
  const { root, height } = map.$store.tree;
  const leaves = leavesOf(root, height);
  expect([height, 6000 / leaves.length / leaves[0].capacity > 0.8]).toEqual([2, true]);
  checkStorage(map);
});

test("a TreeMap whose comparator never returns 0 can put a key before an equal key, as Java's does", () => {
  const map = new TreeMap([], { comparator: (a, b) => (a > b ? 1 : -1) });
  map.put(4, 'a');
  map.put(4, 'b');
  expect(String(map)).toBe('{4=b, 4=a}');
});

test.each(named(treeClasses))('%s finds a string key under a comparator that never returns 0', (_name, Class) => {
  const map = new Class({ a: 1, b: 2 }, { keyComparator: (a, b) => (a > b ? 1 : -1) });
  expect([map.get('a'), map.remove('b'), String(map)]).toEqual([1, 2, '{a=1}']);
  expect(() => map.inverseBidiMap().addAll([[3, 'a']])).toThrow('cannot map');
});

test.each([[1n], [true], [new Date(1)]])('a tree that holds the key %p refuses a string key', (key) => {
  expect(() => new DualTreeBidiMap([[key, 1]]).put('1', 2)).toThrow(ClassCastException);
});

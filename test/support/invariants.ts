import { LinkedStore } from '../../src/storage/hash-table/linked-store';
import { HashTable } from '../../src/storage/hash-table/hash-table';
import { TreeStore } from '../../src/storage/b-tree/tree-store';

export function check(condition, message) {
  if (!condition) throw new Error(`broken invariant: ${message}`);
}

function checkTree(store) {
  let previous;
  let seen = 0;
  const visit = (node, level, parent) => {
    check(node.parent === parent, 'a node knows its parent');
    check(node.length < node.capacity, 'no node is full');
    check(parent ? 3 * node.length >= node.capacity : level === 0 || node.length > 1, 'no node is too empty');
    check(node.cells?.slice(2 * node.length).every((cell) => cell === undefined) ?? true, 'free cells are empty');
    const before = seen;
    for (let i = 0; i < node.length; i++) {
      if (level > 0) {
        check(Object.is(node.keyAt(i), node.valueAt(i).keyAt(0)), "a separator is its child's first key");
        visit(node.valueAt(i), level - 1, node);
      } else {
        check(seen++ === 0 || store.compare(previous, node.keyAt(i)) < 0, 'keys ascend');
        previous = node.keyAt(i);
      }
    }
    check(node.size === seen - before, 'a node counts the pairs below it');
  };
  visit(store.tree.root, store.tree.height, undefined);
}

function checkTable({ index, hashes, keys, count }) {
  check(index.length >= 2 * hashes.length, 'the index is at most half full');
  check(index.filter((entry) => entry !== 0).length === count, 'the index has one entry a pair');
  check(
    keys.slice(count).every((cell) => cell === undefined),
    'free cells are empty',
  );
}

function checkIntegers({ keys, values, count }) {
  check(
    keys.filter((key) => key !== 0).length === count && 2 * count <= keys.length,
    'at most half the slots are used',
  );
  check(
    keys.every((key, slot) => key !== 0 || values[slot] === undefined),
    'free slots are empty',
  );
}

/** Checks the data structures under both directions of `map`. */
export function checkStorage(map) {
  for (const store of [map.$base, map.$reverse]) {
    if (store instanceof TreeStore) checkTree(store);
    if (store instanceof HashTable) checkTable(store);
    if (store instanceof LinkedStore) checkTable(store.slots);
    if ((store.slots ?? store).integers) checkIntegers((store.slots ?? store).integers);
    check(!store.locked && !store.journal, 'no write is left open');
  }
}

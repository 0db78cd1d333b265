import { ABSENT } from '../../src/lang/absent';
import { HashIndex } from '../../src/storage/hash-table/hash-index';
import { entryOf, FIRST_SLOT, firstHash, MASK, TAKEN } from '../../src/storage/hash-table/slots';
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

function checkTable(table) {
  const { cells, slots, side, used, first = 0, identities } = table;
  const positions = Array.from({ length: used }, (_, p) => p).filter((p) => cells[2 * p + side] !== ABSENT);
  check(positions.length === table.size() && first === (positions[0] ?? used), 'holes are counted');
  check(
    cells.slice(2 * used).every((cell) => cell === undefined || cell === ABSENT),
    'free cells are empty',
  );
  if (!slots) return check(table.capacity() <= 8, 'only a handful of pairs goes without an index');
  const mask = slots[MASK];
  const taken = slots.slice(FIRST_SLOT, firstHash(slots)).filter((entry) => entry !== 0);
  check(taken.length <= slots[TAKEN] && slots[TAKEN] <= 0.75 * (mask + 1), 'a quarter of the slots stays free');
  check(
    taken.every((entry) => (entry & mask) <= used || table.keyAt((entry & mask) - 1) === ABSENT),
    'no stale entry leads to a cell that could pass for the key undefined',
  );
  const hashed = positions.filter((p) => identities?.get(table.keyAt(p)) !== p);
  check(hashed.length + (identities?.size ?? 0) === positions.length, 'no removed object stays in the index');
  for (const position of hashed) {
    const hash = slots[firstHash(slots) + position];
    for (let at = hash & mask; slots[FIRST_SLOT + at] !== entryOf(hash, position, mask); at = (at + 1) & mask) {
      check(slots[FIRST_SLOT + at] !== 0, 'a probe reaches the entry of each pair');
    }
  }
}

/** Checks the invariants of the hash tables or trees of `map`, and that no write or transaction was left open. */
export function checkStorage(map) {
  for (const store of [map.$wholeStore, map.$reverse]) {
    if (store instanceof TreeStore) checkTree(store);
    if (store instanceof HashIndex) checkTable(store);
  }
  const { locked, undoLog, transaction } = map.$state;
  check(!locked && !undoLog && !transaction, 'no write is left open');
}

import { ABSENT } from '../../src/lang/absent';
import { HashIndex } from '../../src/storage/hash-table/hash-index';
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
  const { cells, links, side, used, first = 0, identities } = table;
  const positions = Array.from({ length: used }, (_, p) => p).filter((p) => cells[2 * p + side] !== ABSENT);
  check(positions.length === table.size() && first === (positions[0] ?? used), 'holes are counted');
  check(
    cells.slice(2 * used).every((cell) => cell === undefined),
    'free cells are empty',
  );
  if (!links) return check(table.capacity() <= 8, 'only a handful of pairs goes without an index');
  const entered = [...(identities?.values() ?? [])];
  const mask = links[0];
  for (let slot = 0; slot <= mask; slot++) {
    if (links[1 + slot] === 0) continue;
    const position = (links[1 + slot] & mask) - 1;
    for (let at = links[mask + 2 + position] & mask; at !== slot; at = (at + 1) & mask)
      check(links[1 + at] !== 0, 'no gap cuts a probe short');
    entered.push(position);
  }
  check(entered.length <= used && 2 * table.capacity() <= mask + 1, 'the index is at most half full');
  const live = entered.filter((p) => cells[2 * p + side] !== ABSENT);
  check(live.sort((a, b) => a - b).join() === positions.join(), 'the index has one entry a pair');
}

/** Checks the data structures under both directions of `map`. */
export function checkStorage(map) {
  for (const store of [map.$base, map.$reverse]) {
    if (store instanceof TreeStore) checkTree(store);
    if (store instanceof HashIndex) checkTable(store);
  }
  const { locked, journal, transaction } = map.$state;
  check(!locked && !journal && !transaction, 'no write is left open');
}

/**
 * Makes new versions of a persistent tree. Each function copies the nodes on one path, and returns the new root. The
 * new tree shares all other nodes with the old tree. Nothing in this file compares keys.
 */
import {
  cellOf,
  childAt,
  entryCount,
  isLeaf,
  keyAt,
  MAX_ENTRIES,
  MIN_ENTRIES,
  newNode,
  type Node,
  packEntries,
  rootOver,
  SIZE,
  sizeOf,
} from './node';
import { firstStep, type Path, restOf } from './search';

/** Returns a tree with a new pair in the gap at `path`. */
export function insertAt(root: Node, path: Path, key: unknown, value: unknown): Node {
  const grown = insertBelow(root, path, key, value);
  return entryCount(grown) > MAX_ENTRIES ? rootOver(entriesOf(grown), isLeaf(grown)) : grown;
}

/** Returns a tree without the pair at `path`. */
export function removeAt(root: Node, path: Path): Node {
  const shrunk = removeBelow(root, path);
  return entryCount(shrunk) === 1 && !isLeaf(shrunk) ? childAt(shrunk, 0) : shrunk;
}

/** Returns a tree in which the pair at `path` is replaced. `key` must equal the key of that pair. */
export function replaceAt(node: Node, path: Path, key: unknown, value: unknown): Node {
  if (isLeaf(node)) return withEntry(node, path, key, value, 0);
  const index = firstStep(path);
  const child = replaceAt(childAt(node, index), restOf(path), key, value);
  return withEntry(node, index, keyAt(child, 0), child, 0);
}

/** The result can have one entry too many, and the caller must then split it. */
function insertBelow(node: Node, path: Path, key: unknown, value: unknown): Node {
  if (isLeaf(node)) {
    const leaf = resizedAt(node, path, 1, 1);
    leaf[cellOf(path)] = key;
    leaf[cellOf(path) + 1] = value;
    return leaf;
  }
  const index = firstStep(path);
  const child = insertBelow(childAt(node, index), restOf(path), key, value);
  if (entryCount(child) > MAX_ENTRIES) return withRepacked(node, index, [child], 1);
  return withEntry(node, index, keyAt(child, 0), child, 1);
}

/** The result can have one entry too few, and the caller must then join it with a neighbour. */
function removeBelow(node: Node, path: Path): Node {
  if (isLeaf(node)) return resizedAt(node, path, -1, -1);
  const index = firstStep(path);
  const child = removeBelow(childAt(node, index), restOf(path));
  if (entryCount(child) >= MIN_ENTRIES) return withEntry(node, index, keyAt(child, 0), child, -1);
  if (index === 0) return withRepacked(node, index, [child, childAt(node, 1)], -1);
  return withRepacked(node, index - 1, [childAt(node, index - 1), child], -1);
}

/** Copies `node` with another entry at `index`, and with `sizeChange` added to its size. */
function withEntry(node: Node, index: number, key: unknown, valueOrChild: unknown, sizeChange: number): Node {
  const copy = node.slice();
  copy[SIZE] = sizeOf(node) + sizeChange;
  copy[cellOf(index)] = key;
  copy[cellOf(index) + 1] = valueOrChild;
  return copy;
}

/**
 * Copies `branch`, and replaces its children from `index` on with `children`, whose entries are first spread evenly
 * over as few nodes as possible. That splits a child that is too large. It also joins a child that is too small with
 * its neighbour, or evens the two out if one node cannot hold them.
 */
function withRepacked(branch: Node, index: number, children: Node[], sizeChange: number): Node {
  const entries = ([] as unknown[]).concat(...children.map(entriesOf));
  const packed = packEntries(entries, isLeaf(children[0]));
  const copy = resizedAt(branch, index, packed.length / 2 - children.length, sizeChange);
  for (let i = 0; i < packed.length; i++) copy[cellOf(index) + i] = packed[i];
  return copy;
}

/**
 * Copies `node` with `sizeChange` added to its size. If `entryChange` is 1, the copy has an empty entry at `index`,
 * which the caller must fill. If it is -1, the copy lacks the entry at `index`.
 */
function resizedAt(node: Node, index: number, entryChange: number, sizeChange: number): unknown[] {
  const copy = newNode(entryCount(node) + entryChange);
  copy[SIZE] = sizeOf(node) + sizeChange;
  for (let cell = cellOf(0); cell < cellOf(index); cell++) copy[cell] = node[cell];
  const shift = 2 * entryChange;
  const firstKept = entryChange < 0 ? index + 1 : index;
  for (let cell = cellOf(firstKept); cell < node.length; cell++) copy[cell + shift] = node[cell];
  return copy;
}

function entriesOf(node: Node): unknown[] {
  return node.slice(cellOf(0));
}

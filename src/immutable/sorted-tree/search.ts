/**
 * Finds keys in a persistent tree. A search that prepares a write returns a path, so that the write can follow the path
 * without comparing any key again.
 */
import type { Comparator } from '../../interfaces/elements';
import { compareBy, naturalOrder } from '../../lang/order';
import { type Mode, notAfter, NUMBERS, REFLEXIVE, STRINGS } from '../../storage/b-tree/tree-node';
import { childAt, entryCount, isLeaf, keyAt, MAX_ENTRIES, type Node, sizeOf, sizeOfChildren, valueAt } from './node';

/**
 * The way from a node down to a pair, written as a number in base `MAX_ENTRIES`. The lowest digit is the index of a
 * child of that node, the next digit is an index in that child, and so on. What is left at the leaf is the index of the
 * pair.
 */
export type Path = number;

/** Returns the index of the child that `path` leads to. */
export function firstStep(path: Path): number {
  return path & (MAX_ENTRIES - 1);
}

/** Returns the path onwards from the child that `path` leads to. A path can be too long for a 32-bit shift. */
export function restOf(path: Path): Path {
  return Math.floor(path / MAX_ENTRIES);
}

/** Turns the path of a gap into the negative number that `find` returns for it, and that number back into the path. */
export function flipGap(path: Path): Path {
  return -1 - path;
}

/**
 * Compares two keys. A key equals itself even if the comparator never returns 0. Otherwise one direction of a map could
 * fail to find a pair that the other direction holds.
 */
export function compareKeys<K>(comparator: Comparator<K> | undefined, a: K, b: K): number {
  const order = compareBy(comparator, a, b);
  return a === b ? 0 : order;
}

/**
 * Chooses how to compare `key` with the keys below `root`. In natural order all those keys are of one kind, so the
 * first key tells whether a fast mode applies.
 */
function modeFor<K>(root: Node, key: K, comparator: Comparator<K> | undefined): Mode {
  if (comparator !== undefined) return REFLEXIVE;
  // An empty tree has no key to compare `key` with. Compare `key` with itself, so that a key such as `null` throws.
  if (sizeOf(root) === 0) naturalOrder(key, key);
  else if (typeof key === 'string' && typeof keyAt(root, 0) === 'string') return STRINGS;
  else if (typeof key === 'number' && typeof keyAt(root, 0) === 'number' && key === key) return NUMBERS;
  return REFLEXIVE;
}

/** Returns the index of the last entry of `node` whose key is not after `key`, but no less than `least`. */
function floorIndex<K>(node: Node, key: K, mode: Mode, comparator: Comparator<K> | undefined, least: number): number {
  let low = least;
  let high = entryCount(node) - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (notAfter(keyAt<K>(node, middle), key, mode, comparator)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function isKeyAt<K>(leaf: Node, index: number, key: K, mode: Mode, comparator: Comparator<K> | undefined): boolean {
  if (index < 0) return false;
  const stored = keyAt<K>(leaf, index);
  if (mode === NUMBERS) return (stored as number) === (key as number);
  if (mode === STRINGS) return (stored as string) === (key as string);
  return compareKeys(comparator, key, stored) === 0;
}

/** Returns the path of `key`. If the key is absent, returns `flipGap` of the path at which it would be inserted. */
export function find<K>(root: Node, key: K, comparator: Comparator<K> | undefined): Path {
  const mode = modeFor(root, key, comparator);
  let node = root;
  let path = 0;
  let weight = 1;
  while (!isLeaf(node)) {
    const index = floorIndex(node, key, mode, comparator, 0);
    path += index * weight;
    weight *= MAX_ENTRIES;
    node = childAt(node, index);
  }
  const index = floorIndex(node, key, mode, comparator, -1);
  return isKeyAt(node, index, key, mode, comparator) ? path + index * weight : flipGap(path + (index + 1) * weight);
}

/**
 * Returns the value of `key`, or `fallback` if the key is absent. This repeats the search of `find`, because following
 * the path afterwards would descend the tree twice.
 */
export function lookup<K, V, D>(root: Node, key: K, comparator: Comparator<K> | undefined, fallback: D): V | D {
  const mode = modeFor(root, key, comparator);
  let node = root;
  while (!isLeaf(node)) node = childAt(node, floorIndex(node, key, mode, comparator, 0));
  const index = floorIndex(node, key, mode, comparator, -1);
  return isKeyAt(node, index, key, mode, comparator) ? valueAt<V>(node, index) : fallback;
}

/** Returns the key that `path` leads to. */
export function keyOnPath<K>(node: Node, path: Path): K {
  return isLeaf(node) ? keyAt(node, path) : keyOnPath(childAt(node, firstStep(path)), restOf(path));
}

/** Returns the value that `path` leads to. */
export function valueOnPath<V>(node: Node, path: Path): V {
  return isLeaf(node) ? valueAt(node, path) : valueOnPath(childAt(node, firstStep(path)), restOf(path));
}

/** Returns the number of pairs that come before the end of `path`. */
export function rankOfPath(node: Node, path: Path): number {
  if (isLeaf(node)) return path;
  const index = firstStep(path);
  return sizeOfChildren(node, index) + rankOfPath(childAt(node, index), restOf(path));
}

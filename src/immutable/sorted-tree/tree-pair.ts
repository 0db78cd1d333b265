/**
 * Writes to the two trees of an immutable sorted map, and keeps the map one-to-one. Each function makes both new roots
 * before it stores either. So if a comparator throws, both trees are unchanged.
 */
import { ABSENT, type Absent } from '../../lang/absent';
import { withoutMinusZero } from '../../lang/equality';
import { lostElement } from '../../lang/exceptions';
import { requireOrderable } from '../../lang/order';
import type { Node } from './node';
import { find, flipGap, keyOnPath, type Path, valueOnPath } from './search';
import type { Tree } from './tree';
import { insertAt, removeAt, replaceAt } from './update';

function findForWrite<K, V>(tree: Tree<K, V>, key: K): Path {
  // A search in an empty tree does not call the comparator, so it would accept a key that cannot be ordered.
  if (tree.size() === 0) requireOrderable(tree.comparator, key);
  return find(tree.root, key, tree.comparator);
}

/** Returns the root of a version of `tree` that has the pair at `path`, which is what `find` returned for `key`. */
function rootWith<K, V>(tree: Tree<K, V>, path: Path, key: K, value: V): Node {
  return path < 0 ? insertAt(tree.root, flipGap(path), key, value) : replaceAt(tree.root, path, key, value);
}

/** Returns `root`, a version of `tree`, without `key`. The map's other direction holds that key, so it must be here. */
function rootWithout<K, V>(tree: Tree<K, V>, root: Node, key: K): Node {
  const path = find(root, key, tree.comparator);
  if (path < 0) throw lostElement(key);
  return removeAt(root, path);
}

/**
 * Puts a pair into both trees, evicting any other pair that holds the value. Returns the key's old value, or `ABSENT`
 * if the key is new. If the key already holds that very value object, both trees keep their root nodes, which tells the
 * caller that nothing changed.
 */
export function putInTrees<K, V>(normal: Tree<K, V>, reverse: Tree<V, K>, givenKey: K, givenValue: V): V | Absent {
  let key = withoutMinusZero(givenKey);
  const value = withoutMinusZero(givenValue);
  const atKey = findForWrite(normal, key);
  const atValue = findForWrite(reverse, value);
  const oldValue = atKey < 0 ? ABSENT : valueOnPath<V>(normal.root, atKey);
  const oldKey = atValue < 0 ? ABSENT : valueOnPath<K>(reverse.root, atValue);
  // As in Java, the map keeps the key object that it already has, and takes the new value object.
  if (oldValue !== ABSENT) key = keyOnPath(normal.root, atKey);
  const isSamePair = oldValue !== ABSENT && oldKey !== ABSENT && normal.compare(key, oldKey) === 0;
  if (isSamePair && Object.is(value, oldValue)) return oldValue;

  let normalRoot = rootWith(normal, atKey, key, value);
  let reverseRoot = rootWith(reverse, atValue, value, key);
  if (oldKey !== ABSENT && !isSamePair) normalRoot = rootWithout(normal, normalRoot, oldKey);
  if (oldValue !== ABSENT && !isSamePair) reverseRoot = rootWithout(reverse, reverseRoot, oldValue);
  normal.root = normalRoot;
  reverse.root = reverseRoot;
  return oldValue;
}

/** Removes the pair of `key` from both trees. Returns the pair's value, or `ABSENT` if the key was not present. */
export function removeFromTrees<K, V>(normal: Tree<K, V>, reverse: Tree<V, K>, key: K): V | Absent {
  const path = find(normal.root, key, normal.comparator);
  if (path < 0) return ABSENT;
  const value = valueOnPath<V>(normal.root, path);
  reverse.root = rootWithout(reverse, reverse.root, value);
  normal.root = removeAt(normal.root, path);
  return value;
}

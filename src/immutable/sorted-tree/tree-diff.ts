/**
 * Finds the pairs in which two persistent trees differ. Subtrees that both trees share are skipped, so comparing two
 * versions of one immutable sorted map costs time in proportion to their difference.
 *
 * The trees are compared level by level, from the roots down. On each level the entries that both trees have are
 * dropped, and only the children of the remaining entries are opened.
 */
import { childAt, entryCount, isLeaf, keyAt, type Node, valueAt } from './node';

/** A flat array of the entries of one level, in the order of their keys: `[key, valueOrChild, key, ...]`. */
type Entries = unknown[];

/**
 * Narrows down where the trees `a` and `b` differ. Returns two lists: the pairs of `a` that may be missing from `b`,
 * and the pairs of `b` that may be missing from `a`. Both trees must be sorted by `compare`.
 *
 * A pair whose key and value are identical in both trees is left out. A pair whose elements are only equal appears in
 * both lists, so the caller must still compare the lists.
 */
export function unsharedTreePairs<K, V>(a: Node, b: Node, compare: (a: K, b: K) => number): [[K, V][], [K, V][]] {
  const height = Math.min(heightOf(a), heightOf(b));
  let [ofA, ofB] = withoutCommon(entriesAtHeight(a, height), entriesAtHeight(b, height), compare);
  for (let level = height; level > 0; level--) [ofA, ofB] = withoutCommon(opened(ofA), opened(ofB), compare);
  return [asPairs(ofA), asPairs(ofB)];
}

/** Returns the number of levels below `node`. */
function heightOf(node: Node): number {
  return isLeaf(node) ? 0 : 1 + heightOf(childAt(node, 0));
}

/** Returns the entries of all nodes of the tree that have `height` levels below them. */
function entriesAtHeight(root: Node, height: number): Entries {
  let entries: Entries = [undefined, root];
  for (let level = heightOf(root); level >= height; level--) entries = opened(entries);
  return entries;
}

/** Returns the entries of the children that `branchEntries` lead to. */
function opened(branchEntries: Entries): Entries {
  const entries: Entries = [];
  for (let cell = 1; cell < branchEntries.length; cell += 2) {
    const child = branchEntries[cell] as Node;
    for (let i = 0; i < entryCount(child); i++) entries.push(keyAt(child, i), valueAt(child, i));
  }
  return entries;
}

/** Merges two lists by key, and returns what is left of each without the entries that are identical in both. */
function withoutCommon<K>(a: Entries, b: Entries, compare: (a: K, b: K) => number): [Entries, Entries] {
  const onlyInA: Entries = [];
  const onlyInB: Entries = [];
  let atA = 0;
  let atB = 0;
  while (atA < a.length && atB < b.length) {
    if (Object.is(a[atA + 1], b[atB + 1]) && Object.is(a[atA], b[atB])) {
      atA += 2;
      atB += 2;
    } else if (compare(a[atA] as K, b[atB] as K) <= 0) {
      onlyInA.push(a[atA], a[atA + 1]);
      atA += 2;
    } else {
      onlyInB.push(b[atB], b[atB + 1]);
      atB += 2;
    }
  }
  return [onlyInA.concat(a.slice(atA)), onlyInB.concat(b.slice(atB))];
}

function asPairs<K, V>(leafEntries: Entries): [K, V][] {
  const pairs: [K, V][] = [];
  for (let cell = 0; cell < leafEntries.length; cell += 2) {
    pairs.push([leafEntries[cell] as K, leafEntries[cell + 1] as V]);
  }
  return pairs;
}

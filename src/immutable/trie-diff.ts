/**
 * Finds the pairs in which two tries differ. Subtrees that both tries share are skipped, so comparing two versions of
 * one immutable map costs time in proportion to their difference.
 */
import {
  CHILD_MAP,
  childAt,
  entriesEnd,
  ENTRY_CELLS,
  ENTRY_MAP,
  entryAt,
  FIRST_ENTRY,
  type TrieNode,
} from './trie-node';

/**
 * Returns two lists: the pairs of trie `a` that may be missing from trie `b`, and the pairs of `b` that may be missing
 * from `a`. A pair is left out if it is in a node that both tries share, or if both tries hold the identical key and
 * value at the same branch of a node. Other equal pairs can appear in both lists, so the caller must still compare the
 * lists.
 *
 * The two tries must hash their keys in the same way.
 */
export function unsharedPairs<K, V>(a: TrieNode, b: TrieNode): [[K, V][], [K, V][]] {
  const [pairsOfA, pairsOfB]: [K, V][][] = [[], []];
  compareNodes(a, b, pairsOfA, pairsOfB);
  return [pairsOfA, pairsOfB];
}

function compareNodes(a: TrieNode, b: TrieNode, pairsOfA: unknown[], pairsOfB: unknown[]): void {
  if (a === b) return;
  const bothHaveEntry = (a[ENTRY_MAP] as number) & (b[ENTRY_MAP] as number);
  const bothHaveChild = (a[CHILD_MAP] as number) & (b[CHILD_MAP] as number);
  let bits = usedBits(a) | usedBits(b);
  // Collects all pairs of both nodes if their bitmaps are all 0, because there are then no bits to compare by. Such
  // nodes are empty, or are collision lists of entries that all have the same hash.
  if (bits === 0) {
    collectAll(a, pairsOfA);
    collectAll(b, pairsOfB);
  }
  while (bits !== 0) {
    const bit = bits & -bits;
    bits ^= bit;
    if (bothHaveChild & bit) {
      compareNodes(a[childAt(a, bit)] as TrieNode, b[childAt(b, bit)] as TrieNode, pairsOfA, pairsOfB);
    } else if (!(bothHaveEntry & bit && isSameEntry(a, b, bit))) {
      collectAt(a, bit, pairsOfA);
      collectAt(b, bit, pairsOfB);
    }
  }
}

function usedBits(node: TrieNode): number {
  return (node[ENTRY_MAP] as number) | (node[CHILD_MAP] as number);
}

function isSameEntry(a: TrieNode, b: TrieNode, bit: number): boolean {
  const atA = entryAt(a, bit);
  const atB = entryAt(b, bit);
  return a[atA + 1] === b[atB + 1] && a[atA + 2] === b[atB + 2];
}

/** Appends to `pairs` whatever `node` holds at `bit`: a single pair, all pairs below a child, or nothing. */
function collectAt(node: TrieNode, bit: number, pairs: unknown[]): void {
  if ((node[ENTRY_MAP] as number) & bit) pairs.push(pairAt(node, entryAt(node, bit)));
  if ((node[CHILD_MAP] as number) & bit) collectAll(node[childAt(node, bit)] as TrieNode, pairs);
}

function collectAll(node: TrieNode, pairs: unknown[]): void {
  const end = entriesEnd(node);
  for (let at = FIRST_ENTRY; at < end; at += ENTRY_CELLS) pairs.push(pairAt(node, at));
  for (let at = end; at < node.length; at++) collectAll(node[at] as TrieNode, pairs);
}

function pairAt(node: TrieNode, at: number): unknown[] {
  return [node[at + 1], node[at + 2]];
}

/** Finds where two tries differ, without entering the nodes that they share. */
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
 * Returns the pairs below `a` and the pairs below `b`, leaving out those that both hold as the very same objects in a
 * shared node or at the same bit. The two tries must hash their keys in the same way.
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
  // Nodes that use no bits are empty, or are lists of entries whose hashes are all equal.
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

/** Adds to `pairs` the entry that `node` has at `bit`, or all pairs below the child that it has there. */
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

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
 * Narrows down where the tries `a` and `b` differ. Returns two lists: the pairs of `a` that may be missing from `b`,
 * and the pairs of `b` that may be missing from `a`. The two tries must hash their keys in the same way.
 *
 * A node that both tries share is skipped. So is an entry that has the identical key and value at the same branch in
 * both. Any other common pair appears in both lists, so the caller must still compare the lists.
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
  // If `bits` is 0, neither node has any branches to compare. Each node is then either empty or a plain list of entries
  // with the same hash. Collect all their pairs, and leave the comparison to the caller.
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

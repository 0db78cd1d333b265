/**
 * Builds a whole trie from the top down, making each node only once. Adding the pairs one by one would copy a node for
 * each pair.
 */
import { isComparedByIdentity, isPlainPrimitive } from '../lang/equality';
import { Trie } from './trie';
import {
  bitCount,
  bitOf,
  BITS,
  CHILD_MAP,
  childAt,
  entriesEnd,
  ENTRY_CELLS,
  ENTRY_MAP,
  entryAt,
  FIRST_ENTRY,
  HASH_BITS,
  NO_OWNER,
  OWNER,
  type TrieNode,
} from './trie-node';

/** What a trie is built from. Pair `i` has its key at `pairs[2 * i + side]`, and that key's hash at `hashes[i]`. */
interface Input {
  readonly pairs: readonly unknown[];
  readonly side: number;
  readonly hashes: readonly number[];
}

/**
 * Returns a trie of all of `pairs`, with the default equality. Pair `i` has its key at `2 * i + side`. Returns
 * `undefined` if the pairs have to be added one by one instead: if a key occurs twice, or if a key needs more than
 * `===` to be compared or stored, as a `Date`, `NaN` and `-0` do.
 */
export function buildTrie<K, V>(pairs: readonly unknown[], side: number): Trie<K, V> | undefined {
  const empty = new Trie<K, V>(undefined);
  const hashes: number[] = [];
  const all: number[] = [];
  for (let i = side; i < pairs.length; i += 2) {
    if (!isPlainPrimitive(pairs[i]) && !isComparedByIdentity(pairs[i])) return undefined;
    hashes.push(empty.hash(pairs[i] as K));
    all.push(i >> 1);
  }
  const root = buildNode({ pairs, side, hashes }, all, 0);
  return root && new Trie(undefined, root, all.length);
}

/**
 * Builds the node for the pairs whose indexes are in `group`, and whose hashes agree in their lowest `shift` bits.
 * Returns `undefined` if a key occurs twice.
 */
function buildNode(input: Input, group: readonly number[], shift: number): TrieNode | undefined {
  if (shift >= HASH_BITS) return buildCollisionNode(input, group);
  const { pairs, side, hashes } = input;
  // A branch that one pair takes holds that pair as an entry. A branch that several pairs take gets a child node.
  let takenMap = 0;
  let childMap = 0;
  for (const pair of group) {
    const bit = bitOf(hashes[pair], shift);
    childMap |= takenMap & bit;
    takenMap |= bit;
  }
  const entryMap = takenMap ^ childMap;
  const node: TrieNode = new Array(FIRST_ENTRY + ENTRY_CELLS * bitCount(entryMap) + bitCount(childMap));
  node[OWNER] = NO_OWNER;
  node[ENTRY_MAP] = entryMap;
  node[CHILD_MAP] = childMap;
  for (const pair of group) {
    const bit = bitOf(hashes[pair], shift);
    if (childMap & bit) {
      // The child's cell collects the numbers of the child's pairs, until the last loop builds the child from them.
      ((node[childAt(node, bit)] ??= []) as number[]).push(pair);
    } else {
      const at = entryAt(node, bit);
      node[at] = hashes[pair];
      node[at + 1] = pairs[2 * pair + side];
      node[at + 2] = pairs[2 * pair + 1 - side];
    }
  }
  for (let at = entriesEnd(node); at < node.length; at++) {
    node[at] = buildNode(input, node[at] as number[], shift + BITS);
    if (node[at] === undefined) return undefined;
  }
  return node;
}

/**
 * Builds the node that lists the pairs in `group`, whose keys all have the same hash. Returns `undefined` if a key
 * occurs twice. No other node needs that check, because two equal keys have the same hash and so end up here.
 */
function buildCollisionNode({ pairs, side, hashes }: Input, group: readonly number[]): TrieNode | undefined {
  if (new Set(group.map((pair) => pairs[2 * pair + side])).size < group.length) return undefined;
  const entries = group.flatMap((pair) => [hashes[pair], pairs[2 * pair + side], pairs[2 * pair + 1 - side]]);
  return [NO_OWNER, 0, 0, ...entries];
}

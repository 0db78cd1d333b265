/**
 * Builds a whole trie from the top down, making each node only once. Adding the pairs one by one would copy a node for
 * each pair.
 */
import type { FlatPairs } from '../interop/sources';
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

/** What a trie is built from. The key of pair `i` is `pairs[2 * i + side]`, and its hash is `hashes[2 * i + side]`. */
interface Input {
  readonly pairs: readonly unknown[];
  readonly hashes: readonly number[];
  readonly side: number;
}

/**
 * Returns the tries for both directions of a map of `pairs`, with the default equality. Returns `undefined` if the pairs
 * have to be added one by one instead: if a key or value occurs twice, or if it needs more than `===` to be compared or
 * stored, as a `Date`, `NaN` and `-0` do.
 */
export function buildTries<K, V>(pairs: FlatPairs<K, V>): [Trie<K, V>, Trie<V, K>] | undefined {
  if (!pairs.every((element) => isPlainPrimitive(element) || isComparedByIdentity(element))) return undefined;
  const empty = new Trie(undefined);
  const hashes = pairs.map((element) => empty.hash(element));
  const all: number[] = [];
  for (let pair = 0; pair < pairs.length / 2; pair++) all.push(pair);
  const normal = buildNode({ pairs, hashes, side: 0 }, all, 0);
  const reverse = normal && buildNode({ pairs, hashes, side: 1 }, all, 0);
  return reverse && [new Trie(undefined, normal, all.length), new Trie(undefined, reverse, all.length)];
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
    const bit = bitOf(hashes[2 * pair + side], shift);
    childMap |= takenMap & bit;
    takenMap |= bit;
  }
  const entryMap = takenMap ^ childMap;
  const node: TrieNode = new Array(FIRST_ENTRY + ENTRY_CELLS * bitCount(entryMap) + bitCount(childMap));
  node[OWNER] = NO_OWNER;
  node[ENTRY_MAP] = entryMap;
  node[CHILD_MAP] = childMap;
  for (const pair of group) {
    const bit = bitOf(hashes[2 * pair + side], shift);
    if (childMap & bit) {
      // The child's cell collects the numbers of the child's pairs, until the last loop builds the child from them.
      ((node[childAt(node, bit)] ??= []) as number[]).push(pair);
    } else {
      const at = entryAt(node, bit);
      node[at] = hashes[2 * pair + side];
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
  const entries = group.flatMap((pair) => [
    hashes[2 * pair + side],
    pairs[2 * pair + side],
    pairs[2 * pair + 1 - side],
  ]);
  return [NO_OWNER, 0, 0, ...entries];
}

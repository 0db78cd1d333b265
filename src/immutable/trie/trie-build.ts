/**
 * Builds a whole trie from the top down, making each node only once. Adding the pairs one by one would copy a node for
 * each pair.
 */
import type { FlatPairs } from '../../interop/sources';
import { isComparedByIdentity, isPlainPrimitive } from '../../lang/equality';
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

/**
 * The data that one trie is built from. `pairs` is a flat array, `[key, value, key, value, ...]`, and `hashes` holds
 * the hash of each of its cells. `side` is 0 for the trie that looks up by key, and 1 for the trie that looks up by
 * value.
 */
interface Input {
  readonly pairs: readonly unknown[];
  readonly hashes: readonly number[];
  readonly side: number;
}

/**
 * Builds the tries for both directions of a map of `pairs`, with the default equality.
 *
 * Returns `undefined` in two cases, and the caller must then add the pairs one by one. The first is that a key or a
 * value occurs twice. The second is that an element needs special handling to be compared or stored, as a `Date`, `NaN`
 * and `-0` do.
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
 * Builds one trie node and everything below it. `group` lists the indexes of the pairs that belong there. `shift` is
 * the number of hash bits that the levels above have used. Returns `undefined` if a key occurs twice.
 */
function buildNode(input: Input, group: readonly number[], shift: number): TrieNode | undefined {
  if (shift >= HASH_BITS) return buildCollisionNode(input, group);
  const { pairs, side, hashes } = input;
  // Each pair's hash chooses one of this node's 32 branches. Mark every chosen branch in `takenMap`. If several pairs
  // choose the same branch, mark it in `childMap` too, because those pairs need a child node.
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
      // This pair shares its branch with other pairs, so it belongs in a child node. Collect the indexes of those pairs
      // in an array, in the cell reserved for the child. The next `for` loop replaces that array with the child.
      const at = childAt(node, bit);
      node[at] ??= [];
      (node[at] as number[]).push(pair);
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
 * Builds a collision node, which is a plain list of pairs whose keys all have the same hash. `group` holds the indexes
 * of those pairs.
 *
 * Returns `undefined` if a key occurs twice. Equal keys have the same hash, so every duplicate ends up in such a node.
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

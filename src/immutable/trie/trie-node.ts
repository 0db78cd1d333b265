/**
 * The nodes of a hash array mapped trie, in the compressed (CHAMP) layout. Each level of the trie uses the next five
 * bits of a key's hash, from the lowest up, to choose one of 32 branches.
 *
 * - A node is one array: `[owner, entryMap, childMap, ...entries, ...children]`. The two maps are bitmaps that tell
 *   which branches hold an entry and which hold a child node. An entry is three cells: hash, key and value.
 * - Entries are stored in the order of their bits. Children are stored in reverse order, from the end of the array.
 * - Below the level that uses the last bits of the hash, a node is a collision list: both bitmaps are 0, and all its
 *   entries have the same hash.
 * - If a removal leaves a child node with one entry and no children, that entry moves up into the parent. So the shape
 *   of the trie does not depend on the order of the writes. Only the order within a collision list does.
 * - Only the builder that owns a node may change the node in place. Every other write copies the node.
 * - `set` and `remove` match keys by identity and never compute a hash, so they run no user code. For a key that is
 *   present, the caller must pass the key object that the trie holds.
 *
 * This trie holds a=1, b=2, c=3 and d=4, with the made-up hashes 1, 2, 98 and 4. The lowest five bits of both 2 and 98
 * choose branch 2, so b and c are in a child, where their next five bits choose the branches 0 and 3.
 *
 * ```text
 *                  entryMap  childMap    branch 1      branch 4     branch 2
 * root   | owner | 0b10010 | 0b00100 | 1, 'a', 1  |  4, 'd', 4  |  child  |
 *
 *                  entryMap  childMap    branch 0      branch 3
 * child  | owner | 0b01001 | 0b00000 | 2, 'b', 2  | 98, 'c', 3  |
 * ```
 */
import type { Equivalence } from '../../interfaces/elements';
import { areEqual } from '../../lang/equality';

export type TrieNode = unknown[];
/**
 * A token that says which builder may change a node in place. A builder stores its current token in each node that it
 * creates, and takes a new token when it builds a map.
 *
 * The token is an empty object, because all empty objects look alike to a deep comparison. With numbers as tokens, two
 * maps with equal pairs could look different.
 */
export type Owner = object;
/**
 * The owner of nodes that are created outside a builder, as by `with` and `without`. Such nodes are never changed in
 * place.
 */
export const NO_OWNER: Owner = {};

export const OWNER = 0;
export const ENTRY_MAP = 1;
export const CHILD_MAP = 2;
export const FIRST_ENTRY = 3;
export const ENTRY_CELLS = 3;
export const BITS = 5;
export const HASH_BITS = 32;

export const EMPTY_NODE: TrieNode = [NO_OWNER, 0, 0];

export function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function bitOf(hash: number, shift: number): number {
  return 1 << ((hash >>> shift) & 31);
}

export function entryAt(node: TrieNode, bit: number): number {
  return FIRST_ENTRY + ENTRY_CELLS * bitCount((node[ENTRY_MAP] as number) & (bit - 1));
}

export function childAt(node: TrieNode, bit: number): number {
  return node.length - 1 - bitCount((node[CHILD_MAP] as number) & (bit - 1));
}

/** Returns the index in `node` at which the entries end and the children begin. */
export function entriesEnd(node: TrieNode): number {
  return node.length - bitCount(node[CHILD_MAP] as number);
}

/**
 * Searches the trie below `node` for an entry whose key equals `key`. Returns the entry's stored key if `cell` is 1,
 * its value if `cell` is 2, and `fallback` if there is no such entry.
 */
export function find<K>(
  node: TrieNode,
  hash: number,
  key: K,
  equivalence: Equivalence<K> | undefined,
  cell: 1 | 2,
  fallback: unknown,
): unknown {
  for (let shift = 0; shift < HASH_BITS; shift += BITS) {
    const bit = bitOf(hash, shift);
    if ((node[ENTRY_MAP] as number) & bit) {
      const at = entryAt(node, bit);
      return node[at] === hash && areEqual(key, node[at + 1] as K, equivalence) ? node[at + cell] : fallback;
    }
    if (!((node[CHILD_MAP] as number) & bit)) return fallback;
    node = node[childAt(node, bit)] as TrieNode;
  }
  for (let at = FIRST_ENTRY; at < node.length; at += ENTRY_CELLS) {
    if (areEqual(key, node[at + 1] as K, equivalence)) return node[at + cell];
  }
  return fallback;
}

/**
 * Returns a version of `node` in which `key` has `value`. The result is normally a copy. If `node` belongs to the
 * builder whose token is `owner`, it may be changed in place instead. `shift` is the number of hash bits that the
 * levels above `node` have used.
 */
export function set(node: TrieNode, shift: number, hash: number, key: unknown, value: unknown, owner: Owner): TrieNode {
  if (shift >= HASH_BITS) {
    const at = listIndex(node, key);
    return at < node.length ? withCell(node, at + 2, value, owner) : withEntry(node, at, 0, hash, key, value, owner);
  }
  const bit = bitOf(hash, shift);
  if ((node[CHILD_MAP] as number) & bit) {
    const at = childAt(node, bit);
    return withCell(node, at, set(node[at] as TrieNode, shift + BITS, hash, key, value, owner), owner);
  }
  const at = entryAt(node, bit);
  if (!((node[ENTRY_MAP] as number) & bit)) return withEntry(node, at, bit, hash, key, value, owner);
  if (node[at] === hash && Object.is(node[at + 1], key)) return withCell(node, at + 2, value, owner);
  const next = shift + BITS;
  const lone = [owner, next < HASH_BITS ? bitOf(node[at] as number, next) : 0, 0, node[at], node[at + 1], node[at + 2]];
  const child = set(lone, next, hash, key, value, owner);
  const copy = reshaped(node, at, -ENTRY_CELLS, childAt(node, bit) + 1, 1, owner);
  toggle(copy, bit, bit);
  copy[childAt(copy, bit)] = child;
  return copy;
}

/** Returns a version of `node` without the entry of `key`. The key must be present in `node` or below it. */
export function remove(node: TrieNode, shift: number, hash: number, key: unknown, owner: Owner): TrieNode {
  const bit = shift < HASH_BITS ? bitOf(hash, shift) : 0;
  if (!((node[CHILD_MAP] as number) & bit)) {
    const copy = reshaped(node, bit ? entryAt(node, bit) : listIndex(node, key), -ENTRY_CELLS, node.length, 0, owner);
    return toggle(copy, bit, 0);
  }
  const from = childAt(node, bit);
  const child = remove(node[from] as TrieNode, shift + BITS, hash, key, owner);
  if (child[CHILD_MAP] !== 0 || child.length > FIRST_ENTRY + ENTRY_CELLS) return withCell(node, from, child, owner);
  const at = entryAt(node, bit);
  const copy = toggle(reshaped(node, at, ENTRY_CELLS, from, -1, owner), bit, bit);
  for (let i = 0; i < ENTRY_CELLS; i++) copy[at + i] = child[FIRST_ENTRY + i];
  return copy;
}

function listIndex(node: TrieNode, key: unknown): number {
  let at = FIRST_ENTRY;
  while (at < node.length && !Object.is(node[at + 1], key)) at += ENTRY_CELLS;
  return at;
}

function toggle(node: TrieNode, entryBit: number, childBit: number): TrieNode {
  (node[ENTRY_MAP] as number) ^= entryBit;
  (node[CHILD_MAP] as number) ^= childBit;
  return node;
}

function withCell(node: TrieNode, at: number, content: unknown, owner: Owner): TrieNode {
  const own = owner !== NO_OWNER && node[OWNER] === owner ? node : node.slice();
  own[OWNER] = owner;
  own[at] = content;
  return own;
}

function withEntry(
  node: TrieNode,
  at: number,
  bit: number,
  hash: number,
  key: unknown,
  value: unknown,
  owner: Owner,
): TrieNode {
  const copy = toggle(reshaped(node, at, ENTRY_CELLS, node.length, 0, owner), bit, 0);
  copy[at] = hash;
  copy[at + 1] = key;
  copy[at + 2] = value;
  return copy;
}

/**
 * Returns a copy of `node` with cells inserted or deleted in two places. `firstChange` applies at the index `first`,
 * and `secondChange` at the index `second`. For example, a change of 3 inserts three empty cells, and -1 deletes one
 * cell. Both indexes refer to the original node, and `first` must not be greater than `second`.
 */
function reshaped(
  node: TrieNode,
  first: number,
  firstChange: number,
  second: number,
  secondChange: number,
  owner: Owner,
): TrieNode {
  const copy = new Array<unknown>(node.length + firstChange + secondChange);
  copy[OWNER] = owner;
  for (let i = OWNER + 1; i < first; i++) copy[i] = node[i];
  for (let i = first + Math.max(0, -firstChange); i < second; i++) copy[i + firstChange] = node[i];
  for (let i = second + Math.max(0, -secondChange); i < node.length; i++) {
    copy[i + firstChange + secondChange] = node[i];
  }
  return copy;
}

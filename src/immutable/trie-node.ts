/**
 * The nodes of a hash array mapped trie, in the compressed (CHAMP) layout. Each level uses five more bits of the hash.
 *
 * - A node is one array: `[owner, entryMap, childMap, ...entries, ...children]`. An entry is three cells: hash, key,
 *   value. Entries are in the order of their bits; children are in reverse order, from the end.
 * - Below the last bits of the hash, a node has no maps and is a plain list of entries whose hashes are all equal.
 * - No node but the root holds just one entry: that entry moves up, so equal contents give an equal shape.
 * - A node is changed in place only by its owner. Everyone else copies it.
 * - Writes match a key by identity and never hash, so they run no user code: callers pass the stored key.
 */
import type { Equivalence } from '../interfaces/elements';
import { areEqual } from '../lang/equality';

export type TrieNode = unknown[];
/** Stands for one run of a builder. An empty object, so that maps with equal pairs are deeply equal too. */
export type Owner = object;
/** The owner of the nodes that a persistent update makes: it changes none in place. */
export const NO_OWNER: Owner = {};

const OWNER = 0;
export const ENTRY_MAP = 1;
export const CHILD_MAP = 2;
export const FIRST_ENTRY = 3;
export const ENTRY_CELLS = 3;
const BITS = 5;
const HASH_BITS = 32;

export const EMPTY_NODE: TrieNode = [NO_OWNER, 0, 0];

function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function bitOf(hash: number, shift: number): number {
  return 1 << ((hash >>> shift) & 31);
}

export function entryAt(node: TrieNode, bit: number): number {
  return FIRST_ENTRY + ENTRY_CELLS * bitCount((node[ENTRY_MAP] as number) & (bit - 1));
}

export function childAt(node: TrieNode, bit: number): number {
  return node.length - 1 - bitCount((node[CHILD_MAP] as number) & (bit - 1));
}

/** Where the entries end and the children begin. */
export function entriesEnd(node: TrieNode): number {
  return node.length - bitCount(node[CHILD_MAP] as number);
}

/** The key (`cell` 1) or value (`cell` 2) of the entry whose key equals `key`. */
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

/** The node with `key` set to `value`. */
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

/** The node without `key`, which must be in it. */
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

/** A copy of exact length, in which cells are opened (a positive change) or dropped at `first` and at `second`. */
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
  for (let i = second + Math.max(0, -secondChange); i < node.length; i++)
    copy[i + firstChange + secondChange] = node[i];
  return copy;
}

import type { Equivalence } from '../../interfaces/elements';
import type { Cursor } from '../../interfaces/readable-store';
import { PairIterator } from '../../iterators/native-iterators';
import { ABSENT } from '../../lang/absent';
import { EMPTY } from '../../lang/arrays';
import { tableHash } from '../../storage/hash-table/table-hash';
import { type PersistentStore, UnchangingStore } from '../structure';
import {
  EMPTY_NODE,
  entriesEnd,
  ENTRY_CELLS,
  find,
  FIRST_ENTRY,
  type Owner,
  remove,
  set,
  type TrieNode,
} from './trie-node';

/**
 * The seed of the trie's hashes. The iteration order follows the hashes, so a random seed would change that order from
 * one run of a program to the next.
 */
const SEED = 0;

/**
 * One direction of an immutable map: the root node of a hash trie, and the number of pairs.
 */
export class Trie<K, V> extends UnchangingStore implements PersistentStore<K, V> {
  constructor(
    readonly equivalence: Equivalence<K> | undefined,
    public root: TrieNode = EMPTY_NODE,
    private count = 0,
  ) {
    super();
  }

  size(): number {
    return this.count;
  }

  hash(key: K): number {
    return tableHash(key, this.equivalence, SEED);
  }

  has(key: K): boolean {
    return this.lookup(key, ABSENT) !== ABSENT;
  }

  lookup<D>(key: K, fallback: D): V | D {
    return this.valueAt(this.hash(key), key, fallback);
  }

  valueAt<D>(hash: number, key: K, fallback: D): V | D {
    return find(this.root, hash, key, this.equivalence, 2, fallback) as V | D;
  }

  storedKey<D>(key: K, fallback: D): K | D {
    return find(this.root, this.hash(key), key, this.equivalence, 1, fallback) as K | D;
  }

  cursor(): Cursor<K, V> {
    return new TrieCursor(this.root);
  }

  walk(): Iterator<[K, V]> {
    return new PairIterator(this);
  }

  /**
   * Returns a new `Trie` that shares all nodes with this trie, in O(1). A later write to either trie normally copies
   * the nodes that it changes. The exception is a builder, which changes its own nodes in place. So a builder must take
   * a new `owner` token when it hands out a fork.
   */
  fork(): Trie<K, V> {
    return new Trie(this.equivalence, this.root, this.count);
  }

  set(hash: number, storedKey: K, value: V, isNew: boolean, owner: Owner): void {
    this.root = set(this.root, 0, hash, storedKey, value, owner);
    if (isNew) this.count++;
  }

  remove(hash: number, storedKey: K, owner: Owner): void {
    this.root = remove(this.root, 0, hash, storedKey, owner);
    this.count--;
  }
}

class TrieCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private node = EMPTY_NODE;
  private at = 0;
  private end = 0;
  private readonly pending: TrieNode[];

  constructor(root: TrieNode) {
    this.pending = [root];
  }

  next(): void {
    while (this.at === this.end) {
      const node = this.pending.pop() as TrieNode;
      this.node = node;
      this.at = FIRST_ENTRY;
      this.end = entriesEnd(node);
      for (let i = this.end; i < node.length; i++) this.pending.push(node[i] as TrieNode);
    }
    this.key = this.node[this.at + 1] as K;
    this.value = this.node[this.at + 2] as V;
    this.at += ENTRY_CELLS;
  }
}

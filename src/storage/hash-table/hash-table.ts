/**
 * Pairs in dense arrays under an open-addressed index with linear probing.
 *
 * - Positions 0 to count − 1 are in use and are the iteration order. A removal moves the last pair into the hole.
 * - The index is a power of two long and at most half full. Removal shifts entries back, so there are no tombstones.
 * - An index entry is 0 if free. Otherwise its low bits (`mask`) hold position + 1 and the others those of the hash,
 *   which settles nearly every mismatch without touching the keys.
 */
import type { Equivalence } from '../../interfaces/elements';
import type { Cursor } from '../../interfaces/seam';
import { areEqual } from '../../lang/equality';
import { IllegalStateException } from '../../lang/exceptions';
import { EMPTY, resized } from '../arrays';
import { Store } from '../store';
import { tableHash } from './table-hash';

/** The most pairs in one table. Twice as many would need a longer array than V8 allows. */
export const MAX_CAPACITY = 2 ** 25;
/** The most whose index V8 allocates inside the heap, which is much quicker. */
const MIN_CAPACITY = 8;
/** Below this, allocating costs more than the memory is worth: a table grows fourfold, and does not shrink. */
export const SMALL_CAPACITY = 512;
const NOT_FOUND = -1;

/** Differs in each process, so that no input collides everywhere. The iteration order does not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

const NO_CELLS = resized<never>([], 0, 1);
const NO_HASHES = new Int32Array(0);
const NO_INDEX = new Int32Array(1);

/** The capacity for a table that is full with `count` pairs. */
export function grownCapacity(count: number): number {
  if (count >= MAX_CAPACITY) throw new IllegalStateException(`the map is full: it holds ${count} pairs`);
  return Math.min(MAX_CAPACITY, Math.max(MIN_CAPACITY, count * (count < SMALL_CAPACITY ? 4 : 2)));
}

export class HashTable<K, V> extends Store<K, V> {
  /** Position → key, value and hash. The length of `hashes` is the capacity. */
  keys: K[] = NO_CELLS;
  values: V[] = NO_CELLS;
  hashes = NO_HASHES;
  /** Hash → position. */
  index = NO_INDEX;
  count = 0;
  /** The position and hash that `seek` left, and the position that `mark` left. */
  protected sought = NOT_FOUND;
  protected soughtHash = 0;
  protected marked = NOT_FOUND;

  /** A table that does not own its values only reads them: they are the keys of another table. */
  constructor(
    equivalence: Equivalence<K> | undefined,
    private readonly ownsValues = true,
  ) {
    super(equivalence);
  }

  size(): number {
    return this.count;
  }

  positionOf(key: K): number {
    // Reading `count` also lets a reactive proxy, which cannot watch typed arrays, see that a miss may change.
    return this.count === 0 ? NOT_FOUND : this.find(key, tableHash(key, this.equivalence, SEED));
  }

  lookup<D>(key: K, fallback: D): V | D {
    const position = this.positionOf(key);
    return position < 0 ? fallback : this.values[position];
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const position = this.positionOf(key);
    return position < 0 ? fallback : this.keys[position];
  }

  cursor(): Cursor<K, V> {
    return new TableCursor(this);
  }

  seek<D>(key: K, fallback: D): V | D {
    const position = (this.sought = this.find(key, (this.soughtHash = tableHash(key, this.equivalence, SEED))));
    return position < 0 ? fallback : this.values[position];
  }

  mark<D>(key: K, fallback: D): V | D {
    const position = (this.marked = this.positionOf(key));
    return position < 0 ? fallback : this.values[position];
  }

  insert(key: K, value: V): void {
    this.append(key, value, this.soughtHash);
    if (this.journal) this.logAppend();
  }

  replace(_key: K, value: V): void {
    if (this.journal) this.logValue(this.sought);
    this.setValue(this.sought, value);
    this.writes++;
  }

  erase(_key: K): void {
    if (this.journal) this.logRemoval(this.marked);
    this.removeAt(this.marked);
  }

  clear(): void {
    if (this.size() > 0) this.restructured();
    this.count = 0;
    this.resize(0);
  }

  scratch(): HashTable<K, V> {
    return new HashTable(this.equivalence);
  }

  /** Reallocates for exactly `capacity` pairs. Nothing changes if an allocation fails. */
  resize(capacity: number): void {
    const count = this.count;
    const hashes = new Int32Array(capacity);
    const index = new Int32Array(capacity === 0 ? 1 : 1 << (32 - Math.clz32(2 * capacity - 1)));
    const keys = resized(this.keys, count, capacity);
    if (this.ownsValues) this.values = resized(this.values, count, capacity);
    const oldHashes = this.hashes;
    this.keys = keys;
    this.hashes = hashes;
    this.index = index;
    for (let position = 0; position < count; position++) this.link(position, oldHashes[position]);
  }

  /** Exchanges the pairs at two positions. */
  protected swap(a: number, b: number): void {
    const { keys, values, hashes } = this;
    if (a === b) return;
    const [entryA, entryB] = [this.entryOf(a), this.entryOf(b)];
    this.index[entryA] += b - a;
    this.index[entryB] += a - b;
    [keys[a], keys[b], hashes[a], hashes[b]] = [keys[b], keys[a], hashes[b], hashes[a]];
    if (this.ownsValues) [values[a], values[b]] = [values[b], values[a]];
    this.restructured();
  }

  protected link(position: number, hash: number): void {
    const index = this.index;
    const mask = index.length - 1;
    this.hashes[position] = hash;
    let at = hash & mask;
    while (index[at] !== 0) at = (at + 1) & mask;
    index[at] = (hash & ~mask) | (position + 1);
  }

  protected unlink(position: number): void {
    const { index, hashes } = this;
    const mask = index.length - 1;
    let hole = this.entryOf(position);
    for (let at = (hole + 1) & mask, entry = index[at]; entry !== 0; at = (at + 1) & mask, entry = index[at]) {
      // An entry moves back unless its probe starts after the hole. Copying it either way saves a mispredicted branch.
      index[hole] = entry;
      hole ^= (hole ^ at) & -Number(((at - hashes[(entry & mask) - 1]) & mask) >= ((at - hole) & mask));
    }
    index[hole] = 0;
  }

  private find(key: K, hash: number): number {
    const index = this.index;
    const mask = index.length - 1;
    for (let at = hash & mask, entry = index[at]; entry !== 0; at = (at + 1) & mask, entry = index[at]) {
      if (((entry ^ hash) & ~mask) !== 0) continue;
      const position = (entry & mask) - 1;
      const stored = this.keys[position];
      if (stored === key || (this.hashes[position] === hash && areEqual(key, stored, this.equivalence)))
        return position;
    }
    return NOT_FOUND;
  }

  /** Where in the index `position` is entered. */
  private entryOf(position: number): number {
    const index = this.index;
    const mask = index.length - 1;
    let at = this.hashes[position] & mask;
    while ((index[at] & mask) !== position + 1) at = (at + 1) & mask;
    return at;
  }

  private setValue(position: number, value: V): void {
    if (this.ownsValues) this.values[position] = value;
  }

  private append(key: K, value: V, hash: number): void {
    const position = this.count;
    if (position === this.hashes.length) this.resize(grownCapacity(position));
    this.keys[position] = key;
    this.setValue(position, value);
    this.link(position, hash);
    this.count++;
    this.restructured();
  }

  private removeAt(position: number): void {
    const { keys, hashes } = this;
    const last = --this.count;
    this.unlink(position);
    if (position !== last) {
      this.index[this.entryOf(last)] += position - last;
      keys[position] = keys[last];
      hashes[position] = hashes[last];
      this.setValue(position, this.values[last]);
    }
    keys[last] = EMPTY;
    this.setValue(last, EMPTY);
    this.restructured();
  }

  private logAppend(): void {
    this.log(() => this.removeAt(this.count - 1));
  }

  private logValue(position: number): void {
    const value = this.values[position];
    this.log(() => this.setValue(position, value));
  }

  private logRemoval(position: number): void {
    const [key, value, hash] = [this.keys[position], this.values[position], this.hashes[position]];
    this.log(() => {
      this.append(key, value, hash);
      this.swap(position, this.count - 1);
    });
  }
}

export class TableCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  protected position = 0;

  constructor(protected readonly table: HashTable<K, V>) {}

  next(): void {
    const position = this.position++;
    this.key = this.table.keys[position];
    this.value = this.table.values[position];
  }

  /** The last pair has moved into the hole, so that position is due again. */
  removed(): void {
    this.position--;
  }
}

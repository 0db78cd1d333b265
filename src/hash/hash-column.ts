import { DirectionalIndex } from '../dual/backing';
import type { BackingMaps } from '../dual/construction';
import type { Cursor } from '../interfaces/readable-store';
import { ABSENT } from '../lang/absent';
import { badArgument } from '../lang/arguments';
import { EMPTY, resized } from '../lang/arrays';
import { grownCapacity, HashIndex, MAX_CAPACITY } from '../storage/hash-table/hash-index';
import { HashTable } from '../storage/hash-table/hash-table';
import { type AddedKey, noteAddedKey, type ReorderingStore, walkByKeys } from '../storage/walks';

export function requireCapacity(given: unknown, name: string, least: number): number {
  if (typeof given === 'number' && Number.isInteger(given) && given >= least && given <= MAX_CAPACITY) return given;
  throw badArgument(name, `a whole number from ${least} to ${MAX_CAPACITY}`, given);
}

/**
 * One side of the pair store of `HashBidiMap`. The two sides index the same `cells`, so a pair has one position, and
 * every write here changes both.
 *
 * - There are no holes: a removal moves the last pair into the place of the removed one.
 * - Only `resize` changes the capacity, and no position with it.
 */
export class HashColumn<K, V> extends HashIndex<K, V> implements ReorderingStore<K, V> {
  side = 0;
  addedKeys: AddedKey<K> | undefined = undefined;
  partner!: HashColumn<V, K>;

  /** Makes two new columns the sides of one store. */
  static join<K, V>(normal: HashColumn<K, V>, reverse: HashColumn<V, K>): BackingMaps<K, V> {
    normal.partner = reverse;
    reverse.partner = normal;
    reverse.side = 1;
    return [new DirectionalIndex(normal), new DirectionalIndex(reverse)];
  }

  size(): number {
    return this.used;
  }

  cursor(): Cursor<K, V> {
    return new ColumnCursor(this);
  }

  walk(): Iterator<[K, V]> {
    return walkByKeys(this);
  }

  emptyLike<T>(): HashTable<K, T> {
    return new HashTable(this.equivalence);
  }

  /** @param atValue - the place of `value` on the other side, which is that of the stale pair if there is one */
  write(location: number, key: K, value: V, atValue: number): void {
    const valueHash = atValue < 0 ? ~atValue : this.partner.hashAt(atValue);
    if (atValue >= 0) {
      this.erase(atValue);
      if (location === this.used) location = atValue;
    }
    if (location < 0) this.append(key, value, ~location, valueHash);
    else this.partner.rekey(location, value, valueHash);
  }

  override writePair(_partner: HashColumn<V, K>, key: K, value: V, atKey: number, atValue: number): void {
    this.write(atKey, key, value, atValue);
  }

  /** Does nothing: the value's cell is the partner's key cell, which the partner has already replaced. */
  override replaceValue(): void {}

  override erasePair(_partner: HashColumn<V, K>, position: number): void {
    this.erase(position);
  }

  erase(position: number): void {
    if (this.state.undoLog) this.logErase(position);
    const last = this.used - 1;
    this.used = this.partner.used = last;
    this.fillHole(position, last);
    this.partner.fillHole(position, last);
  }

  /** Keeps the capacity. */
  clear(): void {
    // Wiping the index would cost a few pairs in a large map more than removing them does.
    while (this.used > 0 && this.used < this.capacity() >> 6) this.erase(this.used - 1);
    if (this.used === 0) return;
    const used = this.used;
    this.used = this.partner.used = 0;
    this.cells.fill(EMPTY, 0, 2 * used);
    for (const column of [this, this.partner] as HashColumn<unknown, unknown>[]) {
      column.clearIndex();
      column.noteStructuralChange();
    }
  }

  override copyFrom(original: HashColumn<K, V>): void {
    if (original.side === 0) this.cells = this.partner.cells = original.cells.slice();
    this.side = original.side;
    this.copyIndex(original);
    this.noteStructuralChange();
  }

  /** Reallocates both sides for exactly `capacity` pairs. */
  resize(capacity: number): void {
    const cells = resized(this.cells, 2 * this.used, 2 * capacity);
    this.setCells((this.partner.cells = cells));
    this.rehash(this.slots);
    this.partner.rehash(this.partner.slots);
  }

  protected append(key: K, value: V, keyHash: number, valueHash: number): void {
    const position = this.used;
    if (position === this.capacity()) this.resize(grownCapacity(position));
    this.occupy(position, key, keyHash);
    this.partner.occupy(position, value, valueHash);
    this.used = this.partner.used = position + 1;
    if (this.state.undoLog) this.logAppend(position);
  }

  /** Gives the pair at `position` another key on this side. */
  protected rekey(position: number, key: K, hash: number): void {
    if (this.state.undoLog) this.logRekey(position);
    this.identities?.delete(this.keyAt(position));
    this.occupy(position, key, hash);
  }

  private occupy(position: number, key: K, hash: number): void {
    this.addToIndex(position, key, hash);
    this.cells[2 * position + this.side] = key;
    this.noteStructuralChange();
    noteAddedKey(this, key);
  }

  /** Drops this side's key at `position`, and moves the one at `last` there. */
  private fillHole(position: number, last: number): void {
    this.identities?.delete(this.keyAt(position));
    if (position !== last) {
      const key = this.keyAt(last);
      this.moveInIndex(key, last, position);
      this.cells[2 * position + this.side] = key;
    }
    this.cells[2 * last + this.side] = ABSENT;
    this.noteStructuralChange();
  }

  /** The key, value and their hashes at `position`. */
  private pairAt(position: number): [K, V, number, number] {
    return [this.keyAt(position), this.partner.keyAt(position), this.hashAt(position), this.partner.hashAt(position)];
  }

  private logAppend(position: number): void {
    this.logUndo(() => this.erase(position));
  }

  private logRekey(position: number): void {
    const [key, hash] = [this.keyAt(position), this.hashAt(position)];
    this.logUndo(() => this.rekey(position, key, hash));
  }

  private logErase(position: number): void {
    const [key, value, keyHash, valueHash] = this.pairAt(position);
    this.logUndo(() => {
      if (position === this.used) return this.append(key, value, keyHash, valueHash);
      const moved = this.pairAt(position);
      this.rekey(position, key, keyHash);
      this.partner.rekey(position, value, valueHash);
      this.append(...moved);
    });
  }
}

class ColumnCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private position = 0;

  constructor(private readonly column: HashColumn<K, V>) {}

  next(): void {
    const { cells, side } = this.column;
    const position = this.position++;
    this.key = cells[2 * position + side] as K;
    this.value = cells[2 * position + 1 - side] as V;
  }

  /** The last pair has moved into the hole, so that position is due again. */
  removed(): void {
    this.position--;
  }
}

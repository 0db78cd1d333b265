import { DirectionalIndex } from '../dual/backing';
import type { BackingMaps } from '../dual/construction';
import type { Cursor } from '../interfaces/readable-store';
import { ABSENT, type Absent } from '../lang/absent';
import { badArgument } from '../lang/arguments';
import { EMPTY, resized, swapped } from '../lang/arrays';
import { grownCapacity, HashIndex, MAX_CAPACITY } from '../storage/hash-table/hash-index';
import { HashTable } from '../storage/hash-table/hash-table';
import { type AddedKey, noteAddedKey, type ReorderingStore, walkByKeys } from '../storage/walk-by-keys';

export function requireCapacity(given: unknown, name: string, least: number): number {
  if (typeof given === 'number' && Number.isInteger(given) && given >= least && given <= MAX_CAPACITY) return given;
  throw badArgument(name, `a whole number from ${least} to ${MAX_CAPACITY}`, given);
}

/**
 * One direction of a `HashBidiMap`. The map has two columns, which share one `cells` array: one column indexes the
 * keys, and its `partner` indexes the values. A pair therefore has the same position in both directions, and a write to
 * either column updates both.
 *
 * - `cells` has no holes: a removal moves the last pair into the position of the removed pair.
 * - A removal never reduces the capacity, and `resize` leaves every pair at its position.
 *
 * ```text
 * position        0         1         2
 * cells      | 'a' | 1 | 'b' | 2 | 'c' | 3 |     side 0 indexes 'a', 'b' and 'c'; side 1 indexes 1, 2 and 3
 * cells      | 'c' | 3 | 'b' | 2 |               the same array after removing 'a'
 * ```
 */
export class HashColumn<K, V> extends HashIndex<K, V> implements ReorderingStore<K, V> {
  side = 0;
  addedKeys: AddedKey<K> | undefined = undefined;
  partner!: HashColumn<V, K>;

  /** Links two new columns as the two directions of one map, and returns them wrapped as that map's backing maps. */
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

  /**
   * Stores the pair in both columns. If another pair already holds `value`, that pair is erased first. A negative
   * `location` or `atValue` is not just any number: it is `~hash`, where `hash` is the hash of the absent key or value.
   *
   * @param location - the position of `key` in this column, or a negative number if `key` is absent
   * @param atValue - the position of the pair that holds `value`, or a negative number if no pair holds it
   */
  write(location: number, key: K, value: V, atValue: number): void {
    const valueHash = atValue < 0 ? ~atValue : this.partner.hashAt(atValue);
    if (atValue >= 0) {
      this.erase(atValue, value);
      // `erase` fills the freed position, `atValue`, with the last pair. If that last pair is the one that holds
      // `key`, `location` must follow it there.
      if (location === this.used) location = atValue;
    }
    if (location < 0) this.append(key, value, ~location, valueHash);
    else this.partner.rekey(location, value, valueHash);
  }

  addPair(_partner: HashColumn<V, K>, key: K, value: V, keyHash: number, valueHash: number): void {
    this.append(key, value, keyHash, valueHash);
  }

  override writePair(_partner: HashColumn<V, K>, key: K, value: V, atKey: number, atValue: number): void {
    this.write(atKey, key, value, atValue);
  }

  /**
   * Does nothing, because both columns share one array. This column's value is the partner column's key, and the
   * partner's `replaceKey` has already stored the new object.
   */
  override replaceValue(): void {}

  override erasePair(_partner: HashColumn<V, K>, position: number): void {
    this.erase(position);
  }

  /** @param nextValue - the value that the caller will store next, if any. See `forgetIdentity`. */
  erase(position: number, nextValue: V | Absent = ABSENT): void {
    if (this.state.undoLog) this.logErase(position);
    const last = this.used - 1;
    this.setSize(last);
    this.fillHole(position, last, ABSENT);
    this.partner.fillHole(position, last, nextValue);
  }

  /** Removes all pairs from both columns, but keeps the capacity. */
  clear(): void {
    // The map may be nearly empty, with less than 1/64 of its capacity in use. In that case this loop erases the pairs
    // one by one, which is faster than zeroing the whole hash index.
    while (this.used > 0 && this.used < this.capacity() >> 6) this.erase(this.used - 1);
    if (this.used === 0) return;
    const used = this.used;
    this.setSize(0);
    this.cells.fill(EMPTY, 0, 2 * used);
    for (const column of [this, this.partner] as HashColumn<unknown, unknown>[]) {
      column.clearIndex();
      column.noteStructuralChange();
    }
  }

  override copyFrom(original: HashColumn<K, V>): void {
    if (original.side === 0) this.shareCells(original.cells.slice());
    this.side = original.side;
    this.copyIndex(original);
    this.noteStructuralChange();
  }

  override prepareLoad(pairs: unknown[], sideInPairs: number): (() => void) | undefined {
    // Returning `undefined` makes the caller put the pairs one by one. The first `if` does that in two situations:
    // - The map already has a different capacity, for example from `initialCapacity`. Using `pairs` as the new `cells`
    //   array would lose that capacity.
    // - A loop over `asMap()` may be running. Such a loop learns of new keys from the list `addedKeys`, and filling the
    //   column all at once would not add them to that list.
    const hasOtherCapacity = this.capacity() > 0 && this.cells.length !== pairs.length;
    if (hasOtherCapacity || this.addedKeys) return undefined;
    const installIndex = this.prepareIndex(pairs, sideInPairs);
    if (!installIndex) return undefined;
    return () => {
      // The two columns share one `cells` array, so only the first column to be filled sets it. When the pairs are
      // loaded through the inverse map, that is the column of values. Each pair is then swapped, so that `[1, 'a']` is
      // stored as `['a', 1]`.
      if (sideInPairs === 0) this.shareCells(this.side === 0 ? pairs : swapped(pairs));
      installIndex();
    };
  }

  /** Reallocates the shared `cells` array and the indexes of both columns, with room for exactly `capacity` pairs. */
  resize(capacity: number): void {
    this.shareCells(resized(this.cells, 2 * this.used, 2 * capacity));
    this.rehash(this.slots);
    this.partner.rehash(this.partner.slots);
  }

  protected append(key: K, value: V, keyHash: number, valueHash: number): void {
    const position = this.used;
    if (position === this.capacity()) this.resize(grownCapacity(position));
    this.occupy(position, key, keyHash);
    this.partner.occupy(position, value, valueHash);
    this.setSize(position + 1);
    if (this.state.undoLog) this.logAppend(position);
  }

  /**
   * Replaces this column's key at `position` with `key`, whose hash is `hash`. The pair's other cell belongs to the
   * partner column, and is not changed.
   */
  protected rekey(position: number, key: K, hash: number): void {
    if (this.state.undoLog) this.logRekey(position);
    this.forgetIdentity(position, key);
    this.occupy(position, key, hash);
  }

  private setSize(size: number): void {
    this.partner.used = size;
    this.used = size;
  }

  private shareCells(cells: unknown[]): void {
    this.partner.cells = cells;
    this.setCells(cells);
  }

  private occupy(position: number, key: K, hash: number): void {
    this.addToIndex(position, key, hash);
    this.cells[2 * position + this.side] = key;
    this.noteStructuralChange();
    if (this.addedKeys) noteAddedKey(this, key);
  }

  /** Removes this column's key at `position`, and fills the hole with the key of the last pair, which is at `last`. */
  private fillHole(position: number, last: number, next: K | Absent): void {
    this.forgetIdentity(position, next);
    if (position !== last) {
      const key = this.keyAt(last);
      this.moveInIndex(key, last, position);
      this.cells[2 * position + this.side] = key;
    }
    this.cells[2 * last + this.side] = ABSENT;
    this.noteStructuralChange();
  }

  /** Returns the pair at `position` with its saved hashes, as `[key, value, keyHash, valueHash]`. */
  private pairAt(position: number): [K, V, number, number] {
    return [
      this.keyAt(position),
      this.partner.keyAt(position),
      this.hashToKeep(position),
      this.partner.hashToKeep(position),
    ];
  }

  private logAppend(position: number): void {
    this.logUndo(() => this.erase(position));
  }

  private logRekey(position: number): void {
    const [key, hash] = [this.keyAt(position), this.hashToKeep(position)];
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

  /**
   * Called after the current pair was removed. The removal moved the last pair into the freed position. The cursor
   * steps back, so that it does not skip the moved pair.
   */
  removed(): void {
    this.position--;
  }
}

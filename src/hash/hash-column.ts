import type { Equivalence } from '../interfaces/elements';
import { EMPTY } from '../storage/arrays';
import { HashTable } from '../storage/hash-table/hash-table';

/**
 * One side of the pair store of `HashBidiMap`: a table whose values are the other side's keys. Both sides append and
 * remove in the same sequence, so a pair has the same position in both.
 */
export class HashColumn<K, V> extends HashTable<K, V> {
  private partner!: HashColumn<V, K>;

  static pair<K, V>(
    ofKeys: Equivalence<K> | undefined,
    ofValues: Equivalence<V> | undefined,
  ): [HashColumn<K, V>, HashColumn<V, K>] {
    const [normal, reverse] = [new HashColumn<K, V>(ofKeys, false), new HashColumn<V, K>(ofValues, false)];
    normal.partner = reverse;
    reverse.partner = normal;
    return [normal, reverse];
  }

  override resize(capacity: number): void {
    super.resize(capacity);
    this.partner.values = this.keys;
  }

  /** Keeps the capacity. */
  override clear(): void {
    if (this.count === 0) return;
    this.keys.fill(EMPTY, 0, this.count);
    this.index.fill(0);
    this.count = 0;
    this.restructured();
  }

  override rekey(key: K, _oldKey: K, _value: V, isNewPair: boolean): void {
    const position = this.marked;
    if (this.journal) this.logKey(position);
    this.setKey(position, key, this.soughtHash);
    if (!isNewPair) return;
    // The outcome of a removal and an insertion: the last pair is in the hole, and the new pair is last.
    this.trade(position, this.count - 1);
    this.partner.trade(position, this.count - 1);
    this.partner.mods++;
  }

  override takeOver(): void {
    this.trade(this.sought, this.marked);
    this.marked = this.sought;
  }

  private setKey(position: number, key: K, hash: number): void {
    this.unlink(position);
    this.keys[position] = key;
    this.link(position, hash);
    this.restructured();
  }

  private trade(a: number, b: number): void {
    this.swap(a, b);
    if (this.journal) this.logTrade(a, b);
  }

  private logKey(position: number): void {
    const [key, hash] = [this.keys[position], this.hashes[position]];
    this.log(() => this.setKey(position, key, hash));
  }

  private logTrade(a: number, b: number): void {
    this.log(() => this.swap(a, b));
  }
}

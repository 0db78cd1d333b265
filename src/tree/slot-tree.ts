import type { Comparator } from '../interfaces/elements';
import type { Place } from '../storage/b-tree/b-tree';
import { TreeStore } from '../storage/b-tree/tree-store';
import { Column } from './column';
import { SlotLeaf } from './slot-leaf';

/** Columns are compacted when they have used more slots than this and are three quarters free. */
const SMALL = 64;

/** One of the two orders over a pair store. It owns the column of its keys, and reads its values from the other's. */
export class SlotTree<K, V> extends TreeStore<K, V> {
  private partner!: SlotTree<V, K>;

  private constructor(
    comparator: Comparator<K> | undefined,
    private readonly column: Column<K>,
    values: Column<V>,
  ) {
    super(comparator, new SlotLeaf(column, values));
  }

  static pair<K, V>(
    byKey: Comparator<K> | undefined,
    byValue: Comparator<V> | undefined,
  ): [SlotTree<K, V>, SlotTree<V, K>] {
    const [keys, values] = [new Column<K>(), new Column<V>()];
    const [normal, reverse] = [new SlotTree(byKey, keys, values), new SlotTree(byValue, values, keys)];
    normal.partner = reverse;
    reverse.partner = normal;
    return [normal, reverse];
  }

  override takeOver(): void {
    if (this.journal) this.logTrade(this.rankOf(this.sought), this.rankOf(this.marked));
    this.trade(this.sought, this.marked);
  }

  override erase(key: K): void {
    super.erase(key);
    const [size, used] = [this.size(), this.column.used];
    // Only when both trees have erased the pair, and never under a journal, whose steps rely on the slots.
    if (4 * size < used && used > SMALL && size === this.partner.size() && !this.journal) this.compact();
  }

  override clear(): void {
    super.clear();
    this.column.keep([]);
  }

  /** Makes two keys trade slots, and so values. */
  private trade(a: Place<K, V>, b: Place<K, V>): void {
    const cells = this.column.cells;
    const [slotsA, slotsB] = [(a.leaf as SlotLeaf<K, V>).slots, (b.leaf as SlotLeaf<K, V>).slots];
    const [slotA, slotB] = [slotsA[a.index], slotsB[b.index]];
    [cells[slotA], cells[slotB]] = [cells[slotB], cells[slotA]];
    slotsA[a.index] = slotB;
    slotsB[b.index] = slotA;
  }

  private logTrade(a: number, b: number): void {
    this.log(() => this.trade(this.tree.locate(a, this.sought), this.tree.locate(b, this.marked)));
  }

  /** Gives each pair its rank in this tree as its slot, which frees the columns' unused part. */
  private compact(): void {
    const oldSlots = new Int32Array(this.size());
    const newSlots = new Int32Array(this.column.used);
    this.renumber((slot, rank) => (newSlots[(oldSlots[rank] = slot)] = rank));
    this.partner.renumber((slot) => newSlots[slot]);
    this.column.keep(oldSlots);
    this.partner.column.keep(oldSlots);
  }

  private renumber(newSlot: (slot: number, rank: number) => number): void {
    for (let rank = 0; rank < this.size();) {
      const { slots, length } = this.tree.locate(rank, this.marked).leaf as SlotLeaf<K, V>;
      for (let i = 0; i < length; i++) slots[i] = newSlot(slots[i], rank++);
    }
  }
}

import type { Comparator } from '../interfaces/elements';
import { EMPTY } from '../lang/arrays';
import type { Located } from '../storage/b-tree/b-tree';
import { indexOf, type Path } from '../storage/b-tree/path';
import { TreeStore } from '../storage/b-tree/tree-store';
import { Column } from './column';
import { SlotLeaf } from './slot-leaf';

/** Columns are compacted when they have used more slots than this and are two thirds free. */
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

  override bind(
    partner: SlotTree<V, K>,
    key: K,
    value: V,
    atKey: Path,
    atValue: Path,
    atOldKey: Path | undefined,
    atOldValue: Path | undefined,
  ): void {
    // Of two pairs in the way, the key's keeps its slot: so the value moves there, and the old value to the other.
    if (atOldKey !== undefined && atOldValue !== undefined) partner.trade(atValue, atOldValue);
    super.bind(partner, key, value, atKey, atValue, atOldKey, atOldValue);
    if (atOldKey !== undefined) this.tidy();
  }

  override unbind(partner: SlotTree<V, K>, atKey: Path, atValue: Path): void {
    super.unbind(partner, atKey, atValue);
    this.tidy();
  }

  override tidy(): void {
    const used = this.column.used;
    if (3 * this.size() < used && used > SMALL && !this.state.journal) this.compact();
  }

  override load(pairs: readonly unknown[], side: number): void {
    this.column.refill(pairs.length / 2, (slot) => pairs[2 * slot + side] as K);
    super.load(pairs, side);
  }

  override copyFrom(source: SlotTree<K, V>): void {
    this.column.copyFrom(source.column);
    super.copyFrom(source);
  }

  override clear(): void {
    super.clear();
    this.column.refill(0, () => EMPTY);
  }

  /** Makes two keys trade slots, and so values. */
  private trade(a: Path, b: Path): void {
    if (this.state.journal) this.logTrade(a, b);
    this.swapSlots({ leaf: this.tree.leafAt(a), index: indexOf(a) }, { leaf: this.tree.leafAt(b), index: indexOf(b) });
  }

  private swapSlots(a: Located<K, V>, b: Located<K, V>): void {
    const cells = this.column.cells;
    const [slotsA, slotsB] = [(a.leaf as SlotLeaf<K, V>).slots, (b.leaf as SlotLeaf<K, V>).slots];
    const [slotA, slotB] = [slotsA[a.index], slotsB[b.index]];
    [cells[slotA], cells[slotB]] = [cells[slotB], cells[slotA]];
    slotsA[a.index] = slotB;
    slotsB[b.index] = slotA;
  }

  private logTrade(...paths: Path[]): void {
    const [a, b] = paths.map((path) => this.tree.rankOf(this.tree.leafAt(path), indexOf(path)));
    this.log(() => this.swapSlots(this.tree.locate(a), this.tree.locate(b)));
  }

  /** Gives each pair its rank in this tree as its slot, which frees the columns' unused part. */
  private compact(): void {
    const oldSlots = new Int32Array(this.size());
    const newSlots = new Int32Array(this.column.used);
    this.renumber((slot, rank) => (newSlots[(oldSlots[rank] = slot)] = rank));
    this.partner.renumber((slot) => newSlots[slot]);
    for (const column of [this.column, this.partner.column] as Column<unknown>[]) {
      column.refill(oldSlots.length, (slot) => column.cells[oldSlots[slot]]);
    }
  }

  private renumber(newSlot: (slot: number, rank: number) => number): void {
    for (let rank = 0; rank < this.size();) {
      const { slots, length } = this.tree.locate(rank).leaf as SlotLeaf<K, V>;
      for (let i = 0; i < length; i++) slots[i] = newSlot(slots[i], rank++);
    }
  }
}

import type { Comparator } from '../interfaces/elements';
import { EMPTY } from '../lang/arrays';
import type { LeafEntry } from '../storage/b-tree/b-tree';
import { indexOf, type Path } from '../storage/b-tree/path';
import { TreeStore } from '../storage/b-tree/tree-store';
import { Column } from './column';
import { RowLeaf } from './row-leaf';

/** Columns are compacted when they have used more slots than this and are two thirds free. */
const SMALL = 64;

/** One of the two orders over a pair store. It owns the column of its keys, and reads its values from the other's. */
export class RowTree<K, V> extends TreeStore<K, V> {
  private partner!: RowTree<V, K>;

  private constructor(
    comparator: Comparator<K> | undefined,
    private readonly column: Column<K>,
    values: Column<V>,
  ) {
    super(comparator, new RowLeaf(column, values));
  }

  static pair<K, V>(
    byKey: Comparator<K> | undefined,
    byValue: Comparator<V> | undefined,
  ): [RowTree<K, V>, RowTree<V, K>] {
    const [keys, values] = [new Column<K>(), new Column<V>()];
    const [normal, reverse] = [new RowTree(byKey, keys, values), new RowTree(byValue, values, keys)];
    normal.partner = reverse;
    reverse.partner = normal;
    return [normal, reverse];
  }

  override writePair(
    partner: RowTree<V, K>,
    key: K,
    value: V,
    atKey: Path,
    atValue: Path,
    atOldKey: Path | undefined,
    atOldValue: Path | undefined,
  ): void {
    // Of two pairs in the way, the key's keeps its slot: so the value moves there, and the old value to the other.
    if (atOldKey !== undefined && atOldValue !== undefined) partner.swapValues(atValue, atOldValue);
    super.writePair(partner, key, value, atKey, atValue, atOldKey, atOldValue);
    if (atOldKey !== undefined) this.reclaimMemory();
  }

  override erasePair(partner: RowTree<V, K>, atKey: Path, atValue: Path): void {
    super.erasePair(partner, atKey, atValue);
    this.reclaimMemory();
  }

  override reclaimMemory(): void {
    const used = this.column.used;
    if (3 * this.size() < used && used > SMALL && !this.state.undoLog) this.compact();
  }

  override load(pairs: readonly unknown[], side: number): void {
    this.column.refill(pairs.length / 2, (row) => pairs[2 * row + side] as K);
    super.load(pairs, side);
  }

  override copyFrom(original: RowTree<K, V>): void {
    this.column.copyFrom(original.column);
    super.copyFrom(original);
  }

  override clear(): void {
    super.clear();
    this.column.refill(0, () => EMPTY);
  }

  /** Makes two keys trade slots, and so values. */
  private swapValues(a: Path, b: Path): void {
    if (this.state.undoLog) this.logSwap(a, b);
    this.swapRows({ leaf: this.tree.leafAt(a), index: indexOf(a) }, { leaf: this.tree.leafAt(b), index: indexOf(b) });
  }

  private swapRows(a: LeafEntry<K, V>, b: LeafEntry<K, V>): void {
    const cells = this.column.cells;
    const [rowsA, rowsB] = [(a.leaf as RowLeaf<K, V>).rows, (b.leaf as RowLeaf<K, V>).rows];
    const [rowA, rowB] = [rowsA[a.index], rowsB[b.index]];
    [cells[rowA], cells[rowB]] = [cells[rowB], cells[rowA]];
    rowsA[a.index] = rowB;
    rowsB[b.index] = rowA;
  }

  private logSwap(...paths: Path[]): void {
    const [a, b] = paths.map((path) => this.tree.rankOf(this.tree.leafAt(path), indexOf(path)));
    this.logUndo(() => this.swapRows(this.tree.locate(a), this.tree.locate(b)));
  }

  /** Gives each pair its rank in this tree as its slot, which frees the columns' unused part. */
  private compact(): void {
    const oldRows = new Int32Array(this.size());
    const newRows = new Int32Array(this.column.used);
    this.renumber((row, rank) => (newRows[(oldRows[rank] = row)] = rank));
    this.partner.renumber((row) => newRows[row]);
    for (const column of [this.column, this.partner.column] as Column<unknown>[]) {
      column.refill(oldRows.length, (row) => column.cells[oldRows[row]]);
    }
  }

  private renumber(newRow: (row: number, rank: number) => number): void {
    for (let rank = 0; rank < this.size();) {
      const { rows, length } = this.tree.locate(rank).leaf as RowLeaf<K, V>;
      for (let i = 0; i < length; i++) rows[i] = newRow(rows[i], rank++);
    }
  }
}

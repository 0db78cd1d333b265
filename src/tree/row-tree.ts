/**
 * The storage of `TreeBidiMap`: two B+ trees over one column of keys and one column of values.
 *
 * - Each pair is stored once, at the same row of both columns.
 * - The leaves of both trees hold row numbers. One tree sorts the rows by key, and the other sorts them by value.
 * - In a put or a removal, each tree writes the column that it sorts by. It reads its values from the other column.
 * - A removal frees a row for the next new pair. The rows are renumbered only when most of them are free.
 *
 * This is a map after putting b=1, c=3 and a=2, where each tree is a single leaf:
 *
 * ```text
 * row               0     1     2
 * key column     | 'b' | 'c' | 'a' |
 * value column   |  1  |  3  |  2  |
 *
 * leaf by key    | row 2 | row 0 | row 1 |     a, b, c
 * leaf by value  | row 0 | row 2 | row 1 |     1, 2, 3
 * ```
 */
import type { Comparator } from '../interfaces/elements';
import { EMPTY } from '../lang/arrays';
import type { LeafEntry } from '../storage/b-tree/b-tree';
import { indexOf, type Path } from '../storage/b-tree/path';
import { TreeStore } from '../storage/b-tree/tree-store';
import { Column } from './column';
import { RowLeaf } from './row-leaf';

/**
 * Columns of up to this many rows are never compacted. Longer columns are compacted when more than two thirds of their
 * rows are free. During a transaction, compacting is put off.
 */
const SMALL = 64;

/**
 * One direction of a `TreeBidiMap`: a sorted store whose leaves hold row numbers. It writes the column that holds its
 * own keys, and reads its values from the column of `partner`, the opposite direction.
 */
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
    // `key` and `value` may belong to two different pairs, as in `put('a', 2)` on a=1, b=2. In that case, first swap
    // the values of those pairs, which gives a=2, b=1. The new pair then has one row, and the evicted b and 1 share the
    // other. So the write frees the same row in both columns.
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

  override prepareLoad(pairs: unknown[], side: number): (() => void) | undefined {
    const buildTree = super.prepareLoad(pairs, side);
    if (!buildTree) return undefined;
    return () => {
      this.column.refill(pairs.length / 2, (row) => pairs[2 * row + side] as K);
      buildTree();
    };
  }

  override copyFrom(original: RowTree<K, V>): void {
    this.column.copyFrom(original.column);
    super.copyFrom(original);
  }

  override clear(): void {
    super.clear();
    this.column.refill(0, () => EMPTY);
  }

  /**
   * Makes the keys at the paths `a` and `b` trade values. The two keys swap rows in this tree's column, while their
   * values stay where they are in the other column.
   */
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

  /**
   * Renumbers the rows so that each pair's row is its rank in this tree, and shrinks both columns to drop the free
   * rows.
   */
  private compact(): void {
    const oldRows = new Int32Array(this.size());
    const newRows = new Int32Array(this.column.used);
    this.renumber((row, rank) => {
      oldRows[rank] = row;
      newRows[row] = rank;
      return rank;
    });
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

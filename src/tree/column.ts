import { resized } from '../lang/arrays';

const NO_ROW = -1;
const FIRST_ROOM = 8;

/**
 * An array that holds either all keys or all values of a `TreeBidiMap`, indexed by row number. A pair has the same row
 * in the key column and in the value column. The two columns never consult each other: they stay in step because they
 * take and release rows in the same sequence.
 */
export class Column<T> {
  cells: T[] = resized([], 0, FIRST_ROOM);
  /** The number of rows that either hold an element or have been released. The cells after those rows are spare. */
  used = 0;
  /**
   * The first free row, or `NO_ROW` if there is none. Released rows form a linked list, with the most recently released
   * row first. The cell of each free row holds the number of the next free row.
   */
  private released = NO_ROW;

  take(element: T): number {
    let row = this.released;
    if (row !== NO_ROW) {
      this.released = this.cells[row] as number;
    } else {
      row = this.used++;
      // If the array is full, grow it by about a quarter. Such a small step keeps the unused room at about two bytes
      // per pair. It means frequent copying, but that is cheap, because `concat` copies the array in one block.
      if (row === this.cells.length) this.cells = this.cells.concat(resized([], 0, (row >> 2) + FIRST_ROOM));
    }
    this.cells[row] = element;
    return row;
  }

  release(row: number): void {
    this.cells[row] = this.released as T;
    this.released = row;
  }

  copyFrom(original: Column<T>): void {
    this.cells = original.cells.slice();
    this.used = original.used;
    this.released = original.released;
  }

  /** Replaces the whole column with `count` rows and no free rows. `elementAt` returns the element for each new row. */
  refill(count: number, elementAt: (row: number) => T): void {
    const cells = resized<T>([], 0, count + FIRST_ROOM);
    for (let row = 0; row < count; row++) cells[row] = elementAt(row);
    this.cells = cells;
    this.used = count;
    this.released = NO_ROW;
  }
}

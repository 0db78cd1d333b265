import { resized } from '../lang/arrays';

const NO_ROW = -1;
const FIRST_ROOM = 8;

/**
 * An array that holds either all keys or all values of a `TreeBidiMap`, indexed by row number. The key column and the
 * value column take and release rows in the same sequence, so a pair gets the same row in both columns although neither
 * column refers to the other.
 */
export class Column<T> {
  cells: T[] = resized([], 0, FIRST_ROOM);
  /** The number of rows that have been handed out so far, including the rows that were released since. */
  used = 0;
  /**
   * The head of the list of free rows, or `NO_ROW` if the list is empty. This is the row that was released last, and
   * the cell of each free row holds the number of the next free row.
   */
  private released = NO_ROW;

  take(element: T): number {
    let row = this.released;
    if (row !== NO_ROW) {
      this.released = this.cells[row] as number;
    } else {
      row = this.used++;
      // Grow by only a quarter, which keeps the unused room at about two bytes per pair. Growing that often is cheap,
      // because `concat` copies the array in one block.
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

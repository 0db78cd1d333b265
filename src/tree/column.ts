import { resized } from '../lang/arrays';

const NO_ROW = -1;
const FIRST_ROOM = 8;

/**
 * One side of the pair store: slot → element. The key column and the value column take and release slots in the same
 * sequence, so a pair has the same slot in both without their ever consulting each other.
 */
export class Column<T> {
  cells: T[] = resized([], 0, FIRST_ROOM);
  /** The slots below this one have been taken at some time. */
  used = 0;
  /** The slot released last. Its cell holds the one released before it, which makes a stack. */
  private released = NO_ROW;

  take(element: T): number {
    let row = this.released;
    if (row !== NO_ROW) {
      this.released = this.cells[row] as number;
    } else {
      row = this.used++;
      // Growing by a quarter keeps the slack at about two bytes a pair, and concat copies in one block.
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

  /** Starts afresh with `count` elements, which `elementAt` gives for their slots. */
  refill(count: number, elementAt: (row: number) => T): void {
    const cells = resized<T>([], 0, count + FIRST_ROOM);
    for (let row = 0; row < count; row++) cells[row] = elementAt(row);
    this.cells = cells;
    this.used = count;
    this.released = NO_ROW;
  }
}

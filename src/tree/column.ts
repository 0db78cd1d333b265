import { resized } from '../lang/arrays';

const NO_SLOT = -1;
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
  private released = NO_SLOT;

  take(element: T): number {
    let slot = this.released;
    if (slot !== NO_SLOT) {
      this.released = this.cells[slot] as number;
    } else {
      slot = this.used++;
      // Growing by a quarter keeps the slack at about two bytes a pair, and concat copies in one block.
      if (slot === this.cells.length) this.cells = this.cells.concat(resized([], 0, (slot >> 2) + FIRST_ROOM));
    }
    this.cells[slot] = element;
    return slot;
  }

  release(slot: number): void {
    this.cells[slot] = this.released as T;
    this.released = slot;
  }

  copyFrom(source: Column<T>): void {
    this.cells = source.cells.slice();
    this.used = source.used;
    this.released = source.released;
  }

  /** Starts afresh with `count` elements, which `elementAt` gives for their slots. */
  refill(count: number, elementAt: (slot: number) => T): void {
    const cells = resized<T>([], 0, count + FIRST_ROOM);
    for (let slot = 0; slot < count; slot++) cells[slot] = elementAt(slot);
    this.cells = cells;
    this.used = count;
    this.released = NO_SLOT;
  }
}

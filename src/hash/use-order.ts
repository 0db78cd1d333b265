import type { UndoLog } from '../storage/write-state';

/** The node that stands for no position. The ring runs from it through the least recently used pair to the newest. */
export const END = -1;

/** The order in which the positions of a pair store were last used, as a ring. Both directions share it. */
export class UseOrder {
  /** Position p → the position before it at 2p + 2, and the one after it at 2p + 3. */
  ring = [END, END];
  /** Set while uses do not count. */
  isSuspended = false;

  constructor(readonly maxSize: number) {}

  after(position: number): number {
    return this.ring[2 * position + 3];
  }

  /** Puts `position`, which is not in the ring, before `next`. */
  attach(position: number, next: number, undoLog: UndoLog | undefined): void {
    const ring = this.ring;
    const previous = ring[2 * next + 2];
    ring[2 * position + 2] = previous;
    ring[2 * position + 3] = next;
    ring[2 * previous + 3] = ring[2 * next + 2] = position;
    if (undoLog) this.logAttach(position, undoLog);
  }

  detach(position: number, undoLog: UndoLog | undefined): void {
    const ring = this.ring;
    const previous = ring[2 * position + 2];
    const next = ring[2 * position + 3];
    ring[2 * previous + 3] = next;
    ring[2 * next + 2] = previous;
    if (undoLog) this.logDetach(position, next, undoLog);
  }

  /** Follows a removal from the store, which moves the pair at `last` to `position`. */
  remove(position: number, last: number, undoLog: UndoLog | undefined): void {
    this.detach(position, undoLog);
    if (position === last) return;
    this.attach(position, last, undoLog);
    this.detach(last, undoLog);
  }

  private logAttach(position: number, undoLog: UndoLog): void {
    undoLog.push(() => this.detach(position, undefined));
  }

  private logDetach(position: number, next: number, undoLog: UndoLog): void {
    undoLog.push(() => this.attach(position, next, undefined));
  }
}

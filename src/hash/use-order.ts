/**
 * The order in which the pairs of an `LRUBidiMap` were last used, kept as a circular doubly linked list in one array.
 *
 * - The nodes of the list are the positions of the pairs in the hash table, plus one sentinel node, `END`.
 * - The node after `END` is the least recently used pair, and the node before `END` is the most recently used pair.
 * - Marking a pair as used changes only the links. The pair keeps its position in the hash table.
 *
 * This is the list after putting a, b and c, and then getting a:
 *
 * ```text
 * node             END         0 (a)         1 (b)         2 (c)
 *              prev  next    prev  next    prev  next    prev  next
 * ring       |   0  |  1   |   2  | END  |  END |  2   |   1  |  0   |
 *
 * order      END -> 1 (b) -> 2 (c) -> 0 (a) -> END
 * ```
 */
import type { UndoLog } from '../storage/write-state';

/**
 * The sentinel node of the circular list. It comes before the least recently used pair and after the most recently
 * used.
 */
export const END = -1;

/**
 * Links the positions of a cache's pairs from the least to the most recently used. Both directions share one instance.
 */
export class UseOrder {
  /**
   * The links of the list. For position `p`, index `2 * p + 2` holds the previous position and index `2 * p + 3` holds
   * the next. The sentinel `END` is -1, so its links are at indexes 0 and 1.
   */
  ring = [END, END];
  /**
   * While this flag is set, using a pair does not move it in the order. `setValue` and `replaceAll` run with the flag
   * set.
   */
  isSuspended = false;

  constructor(readonly maxSize: number) {}

  after(position: number): number {
    return this.ring[2 * position + 3];
  }

  /**
   * Inserts `position` into the list, just before the node `next`. `position` must not be in the list yet. If `next` is
   * `END`, the pair becomes the most recently used.
   */
  attach(position: number, next: number, undoLog: UndoLog | undefined): void {
    const ring = this.ring;
    const previous = ring[2 * next + 2];
    ring[2 * position + 2] = previous;
    ring[2 * position + 3] = next;
    ring[2 * next + 2] = position;
    ring[2 * previous + 3] = position;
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

  /**
   * Updates the list when the pair at `position` is removed. The hash table fills that hole with its last pair, which
   * was at position `last`. The moved pair must keep its place in the order of use, so the node `position` replaces the
   * node `last`.
   */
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

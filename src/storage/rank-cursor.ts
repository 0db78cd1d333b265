import type { TwoWayCursor } from '../interfaces/readable-store';
import { EMPTY } from '../lang/arrays';

/**
 * The base class of cursors over a sorted store. The cursor remembers its place as a rank: the first pair has rank 0,
 * the second has rank 1, and so on. Moving the cursor therefore needs no comparison of keys.
 */
export abstract class RankCursor<K, V> implements TwoWayCursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  /** The rank of the pair that the cursor returned last, or -1 before the first move. */
  protected current = -1;

  /**
   * Creates a cursor that stands between two pairs, as a Java `ListIterator` does.
   *
   * @param gap - the number of pairs before the cursor
   */
  constructor(private gap: number) {}

  /** Loads the pair at `rank` into `key` and `value`, and sets `current` to `rank`. */
  protected abstract moveTo(rank: number): void;

  next(): void {
    this.moveTo(this.gap++);
  }

  previous(): void {
    this.moveTo(--this.gap);
  }

  removed(): void {
    this.gap = this.current;
  }
}

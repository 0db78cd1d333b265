import type { TwoWayCursor } from '../interfaces/readable-store';
import { EMPTY } from '../lang/arrays';

/**
 * The base class of cursors over a sorted store. The cursor remembers where it is as a rank, which is the number of
 * pairs before a given pair, so moving the cursor never calls the comparator.
 */
export abstract class RankCursor<K, V> implements TwoWayCursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  /** The rank of the pair that the cursor returned last, or -1 before the first move. */
  protected current = -1;

  /**
   * @param gap - the number of pairs before the cursor, which stands between two pairs as a Java `ListIterator` does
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

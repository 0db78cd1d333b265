import type { TwoWayCursor } from '../interfaces/readable-store';
import { EMPTY } from '../lang/arrays';

/** A cursor of a sorted storage. It knows its place by rank, so it compares no keys. */
export abstract class RankCursor<K, V> implements TwoWayCursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  /** The rank of the current pair. */
  protected current = -1;

  /** @param gap - the number of pairs before the cursor */
  constructor(private gap: number) {}

  /** Makes the pair at `rank` the current one. */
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

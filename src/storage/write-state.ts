import type { Store } from './store';

/** Steps that undo writes when run last to first. They go by position or rank, and run no comparator or hash. */
export type UndoLog = (() => void)[];

/** What happened to a pair. `'dropped'` is a removal by a cache for lack of room. */
export type PairEvent = 'added' | 'removed' | 'dropped';

/** Collects the changes to an observed map. */
export interface ChangeRecorder {
  /** What has been recorded and not yet reported. A rollback cuts it short. */
  readonly pending: unknown[];
  /** Throws if listeners have been triggering each other for too long. */
  beforeWrite(): void;
  record(store: Store<unknown, unknown>, key: unknown, value: unknown, event: PairEvent): void;
  /** Called when a write or a transaction has ended: unless another is open, turns the records into a change that is due. */
  endChange(): void;
  /** Calls the listeners with all changes that are due, of whichever map. */
  deliver(): void;
}

/** What the two directions of a map share while it is written to. */
export class WriteState {
  /** Set while user code runs that must not write: a callback, or a comparator or hash in the middle of a write. */
  locked = false;
  /** Whether there are two directions. */
  isBidi = false;
  /** Whether a storage is the user's own, so that a write can fail halfway. */
  canFailHalfway = false;
  /** Where storages log how to undo their writes. While there is one, they keep every position stable. */
  undoLog: UndoLog | undefined = undefined;
  /** The innermost open transaction that has written to the map. */
  transaction: object | undefined = undefined;
  /** Counts the writes that moved pairs by taking them out and putting them back. A loop must not take those for new. */
  reinsertions = 0;
  recorder: ChangeRecorder | undefined = undefined;
  /** Counts how often an element was replaced with an equal object. That is the only change that is structural in neither direction. */
  replacedObjects = 0;

  /** Vue leaves an object with a tag unwrapped: so locking triggers no effect, and every proxy sees this very object. */
  get [Symbol.toStringTag](): string {
    return 'WriteState';
  }
}

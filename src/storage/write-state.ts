import type { Store } from './store';

/**
 * A list of steps that undo writes when they are run from last to first. In the library's own stores a step finds its
 * pair by position or rank, so a rollback never calls a user's comparator or hash function, which might throw.
 */
export type UndoLog = (() => void)[];

/** What happened to a pair. `'dropped'` means that a full cache removed the pair to make room for a new one. */
export type PairEvent = 'added' | 'removed' | 'dropped';

/** Collects the changes to an observed map, and reports them to the map's listeners. */
export interface ChangeRecorder {
  /**
   * The changes that have been recorded but not yet reported. A rollback removes the records of the writes that it
   * undoes.
   */
  readonly pending: unknown[];
  /**
   * Called before each write. Throws if listeners have kept triggering each other with writes, to stop an endless loop.
   */
  beforeWrite(): void;
  record(store: Store<unknown, unknown>, key: unknown, value: unknown, event: PairEvent): void;
  /**
   * Called when a write or a transaction has ended. Queues the pending records as one change for the listeners, unless
   * the map is still inside an outer transaction.
   */
  endChange(): void;
  /** Calls the listeners with every queued change, including the changes that other maps have queued. */
  deliver(): void;
}

/** The lock, the undo log and the other state of writing that the two directions of a map share. */
export class WriteState {
  /**
   * True during a write, which may call a user's comparator or hash function, and during a callback that must not
   * change the map, such as that of `compute`. A write to a locked map throws `ConcurrentModificationException`.
   */
  locked = false;
  /** True if this state belongs to a bidi map, which has two stores, and false for a one-way map. */
  isBidi = false;
  /** True if a write calls the methods of a user's backing map, which may throw when only one direction has changed. */
  canFailHalfway = false;
  /**
   * The log to which the stores add a step that undoes each write, or `undefined` if no steps are needed. While there
   * is a log, the stores do not compact themselves, because the steps rely on positions.
   */
  undoLog: UndoLog | undefined = undefined;
  /** The innermost open transaction that has written to the map, or `undefined` if there is none. */
  transaction: object | undefined = undefined;
  /**
   * Counts the writes that moved pairs by removing them and adding them again. A loop over `asMap()` watches this
   * count, so that it does not visit a moved pair a second time as if the pair were new.
   */
  reinsertions = 0;
  recorder: ChangeRecorder | undefined = undefined;
  /**
   * Counts how often a stored key or value was replaced with an equal object. Such a write can leave the
   * `structureVersion` of both directions unchanged, so `snapshotStore` needs this count to notice the write.
   */
  replacedObjects = 0;

  /**
   * Keeps Vue from putting a proxy around this object, because Vue skips an object that has a custom `toStringTag`.
   * Taking the lock therefore triggers no Vue effect, and a map and all its proxies see the same `WriteState` object.
   * See the wrapping rule under "Vue's proxies" in docs/architecture.md.
   */
  get [Symbol.toStringTag](): string {
    return 'WriteState';
  }
}

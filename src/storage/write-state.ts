/**
 * A list of steps that undo writes when they are run from last to first. A step normally finds its pair by position or
 * rank, so that it calls no comparator or hash function, which might throw. The exception is a map with a backing map
 * that the user supplied, where steps may look keys up.
 */
export type UndoLog = (() => void)[];

/** What happened to a pair. `'dropped'` means that a full cache removed the pair to make room for a new one. */
export type PairEvent = 'added' | 'removed' | 'dropped';

/** The members of a store that a `ChangeRecorder` uses. `Store` documents them. */
export interface RecordedStore {
  readonly isFlipped: boolean;
  unwrap<T>(element: T): T;
}

/** Collects the changes to an observed map, and reports them to the map's listeners. */
export interface ChangeRecorder {
  /**
   * The changes that have been recorded but not yet queued for the listeners. A rollback removes the records of the
   * writes that it undoes.
   */
  readonly pending: unknown[];
  /**
   * Called before each write. Throws if listeners seem to be in an endless loop, in which each listener's write
   * triggers another listener.
   */
  beforeWrite(): void;
  record(store: RecordedStore, key: unknown, value: unknown, event: PairEvent): void;
  /**
   * Called when a write or a transaction has ended. Queues the pending records as one change for the listeners, unless
   * the map is still inside an outer transaction.
   */
  endChange(): void;
  /**
   * Calls the listeners with every queued change, including the changes that other maps have queued. If a listener is
   * already running, this method does nothing, and the queued changes are delivered later.
   */
  deliver(): void;
}

/** The state that the two directions of a map share for writing, such as the lock and the undo log. */
export class WriteState {
  /**
   * True while the map refuses new writes, which then throw `ConcurrentModificationException`. Each write locks the
   * map, so that a user's comparator or hash function cannot start a second write. Some methods, such as `compute`,
   * also lock the map while their callback runs.
   */
  locked = false;
  /** True if this state belongs to a bidi map, which has two stores, and false for a one-way map. */
  isBidi = false;
  /**
   * True if this bidi map writes through a `UserMapStore`, as it does if a backing map is a native `Map`. Such a
   * backing map may throw when only one direction has been changed.
   */
  canFailHalfway = false;
  /** True if the two stores of this bidi map are of the kind that `writes/short-writes.ts` serves. */
  hasShortWrites = false;
  /**
   * The steps that would undo the writes so far, or `undefined` if no steps are being logged. While there is a log, the
   * stores put off compacting themselves, because the steps rely on pairs staying where they are.
   */
  undoLog: UndoLog | undefined = undefined;
  /** The innermost open transaction that has a savepoint for this map, or `undefined` if there is none. */
  transaction: object | undefined = undefined;
  /**
   * Counts the writes that moved pairs by removing them and adding them again. A loop over `asMap()` watches this
   * count, so that it does not visit a moved pair a second time as if the pair were new.
   */
  reinsertions = 0;
  recorder: ChangeRecorder | undefined = undefined;
  /**
   * Goes up when a bidi map replaces a stored key or value with an equal object, and when a rollback undoes that. Such
   * a write can leave `structureVersion` unchanged in both directions, so `snapshotStore` needs this count to notice
   * it.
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

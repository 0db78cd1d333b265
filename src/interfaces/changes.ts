import type { Pair } from './elements';

/**
 * The pairs that a write or a transaction added and removed, as {@link observe} reports them and {@link diff} computes
 * them. A key that got a new value is in both lists. A change is plain data, so it can be stored or sent, and
 * {@link applyChange} replays it.
 */
export interface BidiMapChange<K, V> {
  /** The pairs that are in the map now, and were not before. */
  added: [K, V][];
  /** The pairs that were in the map before, and are not now. */
  removed: [K, V][];
}

/** A {@link BidiMapChange} whose lists may be read-only. Functions that take a change accept this type. */
export interface ReadonlyChange<K, V> {
  /** The pairs that the change adds. */
  readonly added: readonly Pair<K, V>[];
  /** The pairs that the change removes. */
  readonly removed: readonly Pair<K, V>[];
}

/** What {@link snapshotStore} returns. Its two functions need no `this`, so they can be passed on by themselves. */
export interface SnapshotStore<T> {
  /**
   * Calls `listener` with the snapshot at once, and again after each change that {@link observe} would report.
   *
   * @returns a function that unsubscribes `listener`
   */
  subscribe(this: void, listener: (snapshot: T) => void): () => void;
  /** Returns the snapshot of the map as it is now. It is the same object until the map changes. */
  getSnapshot(this: void): T;
}

/**
 * The type `T`, in a form from which TypeScript infers nothing. `applyChange` uses it so that a change cannot widen the
 * types of the map. It stands in for `NoInfer`, which TypeScript 5.2 lacks.
 */
export type NotInferred<T> = [T][T extends unknown ? 0 : never];

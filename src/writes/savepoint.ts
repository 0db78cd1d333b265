import type { Store } from '../storage/store';
import type { UndoLog, WriteState } from '../storage/write-state';

/**
 * Marks the current contents of one map, so that `rollBack` can undo all later writes. Savepoints can be nested, and
 * the innermost must be released first.
 */
export class Savepoint<K, V> {
  readonly state: WriteState;
  private readonly stores: Store<unknown, unknown>[];
  private readonly structureVersions: number[];
  private readonly outerUndoLog: UndoLog | undefined;
  private readonly outerTransaction: object | undefined;
  /**
   * The undo log, which nested savepoints share. To roll back, its steps are run from the last one down to index
   * `start`.
   */
  private readonly steps: UndoLog;
  private readonly start: number;
  /**
   * How many change records were waiting to be reported to listeners when the savepoint was made. `rollBack` discards
   * the records that came later.
   */
  private readonly recorded: number;

  constructor(normal: Store<K, V>, reverse: Store<V, K> | undefined) {
    const { state } = normal;
    const stores = reverse ? [normal, reverse] : [normal];
    this.state = state;
    this.stores = stores;
    this.structureVersions = stores.map((store) => store.structureVersion);
    this.outerUndoLog = state.undoLog;
    this.outerTransaction = state.transaction;
    this.steps = state.undoLog ?? [];
    this.start = this.steps.length;
    this.recorded = state.recorder?.pending.length ?? 0;
    // Normally the savepoint turns the undo log on, so that each write logs a step that undoes it. An empty map needs
    // only one step, which clears the stores. That saves a call such as `putAll` from logging a step for each pair. The
    // shortcut is not taken if an outer savepoint has already turned the log on.
    if (state.undoLog || normal.size() > 0) state.undoLog = this.steps;
    else this.steps.push(() => stores.forEach((store) => store.size() > 0 && store.clear()));
  }

  rollBack(): void {
    const { state } = this;
    state.recorder?.pending.splice(this.recorded);
    // Undoing a write changes the stores, and so may log new undo steps. Those steps must not be kept, so they go to a
    // temporary log that `release` discards.
    state.undoLog = [];
    for (const undo of this.steps.splice(this.start).reverse()) undo();
    this.stores.forEach((store, i) => store.restoreVersion(this.structureVersions[i]));
  }

  release(): void {
    this.state.undoLog = this.outerUndoLog;
    this.state.transaction = this.outerTransaction;
    for (const store of this.stores) store.reclaimMemory?.();
  }
}

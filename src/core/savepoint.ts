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
  /** The undo log, which nested savepoints share. Running its steps backwards, down to index `start`, rolls back. */
  private readonly steps: UndoLog;
  private readonly start: number;
  /** How many changes were waiting for listeners when the savepoint was made. `rollBack` drops any later changes. */
  private readonly recorded: number;

  constructor(normal: Store<K, V>, reverse: Store<V, K> | undefined) {
    const state = (this.state = normal.state);
    const stores = (this.stores = reverse ? [normal, reverse] : [normal]);
    this.structureVersions = stores.map((store) => store.structureVersion);
    this.outerUndoLog = state.undoLog;
    this.outerTransaction = state.transaction;
    this.steps = state.undoLog ?? [];
    this.start = this.steps.length;
    this.recorded = state.recorder?.pending.length ?? 0;
    // Turns undo logging on, unless the map is empty and no outer savepoint is logging. For an empty map, a single step
    // that clears the stores undoes everything, which saves a call such as `putAll` from logging a step for each pair.
    if (state.undoLog || normal.size() > 0) state.undoLog = this.steps;
    else this.steps.push(() => stores.forEach((store) => store.size() > 0 && store.clear()));
  }

  rollBack(): void {
    const { state } = this;
    state.recorder?.pending.splice(this.recorded);
    // Installs a throwaway undo log. An undo step is itself a write and may log further steps, which must not be kept.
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

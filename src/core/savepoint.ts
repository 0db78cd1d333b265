import type { Store } from '../storage/store';
import type { UndoLog, WriteState } from '../storage/write-state';

/** A moment in the life of one map that it can go back to. Savepoints nest, and are released in reverse order. */
export class Savepoint<K, V> {
  readonly state: WriteState;
  private readonly stores: Store<unknown, unknown>[];
  private readonly structureVersions: number[];
  private readonly outerUndoLog: UndoLog | undefined;
  private readonly outerTransaction: object | undefined;
  /** The steps from `start` on lead back to this moment. */
  private readonly steps: UndoLog;
  private readonly start: number;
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
    // Loading an empty map is the common bulk write. One step undoes it, so the storages need not log any.
    if (state.undoLog || normal.size() > 0) state.undoLog = this.steps;
    else this.steps.push(() => stores.forEach((store) => store.size() > 0 && store.clear()));
  }

  rollBack(): void {
    const { state } = this;
    state.recorder?.pending.splice(this.recorded);
    // Undoing is writing too. What it logs is dropped.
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

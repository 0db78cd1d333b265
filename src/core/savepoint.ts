import type { Store } from '../storage/store';
import type { Journal, WriteState } from '../storage/write-state';

/** A moment in the life of one map that it can go back to. Savepoints nest, and are released in reverse order. */
export class Savepoint<K, V> {
  readonly state: WriteState;
  private readonly stores: Store<unknown, unknown>[];
  private readonly shapes: number[];
  private readonly outerJournal: Journal | undefined;
  private readonly outerTransaction: object | undefined;
  /** The steps from `start` on lead back to this moment. */
  private readonly steps: Journal;
  private readonly start: number;
  private readonly recorded: number;

  constructor(normal: Store<K, V>, reverse: Store<V, K> | undefined) {
    const state = (this.state = normal.state);
    const stores = (this.stores = reverse ? [normal, reverse] : [normal]);
    this.shapes = stores.map((store) => store.shape);
    this.outerJournal = state.journal;
    this.outerTransaction = state.transaction;
    this.steps = state.journal ?? [];
    this.start = this.steps.length;
    this.recorded = state.watcher?.pending.length ?? 0;
    // Loading an empty map is the common bulk write. One step undoes it, so the storages need not log any.
    if (state.journal || normal.size() > 0) state.journal = this.steps;
    else this.steps.push(() => stores.forEach((store) => store.size() > 0 && store.clear()));
  }

  rollBack(): void {
    const { state } = this;
    state.watcher?.pending.splice(this.recorded);
    // Undoing is writing too. What it logs is dropped.
    state.journal = [];
    for (const undo of this.steps.splice(this.start).reverse()) undo();
    this.stores.forEach((store, i) => store.rewind(this.shapes[i]));
  }

  release(): void {
    this.state.journal = this.outerJournal;
    this.state.transaction = this.outerTransaction;
    for (const store of this.stores) store.tidy?.();
  }
}

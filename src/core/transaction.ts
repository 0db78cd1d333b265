import type { Store } from '../storage/store';
import type { WriteState } from '../storage/write-state';
import { Savepoint } from './savepoint';

/** A map that a transaction can cover. A decorator may show another storage from one moment to the next. */
export interface Transactional {
  readonly $state: WriteState | undefined;
}

/** Writes reach a transaction through users' code, which cannot pass it on, so the open ones are kept here. */
let innermost: Transaction | undefined;

/** The writes that are made to some maps while an action runs. They stand together or fall together. */
class Transaction {
  readonly outer: Transaction | undefined = innermost;
  /** One for each map that has been written to. */
  readonly savepoints: Savepoint<unknown, unknown>[] = [];

  constructor(private readonly maps: readonly Transactional[]) {}

  covers(state: WriteState | undefined): boolean {
    return this.maps.some((map) => map.$state === state);
  }

  join<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
    this.outer?.join(normal, reverse);
    const state = normal.state;
    const isNew = !this.savepoints.some((savepoint) => savepoint.state === state);
    if (!isNew || !this.covers(state)) return;
    this.savepoints.push(new Savepoint(normal, reverse));
    state.transaction = this;
  }
}

/** Called before each write, so that a map gets a savepoint in every open transaction that covers it. */
export function joinTransactions<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  if (innermost !== undefined) joinOpen(innermost, normal, reverse);
}

function joinOpen<K, V>(open: Transaction, normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  if (open === normal.state.transaction) return;
  // Asking a decorator for its state runs `decorated()`, which may make a copy, and so come back here.
  innermost = undefined;
  try {
    open.join(normal, reverse);
  } finally {
    innermost = open;
  }
}

export function isInTransaction(map: Transactional): boolean {
  for (let open = innermost; open; open = open.outer) if (open.covers(map.$state)) return true;
  return false;
}

/** Runs `action` and, if it throws, undoes all that it wrote to `maps`, by whatever route. */
export function atomically<T>(maps: readonly Transactional[], action: () => T): T {
  const { savepoints, outer } = (innermost = new Transaction(maps));
  let result: T;
  try {
    result = action();
  } catch (error) {
    innermost = outer;
    for (const savepoint of savepoints) savepoint.rollBack();
    throw error;
  } finally {
    innermost = outer;
    for (const savepoint of savepoints) savepoint.release();
  }
  report(savepoints.map(({ state }) => state));
  return result;
}

/** Ends a write or a transaction. Every change is due before the first listener runs, since that may write again. */
export function report(states: readonly WriteState[]): void {
  const watchers = states.map(({ watcher }) => watcher);
  for (const watcher of watchers) watcher?.seal();
  for (const watcher of watchers) watcher?.deliver();
}

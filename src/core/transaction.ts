import type { Store } from '../storage/store';
import type { WriteState } from '../storage/write-state';
import type { CheckedPut } from './checked-put';
import { Savepoint } from './savepoint';

/** A map that a transaction can cover. A decorator may show another storage from one moment to the next. */
export interface Transactional {
  readonly $state: WriteState | undefined;
}

/** Writes reach a transaction through users' code, which cannot pass it on, so the open ones are kept here. */
let innermost: Transaction | undefined;

/** The writes that are made to some maps while an action runs. They stand together or fall together. */
export class Transaction {
  readonly outer: Transaction | undefined = innermost;
  /** One for each map that has been written to. */
  readonly savepoints: Savepoint<unknown, unknown>[] = [];
  /** Whether this transaction, or one around it, has a `checkedPut`. It saves an ordinary write a walk through them all. */
  readonly isInCheckedPut: boolean;

  /** @param checkedPut - set if the action is the overridden `put` of a checked put, which judges the pairs it stores */
  constructor(
    private readonly maps: readonly Transactional[],
    readonly checkedPut: CheckedPut<unknown, unknown> | undefined,
  ) {
    this.isInCheckedPut = checkedPut !== undefined || this.outer?.isInCheckedPut === true;
  }

  /** Whether this transaction covers the map that has `state`, and that map has been written to. */
  hasJoined(state: WriteState): boolean {
    return this.savepoints.some((savepoint) => savepoint.state === state);
  }

  covers(state: WriteState | undefined): boolean {
    return this.maps.some((map) => map.$state === state);
  }

  join<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
    this.outer?.join(normal, reverse);
    const state = normal.state;
    if (this.hasJoined(state) || !this.covers(state)) return;
    this.savepoints.push(new Savepoint(normal, reverse));
    state.transaction = this;
  }
}

export function innermostTransaction(): Transaction | undefined {
  return innermost;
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
export function atomically<T>(
  maps: readonly Transactional[],
  action: () => T,
  checkedPut?: CheckedPut<unknown, unknown>,
): T {
  const { savepoints, outer } = (innermost = new Transaction(maps, checkedPut));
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
  reportChanges(savepoints.map(({ state }) => state));
  return result;
}

/** Ends a write or a transaction. Every change is due before the first listener runs, since that may write again. */
export function reportChanges(states: readonly WriteState[]): void {
  const recorders = states.map(({ recorder }) => recorder);
  for (const recorder of recorders) recorder?.endChange();
  for (const recorder of recorders) recorder?.deliver();
}

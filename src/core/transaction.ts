import type { Store } from '../storage/store';
import type { WriteState } from '../storage/write-state';
import type { CheckedPut } from './checked-put';
import { Savepoint } from './savepoint';

/**
 * A map whose writes a transaction can undo. `$state` identifies the map's stores. It is read afresh each time, because
 * a decorator can switch to another map while the transaction is open.
 */
export interface Transactional {
  readonly $state: WriteState | undefined;
}

/**
 * The innermost open transaction, which links to the others through `outer`. It is a module variable because the user's
 * code runs between the start of a transaction and its writes, and cannot pass the transaction along.
 */
let innermost: Transaction | undefined;

/** Tracks the writes that an action makes to the given maps, so that all of them can be undone if the action throws. */
export class Transaction {
  readonly outer: Transaction | undefined = innermost;
  /** A savepoint for each of this transaction's maps that has been written to, made just before its first write. */
  readonly savepoints: Savepoint<unknown, unknown>[] = [];
  /**
   * Whether this transaction or an enclosing transaction has a `checkedPut`. The answer is stored so that an ordinary
   * write need not search the chain of open transactions.
   */
  readonly isInCheckedPut: boolean;

  /**
   * Creates a transaction inside the innermost open transaction, if there is any.
   *
   * @param checkedPut - given when a method such as `add` opens the transaction to call an overridden `put`. It checks
   *   each pair that the override stores for collisions.
   */
  constructor(
    private readonly maps: readonly Transactional[],
    readonly checkedPut: CheckedPut<unknown, unknown> | undefined,
  ) {
    this.isInCheckedPut = checkedPut !== undefined || this.outer?.isInCheckedPut === true;
  }

  /** Whether this transaction already holds a savepoint for the map that owns `state`. */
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

/**
 * Gives the map a savepoint in each open transaction that includes the map and has no savepoint for it yet. `write`
 * calls this before every change.
 */
export function joinTransactions<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  if (innermost !== undefined) joinOpen(innermost, normal, reverse);
}

function joinOpen<K, V>(open: Transaction, normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  if (open === normal.state.transaction) return;
  // Hides the open transactions while `join` runs, to prevent endless recursion. `join` reads each map's `$state`,
  // which on a decorator calls the user's `decorated()`. If that copies a map, the copy's writes would come back here.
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

/**
 * Runs `action` in a transaction. If `action` throws, every change that it made to `maps` is undone, including changes
 * made through an inverse, a view or an iterator. Listeners hear of the changes only after `action` has succeeded.
 *
 * This function cannot undo writes to a decorator around a user's own `BidiMap`, because that map logs no undo steps.
 * The decorator's `$atomically` restores such a map.
 */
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

/**
 * Reports the recorded changes of the given maps to their listeners, after a transaction has ended. The
 * changes of all the maps are queued before any listener runs, so that a listener's own write is reported after them.
 */
function reportChanges(states: readonly WriteState[]): void {
  const recorders = states.map(({ recorder }) => recorder);
  for (const recorder of recorders) recorder?.endChange();
  for (const recorder of recorders) recorder?.deliver();
}

import type { Store } from '../storage/store';
import type { WriteState } from '../storage/write-state';
import type { Collision } from './collisions';
import { Savepoint } from './savepoint';

/**
 * A map whose writes a transaction can undo. The transaction recognizes the map by its `$state`. It reads `$state`
 * afresh each time, because a decorator can switch to another map while the transaction is open.
 */
export interface Transactional {
  readonly $state: WriteState | undefined;
}

/** Watches the pairs that an overridden `put` stores and removes during a transaction. `CheckedPut` implements it. */
export interface PairJudge {
  /** Called before a pair is written to `store`. Throws to refuse the pair. */
  judge(store: Store<unknown, unknown>, collision: Collision<unknown, unknown>): void;
  noteRemoval(store: Store<unknown, unknown>, key: unknown, value: unknown): void;
}

/**
 * The innermost open transaction, which links to the others through `outer`. It is a module variable because the user's
 * code runs between the start of a transaction and its writes, and cannot pass the transaction along.
 */
let innermost: Transaction | undefined;

/** Tracks the writes that an action makes to the given maps, so that all of them can be undone if the action throws. */
export class Transaction {
  readonly outer: Transaction | undefined = innermost;
  /**
   * One savepoint for each map that has been written to in this transaction. A map gets its savepoint just before its
   * first write. Only the maps that were passed to the constructor get one.
   */
  readonly savepoints: Savepoint<unknown, unknown>[] = [];
  /**
   * Whether a method such as `add` is running an overridden `put` in this transaction or in an enclosing one. The
   * answer is stored so that an ordinary write need not search all the open transactions.
   */
  readonly isInCheckedPut: boolean;

  /**
   * Creates a transaction. If other transactions are open, the new one is nested in the innermost of them.
   *
   * @param checkedPut - given when a method such as `add` opens the transaction to call an overridden `put`. It checks
   *   each pair that the override stores for collisions.
   */
  constructor(
    private readonly maps: readonly Transactional[],
    readonly checkedPut: PairJudge | undefined,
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
 * Makes sure that the open transactions can undo a write to the map that owns `normal`. Each transaction that includes
 * the map gets a savepoint for it, unless it has one already. `write` calls this before every change.
 */
export function joinTransactions<K, V>(normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  if (innermost !== undefined) joinOpen(innermost, normal, reverse);
}

function joinOpen<K, V>(open: Transaction, normal: Store<K, V>, reverse: Store<V, K> | undefined): void {
  if (open === normal.state.transaction) return;
  // `join` can run the user's code, because reading a decorator's `$state` calls its `decorated()`. That code may write
  // to a map, for example to fill a copy. Such a write would try to join the transactions too, and recurse without end.
  // So the open transactions are hidden while `join` runs.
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
 * Runs `action` in a transaction. If `action` throws, every change that it made to `maps` is undone. That includes
 * changes made through an inverse, a view or an iterator. Listeners hear of the changes only after `action` has
 * succeeded.
 *
 * This function cannot undo writes to a user's own `BidiMap` that extends none of this library's classes, because such
 * a map logs no undo steps. For a decorator that wraps such a map, call the decorator's `$atomically` instead.
 */
export function atomically<T>(maps: readonly Transactional[], action: () => T, checkedPut?: PairJudge): T {
  innermost = new Transaction(maps, checkedPut);
  const { savepoints, outer } = innermost;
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
 * Reports the recorded changes of the given maps to their listeners. This runs when a transaction has succeeded. A map
 * that is still in an outer transaction is not reported yet.
 *
 * The changes of all the maps are queued before any listener runs. So if a listener writes to a map, its write is
 * reported after those changes.
 */
function reportChanges(states: readonly WriteState[]): void {
  const recorders = states.map(({ recorder }) => recorder);
  for (const recorder of recorders) recorder?.endChange();
  for (const recorder of recorders) recorder?.deliver();
}

import { BaseBidiMap } from '../core/base-bidi-map';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import { badArgument, requireFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Watcher, WriteState } from '../storage/write-state';

/**
 * The net effect of one call or transaction. Deleting `removed` from a copy of the map and then setting `added` makes it
 * equal to the map again. A key that got a new value is in both.
 */
export interface BidiMapChange<K, V> {
  /** The pairs that are in the map now, and were not before. */
  added: [K, V][];
  /** The pairs that were in the map before, and are not now. */
  removed: [K, V][];
}

interface Subscription {
  /** Dropped when it is stopped, so that the function that stops it does not keep it alive. */
  listener: ((change: BidiMapChange<unknown, unknown>) => void) | undefined;
  readonly isFlipped: boolean;
  /** The number of the first record that it hears of. */
  readonly since: number;
}

/** A pair that came or went, with the sides of the direction that is not flipped. */
interface PairRecord {
  readonly key: unknown;
  readonly value: unknown;
  readonly isAdded: boolean;
  readonly serial: number;
}

/** The calls of listeners that are due, of all maps. A listener's own write adds to it, and so is reported last. */
const due: [Subscription, BidiMapChange<unknown, unknown>][] = [];
let isDelivering = false;

/** `records` without those that undo each other. */
function netEffect(records: readonly PairRecord[]): readonly PairRecord[] {
  if (records.every(({ isAdded }) => isAdded === records[0].isAdded)) return records;
  const [removed, added] = [new Map<unknown, PairRecord>(), new Map<unknown, PairRecord>()];
  for (const record of records) {
    const [same, opposite] = record.isAdded ? [added, removed] : [removed, added];
    const earlier = opposite.get(record.key);
    if (earlier && Object.is(earlier.value, record.value)) opposite.delete(record.key);
    else same.set(record.key, record);
  }
  return [...removed.values(), ...added.values()];
}

class Listeners implements Watcher {
  pending: PairRecord[] = [];
  subscriptions: Subscription[] = [];
  serial = 0;

  constructor(private readonly state: WriteState) {}

  record(isFlipped: boolean, key: unknown, value: unknown, isAdded: boolean): void {
    this.pending.push({ key: isFlipped ? value : key, value: isFlipped ? key : value, isAdded, serial: this.serial++ });
  }

  seal(): void {
    const { pending, subscriptions, state } = this;
    if (state.transaction !== undefined) return;
    if (subscriptions.length === 0) state.watcher = undefined;
    if (pending.length === 0) return;
    this.pending = [];
    for (const subscription of subscriptions) {
      const { since, isFlipped } = subscription;
      const records = netEffect(since <= pending[0].serial ? pending : pending.filter(({ serial }) => serial >= since));
      const change: BidiMapChange<unknown, unknown> = { added: [], removed: [] };
      for (const { key, value, isAdded } of records)
        (isAdded ? change.added : change.removed).push(isFlipped ? [value, key] : [key, value]);
      if (records.length > 0) due.push([subscription, change]);
    }
  }

  deliver(): void {
    if (isDelivering || due.length === 0) return;
    isDelivering = true;
    const errors: unknown[] = [];
    for (const [{ listener }, change] of due) {
      try {
        listener?.(change);
      } catch (error) {
        errors.push(error);
      }
    }
    due.length = 0;
    isDelivering = false;
    if (errors.length > 0) throw errors[0];
  }

  stop(subscription: Subscription): void {
    subscription.listener = undefined;
    this.subscriptions = this.subscriptions.filter((other) => other !== subscription);
    // An open transaction has marked its place in `pending`, so until it ends this object must stay.
    if (this.subscriptions.length === 0 && this.state.watcher === this && !this.state.transaction)
      this.state.watcher = undefined;
  }
}

/**
 * Calls `listener` after each change to `map`, by whatever route, with the net effect of that call or transaction.
 *
 * Listeners run in the order in which they were added, on a consistent map. One may write: that change is reported after
 * the current one has reached them all. If one throws, the change stands, the others run, and the writer gets the error.
 *
 * @returns a function that stops it
 * @throws {@link IllegalArgumentException} for a map whose changes the library cannot see
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1 });
 * const changes: unknown[] = [];
 * observe(seats, (change) => changes.push(change));
 * seats.put('bo', 1);
 * changes; // => [ { added: [ [ 'bo', 1 ] ], removed: [ [ 'ana', 1 ] ] } ]
 * ```
 */
export function observe<K, V>(map: ReadonlyBidiMap<K, V>, listener: (change: BidiMapChange<K, V>) => void): () => void {
  if (!(map instanceof BaseBidiMap)) throw badArgument('map', 'a mutable bidi map of this library', map);
  if (map.$route === 'hidden') {
    throw new IllegalArgumentException(
      'cannot observe a decorator that overrides decorated(), or whose map is written from scratch',
    );
  }
  requireFunction(listener, 'listener');
  const { state, isFlipped } = map.$base;
  if (Object.isFrozen(state)) return () => {};
  const listeners = (state.watcher ??= new Listeners(state)) as Listeners;
  const subscription = { listener, isFlipped, since: listeners.serial } as Subscription;
  listeners.subscriptions.push(subscription);
  // A copy of a subclass must not share this function, and `$state` tells it so.
  return Object.assign(() => listeners.stop(subscription), { $state: state });
}

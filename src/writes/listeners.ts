/** Records the changes to a map that has listeners, and turns those changes into reports for the listeners. */
import type { BidiMapChange } from '../interfaces/changes';
import type { ChangeRecorder, PairEvent, RecordedStore, WriteState } from '../storage/write-state';
import { netEffect, type PairRecord } from './net-effect';
import { assertBelowFeedbackLimit, deliverReports, type Delivery, queueReport, type Reporter } from './report-queue';

interface Subscription {
  /**
   * The user's listener. It is set to `undefined` on unsubscribing, so that the listener can be garbage-collected even
   * if the user keeps the unsubscribe function.
   */
  listener: ((change: BidiMapChange<unknown, unknown>) => void) | undefined;
  /** Whether the listener observes the inverse direction, and so needs each recorded key and value swapped. */
  readonly isFlipped: boolean;
  /**
   * The serial number of the first change record that this listener may hear of. Records with lower numbers were made
   * before it subscribed.
   */
  readonly since: number;
}

/**
 * Turns `records` into the `{ added, removed }` object that a listener receives, swapping keys and values if
 * `isFlipped`. Each call builds new arrays, so a listener that alters them does not affect the next listener.
 */
function changeOf(records: readonly PairRecord[], isFlipped: boolean): BidiMapChange<unknown, unknown> {
  const change: BidiMapChange<unknown, unknown> = { added: [], removed: [] };
  for (const { key, value, event } of records) {
    (event === 'added' ? change.added : change.removed).push(isFlipped ? [value, key] : [key, value]);
  }
  return change;
}

function reportDrops(
  onEvict: (key: unknown, value: unknown) => void,
  records: readonly PairRecord[],
  delivery: Delivery,
): void {
  for (const { key, value, event } of records) {
    try {
      if (event === 'dropped') onEvict(key, value);
    } catch (error) {
      delivery.noteError(onEvict, error);
    }
  }
}

/** Holds the listeners of a map and of its inverse, and records the map's changes until they are reported. */
export class Listeners implements ChangeRecorder, Reporter<PairRecord> {
  pending: PairRecord[] = [];
  /**
   * The `onEvict` callback of an `LRUBidiMap`. It is called for each pair that the cache has dropped for lack of room,
   * before the ordinary listeners are called.
   */
  onEvict: ((key: unknown, value: unknown) => void) | undefined = undefined;
  private readonly subscriptions = new Set<Subscription>();
  private nextSerial = 0;

  private constructor(readonly state: WriteState) {}

  /**
   * Returns the `Listeners` object of the map that owns `state`. If the map has none, one is created, and the map
   * starts recording its changes.
   */
  static of(state: WriteState): Listeners {
    state.recorder ??= new Listeners(state);
    return state.recorder as Listeners;
  }

  /** Adds `listener`, and returns a function that removes the listener again. */
  subscribe<K, V>(listener: (change: BidiMapChange<K, V>) => void, isFlipped: boolean): () => void {
    const subscription = { listener, isFlipped, since: this.nextSerial } as Subscription;
    this.subscriptions.add(subscription);
    return () => {
      subscription.listener = undefined;
      this.subscriptions.delete(subscription);
      this.detachIfUnused();
    };
  }

  beforeWrite(): void {
    assertBelowFeedbackLimit();
  }

  record(store: RecordedStore, key: unknown, value: unknown, event: PairEvent): void {
    // A map without subscribers normally needs no records. The exception is a pair that a full cache has dropped to
    // make room. That pair is always recorded, because the cache's `onEvict` callback must be told of it.
    if (this.subscriptions.size === 0 && event !== 'dropped') return;
    const { isFlipped } = store;
    // The key or the value may be wrapped in a Vue proxy, so both are unwrapped before they are recorded. Records are
    // later compared by identity, and an object must not count as different from its own proxy. See the wrapping rule
    // under "Vue's proxies" in docs/architecture.md.
    key = store.unwrap(key);
    value = store.unwrap(value);
    const serial = this.nextSerial++;
    this.pending.push({ key: isFlipped ? value : key, value: isFlipped ? key : value, event, serial });
  }

  endChange(): void {
    if (this.state.transaction !== undefined) return;
    this.detachIfUnused();
    if (this.pending.length === 0) return;
    queueReport(this, this.pending);
    this.pending = [];
  }

  deliver(): void {
    deliverReports();
  }

  /**
   * Calls `onEvict`, and then each listener, for one change. A listener's `{ added, removed }` object is built just
   * before its call, so that memory use does not grow with the number of listeners.
   */
  report(records: readonly PairRecord[], delivery: Delivery): void {
    if (this.onEvict) reportDrops(this.onEvict, records, delivery);
    const wholeEffect = netEffect(records);
    for (const { listener, isFlipped, since } of this.subscriptions) {
      // A listener that subscribed after this change was made must not hear of it. `subscriptions` is ordered from
      // oldest to newest, so the first such listener ends the reporting.
      if (since > records[records.length - 1].serial) break;
      if (listener === undefined || delivery.refused?.has(listener)) continue;
      // A listener may have subscribed in the middle of a transaction. It is then told only of the writes that were
      // made after it subscribed. Every other listener gets the whole change.
      const effect = since <= records[0].serial ? wholeEffect : netEffect(records.filter((r) => r.serial >= since));
      try {
        if (effect.length > 0) listener(changeOf(effect, isFlipped));
      } catch (error) {
        delivery.noteError(listener, error);
      }
    }
  }

  /**
   * Detaches this recorder once the map has neither a listener nor an `onEvict` callback. During a transaction the
   * recorder stays attached, because a savepoint remembers a position in its `pending` list. `endChange` calls this
   * method again when the transaction is over.
   */
  private detachIfUnused(): void {
    const { state } = this;
    const isUnused = this.subscriptions.size === 0 && this.onEvict === undefined;
    if (isUnused && state.recorder === this && !state.transaction) state.recorder = undefined;
  }
}

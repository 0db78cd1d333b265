/** Records the changes to an observed map, and turns them into the reports that its listeners get. */
import type { BidiMapChange } from '../interfaces/changes';
import type { Store } from '../storage/store';
import type { ChangeRecorder, PairEvent, WriteState } from '../storage/write-state';
import { assertBelowFeedbackLimit, deliverReports, type Delivery, queueReport, type Reporter } from './report-queue';

interface Subscription {
  /**
   * The user's listener. It is set to `undefined` on unsubscribing, so that the listener can be garbage-collected even
   * if the user keeps the unsubscribe function.
   */
  listener: ((change: BidiMapChange<unknown, unknown>) => void) | undefined;
  /** Whether the listener observes the inverse direction, and so needs each recorded key and value swapped. */
  readonly isFlipped: boolean;
  /** The serial number of the first record made after subscribing. The listener is not told of earlier records. */
  readonly since: number;
}

/**
 * A record of one pair that was added or removed. `key` and `value` are always those of the original map (the direction
 * whose store has `isFlipped` false), even if the write went through the inverse.
 */
interface PairRecord {
  readonly key: unknown;
  readonly value: unknown;
  readonly event: PairEvent;
  readonly serial: number;
}

function isAdded(record: PairRecord): boolean {
  return record.event === 'added';
}

function areOfSamePair(a: PairRecord, b: PairRecord): boolean {
  return Object.is(a.key, b.key) && Object.is(a.value, b.value);
}

/** Returns `records` without those that cancel each other, such as a pair that was removed and then put back. */
function netEffect(records: readonly PairRecord[]): readonly PairRecord[] {
  // Nothing can cancel if pairs were only added, or only removed.
  if (records.every((record) => isAdded(record) === isAdded(records[0]))) return records;
  // Fast path for a single `put`, which removes at most two pairs and adds one. It saves creating the two maps below.
  if (records.length <= 3 && !records.some((a) => records.some((b) => a !== b && areOfSamePair(a, b)))) return records;
  const [removed, added] = [new Map<unknown, PairRecord>(), new Map<unknown, PairRecord>()];
  for (const record of records) {
    const [same, opposite] = isAdded(record) ? [added, removed] : [removed, added];
    const earlier = opposite.get(record.key);
    if (earlier && areOfSamePair(earlier, record)) opposite.delete(record.key);
    else same.set(record.key, record);
  }
  return [...removed.values(), ...added.values()];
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

  /** Returns the `Listeners` of the map that owns `state`. The first call creates them, which starts the recording. */
  static of(state: WriteState): Listeners {
    return (state.recorder ??= new Listeners(state)) as Listeners;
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

  record(store: Store<unknown, unknown>, key: unknown, value: unknown, event: PairEvent): void {
    // Skips the record if there are no subscribers, unless a cache has dropped the pair for lack of room. The cache's
    // `onEvict` callback needs those records.
    if (this.subscriptions.size === 0 && event !== 'dropped') return;
    const { isFlipped } = store;
    // Strips Vue's proxies from the key and the value. Otherwise `netEffect`, which compares by identity, would treat
    // an object and its proxy as two different keys or values. See the wrapping rule under "Vue's proxies" in
    // docs/architecture.md.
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
      // Stops at the first listener that subscribed after the change. All later listeners in the set are newer still.
      if (since > records[records.length - 1].serial) break;
      if (listener === undefined || delivery.refused?.has(listener)) continue;
      // A listener that was added in the middle of a transaction hears only of the later writes.
      const effect = since <= records[0].serial ? wholeEffect : netEffect(records.filter((r) => r.serial >= since));
      try {
        if (effect.length > 0) listener(changeOf(effect, isFlipped));
      } catch (error) {
        delivery.noteError(listener, error);
      }
    }
  }

  /**
   * Stops recording the map's changes if no listener and no `onEvict` is left. During a transaction it does nothing,
   * because a rollback still needs `pending`. `endChange` calls this method again when the transaction is over.
   */
  private detachIfUnused(): void {
    const { state } = this;
    const isUnused = this.subscriptions.size === 0 && this.onEvict === undefined;
    if (isUnused && state.recorder === this && !state.transaction) state.recorder = undefined;
  }
}

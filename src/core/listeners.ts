/** Records the changes to an observed map, and turns them into the reports that its listeners get. */
import type { BidiMapChange } from '../interfaces/changes';
import type { Store } from '../storage/store';
import type { ChangeRecorder, PairEvent, WriteState } from '../storage/write-state';
import { assertBelowFeedbackLimit, deliverReports, type Delivery, queueReport, type Reporter } from './report-queue';

interface Subscription {
  /** Cleared when the subscription is stopped, so that the function that stops it does not keep the listener alive. */
  listener: ((change: BidiMapChange<unknown, unknown>) => void) | undefined;
  readonly isFlipped: boolean;
  /** The serial number of the first record that the listener hears of. */
  readonly since: number;
}

/** A pair that was added or removed, with its key and value as the direction that is not flipped sees them. */
interface PairRecord {
  readonly key: unknown;
  readonly value: unknown;
  readonly event: PairEvent;
  readonly serial: number;
}

function isAdded(record: PairRecord): boolean {
  return record.event === 'added';
}

/** Returns `records` without those that cancel each other, such as a pair that was removed and then put back. */
function netEffect(records: readonly PairRecord[]): readonly PairRecord[] {
  if (records.every((record) => isAdded(record) === isAdded(records[0]))) return records;
  const [removed, added] = [new Map<unknown, PairRecord>(), new Map<unknown, PairRecord>()];
  for (const record of records) {
    const [same, opposite] = isAdded(record) ? [added, removed] : [removed, added];
    const earlier = opposite.get(record.key);
    if (earlier && Object.is(earlier.value, record.value)) opposite.delete(record.key);
    else same.set(record.key, record);
  }
  return [...removed.values(), ...added.values()];
}

/** Builds new arrays at each call, so that a listener that alters its change does not affect the next listener. */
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

/** The listeners of one map, in both its directions. */
export class Listeners implements ChangeRecorder, Reporter<PairRecord> {
  pending: PairRecord[] = [];
  /** The option `onEvict` of a cache. It hears of the dropped pairs before the listeners hear of the change. */
  onEvict: ((key: unknown, value: unknown) => void) | undefined = undefined;
  private readonly subscriptions = new Set<Subscription>();
  private nextSerial = 0;

  private constructor(readonly state: WriteState) {}

  /** Returns the listeners of the map that has `state`, and starts recording its changes if nobody did. */
  static of(state: WriteState): Listeners {
    return (state.recorder ??= new Listeners(state)) as Listeners;
  }

  /** Adds `listener`, and returns a function that stops it. */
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
    // A cache that has only `onEvict` needs no record of its other changes.
    if (this.subscriptions.size === 0 && event !== 'dropped') return;
    const { isFlipped } = store;
    // Without this, `netEffect` would take an object and Vue's proxy of it for two elements.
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

  /** Builds each listener's change only when its turn has come, so that memory does not grow with the listeners. */
  report(records: readonly PairRecord[], delivery: Delivery): void {
    if (this.onEvict) reportDrops(this.onEvict, records, delivery);
    const wholeEffect = netEffect(records);
    for (const { listener, isFlipped, since } of this.subscriptions) {
      // This listener, and all that follow it, were added after the change.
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

  /** Stops recording once the last listener has gone. An open transaction still needs `pending`, so that waits for `endChange`. */
  private detachIfUnused(): void {
    const { state } = this;
    const isUnused = this.subscriptions.size === 0 && this.onEvict === undefined;
    if (isUnused && state.recorder === this && !state.transaction) state.recorder = undefined;
  }
}

/**
 * The queue of changes that are waiting to be reported to listeners. All maps share this one queue.
 *
 * A listener may itself write to a map, and that change must be reported only after the current change has reached
 * every listener. So reports go out in rounds: the first round has the change that started it all, and each later round
 * has the changes that listeners made during the round before.
 */
import { IllegalStateException } from '../lang/exceptions';
import type { WriteState } from '../storage/write-state';

/** An object that passes the queued changes of one map to that map's listeners. `Listeners` implements it. */
export interface Reporter<R> {
  /** Identifies the map. A map and its inverse share one `WriteState`, so they count as the same map. */
  readonly state: WriteState;
  report(records: readonly R[], delivery: Delivery): void;
}

interface Report {
  readonly reporter: Reporter<unknown>;
  readonly records: readonly unknown[];
}

/**
 * How many pairs listeners may add or remove in reaction to each other's changes. Beyond that, the listeners are
 * assumed to be in an endless loop, and their next write to a map with listeners throws. A large original change raises
 * the limit: see `FEEDBACK_PER_PAIR`.
 */
const FEEDBACK_LIMIT = 1_000_000;
/**
 * `FEEDBACK_LIMIT` is raised by this much for each pair in the change that first triggered the listeners. Otherwise
 * listeners that react to every pair of a very large `putAll` would be mistaken for an endless loop.
 */
const FEEDBACK_PER_PAIR = 10;

/**
 * The state of one run of `deliverReports`, which calls listeners until the queue of changes is empty. It keeps the
 * listeners' first error, and counts their writes in order to detect listeners that trigger each other endlessly.
 */
export class Delivery {
  /**
   * The maps whose listeners have already been called during this delivery, in an earlier round of reports. Only writes
   * to these maps count against the limit in `feedbackLeft`. An endless loop of listeners must come back to a map that
   * it has changed before, so other writes need not be counted.
   */
  reportedMaps: Set<WriteState> | undefined = undefined;
  /** How many more pairs listeners may add to or remove from the `reportedMaps` before their writes are refused. */
  feedbackLeft = FEEDBACK_LIMIT;
  /**
   * The error that a listener gets if it writes after the limit in `feedbackLeft` has been passed. It is `undefined`
   * until the first such write.
   */
  refusal: Error | undefined = undefined;
  /** Holds the first error that a listener threw, if any did. */
  readonly errors: unknown[] = [];
  /**
   * The listeners that have thrown the `refusal` error because they wrote past the limit. They are skipped for the rest
   * of this delivery, since they would probably just write and throw again.
   */
  refused: Set<object> | undefined = undefined;

  /**
   * Notes which maps have just had their listeners called, by adding the maps of `reports` to `reportedMaps`. This runs
   * after a round of reports, if the listeners have made further changes to report. The first call also raises
   * `feedbackLeft` in proportion to the size of the original change.
   */
  noteRound(reports: readonly Report[]): void {
    if (this.reportedMaps === undefined) {
      this.reportedMaps = new Set();
      for (const { records } of reports) this.feedbackLeft += FEEDBACK_PER_PAIR * records.length;
    }
    for (const { reporter } of reports) this.reportedMaps.add(reporter.state);
  }

  noteError(listener: object, error: unknown): void {
    if (this.refusal && error === this.refusal) {
      this.refused ??= new Set();
      this.refused.add(listener);
    }
    if (this.errors.length === 0) this.errors.push(error);
  }
}

let queue: Report[] = [];
/**
 * The delivery that is calling listeners right now, if any. It is a module variable because a listener's write must
 * find it, and the user's listener cannot be made to pass it on as an argument.
 */
let running: Delivery | undefined;

export function queueReport<R>(reporter: Reporter<R>, records: readonly R[]): void {
  if (running?.reportedMaps?.has(reporter.state)) running.feedbackLeft -= records.length;
  // When listeners themselves write, the queue can grow long. So while listeners are running, `records` is copied to an
  // array of the exact size. The original array was filled with `push` and has spare capacity, which would double the
  // queue's memory.
  queue.push({ reporter, records: running ? records.slice() : records });
}

/**
 * Throws if listeners have kept triggering each other past `FEEDBACK_LIMIT`. This runs before each write to a map that
 * has listeners. Refusing new writes ends the endless loop. The changes that are already queued are still reported,
 * because those writes did happen.
 */
export function assertBelowFeedbackLimit(): void {
  if (running === undefined || running.feedbackLeft >= 0) return;
  running.refusal ??= new IllegalStateException(
    `listeners keep triggering each other: they have added or removed more than ${FEEDBACK_LIMIT} pairs. ` +
      'A listener that writes must stop when the map already holds what it wants.',
  );
  throw running.refusal;
}

/**
 * Calls the listeners for every queued change. If listeners throw, the first error is rethrown at the end. The error
 * for listeners that trigger each other endlessly takes precedence over any other.
 *
 * A listener's own write also calls this function. That inner call returns at once, because the outer call is still
 * working through the queue.
 */
export function deliverReports(): void {
  if (running !== undefined || queue.length === 0) return;
  const delivery = new Delivery();
  running = delivery;
  try {
    while (queue.length > 0) {
      const reports = queue;
      queue = [];
      for (const { reporter, records } of reports) reporter.report(records, delivery);
      if (queue.length > 0) delivery.noteRound(reports);
    }
  } finally {
    running = undefined;
  }
  if (delivery.refusal) throw delivery.refusal;
  if (delivery.errors.length > 0) throw delivery.errors[0];
}

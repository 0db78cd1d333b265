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
 * How many pairs listeners may add or remove in reaction to each other's changes. Past this limit they are assumed to
 * be in an endless loop, and their next write to an observed map throws.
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
   * The maps whose listeners have already been called in an earlier round of this delivery. Only writes to these maps
   * count against `feedbackLeft`, because an endless loop must come back to a map that it has already changed.
   */
  reportedMaps: Set<WriteState> | undefined = undefined;
  /** How many more pairs listeners may add to or remove from the `reportedMaps` before their writes are refused. */
  feedbackLeft = FEEDBACK_LIMIT;
  /** The error thrown at listeners that write after `feedbackLeft` has run out. It is `undefined` until then. */
  refusal: Error | undefined = undefined;
  /** Holds the first error that a listener threw, if any did. */
  readonly errors: unknown[] = [];
  /**
   * The listeners that have thrown the `refusal` error because they wrote past the limit. They are skipped for the rest
   * of this delivery, since calling them again would only throw again.
   */
  refused: Set<object> | undefined = undefined;

  /**
   * Adds the maps of `reports` to `reportedMaps`. It is called after each round of reports in which a listener wrote to
   * an observed map. The first call also raises the limit in proportion to the size of the original change.
   */
  noteRound(reports: readonly Report[]): void {
    if (this.reportedMaps === undefined) {
      this.reportedMaps = new Set();
      for (const { records } of reports) this.feedbackLeft += FEEDBACK_PER_PAIR * records.length;
    }
    for (const { reporter } of reports) this.reportedMaps.add(reporter.state);
  }

  noteError(listener: object, error: unknown): void {
    if (this.refusal && error === this.refusal) (this.refused ??= new Set()).add(listener);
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
  // Copies `records` to an array of the exact size if listeners are running, because the queue can then grow long. The
  // original was filled with `push` and has spare capacity, which would double the queue's memory.
  queue.push({ reporter, records: running ? records.slice() : records });
}

/**
 * Throws if listeners have kept triggering each other past `FEEDBACK_LIMIT`. It is called before pairs are stored in or
 * removed from an observed map. The loop is ended by refusing new writes, and not by dropping the queue, so that
 * listeners still hear of every write that was made.
 */
export function assertBelowFeedbackLimit(): void {
  if (running === undefined || running.feedbackLeft >= 0) return;
  throw (running.refusal ??= new IllegalStateException(
    `listeners keep triggering each other: they have added or removed more than ${FEEDBACK_LIMIT} pairs. ` +
      'A listener that writes must stop when the map already holds what it wants.',
  ));
}

/**
 * Calls the listeners for every queued change, and then throws the first error that a listener threw. If the listeners
 * were stopped for triggering each other endlessly, it throws that error instead. If a listener's own write leads here,
 * this returns at once, because the outer call is still working through the queue.
 */
export function deliverReports(): void {
  if (running !== undefined || queue.length === 0) return;
  const delivery = (running = new Delivery());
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

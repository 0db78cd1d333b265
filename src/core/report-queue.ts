/**
 * The changes, of all maps, that wait to be reported to listeners. A listener may write, and that change must be reported
 * after the current one has reached every listener. So reports go out in rounds: the first round has the caller's own
 * change, and each later round has the changes that listeners made in the round before it.
 */
import { IllegalStateException } from '../lang/exceptions';
import type { WriteState } from '../storage/write-state';

/** Calls the listeners of one map. */
export interface Reporter<R> {
  /** Stands for the map, in both its directions. */
  readonly state: WriteState;
  report(records: readonly R[], delivery: Delivery): void;
}

interface Report {
  readonly reporter: Reporter<unknown>;
  readonly records: readonly unknown[];
}

/** How many pairs listeners may add and remove, in answer to each other, before they are taken for an endless loop. */
const FEEDBACK_LIMIT = 1_000_000;
/** The limit grows by this much for each pair of the caller's own change, so that a large load can settle too. */
const FEEDBACK_PER_PAIR = 10;

/** One run through the queue, from a caller's own change until no report is left. */
export class Delivery {
  /** The maps that were reported in earlier rounds. Only a write to one of them can be part of a loop. */
  reportedMaps: Set<WriteState> | undefined = undefined;
  /** How many more pairs listeners may add to those maps or remove from them. */
  feedbackLeft = FEEDBACK_LIMIT;
  /** Set once a write has been refused because of the limit. */
  refusal: Error | undefined = undefined;
  /** Holds the first error that a listener threw, if any did. */
  readonly errors: unknown[] = [];
  /** The listeners that `refusal` has ended. They sit out the rest of the delivery, since each call would end the same way. */
  refused: Set<object> | undefined = undefined;

  /** Called after a round in which listeners have written. */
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
/** The delivery that is running. A listener's write cannot be handed it, because the user's code lies in between. */
let running: Delivery | undefined;

export function queueReport<R>(reporter: Reporter<R>, records: readonly R[]): void {
  if (running?.reportedMaps?.has(reporter.state)) running.feedbackLeft -= records.length;
  // An array that was filled with `push` has spare room, which would double the memory of a long queue.
  queue.push({ reporter, records: running ? records.slice() : records });
}

/**
 * Refuses a listener's write to an observed map once the limit is passed. Refusing, instead of dropping the queue, lets
 * the other listeners hear of every write that stands.
 */
export function assertBelowFeedbackLimit(): void {
  if (running === undefined || running.feedbackLeft >= 0) return;
  throw (running.refusal ??= new IllegalStateException(
    `listeners keep triggering each other: they have added or removed more than ${FEEDBACK_LIMIT} pairs. ` +
      'A listener that writes must stop when the map already holds what it wants.',
  ));
}

/** Reports all queued changes, and then throws the first error of a listener. Inside a listener it does nothing. */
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

/**
 * The changes, of all maps, that wait to be reported to listeners. A listener may write, and that change must be reported
 * after the current one has reached every listener. So reports go out in rounds: the first round has the caller's own
 * change, and each later round has the changes that listeners made in the round before it.
 */
import { IllegalStateException } from '../lang/exceptions';

/** Calls the listeners of one map. */
export interface Reporter<R> {
  /** The number of the last delivery in which this map's listeners ran. */
  lastDelivery: number;
  report(records: readonly R[], delivery: Delivery): void;
}

interface Report {
  readonly reporter: Reporter<unknown>;
  readonly records: readonly unknown[];
}

/** How many pairs listeners may add and remove, in answer to each other, before they are taken for an endless loop. */
const FEEDBACK_LIMIT = 1_000_000;

/** One run through the queue, from a caller's own change until no report is left. */
export class Delivery {
  round = 1;
  /** How many pairs count toward `FEEDBACK_LIMIT`. */
  feedback = 0;
  /** Set once a write has been refused because of the limit. */
  refusal: Error | undefined = undefined;
  /** Holds the first error that a listener threw, if any did. */
  readonly errors: unknown[] = [];
  /** The listeners that `refusal` has ended. They sit out the rest of the delivery, since each call would end the same way. */
  refused: Set<object> | undefined = undefined;

  constructor(readonly number: number) {}

  noteError(listener: object, error: unknown): void {
    if (this.refusal && error === this.refusal) (this.refused ??= new Set()).add(listener);
    if (this.errors.length === 0) this.errors.push(error);
  }
}

let queue: Report[] = [];
/** The delivery that is running. A listener's write cannot be handed it, because the user's code lies in between. */
let running: Delivery | undefined;
let deliveries = 0;

export function queueReport<R>(reporter: Reporter<R>, records: readonly R[]): void {
  // Counts only what can be part of a loop. A listener that corrects each pair of a large load writes in round 1, and
  // a chain of mirrors writes to maps whose listeners have not run yet, so neither is ever stopped.
  if (running && running.round > 1 && reporter.lastDelivery === running.number) running.feedback += records.length;
  // An array that was filled with `push` has spare room, which would double the memory of a long queue.
  queue.push({ reporter, records: running ? records.slice() : records });
}

/**
 * Refuses a listener's write to an observed map once the limit is passed. Refusing, instead of dropping the queue, lets
 * the other listeners hear of every write that stands.
 */
export function assertBelowFeedbackLimit(): void {
  if (running === undefined || running.feedback <= FEEDBACK_LIMIT) return;
  throw (running.refusal ??= new IllegalStateException(
    `listeners keep triggering each other: they have added or removed more than ${FEEDBACK_LIMIT} pairs. ` +
      'A listener that writes must stop when the map already holds what it wants.',
  ));
}

/** Reports all queued changes, and then throws the first error of a listener. Inside a listener it does nothing. */
export function deliverReports(): void {
  if (running !== undefined || queue.length === 0) return;
  const delivery = (running = new Delivery(++deliveries));
  try {
    for (; queue.length > 0; delivery.round++) {
      const reports = queue;
      queue = [];
      for (const { reporter, records } of reports) {
        reporter.lastDelivery = delivery.number;
        reporter.report(records, delivery);
      }
    }
  } finally {
    running = undefined;
  }
  if (delivery.refusal) throw delivery.refusal;
  if (delivery.errors.length > 0) throw delivery.errors[0];
}

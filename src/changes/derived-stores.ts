/**
 * Serves the stores that Svelte's `derived` makes. Such a store passes `subscribe` a second function, `invalidate`, and
 * then waits for the value that this function announces. Svelte's own stores invalidate all their subscribers before
 * they call any, and give them all the same value. Otherwise a store with two inputs could mix two states.
 */
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import { observe } from './observe';

interface Subscriber<T> {
  readonly listener: (snapshot: T) => void;
  readonly invalidate: () => void;
}

export class DerivedStores<T> {
  private readonly subscribers = new Set<Subscriber<T>>();
  private stopObserving: (() => void) | undefined;

  constructor(
    private readonly map: ReadonlyBidiMap<unknown, unknown>,
    private readonly getSnapshot: () => T,
  ) {}

  /** Adds `subscriber`, and returns a function that removes it again. */
  add(subscriber: Subscriber<T>): () => void {
    if (this.subscribers.size === 0) this.stopObserving = observe(this.map, () => this.publish());
    this.subscribers.add(subscriber);
    return () => {
      this.subscribers.delete(subscriber);
      if (this.subscribers.size === 0) this.stopObserving?.();
    };
  }

  /** As with `observe`, a listener that throws does not stop the others, and the first error is thrown at the end. */
  private publish(): void {
    const snapshot = this.getSnapshot();
    const due = [...this.subscribers];
    const errors: unknown[] = [];
    for (const { invalidate } of due) invalidate();
    for (const subscriber of due) {
      try {
        if (this.subscribers.has(subscriber)) subscriber.listener(snapshot);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}

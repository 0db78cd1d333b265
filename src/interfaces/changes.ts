import type { Pair } from './elements';

/**
 * The pairs that one change added to a map and removed from it. If a key got a new value, its old pair is in `removed`
 * and its new pair is in `added`.
 *
 * {@link observe} reports changes, {@link diff} computes them, and {@link applyChange} replays them. A change is plain
 * data, so it can be stored or sent.
 */
export interface BidiMapChange<K, V> {
  /** The pairs that are in the map after the change, but were not there before it. */
  added: [K, V][];
  /** The pairs that were in the map before the change, but are not there after it. */
  removed: [K, V][];
}

/** A {@link BidiMapChange} whose lists may be read-only. Functions that take a change accept this type. */
export interface ReadonlyChange<K, V> {
  /** The pairs that the change adds. */
  readonly added: readonly Pair<K, V>[];
  /** The pairs that the change removes. */
  readonly removed: readonly Pair<K, V>[];
}

/** A store for React and Svelte. Its two functions need no `this`, so they can be passed on by themselves. */
export interface SnapshotStore<T> {
  /**
   * Calls `listener` at once with a snapshot of the map. After each change that {@link observe} would report, it calls
   * `listener` again with the latest snapshot.
   *
   * `listener` is called even if your selecting function has returned the same snapshot as before. `listener` is not
   * called when only the order of the pairs changes.
   *
   * Subscribing inside a transaction can leave `listener` out of date. Suppose that a transaction adds Ana and then
   * calls `subscribe`, so that `listener` gets a snapshot with Ana in it. If the transaction then fails, Ana is
   * removed, but `listener` is not told.
   *
   * @returns a function that unsubscribes `listener`
   */
  subscribe(this: void, listener: (snapshot: T) => void): () => void;
  /**
   * Returns a snapshot of the map's current contents. Repeated calls return the same object until the map changes. A
   * new order of the pairs counts as a change here, although `subscribe` does not report it.
   */
  getSnapshot(this: void): T;
}

/**
 * The type of `Symbol.observable` in a program that declares that symbol, as RxJS does. In any other program it is
 * `never`, so these declarations compile without RxJS and add nothing to the global types.
 */
export type ObservableSymbol = SymbolConstructor extends { readonly observable: infer Key extends symbol }
  ? Key
  : never;

/** Has the method that RxJS's `from` looks for, if the program declares `Symbol.observable`. */
export type ObservableSource<Store> = { [Key in ObservableSymbol]: () => Store };

/** An observer in the style of RxJS. A store calls only `next`, because it never ends. */
export interface SnapshotObserver<T> {
  /** Receives each snapshot. */
  next?: (snapshot: T) => void;
  /** Is never called. If the selecting function throws, the caller that subscribed or wrote gets the error. */
  error?: (error: unknown) => void;
  /** Is never called. */
  complete?: () => void;
}

/** A function that unsubscribes. Angular calls its `unsubscribe` method instead. */
export type SnapshotSubscription = (() => void) & { unsubscribe(): void };

/**
 * What {@link snapshotStore} returns: a {@link SnapshotStore} that RxJS's `from` accepts too, as do Angular's `toSignal`
 * and `async` pipe.
 */
export interface SubscribableSnapshotStore<T> extends SnapshotStore<T>, ObservableSource<SubscribableSnapshotStore<T>> {
  /** Subscribes `listener` as {@link SnapshotStore.subscribe} describes, and returns a function that unsubscribes it. */
  subscribe(this: void, listener: (snapshot: T) => void): () => void;
  // TypeScript infers `T` from the last overload only. That overload therefore takes both a function, which Svelte
  // passes, and an observer, which Angular passes.
  /**
   * Passes the snapshots to the `next` method of `observer`, at the times when a listener would get them. Do not pass
   * an error handler as a second argument: that place belongs to Svelte, and a function there runs at every change.
   *
   * @returns a function that unsubscribes `observer`, and whose `unsubscribe` method does the same
   * @example
   * ```ts
   * const seats = new DualHashBidiMap({ ana: 1 });
   * const sizes: number[] = [];
   * const subscription = snapshotStore(seats).subscribe({ next: (pairs) => sizes.push(pairs.length) });
   * seats.put('bo', 2);
   * subscription.unsubscribe();
   * seats.clear();
   * sizes; // => [ 1, 2 ]
   * ```
   */
  subscribe(this: void, observer: SnapshotObserver<T> | ((snapshot: T) => void)): SnapshotSubscription;
}

/**
 * The same type as `T`, except that TypeScript does not use it to infer `T`. For example, `applyChange(map, change)`
 * uses it to take the key and value types from `map` alone. The built-in `NoInfer` does the same job, but TypeScript
 * 5.2 lacks it.
 */
export type NotInferred<T> = [T][T extends unknown ? 0 : never];

import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { SnapshotObserver, SnapshotSubscription, SubscribableSnapshotStore } from '../interfaces/changes';
import { badArgument, optionalFunction } from '../lang/arguments';
import { hasMethods } from '../lang/kinds';
import { DerivedStores } from './derived-stores';
import { observe, requireObservable } from './observe';
import { snapshotsOf } from './snapshots';

type Listener = (snapshot: unknown) => void;
type Subscriber = Listener | SnapshotObserver<unknown>;

/**
 * Connects `map` to a user interface. The result works as a Svelte store, and its `subscribe` and `getSnapshot` can be
 * passed straight to React's `useSyncExternalStore`. RxJS's `from` accepts the result too, as do Angular's `toSignal`
 * and `async` pipe. The snapshot is `map.toArray()`, and stays the same array until the map changes.
 *
 * @remarks
 * Svelte orders the updates of its own stores only. Suppose that you derive two stores from this one, and combine them
 * in a third. The third then briefly shows a mix of two states. To avoid that, derive both from one store of Svelte's:
 * `derived(store, (snapshot) => snapshot)`.
 *
 * @throws {@link IllegalArgumentException} for a map that {@link observe} refuses
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1 });
 * const { getSnapshot } = snapshotStore(seats);
 * getSnapshot() === getSnapshot(); // => true
 * seats.put('bo', 1);
 * getSnapshot(); // => [ [ 'bo', 1 ] ]
 * ```
 */
export function snapshotStore<K, V>(map: ReadonlyBidiMap<K, V>): SubscribableSnapshotStore<[K, V][]>;
/**
 * Connects `map` to a user interface, with `select(map)` as the snapshot. The snapshot is reused until the map is next
 * written to or reordered. `select` must not write to the map. Its lookups in an {@link LRUBidiMap} do not mark pairs
 * as recently used.
 *
 * If `select` returns the map, its inverse or one of its views, the snapshot is a proxy of that object. Each change
 * brings a new proxy, so that the user interface renders again. An old proxy shows the map's current pairs too.
 *
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1 });
 * const seen: unknown[] = [];
 * const stop = snapshotStore(seats, (map) => map.getKey(1)).subscribe((name) => seen.push(name));
 * seats.put('bo', 1);
 * stop();
 * seen; // => [ 'ana', 'bo' ]
 * ```
 */
export function snapshotStore<M extends ReadonlyBidiMap<unknown, unknown>, T>(
  map: M,
  select: (map: M) => T,
): SubscribableSnapshotStore<T>;
export function snapshotStore<M extends ReadonlyBidiMap<unknown, unknown>>(
  map: M,
  select?: (map: M) => unknown,
): SubscribableSnapshotStore<unknown> {
  const observable = requireObservable(map);
  const getSnapshot = snapshotsOf(observable, optionalFunction(select, 'select') as (map: unknown) => unknown);
  const derivedStores = new DerivedStores(map, getSnapshot);

  function subscribe(subscriber: Subscriber, invalidate?: () => void): SnapshotSubscription {
    const listener = listenerOf(subscriber);
    const stop =
      typeof invalidate === 'function'
        ? derivedStores.add({ listener, invalidate })
        : observe(map, () => listener(getSnapshot()));
    try {
      listener(getSnapshot());
    } catch (error) {
      // The first call to `listener` has failed, so the caller of `subscribe` gets an error instead of `stop`. The
      // caller then has no way to unsubscribe, so that is done here.
      stop();
      throw error;
    }
    return Object.assign(() => stop(), { unsubscribe: stop });
  }

  // RxJS looks for a method under `Symbol.observable` if a polyfill had defined that symbol when RxJS was loaded, and
  // under '@@observable' otherwise. The polyfill may have been loaded after RxJS, so the store has both methods.
  const store: SubscribableSnapshotStore<unknown> & { '@@observable'(): unknown } = {
    subscribe,
    getSnapshot,
    '@@observable': () => store,
  };
  const { observable: observableSymbol } = Symbol as { observable?: symbol };
  return observableSymbol ? Object.assign(store, { [observableSymbol]: () => store }) : store;
}

/** Returns the function that passes a snapshot to `subscriber`. As in RxJS, an observer may leave out `next`. */
function listenerOf(subscriber: Subscriber): Listener {
  if (typeof subscriber === 'function') return subscriber;
  const isObserver = ['next', 'error', 'complete'].some((name) => hasMethods(subscriber, name));
  if (!isObserver) throw badArgument('listener', 'a function or an observer with a next method', subscriber);
  optionalFunction(subscriber.next, "the observer's next");
  return (snapshot) => subscriber.next?.(snapshot);
}

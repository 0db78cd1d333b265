import { BaseBidiMap } from '../core/base-bidi-map';
import { Listeners } from '../core/listeners';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange } from '../interfaces/changes';
import { requireFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { wrongKindOfMap } from './is-bidi-map';

/**
 * Calls `listener` after each change to `map`, with the pairs that were added and removed. That includes changes made
 * through the inverse, a view or an iterator. A bulk call or a transaction is reported once, with its net effect. A
 * change that only reorders the pairs is not reported.
 *
 * Listeners run after the write has finished, in the order in which they were added. A listener may write to the map.
 * That change is reported after the current change has reached every listener. If a listener throws, the change stays
 * in place and the other listeners still run. The call that made the original change then throws the first such error.
 *
 * Listeners that keep triggering each other are stopped after they have added or removed about 1,000,000 pairs. That
 * limit grows by ten for each pair of the original change. The writes made so far stay in place, and the call that made
 * the original change throws {@link IllegalStateException}.
 *
 * @returns a function that removes the listener
 * @throws {@link IllegalArgumentException} for a map that cannot be observed: an immutable map, your own
 * implementation of `BidiMap`, a decorator around such an implementation, or a decorator that overrides `decorated()`
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1 });
 * const changes: unknown[] = [];
 * observe(seats, (change) => changes.push(change));
 * seats.put('bo', 1);
 * changes; // => [ { added: [ [ 'bo', 1 ] ], removed: [ [ 'ana', 1 ] ] } ]
 * ```
 */
export function observe<K, V>(map: ReadonlyBidiMap<K, V>, listener: (change: BidiMapChange<K, V>) => void): () => void {
  const { state, isFlipped } = requireObservable(map).$wholeStore;
  requireFunction(listener, 'listener');
  // The map's internal state is frozen if the application has deep-frozen the map. Such a map can never change, and
  // cannot store a listener. So nothing is registered, and the returned function does nothing.
  if (Object.isFrozen(state)) return () => {};
  return Listeners.of(state).subscribe(listener, isFlipped);
}

/**
 * Returns `map` if it can be observed, and throws otherwise. It must be a bidi map of this library other than an
 * `ImmutableBidiMap`. Some decorators are refused too, because the library cannot see all of their writes.
 */
export function requireObservable<K, V>(map: ReadonlyBidiMap<K, V>): BaseBidiMap<K, V> {
  if (!(map instanceof BaseBidiMap)) throw wrongKindOfMap('a mutable bidi map of this library', map);
  if (map.$hasHiddenStorage) {
    throw new IllegalArgumentException(
      'cannot observe a decorator that overrides decorated(), or that wraps your own implementation of BidiMap',
    );
  }
  return map as BaseBidiMap<K, V>;
}

import { BaseBidiMap } from '../core/base-bidi-map';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange } from '../interfaces/changes';
import { requireFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { wrongKindOfMap } from '../utils/is-bidi-map';
import { Listeners } from '../writes/listeners';

/**
 * Calls `listener` after each change to `map`, with the pairs that were added and removed. That includes changes made
 * through the inverse, a view or an iterator. A bulk call or a transaction is reported once, with its net effect. A
 * change that only reorders the pairs is not reported.
 *
 * Listeners run after the write has finished, in the order in which they were added. A listener may write to the map.
 * That change is reported after the current change has reached every listener. If a listener throws, the change stays
 * in place and the other listeners still run. The call that made the original change then throws the first such error.
 *
 * @remarks
 * A listener that you add inside a transaction hears only of the writes made after you added it. If the transaction
 * fails, the listener is not called at all.
 *
 * A copy of a map does not have the original's listeners. An unmodifiable view can be observed, and reports the changes
 * of the map that it wraps. A range view or a one-way map cannot be observed.
 *
 * If your subclass overrides `put` to make several writes, one call of your `put` reports several changes. Wrap the
 * call in a {@link transaction} to get a single change.
 *
 * Listeners that write can trigger each other without end, so the library limits how much they can write. In response
 * to one write of yours, listeners can add or remove 1,000,000 pairs in total. The limit rises by ten for each pair
 * that your own write added or removed, so a `putAll` of 100 new pairs makes it 1,001,000. Giving a key a new value
 * counts as two pairs: one removed and one added. Two kinds of write do not count towards the limit:
 *
 * - A listener's direct response to your own write. If you call `put` and a listener responds with a `putAll` of any
 *   size, that `putAll` is not counted.
 * - Writes that pass along a chain of maps. For example, one listener copies each change from map A to map B, and
 *   another listener copies it from B to C.
 *
 * Once listeners have passed the limit, their further writes to observed maps throw, until your original call has
 * ended. The writes made before the limit stay in the maps, and are reported. Your original call then throws
 * {@link IllegalStateException}.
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

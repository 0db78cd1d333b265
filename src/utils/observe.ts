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
 * Listeners run after the write has finished, in the order in which they were added. A listener may write to the map,
 * and that change is reported after the current change has reached every listener. If a listener throws, the change
 * stays in place, the other listeners still run, and the call that made the change throws the error.
 *
 * Listeners that keep triggering each other are stopped once they have added or removed 1,000,000 pairs, plus ten for
 * each pair of the first change. The writes made so far stay in place, and the call that made the first change throws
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
  // Registers nothing on a deeply frozen map. That map can never change, and its state cannot store a listener.
  if (Object.isFrozen(state)) return () => {};
  return Listeners.of(state).subscribe(listener, isFlipped);
}

/** Returns `map` if every write to it passes through this library's code and so can be reported. Throws otherwise. */
export function requireObservable<K, V>(map: ReadonlyBidiMap<K, V>): BaseBidiMap<K, V> {
  if (!(map instanceof BaseBidiMap)) throw wrongKindOfMap('a mutable bidi map of this library', map);
  if (map.$hasHiddenStorage) {
    throw new IllegalArgumentException(
      'cannot observe a decorator that overrides decorated(), or that wraps your own implementation of BidiMap',
    );
  }
  return map as BaseBidiMap<K, V>;
}

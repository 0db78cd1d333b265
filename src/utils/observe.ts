import { BaseBidiMap } from '../core/base-bidi-map';
import { Listeners } from '../core/listeners';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange } from '../interfaces/changes';
import { badArgument, requireFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';

/**
 * Calls `listener` after each change to `map`, by whatever route, with the net effect of that call or transaction.
 *
 * Listeners run in the order in which they were added, on a consistent map. One may write: that change is reported after
 * the current one has reached them all. If one throws, the change stands, the others run, and the writer gets the error.
 *
 * Listeners that keep triggering each other are stopped once they have added or removed 1,000,000 pairs, plus ten for
 * each pair of the first change. The writes made so far stand, and the writer gets {@link IllegalStateException}.
 *
 * @returns a function that stops it
 * @throws {@link IllegalArgumentException} for a map whose changes the library cannot see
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
  // A deeply frozen map can never change, and cannot take a listener.
  if (Object.isFrozen(state)) return () => {};
  return Listeners.of(state).subscribe(listener, isFlipped);
}

/** Returns `map` if the library sees all its changes, and throws otherwise. */
export function requireObservable<K, V>(map: ReadonlyBidiMap<K, V>): BaseBidiMap<K, V> {
  if (!(map instanceof BaseBidiMap)) throw badArgument('map', 'a mutable bidi map of this library', map);
  if (map.$hasHiddenStorage) {
    throw new IllegalArgumentException(
      'cannot observe a decorator that overrides decorated(), or whose map is written from scratch',
    );
  }
  return map as BaseBidiMap<K, V>;
}

import { ReadableMap } from '../core/readable-map';
import { WritableMap } from '../core/writable-map';
import type { ReadonlyIterableMap } from '../interfaces/maps';
import { badArgument, requireFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods } from '../lang/kinds';
import { atomically } from '../writes/transaction';

function notSynchronous(): Error {
  return new IllegalArgumentException('action must not return a promise: a transaction is synchronous, so await first');
}

/**
 * Runs `action` and returns its result. If `action` throws, every change that it made to `maps` is undone, and the
 * order of their pairs is restored too. The cost normally depends on the number of pairs written, not on the size of
 * the maps.
 *
 * Transactions can be nested. A map's listeners are called when the outermost transaction on that map has ended. They
 * get one report with the net effect, or none if the pairs are unchanged.
 *
 * Only the pairs of `maps` are restored. Other maps, and the fields that your subclass adds to a map, stay as `action`
 * left them. If `action` is an `async` function, it is refused without being called.
 *
 * Two kinds of map behave differently. If you supplied a backing map yourself, its pairs are restored, but perhaps in
 * another order. A decorator around your own implementation of `BidiMap` copies all its pairs when the transaction
 * begins.
 *
 * @param maps - one map of this library, or an array of them
 * @throws {@link IllegalArgumentException} if `action` returns a promise; its changes are undone
 * @example
 * ```ts
 * const seats = new DualHashBidiMap({ ana: 1, bo: 2 });
 * const move = () => {
 *   seats.remove('ana');
 *   seats.add('ana', 2);
 * };
 * transaction(seats, move); // throws DuplicateValueException
 * seats.get('ana'); // => 1
 * ```
 */
export function transaction<T>(
  maps: ReadonlyIterableMap<unknown, unknown> | readonly ReadonlyIterableMap<unknown, unknown>[],
  action: () => T,
): T {
  const covered = Array.from(Array.isArray(maps) ? (maps as unknown[]) : [maps], (map, i) => {
    if (map instanceof ReadableMap) return map as ReadableMap<unknown, unknown>;
    throw badArgument(Array.isArray(maps) ? `maps item ${i}` : 'maps', 'a map of this library', map);
  });
  requireFunction(action, 'action');
  // If `action` is an async function, it is refused before it runs. Its writes after the first `await` would happen
  // when the transaction is over, and so could not be undone.
  if (Object.prototype.toString.call(action) === '[object AsyncFunction]') throw notSynchronous();
  let run = (): T => {
    const result = action();
    if (hasMethods(result, 'then')) throw notSynchronous();
    return result;
  };
  for (const map of covered) {
    // The library cannot see all the writes of some decorators, such as a decorator around a user's own `BidiMap`. An
    // ordinary transaction cannot undo those writes. So `run` is wrapped in that decorator's own `$atomically`, which
    // restores the pairs if `run` throws.
    const inner = run;
    if (map instanceof WritableMap && map.$hasHiddenStorage) run = () => map.$atomically(inner);
  }
  return atomically(covered, run);
}

import { ReadableMap } from '../core/readable-map';
import { atomically } from '../core/transaction';
import { WritableMap } from '../core/writable-map';
import type { ReadonlyIterableMap } from '../interfaces/maps';
import { badArgument, requireFunction } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods } from '../lang/kinds';

function notSynchronous(): Error {
  return new IllegalArgumentException('action must not return a promise: a transaction is synchronous, so await first');
}

/**
 * Runs `action` and returns its result. If `action` throws, every change that it made to `maps` is undone, and their
 * order is restored too. The cost depends on the number of writes, not on the size of the maps.
 *
 * Transactions can be nested. Listeners are called once, with the net effect, when the outermost transaction on their
 * map has ended.
 *
 * If you supplied a backing map yourself, its pairs are restored, but perhaps in another order. A decorator around your
 * own implementation of `BidiMap` copies all its pairs when the transaction begins.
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
  // Refuses an async function without calling it, because the writes after its first `await` could not be undone.
  if (Object.prototype.toString.call(action) === '[object AsyncFunction]') throw notSynchronous();
  let run = (): T => {
    const result = action();
    if (hasMethods(result, 'then')) throw notSynchronous();
    return result;
  };
  for (const map of covered) {
    // Wraps `run` in the map's own `$atomically` if the map is a decorator whose writes the library cannot see, such as
    // a decorator around a user's own `BidiMap`. The call of `atomically` below could not undo those writes.
    const inner = run;
    if (map instanceof WritableMap && map.$hasHiddenStorage) run = () => map.$atomically(inner);
  }
  return atomically(covered, run);
}

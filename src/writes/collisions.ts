/**
 * Helpers for collisions. A new pair collides when the map already holds its key or its value. These functions find the
 * existing pairs, decide whether the write is refused, and build the exception.
 */
import type { ReadableStore } from '../interfaces/readable-store';
import type { DuplicateOptions } from '../interfaces/sources';
import { ABSENT } from '../lang/absent';
import { badArgument } from '../lang/arguments';
import { DuplicateKeyException, DuplicateValueException, IllegalArgumentException } from '../lang/exceptions';
import { isPlainObject } from '../lang/kinds';
import { describe } from '../lang/strings';

/**
 * Says when a write is refused:
 *
 * - `'nothing'`: never, as for `insert`.
 * - `'eviction'`: when a different key already holds the value, as for `putUnique`.
 * - `'anything'`: when the key or the value is already in the map, as for `add`.
 */
export type Refuses = 'nothing' | 'eviction' | 'anything';

/**
 * A new pair, with the existing pairs that are in its way. `ofKey` is the existing pair that has the same key, and
 * `ofValue` is the existing pair that has the same value. Each is `undefined` if the map has no such pair.
 */
export interface Collision<K, V> {
  key: K;
  value: V;
  ofKey: [K, V] | undefined;
  ofValue: [K, V] | undefined;
}

export function collisionOf<K, V>(
  normal: ReadableStore<K, V>,
  reverse: ReadableStore<V, K>,
  key: K,
  value: V,
): Collision<K, V> {
  const held = normal.lookup(key, ABSENT);
  const holder = reverse.lookup(value, ABSENT);
  return {
    key,
    value,
    ofKey: held === ABSENT ? undefined : [normal.storedKey(key, key), held],
    ofValue: holder === ABSENT ? undefined : [holder, reverse.storedKey(value, value)],
  };
}

/** Whether the map already maps the new key to the new value, so that `ofKey` and `ofValue` are the same pair. */
export function isSamePair<K, V>({ ofKey, ofValue }: Collision<K, V>): boolean {
  return ofKey !== undefined && ofValue !== undefined && Object.is(ofKey[0], ofValue[0]);
}

export function isRefused<K, V>(collision: Collision<K, V>, refuses: Refuses): boolean {
  if (refuses === 'anything') return (collision.ofKey ?? collision.ofValue) !== undefined;
  return refuses === 'eviction' && collision.ofValue !== undefined && !isSamePair(collision);
}

/**
 * Builds the exception for a refused write. It is a `DuplicateKeyException` if the key is taken and `refuses` is
 * `'anything'`. Otherwise it is a `DuplicateValueException`. In a bulk write such as `addAll`, `position` is the pair's
 * index in the source. `advice` is the message's last sentence, for a caller who has no use for the usual "Use put()".
 */
export function refusalOf<K, V>(
  { key, value, ofKey, ofValue }: Collision<K, V>,
  refuses: Refuses,
  position?: number,
  advice?: string,
): Error {
  return ofKey && refuses === 'anything'
    ? new DuplicateKeyException(key, value, ofKey, position, advice)
    : new DuplicateValueException(key, value, ofValue as [K, V], position, advice);
}

export const ON_DUPLICATE_ADVICE = "Pass the option onDuplicate: 'skip' or 'evict' to keep one of the two pairs.";

/**
 * Takes `onDuplicate` out of the options of `from` or `fromJSON`, and returns `[decide, otherOptions]`. The function
 * `decide` answers `'skip'` or `'evict'` for each duplicate. By default a duplicate should throw, and then `decide` is
 * `undefined`.
 */
export function readOnDuplicate<K, V>(
  options: unknown,
): [((collision: Collision<K, V>, position: number) => 'skip' | 'evict') | undefined, unknown] {
  if (!isPlainObject(options) || !('onDuplicate' in options)) return [undefined, options];
  const { onDuplicate, ...rest } = options as DuplicateOptions<K, V>;
  if (onDuplicate === undefined || onDuplicate === 'throw') return [undefined, rest];
  if (onDuplicate === 'skip' || onDuplicate === 'evict') return [() => onDuplicate, rest];
  if (typeof onDuplicate !== 'function') {
    throw badArgument('onDuplicate', "'throw', 'skip', 'evict' or a function", onDuplicate);
  }
  const decide = (collision: Collision<K, V>, position: number): 'skip' | 'evict' => {
    const { key, value, ofKey, ofValue } = collision;
    const existing = (isSamePair(collision) ? [ofKey] : [ofKey, ofValue]).filter((pair) => pair !== undefined);
    const answer = onDuplicate({ key, value, position, existing });
    if (answer === 'skip' || answer === 'evict') return answer;
    throw new IllegalArgumentException(
      `item ${position}: onDuplicate must return 'skip' or 'evict', not ${describe(answer)}`,
    );
  };
  return [decide, rest];
}

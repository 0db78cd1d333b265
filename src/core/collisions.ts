/** What a new pair finds in its way, and what the ways to write make of that. */
import type { ReadableStore } from '../interfaces/readable-store';
import type { DuplicateOptions } from '../interfaces/sources';
import { ABSENT } from '../lang/absent';
import { badArgument } from '../lang/arguments';
import { DuplicateKeyException, DuplicateValueException, IllegalArgumentException } from '../lang/exceptions';
import { isPlainObject } from '../lang/kinds';
import { describe } from '../lang/strings';

/** Which collisions a write refuses: none, the eviction of another key, or any. */
export type Refuses = 'nothing' | 'eviction' | 'anything';

/** A pair that is to be stored, and the stored pairs that hold its key and its value. */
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

/** Whether the key and the value are held by one and the same pair. */
export function isSamePair<K, V>({ ofKey, ofValue }: Collision<K, V>): boolean {
  return ofKey !== undefined && ofValue !== undefined && Object.is(ofKey[0], ofValue[0]);
}

export function isRefused<K, V>(collision: Collision<K, V>, refuses: Refuses): boolean {
  if (refuses === 'anything') return (collision.ofKey ?? collision.ofValue) !== undefined;
  return refuses === 'eviction' && collision.ofValue !== undefined && !isSamePair(collision);
}

/** The error for a collision that `isRefused`. */
export function refusalOf<K, V>(
  { key, value, ofKey, ofValue }: Collision<K, V>,
  refuses: Refuses,
  position?: number,
): Error {
  return ofKey && refuses === 'anything'
    ? new DuplicateKeyException(key, value, ofKey, position)
    : new DuplicateValueException(key, value, ofValue as [K, V], position);
}

/** Splits the options of `from` into what to do about a collision, unless that is to throw, and the rest. */
export function readOnDuplicate<K, V>(
  options: unknown,
): [((collision: Collision<K, V>, position: number) => 'skip' | 'evict') | undefined, unknown] {
  if (!isPlainObject(options) || !('onDuplicate' in options)) return [undefined, options];
  const { onDuplicate, ...rest } = options as DuplicateOptions<K, V>;
  if (onDuplicate === undefined || onDuplicate === 'throw') return [undefined, rest];
  if (onDuplicate === 'skip' || onDuplicate === 'evict') return [() => onDuplicate, rest];
  if (typeof onDuplicate !== 'function')
    throw badArgument('onDuplicate', "'throw', 'skip', 'evict' or a function", onDuplicate);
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

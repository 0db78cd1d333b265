import { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { FlatPairs } from '../interop/sources';
import { badArgument } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { isIterable } from '../lang/kinds';

function readInStep<K, V>(keys: Iterable<K>, values: Iterable<V>): FlatPairs<K, V> {
  const rest = values[Symbol.iterator]();
  const pairs: FlatPairs<K, V> = [];
  const unequal = (shorter: string): Error =>
    new IllegalArgumentException(
      `keys and values must be equally long, but ${shorter} ends after ${pairs.length / 2} items`,
    );
  try {
    for (const key of keys) {
      const step = rest.next();
      if (step.done) throw unequal('values');
      pairs.push(key, step.value);
    }
    if (!rest.next().done) throw unequal('keys');
  } finally {
    rest.return?.();
  }
  return pairs;
}

/**
 * Creates a bidi map that pairs the first key with the first value, the second with the second, and so on. The map
 * iterates in that order.
 *
 * @throws {@link IllegalArgumentException} if the lengths differ, or if a key or a value occurs twice
 * @example
 * ```ts
 * zip('abc', [1, 2, 3]).toString(); // => '{a=1, b=2, c=3}'
 * ```
 */
export function zip<K, V>(keys: Iterable<K>, values: Iterable<V>): BidiMap<K, V> {
  if (!isIterable(keys)) throw badArgument('keys', 'iterable', keys);
  if (!isIterable(values)) throw badArgument('values', 'iterable', values);
  const map = new DualLinkedHashBidiMap<K, V>();
  map.$addEach(readInStep(keys, values), 'Remove the repeated item from both lists.');
  return map;
}

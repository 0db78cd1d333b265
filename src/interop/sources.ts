import type { MapSource } from '../interfaces/sources';
import { badArgument } from '../lang/arguments';
import { resized } from '../lang/arrays';
import { asPair } from '../lang/entry';
import { withItemPosition } from '../lang/exceptions';
import { isIterable, isObject, isPlainObject } from '../lang/kinds';

/** Keys and values in turn: a bulk write holds its whole source, and this is a quarter of the size of pairs. */
export type FlatPairs<K, V> = (K | V)[];

/** Reads a source once and whole, so that a bad item or a failing iterator is found before the first write. */
export function readPairs<K, V>(source: MapSource<K, V>): FlatPairs<K, V> {
  const items = isIterable(source) ? source : isPlainObject(source) && Object.entries(source);
  if (!isObject(items)) throw badArgument('source', 'a map, an iterable of pairs or a plain object', source);
  // Allocating for an array's pairs at once saves copying them as they grow.
  const pairs: FlatPairs<K, V> = resized([], 0, Array.isArray(items) ? 2 * items.length : 0);
  let length = 0;
  for (const item of items as Iterable<unknown>) {
    const pair = asPair<K, V>(item);
    if (pair === undefined) throw badArgument(`source item ${length / 2}`, 'a [key, value] pair', item);
    pairs[length++] = pair[0];
    pairs[length++] = pair[1];
  }
  if (pairs.length > length) pairs.length = length;
  return pairs;
}

export function forEachPair<K, V>(pairs: FlatPairs<K, V>, action: (key: K, value: V, position: number) => void): void {
  let i = 0;
  try {
    for (; i < pairs.length; i += 2) action(pairs[i] as K, pairs[i + 1] as V, i / 2);
  } catch (error) {
    throw withItemPosition(error, i / 2);
  }
}

import type { MapSource } from '../interfaces/sources';
import { badArgument } from '../lang/arguments';
import { resized } from '../lang/arrays';
import { asPair } from '../lang/entry';
import { withItemPosition } from '../lang/exceptions';
import { isIterable, isObject, isPlainObject } from '../lang/kinds';
import { requireOwnData } from './mistaken-sources';

/**
 * Pairs in one flat array: `[key0, value0, key1, value1, ...]`. A bulk write holds all its input in memory, and this
 * layout takes about a quarter of the space of an array of `[key, value]` arrays.
 */
export type FlatPairs<K, V> = (K | V)[];

/**
 * Reads all the pairs of `source` into a flat array. A bulk write does this first, so that a bad item or an iterator
 * that throws is found before the map changes.
 */
export function readPairs<K, V>(source: MapSource<K, V>): FlatPairs<K, V> {
  if (isObject(source) && isIterable(source)) return readItems(source);
  if (!isPlainObject(source)) throw badArgument('source', 'a map, an iterable of pairs or a plain object', source);
  requireOwnData(source, 'source');
  // The source is a plain object. It is read through `Object.keys`, because `Object.entries` would allocate an array
  // for each pair.
  const keys = Object.keys(source);
  const pairs: FlatPairs<K, V> = resized([], 0, 2 * keys.length);
  for (let i = 0; i < keys.length; i++) {
    pairs[2 * i] = keys[i] as K;
    pairs[2 * i + 1] = (source as Record<string, V>)[keys[i]];
  }
  return pairs;
}

function readItems<K, V>(items: Iterable<unknown>): FlatPairs<K, V> {
  // An array or a native `Map` knows how many items it has. For those, `pairs` is allocated at its full size at once,
  // which saves copying it as it grows. For any other iterable, `pairs` starts with room for one pair.
  const expected = Array.isArray(items) ? items.length : items instanceof Map ? items.size : 1;
  const pairs: FlatPairs<K, V> = resized([], 0, 2 * expected);
  let length = 0;
  for (const item of items) {
    const pair = asPair<K, V>(item);
    if (pair === undefined) throw badArgument(`source item ${length / 2}`, 'a [key, value] pair', item);
    pairs[length++] = pair[0];
    pairs[length++] = pair[1];
  }
  if (pairs.length > length) pairs.length = length;
  return pairs;
}

/**
 * Calls `action` for each pair. Some of the library's errors should say which pair caused them, such as the error for a
 * key that cannot be ordered. Those errors are marked with `wantsItemPosition`. If `action` throws one, its message
 * gets the pair's position in front, as in "item 3: ...".
 */
export function forEachPair<K, V>(pairs: FlatPairs<K, V>, action: (key: K, value: V, position: number) => void): void {
  let i = 0;
  try {
    for (; i < pairs.length; i += 2) action(pairs[i] as K, pairs[i + 1] as V, i / 2);
  } catch (error) {
    throw withItemPosition(error, i / 2);
  }
}

import type { MapSource } from '../interfaces/sources';
import { badArgument } from '../lang/arguments';
import { asPair } from '../lang/entry';
import { placed } from '../lang/exceptions';
import { isIterable, isObject, isPlainObject } from '../lang/kinds';

/** Keys and values in turn: a bulk write holds its whole source, and this is a quarter of the size of pairs. */
export type FlatPairs<K, V> = (K | V)[];

/** Reads a source once and whole, so that a bad item or a failing iterator is found before the first write. */
export function readPairs<K, V>(source: MapSource<K, V>): FlatPairs<K, V> {
  const items = isIterable(source) ? source : isPlainObject(source) && Object.entries(source);
  if (!isObject(items)) throw badArgument('source', 'a map, an iterable of pairs or a plain object', source);
  const pairs: FlatPairs<K, V> = [];
  for (const item of items as Iterable<unknown>) {
    const pair = asPair<K, V>(item);
    if (pair === undefined) throw badArgument(`source item ${pairs.length / 2}`, 'a [key, value] pair', item);
    pairs.push(pair[0], pair[1]);
  }
  return pairs;
}

export function forEachPair<K, V>(pairs: FlatPairs<K, V>, action: (key: K, value: V, position: number) => void): void {
  let i = 0;
  try {
    for (; i < pairs.length; i += 2) action(pairs[i] as K, pairs[i + 1] as V, i / 2);
  } catch (error) {
    throw placed(error, i / 2);
  }
}
